#include "ui/lessons/lesson_panel.h"

namespace qpx {

LessonPanel::LessonPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
