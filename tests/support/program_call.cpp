#include "tests/support/program_call.h"

#include "tests/support/paths.h"

#include <QJsonDocument>

namespace qpx::test {

ProgramCall::ProgramCall(const QString &command, const QStringList &words, const QString &errorFile)
{
    QProcessEnvironment bare = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        bare.remove(name);
    setProcessEnvironment(bare);
    if (!errorFile.isEmpty())
        setStandardErrorFile(errorFile);
    start(programPath(), QStringList{command} + words);
}

int ProgramCall::finish()
{
    constexpr int patienceMilliseconds = 300'000;
    waitForFinished(patienceMilliseconds);
    out += QString::fromUtf8(readAllStandardOutput());
    err += QString::fromUtf8(readAllStandardError());
    return state() == NotRunning && exitStatus() == NormalExit ? exitCode() : -1;
}

QJsonObject ProgramCall::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

} // namespace qpx::test
