#include "ui/editors/tables/problem_table.h"

#include "core/problem/edits.h"
#include "ui/editors/tables/cell_delegate.h"
#include "ui/editors/tables/cell_ranges.h"
#include "ui/editors/tables/column_widths.h"
#include "ui/editors/tables/table_header.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace qpx {
namespace {

/// More cells than this are copied and pasted on a worker thread.
constexpr Index mostCellsAtOnce = 20'000;

} // namespace

ProblemTable::ProblemTable(Workspace &workspace, Table table, QWidget *parent)
    : QTableView(parent)
    , m_workspace(workspace)
    , m_model(new ProblemTableModel(workspace, table, this))
{
    setAccessibleName(table == Table::Variables ? tr("Variables: C, p and bounds") : tr("Constraints: A and b"));
    setHorizontalHeader(new ProblemTableHeader(Qt::Horizontal, workspace, *m_model));
    setVerticalHeader(new ProblemTableHeader(Qt::Vertical, workspace, *m_model));
    setModel(m_model);
    setItemDelegate(new ProblemCellDelegate(*m_model));
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setResizeContentsPrecision(50);
    setWordWrap(false);
    setMouseTracking(true);
    setFrameShape(QFrame::NoFrame);
    addContextActions();

    connect(m_model, &ProblemTableModel::refused, this, &ProblemTable::refused);
    connect(&m_job, &Job::failed, this, &ProblemTable::refused);
    connect(m_model, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { m_currentBeforeReset = {currentIndex().column(), currentIndex().row()}; });
    connect(m_model, &QAbstractItemModel::modelReset, this, [this] {
        selectionModel()->setCurrentIndex(
            m_model->index(std::min(m_currentBeforeReset.y(), m_model->rowCount() - 1),
                           std::min(m_currentBeforeReset.x(), m_model->columnCount() - 1)),
            QItemSelectionModel::NoUpdate);
        updateGeometry();
    });
    connect(&workspace, &Workspace::loaded, this, [this] {
        m_job.cancel();
        reset();
    });
    connect(&workspace, &Workspace::problemChanged, this, &ProblemTable::followProblem);
    connect(&workspace, &Workspace::themeChanged, this, &ProblemTable::followProblem);
    connect(&workspace, &Workspace::fractionsChanged, this, &ProblemTable::followProblem);
    connect(&workspace, &Workspace::highlightChanged, this, &ProblemTable::followHighlight);
}

void ProblemTable::addContextActions()
{
    const bool variables = m_model->table() == Table::Variables;
    const auto add = [this](const QString &text, const QKeySequence &keys, void (ProblemTable::*slot)()) {
        addAction(text, keys, this, slot)->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("&Copy"), QKeySequence::Copy, &ProblemTable::copy);
    add(tr("&Paste"), QKeySequence::Paste, &ProblemTable::paste);
    add(tr("C&lear"), QKeySequence::Delete, &ProblemTable::clearCells);
    addAction(QString())->setSeparator(true);
    add(variables ? tr("&Add a Variable") : tr("&Add a Constraint"), Qt::Key_Insert, &ProblemTable::addRow);
    add(variables ? tr("&Remove Variables") : tr("&Remove Constraints"), QKeySequence("Ctrl+Del"),
        &ProblemTable::removeRows);
    add(variables ? tr("&Switch Bounds On or Off") : tr("&Switch On or Off"), {}, &ProblemTable::switchConstraints);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ProblemTable::followProblem()
{
    if (!isVisible())
        return;
    m_model->refresh();
    setFont(m_workspace.theme().font());
    verticalHeader()->setDefaultSectionSize(lineHeight());
    fitColumns(*this, *m_model);
    updateGeometries();
    followHighlight();
}

void ProblemTable::followHighlight()
{
    if (!isVisible())
        return;
    viewport()->update();
    verticalHeader()->viewport()->update();
    const std::vector<Constraint> &constraints = m_model->numbers().constraints();
    if (std::exchange(m_selection, m_workspace.selection()) == m_selection || m_selection.empty() || hasFocus()
        || m_selection.front() >= std::ssize(constraints))
        return;
    const Constraint &constraint = constraints[m_selection.front()];
    if (constraint.isBound() == (m_model->table() == Table::Variables))
        scrollTo(m_model->index(int(constraint.origin.index), std::max(0, columnAt(0))));
}

int ProblemTable::lineHeight() const
{
    return fontMetrics().height() + 5;
}

QSize ProblemTable::sizeHint() const
{
    const int rows = int(std::clamp<Index>(tableRows(*m_workspace.problem(), m_model->table()), 1, mostRowsAsked));
    const int bar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return {300, horizontalHeader()->sizeHint().height() + rows * lineHeight() + bar};
}

QSize ProblemTable::minimumSizeHint() const
{
    return {100, 2 * lineHeight()};
}

std::vector<QRect> ProblemTable::selectedRanges() const
{
    std::vector<QRect> ranges;
    for (const QItemSelectionRange &range : selectionModel()->selection())
        ranges.emplace_back(range.left(), range.top(), range.width(), range.height());
    if (ranges.empty() && currentIndex().isValid())
        ranges.emplace_back(currentIndex().column(), currentIndex().row(), 1, 1);
    return ranges;
}

void ProblemTable::editSelected(const QString &description, std::function<void(Problem &, Cell)> change)
{
    m_model->edit(description,
                  [ranges = selectedRanges(), table = m_model->table(), change = std::move(change)](Problem &problem) {
                      for (const QRect &range : ranges) {
                          for (int i = range.top(); i <= range.bottom(); ++i) {
                              for (int j = range.left(); j <= range.right(); ++j)
                                  change(problem, {table, i, j});
                          }
                      }
                  });
}

std::set<Origin> ProblemTable::selectedOrigins() const
{
    std::set<Origin> origins;
    for (const QRect &range : selectedRanges()) {
        for (int i = range.top(); i <= range.bottom(); ++i) {
            // Bounds are the last two columns.
            for (const int j : {std::max(range.left(), range.right() - 1), range.right()}) {
                if (const std::optional<Origin> origin = originOf(m_model->problem(), {m_model->table(), i, j}))
                    origins.insert(*origin);
            }
        }
    }
    return origins;
}

void ProblemTable::addRow()
{
    const bool variable = m_model->table() == Table::Variables;
    const auto grow = [variable](Problem &problem) {
        growProblem(problem, problem.variableCount() + Index(variable), problem.rowCount() + Index(!variable));
    };
    m_model->edit(variable ? tr("Add variable") : tr("Add constraint"), grow, [this, variable] {
        setFocus();
        setCurrentIndex(m_model->index(m_model->rowCount() - 1, variable ? 0 : firstMatrixColumn));
    });
}

void ProblemTable::removeRows()
{
    m_model->refresh();
    std::set<Index> rows;
    for (const QRect &range : selectedRanges()) {
        for (int i = range.top(); i <= range.bottom(); ++i)
            rows.insert(i);
    }
    if (rows.empty() && m_model->rowCount() > 0)
        rows.insert(m_model->rowCount() - 1);
    const bool variables = m_model->table() == Table::Variables;
    if (variables && std::ssize(rows) == m_model->rowCount()) {
        emit refused(tr("A problem needs at least one variable."));
    } else if (!rows.empty()) {
        m_workspace.select({});
        m_model->edit(variables ? tr("Remove variables") : tr("Remove constraints"),
                      [variables, rows](Problem &problem) {
                          problem = variables ? withoutVariablesAndRows(problem, rows, {})
                                              : withoutVariablesAndRows(problem, {}, rows);
                      });
    }
}

void ProblemTable::switchConstraints()
{
    std::set<Origin> origins = selectedOrigins();
    std::erase_if(origins, [this](Origin origin) { return m_model->numbers().at(origin).empty(); });
    if (origins.empty()) {
        emit refused(tr("Select the constraints or the bounds to switch."));
        return;
    }
    const bool on = m_model->problem().switchedOff.contains(*origins.begin());
    m_model->edit(on ? tr("Switch on") : tr("Switch off"), [on, origins](Problem &problem) {
        if (on)
            std::erase_if(problem.switchedOff, [&](Origin origin) { return origins.contains(origin); });
        else
            problem.switchedOff.insert(origins.begin(), origins.end());
    });
}

void ProblemTable::clearCells()
{
    editSelected(tr("Clear cells"), [](Problem &problem, Cell cell) {
        const Field field = fieldOf(problem, cell);
        if (field == Field::Lower || field == Field::Upper
            || (field == Field::Name && cell.table == Table::Constraints))
            setCell(problem, cell, QString());
        else if (cellNumber(problem, cell))
            setCell(problem, cell, 0.0);
    });
}

void ProblemTable::copy()
{
    QRect cells;
    Index count = 0;
    for (const QRect &range : selectedRanges()) {
        cells |= range;
        count += Index(range.width()) * range.height();
    }
    if (count < Index(cells.width()) * cells.height()) {
        emit refused(tr("Select one rectangle of cells to copy."));
        return;
    }
    const auto text = [problem = m_workspace.problem(), table = m_model->table(), cells](const std::stop_token &) {
        return copyCells(*problem, table, cells);
    };
    if (count > mostCellsAtOnce) {
        emit noted(tr("Copying…"));
        m_job.start(text, [this](const QString &copied) {
            QGuiApplication::clipboard()->setText(copied);
            emit noted(tr("The cells are copied."));
        });
    } else if (count > 0) {
        QGuiApplication::clipboard()->setText(text({}));
    }
}

void ProblemTable::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    const std::vector<QRect> ranges = selectedRanges();
    const Cell corner = ranges.empty() ? Cell{m_model->table(), 0, firstMatrixColumn}
                                       : Cell{m_model->table(), ranges[0].top(), ranges[0].left()};
    const QString entry = text.trimmed();
    const bool oneCell = !entry.isEmpty() && !text.contains('\t') && !entry.contains('\n')
                         && (!entry.contains(' ') || corner.column == 0 || entry.startsWith('['));
    if (oneCell && !ranges.empty() && !entry.contains(';'))
        return editSelected(tr("Paste cells"), [entry](Problem &problem, Cell cell) { setCell(problem, cell, entry); });
    const bool slow = text.size() > mostCellsAtOnce;
    if (slow)
        emit noted(tr("Pasting…"));
    const auto pasted = std::make_shared<PastedCells>();
    m_model->edit(
        tr("Paste cells"), [pasted, corner, text](Problem &problem) { *pasted = pasteCells(problem, corner, text); },
        [this, pasted] { showPasted(*pasted); }, slow);
}

void ProblemTable::showPasted(const PastedCells &pasted)
{
    const QModelIndex first = m_model->index(pasted.cells.top(), pasted.cells.left());
    setCurrentIndex(first);
    selectionModel()->select(QItemSelection(first, m_model->index(pasted.cells.bottom(), pasted.cells.right())),
                             QItemSelectionModel::ClearAndSelect);
    emit noted(pasted.notes.join(' '));
}

void ProblemTable::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex index = currentIndex();
    const bool afterRelation = std::exchange(m_afterRelation, false);
    const int key = event->key();
    const bool onFirst = index == m_model->index(0, 0);
    const bool onLast = index == m_model->index(m_model->rowCount() - 1, m_model->columnCount() - 1);
    const QString typed = event->text();
    if (afterRelation && (typed == "=" || key == Qt::Key_Tab)) { // The rest of "<=", or the move that was made.
        m_afterRelation = typed == "=";
    } else if ((key == Qt::Key_Tab && onLast) || (key == Qt::Key_Backtab && onFirst)) {
        event->ignore(); // The focus leaves the table.
    } else if (index.isValid() && fieldOf(m_model->problem(), m_model->cellAt(index)) == Field::Relation
               && (typed == "<" || typed == ">" || typed == "=")) {
        m_model->setData(index, typed, Qt::EditRole);
        setCurrentIndex(index.siblingAtColumn(index.column() + 1));
        m_afterRelation = true;
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && index.isValid() && state() != EditingState) {
        edit(index);
    } else {
        QTableView::keyPressEvent(event);
    }
}

/// Tab goes to the next cell without opening its editor, which for a relation would swallow what is typed next.
void ProblemTable::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem)
        setCurrentIndex(moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}));
}

void ProblemTable::mouseMoveEvent(QMouseEvent *event)
{
    QTableView::mouseMoveEvent(event);
    const QModelIndex index = indexAt(event->pos());
    const auto constraints = index.isValid() ? m_model->constraintsAt(m_model->cellAt(index)) : std::vector<Index>();
    m_workspace.hover(constraints.empty() ? std::nullopt : std::optional(constraints.back()));
}

bool ProblemTable::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave)
        m_workspace.hover({});
    return QTableView::viewportEvent(event);
}

void ProblemTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(m_workspace.theme().muted);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("No rows. Add one, or paste cells here."));
}

void ProblemTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns(*this, *m_model);
    updateGeometry();
}

void ProblemTable::showEvent(QShowEvent *event)
{
    followProblem();
    QTableView::showEvent(event);
}

void ProblemTable::selectionChanged(const QItemSelection &selected, const QItemSelection &deselected)
{
    constexpr std::size_t mostLit = 100; // Lighting everything would show nothing.
    QTableView::selectionChanged(selected, deselected);
    if (!hasFocus() || !selectionModel()->hasSelection())
        return;
    m_selection.clear();
    if (const std::set<Origin> origins = selectedOrigins(); origins.size() <= mostLit) {
        for (const Origin &origin : origins) {
            for (const Index constraint : m_model->numbers().at(origin))
                m_selection.push_back(constraint);
        }
    }
    m_workspace.select(m_selection);
}

/// The base class would measure every cell of the range.
void ProblemTable::dataChanged(const QModelIndex & /*first*/, const QModelIndex & /*last*/, const QList<int> &roles)
{
    if (currentIndex().isValid())
        QTableView::dataChanged(currentIndex(), currentIndex(), roles);
    viewport()->update();
}

} // namespace qpx
