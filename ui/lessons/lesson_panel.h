#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedLayout;

namespace qpx {

class PageEditor;
class PageView;

/// The session's lesson, a page at a time, to read or to write.
class LessonPanel : public QWidget
{
    Q_OBJECT

public:
    explicit LessonPanel(Workspace &workspace, QWidget *parent = nullptr);

    /// Opens the editor on a new page that shows what the window shows now.
    void writePage();

private:
    QWidget *buildWelcome();
    QWidget *buildFooter();
    void showState();
    void goOn();

    Workspace &m_workspace;
    PageView *m_reader;
    PageEditor *m_editor;
    QStackedLayout *m_stack;
    std::weak_ptr<const Problem> m_writtenFor; ///< The problem when the pages were opened or last edited.
    QLabel *m_changed = nullptr;
    QWidget *m_welcome = nullptr, *m_footer = nullptr;
    QPushButton *m_back = nullptr, *m_next = nullptr, *m_edit = nullptr, *m_place = nullptr;
};

} // namespace qpx
