#include "ui/panels/derivation_panel.h"

namespace qpx {

DerivationPanel::DerivationPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
