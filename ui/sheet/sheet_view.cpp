#include "ui/sheet/sheet_view.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>

namespace qpx {
namespace {

constexpr int sheetMargin = 10;

} // namespace

SheetView::SheetView(const Workspace &workspace, Writer writer, QWidget *parent)
    : QAbstractScrollArea(parent)
    , m_workspace(workspace)
    , m_writer(std::move(writer))
{
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    verticalScrollBar()->setSingleStep(20);
    connect(addAction(tr("&Copy as Text")), &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(plainText()); });
    connect(&workspace, &Workspace::themeChanged, this, &SheetView::rewrite);
}

void SheetView::rewrite()
{
    m_sheet.reset();
    viewport()->update();
}

QString SheetView::plainText()
{
    return sheet().plainText();
}

const Sheet &SheetView::sheet()
{
    // The scroll bar's room is always left free, so that its coming and going breaks no line differently.
    const double room = std::max(40, width() - sheetMargin - 2 - verticalScrollBar()->sizeHint().width());
    if (!m_sheet || m_sheet->width() != room || m_sheet->theme() != m_workspace.theme()) {
        m_writer(m_sheet.emplace(m_workspace.theme(), room));
        setAccessibleDescription(m_sheet->plainText());
    }
    verticalScrollBar()->setRange(0, std::max(0, qRound(m_sheet->height()) + sheetMargin - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    return *m_sheet;
}

void SheetView::paintEvent(QPaintEvent * /*event*/)
{
    const Sheet &shown = sheet();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), shown.theme().background);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF corner(sheetMargin, 0.6 * sheetMargin - verticalScrollBar()->value());
    painter.translate(corner);
    shown.paint(painter, QRectF(viewport()->rect()).translated(-corner));
}

void SheetView::resizeEvent(QResizeEvent * /*event*/)
{
    viewport()->update();
}

} // namespace qpx
