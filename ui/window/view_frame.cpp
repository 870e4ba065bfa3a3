#include "ui/window/view_frame.h"

#include <QPainter>

namespace qpx {

class ViewFrame::Veil : public QWidget
{
public:
    /// The reason is written out once for the plots and once on the result; more would only cover things.
    Veil(const Workspace &workspace, DockPlace place, QWidget *parent)
        : QWidget(parent)
        , m_workspace(workspace)
        , m_showsReason(place == DockPlace::UpperCentre || place == DockPlace::LowerLeft)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
    }

    QString reason;

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Theme &theme = m_workspace.theme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(rect(), withAlpha(theme.panel, 0.55));
        if (!m_showsReason)
            return;
        QRect badge = fontMetrics().boundingRect(reason).adjusted(-10, -4, 10, 4);
        badge.moveBottomRight(rect().bottomRight() - QPoint(6, 6)); // Where it covers least.
        painter.setPen(theme.warning);
        painter.setBrush(theme.background);
        painter.drawRoundedRect(badge, 10, 10);
        painter.drawText(badge, Qt::AlignCenter, reason);
    }

private:
    const Workspace &m_workspace;
    bool m_showsReason;
};

ViewFrame::ViewFrame(Workspace &workspace, const ViewKind &kind, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_view(kind.create(workspace, this))
    , m_veil(new Veil(workspace, kind.place, this))
{
    if (m_view->accessibleName().isEmpty())
        m_view->setAccessibleName(kind.translatedTitle());
    if (kind.isEditor())
        return;
    constexpr int noticeableMilliseconds = 250;
    m_patience.setSingleShot(true);
    m_patience.setInterval(noticeableMilliseconds);
    connect(&m_patience, &QTimer::timeout, this, &ViewFrame::refresh);
    connect(&workspace, &Workspace::problemChanged, this, &ViewFrame::refresh);
    connect(&workspace.runner(), &Runner::activityChanged, this, &ViewFrame::refresh);
    connect(&workspace, &Workspace::modelChanged, this, [this] { m_waiting = false; });
    refresh();
}

QString ViewFrame::staleness() const
{
    return m_veil->reason;
}

void ViewFrame::refresh()
{
    const Runner &runner = m_workspace.runner();
    if (runner.behind() && !m_waiting)
        m_patience.start();
    m_waiting = runner.behind();

    QString reason;
    if (const std::optional<InputError> &fault = m_workspace.fault())
        reason = fault->place().line > 0 ? tr("Out of date: see line %1").arg(fault->place().line) : tr("Out of date");
    else if (m_waiting && !m_patience.isActive())
        reason = runner.working() ? tr("Solving…") : tr("Out of date: not solved");
    if (std::exchange(m_veil->reason, reason) == reason)
        return;
    m_veil->setVisible(!reason.isEmpty());
    m_veil->update();
}

void ViewFrame::resizeEvent(QResizeEvent * /*event*/)
{
    m_view->setGeometry(rect());
    m_veil->setGeometry(rect());
}

} // namespace qpx
