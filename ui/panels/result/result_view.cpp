#include "ui/panels/result/result_view.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>

namespace qpx {

ResultView::ResultView(Workspace &workspace, ResultTable::Subject subject)
    : m_workspace(workspace)
    , m_table(new ResultTable(workspace, subject, this))
    , m_ofConstraints(subject == ResultTable::Subject::Constraints)
{
    setModel(m_table);
    setObjectName(m_ofConstraints ? "constraintResults" : "variableResults");
    setAccessibleName(m_ofConstraints ? tr("Result by constraint") : tr("Result by variable"));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setMouseTracking(true);
    setTabKeyNavigation(false);
    setSelectionMode(NoSelection);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    if (m_ofConstraints)
        connect(&workspace, &Workspace::highlightChanged, this, &ResultView::followHighlight);
}

void ResultView::refresh(const std::optional<ExactPoint> &exact)
{
    m_table->refresh(exact);
    setFont(m_workspace.theme().font(0.95));
    const QFontMetrics metrics(font());
    verticalHeader()->setDefaultSectionSize(metrics.height() + 5);
    // Measured on the first rows alone: there may be 100,000.
    constexpr int sampledRows = 12;
    for (int column = 1; column < m_table->columnCount(); ++column) {
        int across =
            metrics.horizontalAdvance(m_table->rowCount() > sampledRows && column < 3 ? "−0.00×10⁻⁰⁰" : "inactive");
        across = std::max(across, horizontalHeader()->sectionSizeHint(column) - 10);
        for (int row = 0; row < std::min(m_table->rowCount(), sampledRows); ++row)
            across = std::max(across, metrics.horizontalAdvance(m_table->index(row, column).data().toString()));
        setColumnWidth(column, across + 10);
    }
}

void ResultView::copy() const
{
    QApplication::clipboard()->setText(m_table->asText());
    emit m_workspace.notice(tr("Copied the table in full precision"));
}

void ResultView::followHighlight()
{
    viewport()->update();
    if (std::exchange(m_selection, m_workspace.selection()) != m_workspace.selection() && !m_selection.empty())
        scrollTo(m_table->indexOf(m_selection.back()));
}

void ResultView::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy)) {
        copy();
        return;
    }
    const QModelIndex before = currentIndex();
    QTableView::keyPressEvent(event);
    if (m_ofConstraints && event->key() == Qt::Key_Escape)
        m_workspace.select({});
    else if (m_ofConstraints && currentIndex().isValid()
             && (currentIndex() != before || event->key() == Qt::Key_Return))
        m_workspace.select({m_table->itemAt(currentIndex())});
}

void ResultView::mousePressEvent(QMouseEvent *event)
{
    QTableView::mousePressEvent(event);
    if (!m_ofConstraints || event->button() != Qt::LeftButton)
        return;
    const Index row = m_table->itemAt(indexAt(event->pos()));
    std::vector<Index> selection = m_workspace.selection();
    if (!(event->modifiers() & Qt::ControlModifier))
        std::erase_if(selection, [row](Index other) { return other != row; });
    if (std::erase(selection, row) == 0 && row >= 0)
        selection.push_back(row);
    m_workspace.select(std::move(selection));
}

void ResultView::mouseMoveEvent(QMouseEvent *event)
{
    const QModelIndex cell = indexAt(event->pos());
    if (m_ofConstraints)
        m_workspace.hover(cell.isValid() ? std::optional(m_table->itemAt(cell)) : std::nullopt);
}

void ResultView::leaveEvent(QEvent *event)
{
    QTableView::leaveEvent(event);
    if (m_ofConstraints)
        m_workspace.hover({});
}

} // namespace qpx
