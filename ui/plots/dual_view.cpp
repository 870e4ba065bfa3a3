#include "ui/plots/dual_view.h"

namespace qpx {

DualView::DualView(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
