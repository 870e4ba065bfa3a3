#include "app/convert_command.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/atomic_write.h"
#include "core/formats/writing.h"
#include "core/problem/input_error.h"

#include <QFileInfo>

namespace qpx {
namespace {

/// The last valid problem of a session may be older than its text.
bool textStatesProblem(const Session &session)
{
    try {
        return session.text && parseAlgebra(*session.text).problem == *session.problem;
    } catch (const InputError &) {
        return false;
    }
}

} // namespace

ExitCode convertCommand(const QStringList &arguments)
{
    CommandLine line("convert",
                     "Write the problem of IN in the format that OUT's extension names: .qp, .json, .qps, .mps, .lp, "
                     ".m, or .qpx for a session.",
                     {"IN", "OUT"});
    line.parse(arguments);
    const QString target = line.operand(1);
    const QString extension = QFileInfo(target).suffix().toLower();
    if (extension != "qpx" && !canWriteProblem(target))
        throw InputError("The extension must name a format: .qp, .json, .qps, .mps, .lp, .m or .qpx.",
                         Place::inFile(target.toStdString()));

    const Session session = line.openSession(MethodKind::Mnp1r);
    if (extension == "qpx")
        writeAtomically(target, writeSession(session));
    else if (extension == "qp" && textStatesProblem(session))
        writeAtomically(target, session.text->toUtf8());
    else
        writeAtomically(target, writeProblem(*session.problem, target));
    if (extension != "qp" && extension != "qpx" && !session.problem->switchedOff.empty())
        printNote(target + ": The constraints that are switched off were left out.");
    return ExitCode::Success;
}

} // namespace qpx
