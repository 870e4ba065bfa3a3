#include "ui/panels/step_table_panel.h"

namespace qpx {

StepTablePanel::StepTablePanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
