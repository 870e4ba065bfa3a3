#include "ui/editors/clipboard_actions.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/writing.h"

#include <QClipboard>
#include <QGuiApplication>

namespace qpx {
namespace {

struct CopyAsWords {
    Q_DECLARE_TR_FUNCTIONS(CopyAs)
};

} // namespace

void addClipboardActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    auto *job = new Job(&window);
    QObject::connect(job, &Job::failed, &workspace, &Workspace::trouble);
    QMenu *forms = menu.addMenu(CopyAsWords::tr("Copy &As"));
    const auto add = [&](const QString &name, QString (*write)(const Problem &)) {
        forms->addAction(name, job, [job, &workspace, write, form = QString(name).remove('&')] {
            const QString done = workspace.fault()
                                     ? CopyAsWords::tr("The text has a fault. Copied the last valid problem as %1.")
                                     : CopyAsWords::tr("Copied the problem as %1.");
            job->start([problem = workspace.problem(), write](const std::stop_token &) { return write(*problem); },
                       [&workspace, message = done.arg(form)](const QString &text) {
                           QGuiApplication::clipboard()->setText(text);
                           emit workspace.notice(message);
                       });
        });
    };
    add(CopyAsWords::tr("&NumPy"), &numpyText);
    add(CopyAsWords::tr("&MATLAB"), &matlabText);
    add(CopyAsWords::tr("&LaTeX"), &latexText);
    add(CopyAsWords::tr("&Algebra"), &printAlgebra);
}

} // namespace qpx
