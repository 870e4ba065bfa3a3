#include "ui/lessons/pages.h"

#include "ui/style/math_text.h"
#include "ui/window/views.h"

#include <algorithm>

namespace qpx {

int pageCount(const Workspace &workspace)
{
    return static_cast<int>(workspace.notes().pages.size());
}

int pageIndex(const Workspace &workspace)
{
    return std::clamp(workspace.viewState(lessonViewKey)["page"].toInt(), 0, std::max(0, pageCount(workspace) - 1));
}

const Page *currentPage(const Workspace &workspace)
{
    return pageCount(workspace) == 0 ? nullptr : &workspace.notes().pages[pageIndex(workspace)];
}

bool isAnswerShown(const Workspace &workspace)
{
    return workspace.viewState(lessonViewKey)["answer"].toBool();
}

void showAnswer(Workspace &workspace, bool shown)
{
    workspace.setViewState(lessonViewKey, {{"page", pageIndex(workspace)}, {"answer", shown}});
}

void turnToPage(Workspace &workspace, int index)
{
    if (index < 0 || index >= pageCount(workspace))
        return;
    const Page page = workspace.notes().pages[index];
    workspace.setViewState(lessonViewKey, {{"page", index}, {"answer", false}});
    if (page.run && *page.run >= 0 && *page.run < std::ssize(workspace.plans()))
        workspace.selectRun(*page.run);
    if (page.step && *page.step >= endOfRun)
        workspace.moveCursorToEnd();
    else if (page.step)
        workspace.setCursor(*page.step);
    if (page.selection)
        workspace.select(*page.selection);
    if (viewKind(page.view))
        emit workspace.viewRequested(page.view);
}

bool isPageView(const QString &key)
{
    return viewKind(key) && !viewKind(key)->isEditor();
}

QString viewInUse(const Workspace &workspace)
{
    if (QString key = workspace.viewState("window")["inUse"].toString(); isPageView(key))
        return key;
    const Page *page = currentPage(workspace);
    return page && isPageView(page->view) ? page->view : QString();
}

void captureScene(Page &page, const Workspace &workspace)
{
    page.run = workspace.currentPlan();
    page.step = workspace.cursorIsAtAnswer() ? endOfRun : workspace.cursor();
    page.selection = workspace.selection();
    page.view = viewInUse(workspace);
}

QString sceneText(const Page &page)
{
    QStringList parts;
    if (page.run)
        parts << QObject::tr("run %1").arg(*page.run + 1);
    if (page.step)
        parts << (*page.step >= endOfRun ? QObject::tr("last step")
                                         : QObject::tr("step %1").arg(countText(*page.step)));
    if (page.selection) {
        QStringList numbers;
        for (const Index constraint : *page.selection)
            numbers << QString::number(constraint + 1);
        if (numbers.isEmpty())
            parts << QObject::tr("no selection");
        else
            parts << (numbers.size() == 1 ? QObject::tr("constraint %1") : QObject::tr("constraints %1"))
                         .arg(numbers.join(", "));
    }
    return parts.isEmpty() ? QObject::tr("whatever was shown before") : parts.join(", ");
}

} // namespace qpx
