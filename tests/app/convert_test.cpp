#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

namespace qpx::test {

class ConvertTest : public QObject
{
    Q_OBJECT

private slots:
    void passesThroughEveryFormat()
    {
        const QTemporaryDir folder;
        QString source = dataPath("forms/spreadsheet.csv");
        for (const char *name : {"a.qps", "a.lp", "a.m", "a.qpx", "a.json", "a.qp"}) {
            QCOMPARE(ProgramCall("convert", {source, folder.filePath(name)}).finish(), 0);
            source = folder.filePath(name);
        }
        SolveCall solve({source, "--json"});
        QCOMPARE(solve.finish(), 0);
        QCOMPARE(solve.json()["objective"].toDouble(), -69.0 / 34);
    }

    void keepsTheUsersOwnAlgebra()
    {
        const QTemporaryDir folder;
        ProgramCall outcome("convert", {dataPath("forms/decimal-commas-cp1251.txt"), folder.filePath("a.qp")});
        QCOMPARE(outcome.finish(), 0);
        QVERIFY(outcome.err.contains("1251"));
        QVERIFY(contentOf(folder.filePath("a.qp")).startsWith("# Задача"));
    }

    void writesNothingOnAFault()
    {
        const QTemporaryDir folder;
        ProgramCall badInput("convert", {dataPath("forms/wrong-length.json"), folder.filePath("a.qp")});
        QCOMPARE(badInput.finish(), 2);
        QVERIFY(badInput.err.contains("b has 3 entries"));
        ProgramCall badTarget("convert", {dataPath("forms/plain.qp"), folder.filePath("a.xlsx")});
        QCOMPARE(badTarget.finish(), 2);
        QVERIFY(badTarget.err.contains(".qps"));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

QPX_TEST(ConvertTest)

} // namespace qpx::test

#include "convert_test.moc"
