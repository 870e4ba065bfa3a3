#pragma once

#include "core/analysis/geometry/quadratic.h"
#include "ui/plots/base/plot.h"
#include "ui/plots/runs/run_paths.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// The path of two multipliers over the contours of φ. The start of the path can be dragged.
class DualPlanePlot : public Plot
{
    Q_OBJECT

public:
    /// The constraints along the horizontal and the vertical axis.
    using Pair = std::array<Index, 2>;

    DualPlanePlot(Workspace &workspace, QWidget *parent);

    /// Without a pair, or with one that the problem does not have, it shows the two that matter most.
    void setPair(const std::optional<Pair> &pair);
    const Pair &pair() const { return m_pair; }

signals:
    void pairChanged();

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    bool beginDrag(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;
    void dragTo(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;
    void endDrag(bool abandoned) override;

private:
    Point inPlane(const Vector &u) const { return {u(m_pair[0]), u(m_pair[1])}; }
    Point start() const { return inPlane(currentRun().recording.history.front()->u); }
    bool isAtStart(const QPointF &pixel) const;
    void pickPair();
    void frame();
    void paintWalls(Canvas &canvas) const;

    std::optional<Pair> m_chosen;
    Pair m_pair{0, 1};
    Quadratic m_phi; ///< In this plane, less its value at the anchor.
    double m_phiAtAnchor = 0;
    RunPaths m_paths;
    Fractions m_fractions;
};

} // namespace qpx
