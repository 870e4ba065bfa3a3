#include "ui/panels/event_actions.h"

namespace qpx {

void addEventActions(QMenu & /*menu*/, Workspace & /*workspace*/, QWidget & /*window*/) {}

} // namespace qpx
