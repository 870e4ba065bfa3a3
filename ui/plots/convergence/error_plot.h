#pragma once

#include "core/analysis/convergence/rate.h"
#include "ui/plots/runs/time_plot.h"

namespace qpx {

/// The true error, the gap and the worst violation by step on a log scale, with the stop and the predicted rate.
class ErrorPlot : public TimePlot
{
    Q_OBJECT

public:
    ErrorPlot(Workspace &workspace, QWidget *parent);

    /// The vertical coordinate of a value. Those too small to mean anything, and 0, lie on a floor.
    double heightOf(double value) const;
    const std::optional<PredictedRate> &prediction() const { return m_prediction; }
    /// Why the current run ended; empty if it has not.
    QString stopText() const;

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    std::vector<Tick> ticks(Qt::Orientation orientation, double low, double high, double count) const override;

private:
    struct Series {
        QString name;
        double Sample::*value;
        QColor color;
        Marker marker;
        Path curve = {};
    };

    void chooseSeries();
    void frameValues();
    void predict();
    void paintPrediction(Canvas &canvas) const;

    std::vector<Series> m_series; ///< Of the current run. The first is the one by which runs are compared.
    std::vector<Path> m_others;   ///< By run.
    double m_floor = 0;
    bool m_floorUsed = false;

    std::optional<PredictedRate> m_prediction;
    RunStamp m_predicted;
    Job m_predicting{this};
};

} // namespace qpx
