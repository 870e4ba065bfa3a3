#include "ui/panels/runs_panel.h"

namespace qpx {

RunsPanel::RunsPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
