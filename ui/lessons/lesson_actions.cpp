#include "ui/lessons/lesson_actions.h"

namespace qpx {

void addLessonActions(QMenu & /*menu*/, Workspace & /*workspace*/, QWidget & /*window*/) {}

} // namespace qpx
