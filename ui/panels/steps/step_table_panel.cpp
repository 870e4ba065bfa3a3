#include "ui/panels/steps/step_table_panel.h"

#include "ui/panels/steps/step_table_model.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QTableView>

#include <algorithm>
#include <numeric>

namespace qpx {

StepTablePanel::StepTablePanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_model(new StepTableModel(workspace, this))
    , m_table(new QTableView(this))
    , m_scrollBar(new QScrollBar(Qt::Vertical, this))
    , m_skipsIdle(workspace.player().skipsIdle())
{
    setUpTable();
    m_scrollBar->setAccessibleName(tr("Steps in sight"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_table);
    layout->addWidget(m_scrollBar);
    setFocusProxy(m_table);

    auto *copy = new QAction(tr("Copy This Step"), this);
    connect(copy, &QAction::triggered, this, &StepTablePanel::copyStep);
    addAction(copy);

    const auto startAfresh = [this] {
        m_neededWidths.clear();
        m_shownCursor = -1;
    };
    connect(&workspace, &Workspace::modelChanged, this, startAfresh);
    connect(&workspace, &Workspace::plansChanged, this, startAfresh);
    for (const auto signal : {&Workspace::fractionsChanged, &Workspace::themeChanged}) {
        connect(&workspace, signal, this, startAfresh);
        connect(&workspace, signal, this, &StepTablePanel::followCursor);
    }
    connect(&workspace.player(), &Player::changed, this, [this] {
        if (std::exchange(m_skipsIdle, m_workspace.player().skipsIdle()) == m_workspace.player().skipsIdle())
            return;
        m_shownCursor = -1;
        followCursor();
    });
    connect(&workspace, &Workspace::cursorMoved, this, &StepTablePanel::followCursor);
    connect(&workspace, &Workspace::highlightChanged, m_table->viewport(), qOverload<>(&QWidget::update));
    connect(m_scrollBar, &QScrollBar::valueChanged, this,
            [this](int value) { scrollTo(value * stepsPerScrollValue()); });
}

void StepTablePanel::setUpTable()
{
    m_table->setAccessibleName(tr("All steps"));
    m_table->setModel(m_model);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setAutoScroll(false);
    m_table->setMouseTracking(true);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->horizontalHeader()->setSectionsClickable(false);
    m_table->installEventFilter(this);
    m_table->viewport()->installEventFilter(this);
    connect(m_table, &QTableView::clicked, this,
            [this](const QModelIndex &index) { m_workspace.setCursor(m_model->positionOf(index.row())); });
}

void StepTablePanel::showEvent(QShowEvent * /*event*/)
{
    m_shownCursor = -1;
    followCursor();
}

int StepTablePanel::rowsInSight() const
{
    return std::max(m_table->viewport()->height() / m_table->verticalHeader()->defaultSectionSize(), 1);
}

/// The position that stands so many rows below another, or above it.
std::int64_t StepTablePanel::rowsFrom(std::int64_t position, int rows) const
{
    if (!m_skipsIdle || !m_workspace.run())
        return position + rows;
    const Trace &trace = m_workspace.run()->recording.trace;
    for (int row = 0; row < std::abs(rows); ++row)
        position = rows > 0 ? trace.nextMove(position) : trace.previousMove(position);
    return position;
}

void StepTablePanel::followCursor()
{
    if (!isVisible())
        return;
    m_table->verticalHeader()->setDefaultSectionSize(m_table->fontMetrics().height() + 4);
    const int rows = rowsInSight();
    const int context = rows > 4 ? 1 : 0; // Rows kept in sight on either side of the cursor.
    const std::int64_t cursor = m_workspace.cursor();
    std::int64_t first = m_first;
    // A run that merely grows leaves the table where the user scrolled it.
    if (std::exchange(m_shownCursor, cursor) != cursor)
        first = std::clamp(first, rowsFrom(cursor, 1 + context - rows), rowsFrom(cursor, -context));
    scrollTo(first);
}

/// A run may have more steps than a scroll bar has values.
std::int64_t StepTablePanel::stepsPerScrollValue() const
{
    return 1 + m_workspace.lastPosition() / std::numeric_limits<int>::max();
}

void StepTablePanel::scrollTo(std::int64_t first)
{
    const std::int64_t lastFirst = std::max<std::int64_t>(rowsFrom(m_workspace.lastPosition(), 1 - rowsInSight()), 0);
    m_first = std::clamp<std::int64_t>(first, 0, lastFirst);
    const QSignalBlocker quiet(m_scrollBar);
    m_scrollBar->setRange(0, static_cast<int>(lastFirst / stepsPerScrollValue()));
    m_scrollBar->setPageStep(rowsInSight());
    m_scrollBar->setValue(static_cast<int>(m_first / stepsPerScrollValue()));
    loadRows();
}

void StepTablePanel::loadRows()
{
    m_model->load(m_first, rowsInSight() + 1,
                  m_skipsIdle ? StepTableModel::IdleSteps::Skipped : StepTableModel::IdleSteps::Listed);
    QModelIndex current;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (m_model->positionOf(row) == m_workspace.cursor())
            current = m_model->index(row, 0);
    }
    m_table->setCurrentIndex(current);
    measureColumns();
    fitColumns();
}

void StepTablePanel::measureColumns()
{
    const QFontMetrics metrics = m_table->fontMetrics();
    const int padding = metrics.height() * 3 / 4;
    constexpr int columns = StepTableModel::ColumnCount;
    m_neededWidths.resize(columns);
    for (int column = 0; column < columns; ++column) {
        const auto fit = [&](const QVariant &text) {
            m_neededWidths[column] =
                std::max(m_neededWidths[column], metrics.horizontalAdvance(text.toString()) + padding);
        };
        fit(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole));
        for (int row = 0; row < m_model->rowCount(); ++row)
            fit(m_model->data(m_model->index(row, column), Qt::DisplayRole));
    }
}

/// Numbers are never cut. To make room for x, the constraint's name is shortened, and then the sweep and the move go.
void StepTablePanel::fitColumns()
{
    using Columns = StepTableModel;
    const int room = m_table->viewport()->width();
    const int narrowestName =
        m_table->fontMetrics().horizontalAdvance(tr("Constraint")) + m_table->fontMetrics().height() * 3 / 4;
    const int nameGives = m_neededWidths[Columns::Coordinate] - narrowestName;
    std::vector<int> widths = m_neededWidths;
    const auto spare = [&] { return room - std::accumulate(widths.begin(), widths.end(), 0); };
    for (const int column : {Columns::Sweep, Columns::Move}) {
        if (spare() + nameGives < 0)
            widths[column] = 0;
    }
    if (!m_model->hasX() || spare() + nameGives < 0) {
        widths = m_neededWidths;
        widths[Columns::X] = 0;
    }
    widths[Columns::Coordinate] -= std::clamp(-spare(), 0, std::max(nameGives, 0));
    const int extra = std::max(spare(), 0) / static_cast<int>(std::ssize(widths) - std::ranges::count(widths, 0));
    for (int column = 0; column < Columns::ColumnCount; ++column) {
        m_table->setColumnHidden(column, widths[column] == 0);
        m_table->setColumnWidth(column, widths[column] + extra);
    }
}

bool StepTablePanel::handleKey(const QKeyEvent &key)
{
    const std::int64_t cursor = m_workspace.cursor();
    if (key.matches(QKeySequence::Copy)) {
        copyStep();
        return true;
    }
    switch (key.key()) {
    case Qt::Key_Up:
        m_workspace.setCursor(rowsFrom(cursor, -1));
        break;
    case Qt::Key_Down:
        m_workspace.setCursor(rowsFrom(cursor, 1));
        break;
    case Qt::Key_PageUp:
        m_workspace.setCursor(rowsFrom(cursor, -rowsInSight()));
        break;
    case Qt::Key_PageDown:
        m_workspace.setCursor(rowsFrom(cursor, rowsInSight()));
        break;
    case Qt::Key_Home:
        m_workspace.setCursor(0);
        break;
    case Qt::Key_End:
        m_workspace.moveCursorToEnd();
        break;
    default:
        return false;
    }
    return true;
}

bool StepTablePanel::handleWheel(const QWheelEvent &wheel)
{
    constexpr int anglePerRow = QWheelEvent::DefaultDeltasPerStep / 3;
    m_wheelAngle += wheel.angleDelta().y();
    scrollTo(rowsFrom(m_first, -m_wheelAngle / anglePerRow));
    m_wheelAngle %= anglePerRow;
    return wheel.angleDelta().y() != 0;
}

void StepTablePanel::copyStep()
{
    StepTableModel one(m_workspace, nullptr);
    one.load(m_workspace.cursor(), 1);
    if (one.rowCount() > 0)
        QApplication::clipboard()->setText(one.copyText(0));
}

bool StepTablePanel::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == m_table)
        return event->type() == QEvent::KeyPress && handleKey(static_cast<QKeyEvent &>(*event));
    switch (event->type()) {
    case QEvent::Wheel:
        return handleWheel(*static_cast<QWheelEvent *>(event));
    case QEvent::MouseMove:
        m_workspace.hover(m_model->constraintOf(m_table->rowAt(static_cast<QMouseEvent *>(event)->pos().y())));
        break;
    case QEvent::Leave:
        m_workspace.hover(std::nullopt);
        break;
    case QEvent::Resize:
        m_shownCursor = -1;
        QMetaObject::invokeMethod(this, &StepTablePanel::followCursor, Qt::QueuedConnection);
        break;
    default:
        break;
    }
    return false;
}

} // namespace qpx
