#pragma once

#include "tests/support/paths.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace qpx::test {

/// The real program's `solve`, with no display.
class SolveCall : public QProcess
{
public:
    explicit SolveCall(const QStringList &words, const QString &errorFile = {})
    {
        QProcessEnvironment bare = QProcessEnvironment::systemEnvironment();
        for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            bare.remove(name);
        setProcessEnvironment(bare);
        if (!errorFile.isEmpty())
            setStandardErrorFile(errorFile);
        start(programPath(), QStringList{"solve"} + words);
    }

    /// Waits for the end. −1 for a crash.
    int finish()
    {
        constexpr int patienceMilliseconds = 300'000;
        waitForFinished(patienceMilliseconds);
        out += QString::fromUtf8(readAllStandardOutput());
        err += QString::fromUtf8(readAllStandardError());
        return state() == NotRunning && exitStatus() == NormalExit ? exitCode() : -1;
    }
    /// Empty unless standard output is one JSON object.
    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }

    QString out, err;
};

} // namespace qpx::test
