#include "ui/editors/algebra/algebra_edit.h"

#include "ui/editors/algebra/gutter.h"
#include "ui/editors/algebra/highlighter.h"
#include "ui/editors/constraint_numbers.h"

#include <QMenu>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>

#include <algorithm>

namespace qpx {
namespace {

/// With one kind of line end, the editor and the parser count positions alike.
QString withPlainLineEnds(QString text)
{
    text.replace("\r\n", "\n");
    std::ranges::replace_if(text, [](QChar c) { return algebra::endsLine(c) || c == '\v'; }, QChar('\n'));
    return text;
}

} // namespace

AlgebraEdit::AlgebraEdit(Workspace &workspace, QWidget *parent)
    : QPlainTextEdit(parent)
    , m_workspace(workspace)
    , m_gutter(new AlgebraGutter(workspace, *this))
    , m_highlighter(new AlgebraHighlighter(document(), workspace.theme()))
{
    setAccessibleName(tr("The problem as algebra"));
    setPlaceholderText(tr("minimize x^2 + y^2 subject to x + y >= 1"));
    setFrameShape(QFrame::NoFrame);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setAcceptDrops(false); // A dropped file is for the window to open.
    viewport()->setAcceptDrops(false);
    viewport()->setMouseTracking(true);
    setMinimumHeight(40);

    connect(this, &QPlainTextEdit::textChanged, this, &AlgebraEdit::sendText);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, [this](const QRect &, int scrolled) {
        if (scrolled != 0)
            m_gutter->update();
    });
    connect(document(), &QTextDocument::contentsChange, this,
            [this](int position, int removed, int added) { shiftMarks(m_marks, position, removed, added); });
    connect(&workspace, &Workspace::loaded, this, [this] {
        m_marks.clear();
        m_markedText.clear();
        followText();
        moveCursor(QTextCursor::Start);
    });
    connect(&workspace, &Workspace::problemChanged, this, &AlgebraEdit::followText);
    connect(&workspace, &Workspace::highlightChanged, this, &AlgebraEdit::followHighlight);
    connect(&workspace, &Workspace::themeChanged, this, &AlgebraEdit::followTheme);
    followTheme();
}

QString AlgebraEdit::writtenText() const
{
    return withPlainLineEnds(document()->toRawText());
}

void AlgebraEdit::sendText()
{
    if (m_following || writtenText() == m_text)
        return;
    m_text = writtenText();
    m_workspace.editText(m_text, m_continuesTyping);
}

void AlgebraEdit::followText()
{
    if (!isVisible() || !m_workspace.text())
        return;
    if (const QString text = withPlainLineEnds(*m_workspace.text()); text != m_text)
        replaceChangedPart(text);
    if (m_workspace.fault()) {
        m_markedText.clear();
    } else if (std::exchange(m_markedText, m_text) != m_text) {
        m_marks = statementMarks(m_text);
    }
    placeGutter();
    paintMarks();
}

/// The caret and the scroll position stay, and only the lines that changed are laid out again.
void AlgebraEdit::replaceChangedPart(const QString &text)
{
    const QScopedValueRollback following(m_following, true);
    const QString old = std::exchange(m_text, text);
    auto head = int(std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin());
    auto tail =
        int(std::mismatch(old.rbegin(), old.rend() - head, text.rbegin(), text.rend() - head).first - old.rbegin());
    head -= int(head > 0 && old[head - 1].isHighSurrogate());
    tail -= int(tail > 0 && old[old.size() - tail].isLowSurrogate());
    cursorOver({head, int(old.size()) - tail}).insertText(text.mid(head, text.size() - head - tail));
    m_typingEnd.reset();
}

void AlgebraEdit::followTheme()
{
    const QScopedValueRollback following(m_following, true);
    setFont(m_workspace.theme().font(1.12));
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    m_highlighter->setTheme(m_workspace.theme());
    placeGutter();
    paintMarks();
}

void AlgebraEdit::followHighlight()
{
    if (!isVisible())
        return;
    paintMarks();
    if (std::exchange(m_selection, m_workspace.selection()) == m_selection || m_selection.empty() || hasFocus())
        return;
    const auto mark = std::ranges::find(m_marks, m_selection.front(), &StatementMark::constraint);
    if (mark != m_marks.end() && !viewport()->rect().contains(rectAt(mark->statement.begin))) {
        setTextCursor(cursorOver({mark->statement.begin, mark->statement.begin}));
        centerCursor();
    }
}

QTextCursor AlgebraEdit::cursorOver(algebra::Span span) const
{
    const int last = document()->characterCount() - 1;
    QTextCursor cursor(document());
    cursor.setPosition(std::clamp(span.begin, 0, last));
    cursor.setPosition(std::clamp(span.end, 0, last), QTextCursor::KeepAnchor);
    return cursor;
}

QRect AlgebraEdit::rectAt(int position) const
{
    return cursorRect(cursorOver({position, position}));
}

std::optional<algebra::Span> AlgebraEdit::faultSpan() const
{
    if (!m_workspace.fault() || m_workspace.fault()->place().line == 0)
        return {};
    const Place &place = m_workspace.fault()->place();
    const int begin = document()->findBlockByNumber(place.line - 1).position() + place.column - 1;
    return algebra::Span{begin, begin + place.length};
}

void AlgebraEdit::paintMarks()
{
    const Theme &theme = m_workspace.theme();
    QList<QTextEdit::ExtraSelection> selections;
    std::optional<int> litStatement;
    for (const StatementMark &mark : m_marks) {
        if (litStatement == mark.statement.begin || !m_workspace.isLit(mark.constraint))
            continue;
        litStatement = mark.statement.begin;
        QTextCharFormat format;
        format.setBackground(withAlpha(theme.constraint(mark.constraint), theme.dark ? 0.25 : 0.16));
        selections.push_back({cursorOver(mark.statement), format});
    }
    if (const std::optional<algebra::Span> fault = faultSpan()) {
        QTextCharFormat format;
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(theme.bad);
        format.setForeground(theme.bad);
        format.setBackground(withAlpha(theme.bad, 0.12));
        selections.push_back({cursorOver(*fault), format});
    }
    setExtraSelections(selections);
    m_gutter->update();
}

void AlgebraEdit::placeGutter()
{
    const int width = m_gutter->neededWidth();
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

/// The statement's constraints; or just one of them, on its own variable or limit.
std::vector<StatementMark> AlgebraEdit::marksAt(int position) const
{
    const auto holds = [position](algebra::Span span) {
        return !span.empty() && span.begin <= position && position <= span.end;
    };
    std::vector<StatementMark> found;
    for (const StatementMark &mark : m_marks) {
        if (holds(mark.own))
            return {mark};
        if (holds(mark.statement))
            found.push_back(mark);
    }
    return found;
}

void AlgebraEdit::selectAtCaret()
{
    std::vector<Index> constraints;
    for (const StatementMark &mark : marksAt(textCursor().position()))
        constraints.push_back(mark.constraint);
    m_selection = constraints;
    m_workspace.select(std::move(constraints));
}

void AlgebraEdit::switchAtCaret()
{
    const std::vector<StatementMark> marks = marksAt(textCursor().position());
    if (marks.empty() || m_workspace.fault())
        return;
    Problem problem = *m_workspace.problem();
    const ConstraintNumbers numbers(problem);
    for (const StatementMark &mark : marks) {
        const Origin origin = numbers.constraints()[mark.constraint].origin;
        if (marks[0].off)
            problem.switchedOff.erase(origin);
        else
            problem.switchedOff.insert(origin);
    }
    m_workspace.editProblem(std::move(problem), marks[0].off ? tr("Switch on") : tr("Switch off"));
}

void AlgebraEdit::keyPressEvent(QKeyEvent *event)
{
    const QKeySequence keys(event->keyCombination());
    if (event->matches(QKeySequence::Undo))
        return m_workspace.undoStack().undo();
    if (event->matches(QKeySequence::Redo) || keys == QKeySequence("Ctrl+Shift+Z") || keys == QKeySequence("Ctrl+Y"))
        return m_workspace.undoStack().redo();

    // One undo step is what was typed in one place, up to a new line.
    const int caret = textCursor().position();
    const bool erases = event->key() == Qt::Key_Backspace || event->key() == Qt::Key_Delete;
    const bool types = erases || (!event->text().isEmpty() && event->text().front().isPrint());
    const QScopedValueRollback continues(m_continuesTyping,
                                         types && m_typingEnd == caret && !textCursor().hasSelection());
    const QString before = m_text;
    if (event->matches(QKeySequence::InsertLineSeparator))
        textCursor().insertBlock();
    else
        QPlainTextEdit::keyPressEvent(event);

    if (m_text != before) {
        const bool startsLine = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        m_typingEnd = types || startsLine ? std::optional(textCursor().position()) : std::nullopt;
        m_workspace.select({}); // The click that selected a constraint was only to place the caret.
    } else if (textCursor().position() != caret) {
        m_typingEnd.reset();
        selectAtCaret();
    }
}

void AlgebraEdit::mouseMoveEvent(QMouseEvent *event)
{
    QPlainTextEdit::mouseMoveEvent(event);
    const QTextCursor cursor = cursorForPosition(event->pos());
    const int reach = fontMetrics().averageCharWidth();
    const bool onText = cursorRect(cursor).adjusted(-reach, 0, reach, 0).contains(event->pos());
    const std::vector<StatementMark> marks = marksAt(cursor.position());
    m_workspace.hover(onText && !marks.empty() ? std::optional(marks[0].constraint) : std::nullopt);
}

void AlgebraEdit::mouseReleaseEvent(QMouseEvent *event)
{
    QPlainTextEdit::mouseReleaseEvent(event);
    m_typingEnd.reset();
    if (event->button() == Qt::LeftButton)
        selectAtCaret();
}

void AlgebraEdit::contextMenuEvent(QContextMenuEvent *event)
{
    if (!textCursor().hasSelection() && event->reason() == QContextMenuEvent::Mouse)
        setTextCursor(cursorForPosition(event->pos()));
    QMenu *menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction *action : menu->actions()) {
        const bool undo = action->objectName() == "edit-undo";
        if (!undo && action->objectName() != "edit-redo")
            continue;
        const QUndoStack &stack = m_workspace.undoStack();
        menu->insertAction(action, undo ? stack.createUndoAction(menu) : stack.createRedoAction(menu));
        menu->removeAction(action);
    }
    if (const auto marks = marksAt(textCursor().position()); !marks.empty() && !m_workspace.fault()) {
        menu->addSeparator();
        menu->addAction(marks[0].off ? tr("Switch the Constraint &On") : tr("Switch the Constraint &Off"), this,
                        &AlgebraEdit::switchAtCaret);
    }
    menu->popup(event->globalPos());
}

void AlgebraEdit::insertFromMimeData(const QMimeData *source)
{
    constexpr qsizetype longestPaste = 200'000; // More would make each key slow.
    if (source->text().size() > longestPaste)
        emit m_workspace.trouble(tr("That is too much text for the editor. Use Edit ▸ Paste a Whole Problem."));
    else if (source->hasText())
        insertPlainText(withPlainLineEnds(source->text()));
    ensureCursorVisible();
}

bool AlgebraEdit::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave)
        m_workspace.hover({});
    return QPlainTextEdit::viewportEvent(event);
}

void AlgebraEdit::resizeEvent(QResizeEvent *event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void AlgebraEdit::showEvent(QShowEvent *event)
{
    const bool first = m_text.isEmpty();
    followText();
    if (first)
        moveCursor(QTextCursor::Start);
    QPlainTextEdit::showEvent(event);
}

} // namespace qpx
