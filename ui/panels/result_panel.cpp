#include "ui/panels/result_panel.h"

namespace qpx {

ResultPanel::ResultPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
