#pragma once

#include "ui/editors/algebra/statement_marks.h"
#include "ui/workspace/workspace.h"

#include <QPlainTextEdit>

namespace qpx {

class AlgebraGutter;
class AlgebraHighlighter;

/// The workspace's text. It has no undo history of its own.
class AlgebraEdit : public QPlainTextEdit
{
    Q_OBJECT

public:
    explicit AlgebraEdit(Workspace &workspace, QWidget *parent = nullptr);

    const std::vector<StatementMark> &marks() const { return m_marks; }
    std::optional<algebra::Span> faultSpan() const;
    /// The caret's rectangle at a position, in the viewport.
    QRect rectAt(int position) const;

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void insertFromMimeData(const QMimeData *source) override;
    bool viewportEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    void sendText();
    void followText();
    void followTheme();
    void followHighlight();
    void replaceChangedPart(const QString &text);
    void paintMarks();
    void placeGutter();
    void selectAtCaret();
    void switchAtCaret();
    std::vector<StatementMark> marksAt(int position) const;
    QTextCursor cursorOver(algebra::Span span) const;
    QString writtenText() const;

    Workspace &m_workspace;
    AlgebraGutter *m_gutter;
    AlgebraHighlighter *m_highlighter;
    QString m_text;       ///< As last exchanged with the workspace.
    QString m_markedText; ///< What the marks were found in.
    std::vector<StatementMark> m_marks;
    std::vector<Index> m_selection;
    std::optional<int> m_typingEnd; ///< Where the caret was left by a run of typing.
    bool m_continuesTyping = false;
    bool m_following = false;
};

} // namespace qpx
