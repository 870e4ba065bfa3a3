#pragma once

#include "core/analysis/duality/price_curve.h"
#include "ui/plots/base/plot.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// The optimum as a function of one constraint's right side, with the tangent whose slope is the multiplier.
/// It shows the selected constraint, or else the one with the largest multiplier.
class PricePlot : public Plot
{
    Q_OBJECT

public:
    explicit PricePlot(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    void requestCurve(const std::shared_ptr<const Model> &model, Index constraint);
    QString slopeText(const Model &model) const;

    Fractions m_fractions;
    Job m_job{this};
    std::vector<Index> m_selection;
    std::weak_ptr<const Model> m_askedModel;
    Index m_askedConstraint = -1;
    std::optional<PriceCurve> m_curve;
    std::vector<Point> m_line;
};

} // namespace qpx
