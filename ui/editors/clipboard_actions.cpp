#include "ui/editors/clipboard_actions.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/writing.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>

namespace qpx {
namespace {

struct ClipboardWords {
    Q_DECLARE_TR_FUNCTIONS(Clipboard)
};

/// A control takes such keys either through an action of its own or as a key press.
void giveKeysToFocus(const QKeySequence &keys)
{
    QWidget *control = QApplication::focusWidget();
    if (!control)
        return;
    for (QAction *action : control->actions()) {
        if (action->shortcut() == keys)
            return action->trigger();
    }
    QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
    QApplication::sendEvent(control, &press);
}

} // namespace

void addFocusActions(QMenu &menu)
{
    const auto add = [&menu](const QString &text, const QKeySequence &keys) {
        // The keys are only shown here: they stay the controls' own.
        menu.addAction(text + '\t' + keys.toString(QKeySequence::NativeText), &menu, [keys] { giveKeysToFocus(keys); });
    };
    add(ClipboardWords::tr("Cu&t"), QKeySequence::Cut);
    add(ClipboardWords::tr("&Copy"), QKeySequence::Copy);
    add(ClipboardWords::tr("&Paste"), QKeySequence::Paste);
    add(ClipboardWords::tr("Select A&ll"), QKeySequence::SelectAll);
}

void addCopyAsActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    auto *job = new Job(&window);
    QObject::connect(job, &Job::failed, &workspace, &Workspace::trouble);
    QMenu *forms = menu.addMenu(ClipboardWords::tr("Copy &As"));
    const auto add = [&](const QString &name, QString (*write)(const Problem &)) {
        forms->addAction(name, job, [job, &workspace, write, form = QString(name).remove('&')] {
            const QString done = workspace.fault()
                                     ? ClipboardWords::tr("The text has a fault. Copied the last valid problem as %1.")
                                     : ClipboardWords::tr("Copied the problem as %1.");
            job->start([problem = workspace.problem(), write](const std::stop_token &) { return write(*problem); },
                       [&workspace, message = done.arg(form)](const QString &text) {
                           QGuiApplication::clipboard()->setText(text);
                           emit workspace.notice(message);
                       });
        });
    };
    add(ClipboardWords::tr("&NumPy"), &numpyText);
    add(ClipboardWords::tr("&MATLAB"), &matlabText);
    add(ClipboardWords::tr("&LaTeX"), &latexText);
    add(ClipboardWords::tr("&Algebra"), &printAlgebra);
}

} // namespace qpx
