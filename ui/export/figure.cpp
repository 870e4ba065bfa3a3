#include "ui/export/figure.h"

#include "core/problem/input_error.h"
#include "ui/export/waiting.h"
#include "ui/plots/base/plot.h"
#include "ui/window/views.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QAbstractSpinBox>
#include <QPainter>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QToolBar>

#include <algorithm>

namespace qpx {
namespace {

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
        } else if (auto *field = qobject_cast<QAbstractSpinBox *>(child)) {
            field->setButtonSymbols(QAbstractSpinBox::NoButtons);
        } else if (auto *area = qobject_cast<QAbstractScrollArea *>(child)) {
            area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
            area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        }
    }
}

QList<Plot *> shownPlots(QWidget &view)
{
    QList<Plot *> plots = view.findChildren<Plot *>();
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

Figure::Figure(const Workspace &workspace, const QString &key, const QSize &size, const Theme &theme)
    : m_snapshot(workspace.snapshot())
    , m_workspace(*m_snapshot)
{
    const ViewKind *kind = viewKind(key);
    if (!kind)
        throw InputError(QString("There is no view named \"%1\".").arg(key).toStdString());
    m_workspace.setTheme(theme);
    m_title = kind->translatedTitle();
    m_ownView.reset(kind->create(m_workspace, nullptr));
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
    , m_view(&window)
{
}

Figure::~Figure() = default;

void Figure::resize(const QSize &size)
{
    m_view->setFixedSize(size);
}

QSize Figure::size() const
{
    return m_view->size();
}

bool Figure::isComplete()
{
    constexpr int roundsToSettle = 4; // A result may start a job, and a layout may move the one around it.
    for (int round = 0; round < roundsToSettle; ++round) {
        for (const QEvent::Type type : {QEvent::MetaCall, QEvent::PolishRequest, QEvent::LayoutRequest})
            QCoreApplication::sendPostedEvents(nullptr, type);
        if (!isWindow())
            hideControls(*m_view);
        for (Plot *plot : shownPlots(*m_view))
            plot->prepare();
    }
    // The views of a window never catch up with a run that goes on.
    return m_workspace.runner().working() || std::ranges::none_of(m_view->findChildren<Job *>(), &Job::busy);
}

void Figure::complete(const std::stop_token &stop)
{
    waitUntil([this] { return isComplete(); }, stop);
}

void Figure::paint(QPainter &painter, const QRectF &target)
{
    complete();
    const QList<Plot *> plots = shownPlots(*m_view);
    painter.save();
    painter.translate(target.topLeft());
    painter.scale(target.width() / size().width(), target.height() / size().height());
    painter.fillRect(m_view->rect(), m_workspace.theme().background);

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
    image.fill(m_workspace.theme().background);
    QPainter painter(&image);
    paint(painter, image.rect());
    return image;
}

} // namespace qpx
