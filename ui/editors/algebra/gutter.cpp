#include "ui/editors/algebra/gutter.h"

#include "ui/editors/algebra/algebra_edit.h"
#include "ui/editors/constraint_chip.h"

#include <QMouseEvent>
#include <QPainter>
#include <QTextBlock>

#include <algorithm>

namespace qpx {
namespace {

constexpr int chipsInLine = 2;
constexpr int chipGap = 2;

} // namespace

AlgebraGutter::AlgebraGutter(Workspace &workspace, AlgebraEdit &edit)
    : QWidget(&edit)
    , m_workspace(workspace)
    , m_edit(edit)
{
    setMouseTracking(true);
    setAccessibleName(tr("Numbers of the constraints"));
}

int AlgebraGutter::chipWidth() const
{
    return constraintChipWidth(m_workspace.theme(), std::ssize(m_edit.marks()));
}

int AlgebraGutter::neededWidth() const
{
    // A short text always has room for two, so that the margin holds still while it is typed.
    constexpr std::size_t fewMarks = 20;
    const auto shareLine = [&text = *m_edit.document()](const StatementMark &left, const StatementMark &right) {
        return text.findBlock(left.statement.begin) == text.findBlock(right.statement.begin);
    };
    const std::vector<StatementMark> &marks = m_edit.marks();
    const bool single = marks.size() > fewMarks && std::ranges::adjacent_find(marks, shareLine) == marks.end();
    return (single ? 1 : chipsInLine) * (chipWidth() + chipGap) + chipGap;
}

std::vector<AlgebraGutter::Chip> AlgebraGutter::visibleChips() const
{
    const std::vector<StatementMark> &marks = m_edit.marks();
    const int step = chipWidth() + chipGap;
    const int top = m_edit.cursorForPosition({0, 0}).block().position();
    auto mark = std::ranges::partition_point(marks, [top](const StatementMark &m) { return m.statement.begin < top; });
    std::vector<Chip> chips;
    while (mark != marks.end()) {
        const QRect line = m_edit.rectAt(mark->statement.begin);
        if (line.top() > height())
            break;
        const auto next = std::find_if(mark, marks.end(), [&](const StatementMark &m) {
            return m_edit.rectAt(m.statement.begin).top() != line.top();
        });
        const int shown = int(std::min<std::ptrdiff_t>(next - mark, chipsInLine));
        for (int k = 0; k < shown; ++k) {
            const QRect box(width() - (shown - k) * step, line.top() + 1, step - chipGap, line.height() - 2);
            const bool standsForRest = k + 1 == shown && next - mark > shown;
            const auto own =
                standsForRest
                    ? std::find_if(mark + k, next, [this](const auto &m) { return m_workspace.isLit(m.constraint); })
                    : mark + k;
            chips.push_back(own == next ? Chip{box, {}} : Chip{box, own->constraint, own->off});
        }
        mark = next;
    }
    return chips;
}

QRect AlgebraGutter::chipOf(Index constraint) const
{
    for (const Chip &chip : visibleChips()) {
        if (chip.constraint == constraint)
            return chip.box;
    }
    return {};
}

std::optional<Index> AlgebraGutter::constraintAt(QPoint point) const
{
    for (const Chip &chip : visibleChips()) {
        if (chip.box.contains(point))
            return chip.constraint;
    }
    return {};
}

void AlgebraGutter::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_workspace.theme();
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    if (const std::optional<algebra::Span> fault = m_edit.faultSpan()) {
        const QRect line = m_edit.rectAt(fault->begin);
        painter.fillRect(0, line.top(), 3, line.height(), theme.bad);
        painter.setOpacity(0.45); // The numbers are those of the last valid text.
    }
    for (const Chip &chip : visibleChips()) {
        if (chip.constraint) {
            paintConstraintChip(painter, chip.box, m_workspace, *chip.constraint, chip.off);
        } else {
            painter.setPen(theme.muted);
            painter.drawText(chip.box, Qt::AlignCenter, "…");
        }
    }
}

void AlgebraGutter::mousePressEvent(QMouseEvent *event)
{
    std::vector<Index> selection;
    if (event->modifiers() & Qt::ControlModifier)
        selection = m_workspace.selection();
    if (const std::optional<Index> constraint = constraintAt(event->pos());
        constraint && std::erase(selection, *constraint) == 0)
        selection.push_back(*constraint);
    m_workspace.select(std::move(selection));
}

void AlgebraGutter::mouseMoveEvent(QMouseEvent *event)
{
    m_workspace.hover(constraintAt(event->pos()));
}

void AlgebraGutter::leaveEvent(QEvent * /*event*/)
{
    m_workspace.hover({});
}

} // namespace qpx
