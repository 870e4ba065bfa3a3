#include "tests/app/manual/page.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace qpx::test {
namespace {

struct ConvertOutcome {
    int status;
    QString messages;
};

ConvertOutcome runConvert(const QString &from, const QString &to)
{
    QProcess process;
    process.start(programPath(), {"convert", from, to});
    process.waitForFinished();
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardError()};
}

} // namespace

class ConvertTest : public QObject
{
    Q_OBJECT

private slots:
    void passesThroughEveryFormat()
    {
        const QTemporaryDir folder;
        QString source = dataPath("forms/spreadsheet.csv");
        for (const char *name : {"a.qps", "a.lp", "a.m", "a.qpx", "a.json", "a.qp"}) {
            QCOMPARE(runConvert(source, folder.filePath(name)).status, 0);
            source = folder.filePath(name);
        }
        QProcess solve;
        solve.start(programPath(), {"solve", source, "--json"});
        QVERIFY(solve.waitForFinished());
        QCOMPARE(QJsonDocument::fromJson(solve.readAllStandardOutput())["objective"].toDouble(), -69.0 / 34);
    }

    void keepsTheUsersOwnAlgebra()
    {
        const QTemporaryDir folder;
        const ConvertOutcome outcome = runConvert(dataPath("forms/decimal-commas-cp1251.txt"), folder.filePath("a.qp"));
        QVERIFY(outcome.messages.contains("1251"));
        QVERIFY(textOfFile(folder.filePath("a.qp")).startsWith("# Задача"));
    }

    void writesNothingOnAFault()
    {
        const QTemporaryDir folder;
        const ConvertOutcome badInput = runConvert(dataPath("forms/wrong-length.json"), folder.filePath("a.qp"));
        QCOMPARE(badInput.status, 2);
        QVERIFY(badInput.messages.contains("b has 3 entries"));
        const ConvertOutcome badTarget = runConvert(dataPath("forms/plain.qp"), folder.filePath("a.xlsx"));
        QCOMPARE(badTarget.status, 2);
        QVERIFY(badTarget.messages.contains(".qps"));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

QPX_TEST(ConvertTest)

} // namespace qpx::test

#include "convert_test.moc"
