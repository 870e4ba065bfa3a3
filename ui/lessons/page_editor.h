#pragma once

#include "ui/workspace/workspace.h"

#include <QScrollArea>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QToolButton;

namespace qpx {

/// A form for the lesson's current page. Every change goes straight into the workspace, where it can be undone.
class PageEditor : public QScrollArea
{
    Q_OBJECT

public:
    explicit PageEditor(Workspace &workspace, QWidget *parent = nullptr);

    /// Adds a page after the current one, showing what the window shows now.
    void addPage();

private:
    QLayout *buildPageButtons();
    void showPage();
    void takeWords(const QObject *field);
    void movePage(int by);
    void deletePage();
    void editPage(const std::function<void(Page &)> &change, const QString &description);

    Workspace &m_workspace;
    QLineEdit *m_lessonTitle, *m_summary, *m_title;
    QPlainTextEdit *m_text, *m_question, *m_answer;
    QLabel *m_scene;
    QComboBox *m_view;
    QToolButton *m_earlier = nullptr, *m_later = nullptr;
    const QObject *m_typingIn = nullptr; ///< Keystrokes in one field make one undo step.
    bool m_exchanging = false;           ///< Between the form and the workspace, in either direction.
};

} // namespace qpx
