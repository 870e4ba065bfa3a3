#pragma once

#include "ui/workspace/workspace.h"

namespace qpx {

// Where the reader is in the workspace's lesson. It is kept as view state, so every view of the lesson agrees.

inline const QString lessonViewKey = QStringLiteral("lesson");
/// A page's step that means the end of the run, however long that is.
inline constexpr std::int64_t endOfRun = 1'000'000'000;

int pageCount(const Workspace &workspace);
/// 0 where there are no pages.
int pageIndex(const Workspace &workspace);
/// Null where there are no pages.
const Page *currentPage(const Workspace &workspace);
bool isAnswerShown(const Workspace &workspace);
void showAnswer(Workspace &workspace, bool shown);

/// Shows the page with its run, step, selection and view, and its answer hidden. An index out of range is ignored.
void turnToPage(Workspace &workspace, int index);

/// Whether a page may bring this view forward. The lesson would hide itself behind the problem.
bool isPageView(const QString &key);
/// The key of the view that the user turned to last, or else that of the current page; empty if there is neither.
QString viewInUse(const Workspace &workspace);

/// Sets the page to show the run, step, selection and view that the workspace shows now.
void captureScene(Page &page, const Workspace &workspace);
/// "run 2, step 7, constraints 1, 2".
QString sceneText(const Page &page);

} // namespace qpx
