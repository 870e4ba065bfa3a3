#include "ui/export/figure.h"

#include "ui/plots/base/plot.h"
#include "ui/window/views.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QElapsedTimer>
#include <QLayout>
#include <QPainter>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QThread>
#include <QToolBar>

#include <algorithm>

namespace qpx {
namespace {

/// Gives the workspace another theme for a while, without telling the views that are on the screen.
class BorrowedTheme
{
public:
    BorrowedTheme(Workspace &workspace, const Theme &theme)
        : m_workspace(workspace)
        , m_own(workspace.theme())
    {
        set(theme);
    }
    ~BorrowedTheme() { set(m_own); }
    Q_DISABLE_COPY_MOVE(BorrowedTheme)

private:
    void set(const Theme &theme)
    {
        const QSignalBlocker quiet(m_workspace);
        m_workspace.setTheme(theme);
    }

    Workspace &m_workspace;
    Theme m_own;
};

QPalette paperPalette(const Theme &theme)
{
    QPalette palette(theme.ink, theme.background, theme.background, theme.contour, theme.grid, theme.ink, theme.ink,
                     theme.background, theme.background);
    palette.setColor(QPalette::AlternateBase, theme.background);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.background);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

/// Takes away what only serves to work the view. A field stays, since its value is part of the picture.
void hideControls(QWidget &view)
{
    for (QWidget *child : view.findChildren<QWidget *>()) {
        if (qobject_cast<QAbstractButton *>(child) || qobject_cast<QToolBar *>(child)
            || qobject_cast<QScrollBar *>(child)) {
            child->hide();
        } else if (auto *area = qobject_cast<QAbstractScrollArea *>(child)) {
            area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
            area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        }
    }
}

QList<Plot *> shownPlots(QWidget &view)
{
    QList<Plot *> plots = view.findChildren<Plot *>();
    if (auto *itself = qobject_cast<Plot *>(&view))
        plots.prepend(itself);
    plots.removeIf([&view](const Plot *plot) { // A dock behind another tab is not hidden, but moved out of the window.
        return !plot->isVisibleTo(&view) || !view.rect().contains(plot->mapTo(&view, plot->rect().center()));
    });
    return plots;
}

} // namespace

QSize Figure::usualSize(const QString &key)
{
    return key == "step" ? QSize(720, 240) : QSize(720, 520);
}

Figure::Figure(Workspace &workspace, const QString &key, const QSize &size, const Theme &theme)
    : m_workspace(workspace)
    , m_theme(theme)
{
    const ViewKind *kind = viewKind(key);
    if (!kind)
        throw InputError(QString("There is no view named \"%1\".").arg(key).toStdString());
    const BorrowedTheme borrowed(workspace, theme);
    m_title = kind->translatedTitle();
    m_ownView.reset(kind->create(workspace, nullptr));
    m_view = m_ownView.get();
    m_view->setPalette(paperPalette(theme));
    m_view->setFont(theme.font());
    m_view->setAttribute(Qt::WA_DontShowOnScreen);
    m_view->setAttribute(Qt::WA_QuitOnClose, false);
    m_view->setFixedSize(size);
    m_view->show();
}

Figure::Figure(Workspace &workspace, QWidget &window)
    : m_workspace(workspace)
    , m_title("QP Explorer")
    , m_theme(workspace.theme())
    , m_view(&window)
{
}

Figure::~Figure()
{
    m_ownView.reset();
    // A view in the window may have had a result of its own while the theme was borrowed, and dressed it wrongly.
    if (m_theme.dark != m_workspace.theme().dark || m_theme.scale != m_workspace.theme().scale)
        emit m_workspace.themeChanged();
}

void Figure::resize(const QSize &size)
{
    const BorrowedTheme borrowed(m_workspace, m_theme);
    m_view->setFixedSize(size);
}

QSize Figure::size() const
{
    return m_view->size();
}

/// Lets the view lay itself out, and do the work that it does on other threads.
void Figure::waitForContent()
{
    // An endless run is a job too, and is not waited for.
    const auto running = [](const Run &run) { return run.state == RunState::Running; };
    const int patience = std::ranges::any_of(m_workspace.runs(), running) ? 1000 : 60'000;
    constexpr int roundsToSettle = 4; // A result may start a job, and a layout may move the one around it.
    QElapsedTimer waited;
    waited.start();
    const BorrowedTheme borrowed(m_workspace, m_theme);
    for (int calmRounds = 0; calmRounds < roundsToSettle;) {
        // No input, timer or painting: the window must not be seen in the borrowed theme.
        for (const QEvent::Type type : {QEvent::MetaCall, QEvent::PolishRequest, QEvent::LayoutRequest})
            QCoreApplication::sendPostedEvents(nullptr, type);
        if (!isWindow())
            hideControls(*m_view);
        for (Plot *plot : shownPlots(*m_view))
            plot->prepare();
        calmRounds = Job::anyBusy() && !waited.hasExpired(patience) ? 0 : calmRounds + 1;
        if (calmRounds == 0)
            QThread::msleep(1);
    }
}

void Figure::paint(QPainter &painter, const QRectF &target)
{
    waitForContent();
    const BorrowedTheme borrowed(m_workspace, m_theme);
    const QList<Plot *> plots = shownPlots(*m_view);
    painter.save();
    painter.translate(target.topLeft());
    painter.scale(target.width() / size().width(), target.height() / size().height());
    painter.fillRect(m_view->rect(), m_theme.background);

    // On the screen a plot shows a cached picture, so the plots are left out here and painted afresh. So is editable
    // text, whose clip Qt misplaces in a PDF when it is painted as a child.
    QList<QWidget *> apart(plots.begin(), plots.end());
    for (const QPlainTextEdit *editor : m_view->findChildren<QPlainTextEdit *>()) {
        if (editor->isVisibleTo(m_view))
            apart << editor->viewport();
    }
    QRegion rest(m_view->rect());
    for (const QWidget *part : apart)
        rest -= QRect(part->mapTo(m_view, QPoint()), part->size());
    if (!rest.isEmpty())
        m_view->render(&painter, rest.boundingRect().topLeft(), rest);
    for (QWidget *part : apart) {
        const QPoint place = part->mapTo(m_view, QPoint());
        painter.save();
        painter.translate(place);
        if (auto *plot = qobject_cast<Plot *>(part)) {
            painter.setClipRect(m_view->rect().translated(-place), Qt::IntersectClip);
            plot->paintFigure(painter);
        } else {
            part->render(&painter);
        }
        painter.restore();
    }
    painter.restore();
}

QImage Figure::image(const QSize &pixels)
{
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull())
        throw InputError("There is not enough memory for a picture of this size.");
    image.fill(m_theme.background);
    QPainter painter(&image);
    paint(painter, image.rect());
    return image;
}

} // namespace qpx
