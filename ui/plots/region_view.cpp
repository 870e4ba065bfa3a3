#include "ui/plots/region_view.h"

namespace qpx {

RegionView::RegionView(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
