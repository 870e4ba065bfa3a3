#pragma once

#include <QJsonObject>
#include <QProcess>

namespace qpx::test {

/// The real program, started with no display.
class ProgramCall : public QProcess
{
public:
    ProgramCall(const QString &command, const QStringList &words, const QString &errorFile = {});

    /// Waits for the end, and gives the exit status; −1 for a crash.
    int finish();
    /// Empty unless standard output is one JSON object.
    QJsonObject json() const;

    QString out, err;
};

class SolveCall : public ProgramCall
{
public:
    explicit SolveCall(const QStringList &words, const QString &errorFile = {})
        : ProgramCall("solve", words, errorFile)
    {
    }
};

} // namespace qpx::test
