#include "ui/panels/timeline/timeline.h"

#include "core/analysis/steps/move_kind.h"
#include "ui/panels/timeline/solver_state.h"
#include "ui/style/math_text.h"

#include <QAbstractSlider>
#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>

namespace qpx {

/// A slider whose groove shows, where there is room, each step that moved in its constraint's colour.
class Timeline::Track : public QAbstractSlider
{
public:
    explicit Track(Workspace &workspace)
        : m_workspace(workspace)
    {
        setObjectName("timeline");
        setAccessibleName(Timeline::tr("Step"));
        setOrientation(Qt::Horizontal);
        setFocusPolicy(Qt::StrongFocus);
        setMinimumSize(120, 26);
    }

protected:
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }

    void mouseMoveEvent(QMouseEvent *event) override
    {
        if (!event->buttons().testFlag(Qt::LeftButton))
            return;
        const double fraction = (event->position().x() - inset) / (width() - 2 * inset);
        m_workspace.player().setPlaying(false);
        if (fraction >= 1)
            m_workspace.moveCursorToEnd();
        else
            m_workspace.setCursor(std::llround(fraction * static_cast<double>(m_workspace.lastPosition())));
    }

    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Theme &theme = m_workspace.theme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double middle = height() / 2.0;
        const QPointF handle(xOf(m_workspace.cursor()), middle);
        painter.setPen(QPen(withAlpha(theme.contour, 0.5), 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(inset, middle), QPointF(width() - inset, middle));
        painter.setPen(QPen(theme.accent, 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(inset, middle), handle);
        paintSteps(painter, middle);
        painter.setPen(QPen(hasFocus() ? theme.ink : theme.background, 2));
        painter.setBrush(theme.accent);
        painter.drawEllipse(handle, 7, 7);
    }

private:
    static constexpr double inset = 10;

    double xOf(std::int64_t position) const
    {
        const auto last = static_cast<double>(std::max<std::int64_t>(m_workspace.lastPosition(), 1));
        return inset + (width() - 2 * inset) * static_cast<double>(position) / last;
    }

    void paintSteps(QPainter &painter, double middle) const
    {
        constexpr int leastPixelsPerStep = 5;
        const std::int64_t last = m_workspace.lastPosition();
        if (last == 0 || last > width() / leastPixelsPerStep)
            return;
        const Theme &theme = m_workspace.theme();
        std::int64_t sweep = 1;
        const Recording &recording = m_workspace.run()->recording;
        recording.trace.forEachStep(1, last, [&](const Step &step, const Vector & /*u*/) {
            const std::int64_t position = step.counters.steps;
            if (std::exchange(sweep, step.counters.sweeps) != step.counters.sweeps)
                painter.fillRect(QRectF(xOf(position - 1) - 0.5, middle + 4, 1, 5), theme.contour);
            if (reallyMoves(*recording.model->dual, step)) {
                const QColor color = step.coordinate < 0 ? theme.muted : theme.constraint(step.coordinate);
                painter.fillRect(QRectF(xOf(position) - 1.5, middle - 10, 3, 6), color);
            }
            return true;
        });
    }

    Workspace &m_workspace;
};

Timeline::Timeline(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_track(new Track(workspace))
    , m_position(new QLabel)
{
    auto *line = new QHBoxLayout(this);
    line->setContentsMargins(6, 2, 12, 2);
    line->addWidget(m_track, 1);
    line->addWidget(m_position);
    line->addWidget(new SolverState(workspace, this));
    m_position->setObjectName("position");
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    connect(m_track, &QAbstractSlider::valueChanged, &workspace, &Workspace::setCursor);
    connect(&workspace, &Workspace::cursorMoved, this, &Timeline::showPosition);
    showPosition();
}

void Timeline::showPosition()
{
    const auto narrow = [](std::int64_t value) { return static_cast<int>(std::min<std::int64_t>(value, INT_MAX)); };
    const std::int64_t last = m_workspace.lastPosition();
    const QSignalBlocker blocker(m_track);
    m_track->setRange(0, narrow(last));
    m_track->setPageStep(narrow(last / 20 + 1));
    m_track->setValue(narrow(m_workspace.cursor()));
    m_track->update();

    const auto words = [this, last](std::int64_t position) {
        if (position == 0)
            return last == 0 ? tr("no steps") : tr("step 0 of %1, the start").arg(countText(last));
        const std::int64_t sweep = m_workspace.run()->recording.trace.sweepAt(position);
        return tr("step %1 of %2, sweep %3").arg(countText(position), countText(last), countText(sweep));
    };
    // As wide as the longest text with the widest digits, so that the track holds still under the mouse.
    QString widest = words(last);
    std::ranges::replace_if(widest, [](QChar letter) { return letter.isDigit(); }, QChar('0'));
    m_position->setFixedWidth(std::max(fontMetrics().horizontalAdvance(widest) + 8, 170));
    m_position->setText(words(m_workspace.cursor()));
}

} // namespace qpx
