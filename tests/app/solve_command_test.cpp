#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <fcntl.h>
#include <unistd.h>

using namespace qpx::test;

class SolveCommandTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_example = sourcePath("resources/examples/worked_example.qp");
    const QString m_wedge = sourcePath("resources/examples/wedge.qp");

    QString fileWith(const QString &name, const QByteArray &text) const
    {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(text) == text.size() ? file.fileName() : QString();
    }

private slots:
    void jsonHasExactlyThePromisedKeys()
    {
        SolveCall call({m_example, "--json"});
        QCOMPARE(call.finish(), 0);
        const QJsonObject json = call.json();
        QCOMPARE(json.keys().join(' '),
                 "constraints evaluations ierr objective reason residuals seconds status steps sweeps u variables x");
        QCOMPARE(json["status"], "optimal");
        QCOMPARE(json["ierr"], 0);
        QCOMPARE(json["variables"], QJsonArray({"x1", "x2"}));
        QCOMPARE(json["constraints"], QJsonArray({"c1", "c2", "x1 >= 0", "x2 >= 0"}));
        QCOMPARE(json["x"][0].toDouble(), 13.0 / 17);
        QCOMPARE(json["u"][1].toDouble(), 4.0 / 17);
        QCOMPARE(json["objective"].toDouble(), -69.0 / 34);
        QCOMPARE(call.err, "");
    }

    void reportsToAPerson()
    {
        SolveCall call({fileWith("profit.qp", "maximize 10 + 4 x - x^2\nsubject to\n  cap: x <= 1\n")});
        QCOMPARE(call.finish(), 0);
        QVERIFY(call.out.startsWith("Optimal (IERR = 0)\n"));
        QVERIFY2(call.out.contains(QRegularExpression("\nMaximum +13\n")), qPrintable(call.out));
        QVERIFY2(call.out.contains(QRegularExpression("\ncap +2 +\\S+ +active\n")), qPrintable(call.out));
    }

    void setsAnEarlyAnswerBesideTheOptimum()
    {
        SolveCall call({m_example, "--method", "hildreth", "--max-sweeps", "1"});
        QCOMPARE(call.finish(), 1);
        // One sweep gives x1 = 1 − 2·(2/13) − 24/221 = 129/221; the optimum has 13/17.
        for (const char *line : {"\nMinimum +-2.029411765\n", "\nx1 +0.5837104072 +0.7647058824 +-0.18\n",
                                 "\nc2: x1 \\+ 4 x2 <= 5 ", "\n--diagnose tells"})
            QVERIFY2(call.out.contains(QRegularExpression(line)), qPrintable(call.out));
    }

    void saysWhatToTryNext_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("advice");
        QTest::newRow("singular") << QStringList{fileWith("flat.qp", "minimize x^2 + y\n")} << "add 1e-6 times";
        QTest::newRow("wrong sense") << QStringList{fileWith("bowl.qp", "maximize x^2 + y^2\n")} << "mean to minimize?";
        QTest::newRow("remedy") << QStringList{m_wedge, "--method", "hildreth", "--diagnose"} << "Add --omega 1.8";
    }
    void saysWhatToTryNext()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, advice);
        SolveCall call(words);
        QCOMPARE(call.finish(), 1);
        QVERIFY2(call.out.simplified().contains(advice), qPrintable(call.out));
    }

    void notesAnOptionOfAnotherMethod()
    {
        SolveCall call({m_example, "--omega", "1.5", "--max-sweeps", "9"});
        QCOMPARE(call.finish(), 0);
        QCOMPARE(call.err, "--omega has no effect without --method hildreth.\n");
    }

    void otherVerdictsExitWithOne_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("status");
        QTest::addColumn<int>("ierr");
        const QString conflict =
            fileWith("conflict.qp", "minimize x^2\nsubject to\n a: 2 x <= 1\n b: 3 x <= 9\n c: 2 x >= 4\n");
        QTest::newRow("early stop") << QStringList{m_wedge, "--method", "hildreth"} << "approximate" << 0;
        QTest::newRow("MAXK") << QStringList{m_example, "--method", "mnp1r", "--maxk", "5"} << "limit" << 4;
        QTest::newRow("conflict") << QStringList{conflict} << "infeasible" << 4;
        QTest::newRow("saddle") << QStringList{fileWith("saddle.qp", "minimize x^2 - y^2\n")} << "not_positive_definite"
                                << 65;
    }
    void otherVerdictsExitWithOne()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, status);
        QFETCH(int, ierr);
        for (const QStringList &extra : {QStringList{}, {"--diagnose", "--trace", m_folder.filePath("any.csv")}}) {
            SolveCall call(words + extra + QStringList{"--json"});
            QCOMPARE(call.finish(), 1);
            QCOMPARE(call.json()["status"], status);
            QCOMPARE(call.json()["ierr"], ierr);
            QCOMPARE(call.json().contains("conflict"), status == "infeasible");
            if (status == "infeasible")
                QCOMPARE(call.json()["conflict"], QJsonArray({"a", "c"}));
            SolveCall forAPerson(words + extra);
            QCOMPARE(forAPerson.finish(), 1);
            QVERIFY(forAPerson.out.contains(QString("(IERR = %1)").arg(ierr)));
        }
    }

    void unusableCallsExitWithTwo_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("message");
        const QString sheet = fileWith("problem.csv", "C,1\np,2\n");
        QTest::newRow("no file") << QStringList{} << "FILE";
        QTest::newRow("missing") << QStringList{"absent.qp"} << "absent.qp";
        QTest::newRow("cubic") << QStringList{fileWith("cubic.qp", "\nminimize x^3\n")} << "ine 2";
        QTest::newRow("omega") << QStringList{m_example, "--omega", "2"} << "2";
        QTest::newRow("trace format") << QStringList{m_example, "--trace", "steps.pdf"} << ".csv or .tex";
        QTest::newRow("trace folder") << QStringList{m_example, "--trace", m_folder.filePath("no/t.csv")} << "folder";
        QTest::newRow("trace on input") << QStringList{sheet, "--trace", sheet} << "overwrite";
    }
    void unusableCallsExitWithTwo()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, message);
        SolveCall call(words + QStringList{"--json"});
        QCOMPARE(call.finish(), 2);
        QCOMPARE(call.out, "");
        QVERIFY2(call.err.contains(message), qPrintable(call.err));
    }

    void diagnosesTheWedge()
    {
        for (const char *method : {"hildreth", "active-set"}) {
            SolveCall call({m_wedge, "--method", method, "--diagnose", "--json"});
            call.finish();
            const QJsonObject diagnosis = call.json()["diagnosis"].toObject();
            QCOMPARE(diagnosis.keys().join(' '), "distance findings omega rate slow_constraints");
            QVERIFY(std::abs(diagnosis["rate"].toDouble() - 0.99005) < 1e-5);
            QCOMPARE(diagnosis["slow_constraints"], QJsonArray({"upper", "lower"}));
            QVERIFY(diagnosis["findings"][0].toString().contains("upper and lower"));

            const QString omega = QString::number(diagnosis["omega"].toDouble(), 'g', 17);
            SolveCall remedied({m_wedge, "--method", "hildreth", "--omega", omega, "--json"});
            remedied.finish();
            QVERIFY(remedied.json()["sweeps"].toInt(807) * 10 <= 807);
        }
    }

    void writesOneRowForEachStep()
    {
        const QString path = m_folder.filePath("steps.csv");
        SolveCall traced({m_wedge, "--method", "hildreth", "--json", "--trace", path});
        SolveCall plain({m_wedge, "--method", "hildreth", "--json"});
        QCOMPARE(traced.finish(), plain.finish());
        QCOMPARE(traced.json()["x"], plain.json()["x"]);
        QCOMPARE(contentOf(path).count('\n'), 2 + 2 * 807);
    }

    void followsASessionsOwnPlan()
    {
        const QByteArray session = R"({"format": "qp-explorer session", "version": 1,
            "text": ["minimize 0.5 x^2 + 0.5 y^2 - x", "subject to", "0.05 x + y <= 0", "0.05 x - y <= 0"],
            "currentRun": 1,
            "runs": [{}, {"options": {"method": "hildreth"}, "interventions": [{"afterStep": 10, "finishExactly": true}]}]})";
        SolveCall own({fileWith("own.qpx", session), "--json"});
        QCOMPARE(own.finish(), 0);
        QVERIFY(own.json()["steps"].toInt() > 10);
        QVERIFY(std::abs(own.json()["x"][0].toDouble(1)) < 1e-12);

        SolveCall overruled({m_folder.filePath("own.qpx"), "--json", "--max-sweeps", "3"});
        QCOMPARE(overruled.finish(), 1);
        QCOMPARE(overruled.json()["steps"], 6);
    }

    void showsProgressOnATerminalAndTheIterateOnCtrlC_data()
    {
        QTest::addColumn<QStringList>("extra");
        QTest::newRow("unrecorded") << QStringList{};
        QTest::newRow("recorded") << QStringList{"--diagnose"};
    }
    void showsProgressOnATerminalAndTheIterateOnCtrlC()
    {
        QFETCH(QStringList, extra);
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        const auto closer = qScopeGuard([terminal] { close(terminal); });
        const QString endless =
            fileWith("endless.qp", "minimize x^2 + y^2 - x\nsubject to\n 1e-6 x + y <= 0\n 1e-6 x - y <= 0\n");
        SolveCall call(
            QStringList{endless, "--json", "--method", "hildreth", "--xe", "0", "--fe", "0", "--max-sweeps", "1e15"}
                + extra,
            ptsname(terminal));
        QByteArray shown;
        const auto showsProgress = [&] {
            std::array<char, 256> buffer{};
            shown.append(buffer.data(), std::max<qsizetype>(read(terminal, buffer.data(), buffer.size()), 0));
            return shown.contains("sweeps");
        };
        QVERIFY(QTest::qWaitFor(showsProgress, 60'000));
        kill(static_cast<pid_t>(call.processId()), SIGINT);
        QCOMPARE(call.finish(), 1);
        QCOMPARE(call.json()["status"], "limit");
        QCOMPARE(call.json()["x"].toArray().size(), 2);
        QVERIFY(call.json()["sweeps"].toDouble() > 0);
    }
};

QPX_TEST(SolveCommandTest)
#include "solve_command_test.moc"
