#include "ui/plots/convergence_view.h"

namespace qpx {

ConvergenceView::ConvergenceView(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
