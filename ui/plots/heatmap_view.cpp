#include "ui/plots/heatmap_view.h"

namespace qpx {

HeatmapView::HeatmapView(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
