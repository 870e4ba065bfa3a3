#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx::test;

class MainTest : public QObject
{
    Q_OBJECT

    const QString m_example = sourcePath("resources/examples/worked_example.qp");

private slots:
    void refusesACallThatIsNoCommand_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("cause");
        QTest::newRow("misspelt") << QStringList{"slove", m_example} << "\"slove\" is not a command";
        QTest::newRow("options for the window") << QStringList{m_example, "--json"} << "takes no options";
        QTest::newRow("no display") << QStringList{m_example} << "There is no display";
    }

    void refusesACallThatIsNoCommand()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, cause);
        ProgramCall call(words.first(), words.mid(1));
        QCOMPARE(call.finish(), 2);
        QVERIFY2(call.err.contains(cause), qPrintable(call.err));
    }

    void failsWhenTheResultCannotBeWritten()
    {
        QProcess program;
        program.setStandardOutputFile("/dev/full");
        program.start(programPath(), {"solve", m_example, "--json"});
        QVERIFY(program.waitForFinished());
        QCOMPARE(program.exitCode(), 2);
    }
};

QPX_TEST(MainTest)
#include "main_test.moc"
