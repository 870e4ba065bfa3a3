#pragma once

#include "core/analysis/diagnosis/omega_scan.h"
#include "ui/plots/base/plot.h"

namespace qpx {

/// The sweeps that Hildreth's method needs for some digits of x, against ω. A click on a point makes it a run.
class OmegaPlot : public Plot
{
    Q_OBJECT

public:
    static constexpr int usualDigits = 6;

    OmegaPlot(Workspace &workspace, QWidget *parent);

    void setDigits(int digits);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    void click(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;

private:
    /// What a scan depends on.
    struct Question {
        std::shared_ptr<const Model> model;
        Options options;
        int digits = 0;

        bool operator==(const Question &) const = default;
    };

    void measure(Question question);
    const OmegaPoint *bestPoint() const;
    const OmegaPoint *pointAt(const QPointF &pixel) const;
    Point placeOf(const OmegaPoint &point) const;

    int m_digits = usualDigits;
    Question m_question;
    std::optional<OmegaScan> m_scan; ///< Absent while it is being measured.
    Job m_job{this};
};

} // namespace qpx
