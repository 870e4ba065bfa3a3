#include "ui/panels/timeline/timeline.h"

#include "core/analysis/steps/landmarks.h"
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
        connect(&workspace, &Workspace::runsChanged, this, [this] { m_marks.reset(); });
    }

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { m_marks.reset(); }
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

    void paintSteps(QPainter &painter, double middle)
    {
        constexpr int leastPixelsPerMark = 5;
        if (!m_workspace.run())
            return;
        if (!m_marks)
            m_marks = landmarksOf(m_workspace.run()->recording, width() / leastPixelsPerMark);
        const Theme &theme = m_workspace.theme();
        for (const std::int64_t position : m_marks->sweepEnds)
            painter.fillRect(QRectF(xOf(position) - 0.5, middle + 4, 1, 5), theme.contour);
        for (const auto &[position, constraint] : m_marks->moves)
            painter.fillRect(QRectF(xOf(position) - 1.5, middle - 10, 3, 6), theme.constraint(constraint));
    }

    Workspace &m_workspace;
    std::optional<Landmarks> m_marks; ///< Found when first painted.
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
