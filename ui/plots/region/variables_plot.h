#pragma once

#include "core/analysis/geometry/variable_chart.h"
#include "ui/plots/base/plot.h"

namespace qpx {

/// Every variable by its index: x at the cursor against x*, the unconstrained optimum and the bounds.
class VariablesPlot : public Plot
{
    Q_OBJECT

public:
    VariablesPlot(Workspace &workspace, QWidget *parent);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    std::vector<Tick> ticks(Qt::Orientation orientation, double low, double high, double count) const override;

private:
    void describe();
    /// The pixels from one variable to the next, at the usual scale.
    double pitch() const { return 1 / view().pixelSize().x() / theme().scale; }
    void paintAllowed(Canvas &canvas) const;
    void paintLimits(Canvas &canvas) const;
    void paintValues(Canvas &canvas, const Vector &x, const QPen &pen, Marker shape, double radius) const;
    void labelWorstError(Canvas &canvas, const Vector &x) const;

    std::weak_ptr<const Model> m_limitsOf;
    std::vector<VariableLimit> m_limits;
};

} // namespace qpx
