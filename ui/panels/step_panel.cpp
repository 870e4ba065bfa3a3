#include "ui/panels/step_panel.h"

namespace qpx {

StepPanel::StepPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
