#pragma once

#include "core/analysis/steps/step_profile.h"
#include "ui/plots/base/plot.h"

namespace qpx {

/// φ along the line of the step at the cursor, with the move, and MNP1R's probes and parabola.
class StepPlot : public Plot
{
    Q_OBJECT

public:
    explicit StepPlot(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    Point pointAt(double t) const { return {t - m_origin, m_profile.phiChange(t)}; }
    QColor lineColor() const;
    void paintParabola(Canvas &canvas) const;
    void paintMove(Canvas &canvas) const;

    Step m_step;
    StepProfile m_profile;
    double m_origin = 0; ///< Taken off t where the move is too small to show beside t itself.
};

} // namespace qpx
