#pragma once

#include "ui/workspace/workspace.h"

#include <QScrollArea>

class QPushButton;

namespace qpx {

class PlainLabel;

/// The words of the lesson's current page, with its question and the button that reveals the answer.
class PageView : public QScrollArea
{
    Q_OBJECT

public:
    explicit PageView(Workspace &workspace, QWidget *parent = nullptr);

private:
    void showPage();
    void applyTheme();
    void scrollToAnswer();

    Workspace &m_workspace;
    PlainLabel *m_lesson, *m_title, *m_text, *m_question, *m_answer;
    QFrame *m_card;
    QPushButton *m_reveal;
};

} // namespace qpx
