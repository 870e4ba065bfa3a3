#include "ui/lessons/lesson_actions.h"

#include "ui/lessons/catalogue.h"
#include "ui/lessons/gallery.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/pages.h"

namespace qpx {
namespace {

void addLessonList(QMenu &list, Workspace &workspace)
{
    int number = 0;
    for (const Lesson &lesson : builtInLessons()) {
        QAction *open = list.addAction(QObject::tr("%1. %2").arg(++number).arg(lesson.title), &workspace,
                                       [&workspace, &lesson] { emit workspace.openRequested(lesson.path); });
        open->setStatusTip(lesson.summary);
    }
}

void addPageTurning(QMenu &menu, Workspace &workspace)
{
    const auto turnBy = [&workspace](int pages) {
        return [&workspace, pages] {
            emit workspace.viewRequested(lessonViewKey);
            turnToPage(workspace, pageIndex(workspace) + pages);
        };
    };
    QAction *next = menu.addAction(QObject::tr("&Next Page"), Qt::ALT | Qt::Key_PageDown, &workspace, turnBy(1));
    QAction *back = menu.addAction(QObject::tr("Pre&vious Page"), Qt::ALT | Qt::Key_PageUp, &workspace, turnBy(-1));
    QAction *answer =
        menu.addAction(QObject::tr("Show the &Answer"), Qt::ALT | Qt::Key_Return, &workspace, [&workspace] {
            emit workspace.viewRequested(lessonViewKey);
            showAnswer(workspace, !isAnswerShown(workspace));
        });
    answer->setCheckable(true);

    const auto enable = [=, &workspace] {
        const Page *page = currentPage(workspace);
        next->setEnabled(pageIndex(workspace) + 1 < pageCount(workspace));
        back->setEnabled(pageIndex(workspace) > 0);
        answer->setEnabled(page && !page->answer.isEmpty());
        answer->setChecked(page && isAnswerShown(workspace));
    };
    QObject::connect(&workspace, &Workspace::notesChanged, &menu, enable);
    QObject::connect(&workspace, &Workspace::viewStateChanged, &menu, enable);
    enable();
}

} // namespace

void addLessonActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    menu.addAction(QObject::tr("&Gallery…"), Qt::CTRL | Qt::Key_L, &window,
                   [&workspace, &window] { showGallery(workspace, window); });
    addLessonList(*menu.addMenu(QObject::tr("&Open a Lesson")), workspace);
    menu.addSeparator();
    addPageTurning(menu, workspace);
    menu.addSeparator();
    menu.addAction(QObject::tr("&Write a Page Here"), &window, [&workspace, &window] {
        emit workspace.viewRequested(lessonViewKey);
        if (auto *panel = window.findChild<LessonPanel *>())
            panel->writePage();
    });
}

} // namespace qpx
