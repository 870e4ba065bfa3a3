#include "app/convert_command.h"

#include "core/formats/atomic_write.h"
#include "core/formats/writing.h"
#include "core/problem/input_error.h"

namespace qpx {

ExitCode convertCommand(const QStringList &arguments)
{
    CommandLine line("convert",
                     "Write the problem of IN in the format that OUT's extension names: .qp, .json, .qps, .mps, .lp, "
                     ".m, or .qpx for a session.",
                     {"IN", "OUT"});
    line.parse(arguments);
    const QString target = line.operand(1);
    const bool toSession = target.endsWith(".qpx", Qt::CaseInsensitive);
    if (!toSession && !canWriteProblem(target))
        throw InputError("The extension must name a format: .qp, .json, .qps, .mps, .lp, .m or .qpx.",
                         Place::inFile(target.toStdString()));

    const Session session = line.openSession(MethodKind::Mnp1r);
    if (toSession) {
        writeAtomically(target, writeSession(session));
    } else {
        for (const QString &note : saveProblem(session, target))
            printNote(target + ": " + note);
    }
    return ExitCode::Success;
}

} // namespace qpx
