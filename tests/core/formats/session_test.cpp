#include "core/formats/algebra/algebra.h"
#include "core/formats/session.h"
#include "core/formats/writing.h"
#include "core/problem/input_error.h"
#include "tests/support/known_problems.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QtTest>

#include <bit>
#include <random>

using namespace qpx;

class SessionTest : public QObject
{
    Q_OBJECT

    static QByteArray versionOne() { return readFileBytes(test::dataPath("sessions/version_1.qpx")); }

    static QString refusal(const QByteArray &bytes)
    {
        try {
            readSession(bytes);
        } catch (const InputError &error) {
            return error.what();
        }
        return {};
    }

private slots:
    /// This file is never rewritten: it stands for every session that version 1 has saved.
    void opensVersionOneWhole()
    {
        for (const Session &session :
             {readSession(versionOne()), readSession(writeSession(readSession(versionOne())))}) {
            QCOMPARE(session.text.value_or(""), "# still typing\nmaximize 3 x + y - x^2 - y^2\n  labour: x + 2 y <=");
            QCOMPARE(session.fault.value().place().line, 3);
            const Problem &problem = *session.problem;
            QVERIFY(std::signbit(problem.lb(0)));
            QVERIFY(problem.sense == Sense::Maximize);
            QVERIFY(problem.C == (Matrix(2, 2) << -1, 0.25, 0.25, -1).finished());
            QVERIFY(problem.p == Eigen::Vector2d(3, 1));
            QCOMPARE(problem.constant, 0.5);
            QVERIFY(problem.A == (RowMatrix(2, 2) << 1, 2, 0, 0.1).finished());
            QVERIFY(problem.lower == Eigen::Vector2d(-infinity, -1) && problem.upper == Eigen::Vector2d(2, 1));
            QVERIFY(problem.lb == Eigen::Vector2d(0, -infinity) && problem.ub == Eigen::Vector2d(infinity, 7));
            QVERIFY((problem.variableNames == std::vector<std::string>{"x", "y"}));
            QVERIFY((problem.rowNames == std::vector<std::string>{"labour", ""}));
            QVERIFY((problem.switchedOff == std::set<Origin>{{Origin::Kind::UpperBound, 1}}));

            const Options options{MethodKind::Hildreth, 1e-6, 1e-7, 0.5, 0,   250,
                                  Order::Random,        1.5,  7,    99,  2.5, {1, 0}};
            const Plan plan{options,
                            {{Origin::Kind::Row, 1}, {Origin::Kind::LowerBound, 0}},
                            {{Intervention::Kind::StepAlong, 1, 3}, {Intervention::Kind::FinishExactly, 4, 0}}};
            QCOMPARE(session.runs.size(), 2U);
            const Options defaults{MethodKind::Mnp1r, 1e-8, 1e-9, 1,         1,  10'000'000,
                                   Order::Cyclic,     1,    0,    1'000'000, {}, {}};
            QVERIFY((session.runs[0].plan == Plan{defaults, {}, {}}));
            QVERIFY(session.runs[0].finished && !session.runs[0].result);
            QVERIFY(session.runs[1].plan == plan && !session.runs[1].finished);
            const Result &result = session.runs[1].result.value();
            QVERIFY(result.status == Status::Limit && result.stop == Stop::Time && result.reason == "Time ran out.");
            QVERIFY(result.x == Eigen::Vector2d(1.5, 0.25) && result.objective == 3.125);
            QVERIFY(result.u.size() == 5 && result.u == 0.125 * Vector::Unit(5, 0));
            QVERIFY((result.counters == Counters{3, 1, 6}));

            QCOMPARE(session.currentRun, 1);
            QCOMPARE(session.cursor.value_or(-1), 2);
            QVERIFY((session.selection == std::vector<Index>{0, 3}) && !session.fractions);
            QCOMPARE(session.views, (QJsonObject{{"result", QJsonObject{{"variables", true}}}}));
            const Page page{"Start", "One.\n\nTwo.", "Why?", "Because.", 1, 0, std::vector<Index>{2}, "dual"};
            QVERIFY((session.notes == Notes{"Ω lesson", "A summary.", {page}}));
        }
    }

    /// Nor is this one. Valid text is saved without its arrays, so the meaning of algebra belongs to the format.
    void opensTheTextAndTheWordsOfVersionOne()
    {
        const Session saved = openFile(test::dataPath("sessions/version_1_text.qpx")).session;
        for (const Session &session : {saved, readSession(writeSession(saved))}) {
            Problem expected = Problem::blank(3, 4);
            expected.variableNames = {"y", "x_1", "a b"};
            expected.rowNames = {"labour", "", "range", ""};
            expected.C << 1.5, 0.5, 0, 0.5, 0.5, 0, 0, 0, 1;
            expected.p << 0, -1, 0;
            expected.constant = 0.5;
            expected.A << 3, 2, 0, 1, -0.25, 0, 1, 0, 1, 1, 0, 0;
            expected.lower << -infinity, 0, 1, -10;
            expected.upper << 6.5, 0, 4, infinity;
            expected.lb << 0, 0, -infinity;
            expected.ub << infinity, infinity, 2;
            expected.switchedOff = {{Origin::Kind::Row, 3}};
            QVERIFY2(*session.problem == expected, qPrintable(printAlgebra(*session.problem)));
            QVERIFY(!session.fault && session.textNotes.join(' ').contains("title"));

            using enum MethodKind;
            using enum Status;
            const std::vector<std::pair<MethodKind, Status>> words{{Mnp1r, Optimal},
                                                                   {Hildreth, Approximate},
                                                                   {Gradient, Infeasible},
                                                                   {ActiveSet, NotPositiveDefinite},
                                                                   {Mnp1r, Failed}};
            QCOMPARE(session.runs.size(), words.size());
            for (std::size_t k = 0; k < words.size(); ++k) {
                const SavedRun &run = session.runs[k];
                QVERIFY(std::pair(run.plan.options.method, run.result.value().status) == words[k] && run.finished);
            }
            QVERIFY(session.runs[1].plan.options.order == Order::Greedy);
            QVERIFY(std::isnan(session.runs[4].result.value().objective));
            QVERIFY(session.currentRun == 0 && !session.cursor && session.selection.empty() && session.fractions);
            QVERIFY(session.views.isEmpty() && session.notes == Notes());
        }
    }

    void opensASessionThatAnEditorSavedAgain()
    {
        const QString text = u'\uFEFF' + QString::fromUtf8(versionOne()).replace("\n", "\r\n");
        for (const char *encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"})
            QCOMPARE(readSession(QStringEncoder(encoding).encode(text)).notes.title, "Ω lesson");
        QVERIFY(openBytes(versionOne(), {}).kind == OpenedFile::Kind::Session);
        QVERIFY(refusal("min x^2\n").contains("no saved session"));
    }

    void savesTheProblemAloneAndSaysWhatIsLost()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.qp");
        QVERIFY(saveProblem(sessionFor(parseAlgebra("min (x-1)^2 # mine")), path).isEmpty());
        QCOMPARE(readFileBytes(path), "min (x-1)^2 # mine");

        const Session faulty = readSession(versionOne());
        QCOMPARE(saveProblem(faulty, path),
                 QStringList{"The text has a fault, so the last valid problem was written."});
        QVERIFY(*openFile(path).session.problem == *faulty.problem);
        QVERIFY(saveProblem(faulty, folder.filePath("a.lp")).value(1).contains("switched off"));
    }

    void keepsNumbersBitForBit_data()
    {
        QTest::addColumn<int>("size");
        QTest::newRow("in decimals") << 12;
        QTest::newRow("in Base64 and sparse rows") << 330;
    }

    void keepsNumbersBitForBit()
    {
        QFETCH(int, size);
        std::mt19937_64 random(size);
        const auto anyDouble = [&random] {
            const auto value = std::bit_cast<double>(random());
            return std::isfinite(value) ? value : 1.0 / 3;
        };
        Problem problem = Problem::blank(size, size);
        for (Index i = 0; i < size; ++i) {
            for (Index j = 0; j <= i; ++j)
                problem.C(i, j) = problem.C(j, i) = problem.A(i, j) = anyDouble();
        }
        problem.A.row(0).head(5) << -0.0, 5e-324, 1.7976931348623157e308, 9007199254740994.0, 9223372036854775808.0;
        Session session;
        session.problem = std::make_shared<const Problem>(problem);

        const Problem read = *readSession(writeSession(session)).problem;
        QVERIFY(read == problem);
        QVERIFY(std::signbit(read.A(0, 0)));
    }

    void takesTheProblemFromValidText()
    {
        QByteArray bytes = writeSession(sessionFor(parseAlgebra("min x^2 # mine\r\nx >= 1\n")));
        QVERIFY(!bytes.contains("\"problem\""));
        const Session session = readSession(bytes.replace("x >= 1", "x >= 2"));
        QCOMPARE(session.text.value_or(""), "min x^2 # mine\r\nx >= 2\n");
        QCOMPARE(session.problem->lb(0), 2.0);
    }

    void namesTheFaultOfAnEditedFile_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *from, const char *to, const char *message) {
            QTest::newRow(to) << QByteArray(from) << QByteArray(to) << message;
        };
        row("\"version\": 1", "\"version\": 2", "format version 2, from a newer QP Explorer");
        row("\"version\": 1,", "\"version\": 1", "Line 4: The session is damaged");
        row("qp-explorer session", "something else", "no saved session");
        row("\"omega\": 1.5", "\"omega\": 2.5", "runs[1].options: ");
        row("\"omega\": 1.5", "\"omega\": \"fast\"", "runs[1].options.omega: This must be a number.");
        row("\"hildreth\"", "\"simplex\"", "runs[1].options.method: \"simplex\" is not known.");
        row("\"p\": [3, 1]", "\"p\": [3]", "problem.p: This must have 2 entries, but has 1.");
        row("\"p\": [3, 1]", "\"q\": [3, 1]", "problem.p: This is missing.");
        row("\"currentRun\": 1", "\"currentRun\": 2", "currentRun: This must be a whole number from 0 to 1.");
        row("\"cursor\": 2", "\"cursor\": 2.5", "cursor: This must be a whole number");
        row("\"row\", \"index\": 1", "\"row\", \"index\": 9", "runs[1].dropped[0].index");
        row("[\"x\", \"y\"]", "[\"x\", \"x\"]", "problem.variables: Each variable needs a name of its own.");
    }

    void namesTheFaultOfAnEditedFile()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        QVERIFY(versionOne().contains(from));
        const QString said = refusal(versionOne().replace(from, to));
        QVERIFY2(said.contains(message), qPrintable(said));
    }

    void refusesEveryTruncation()
    {
        const QByteArray whole = versionOne().trimmed();
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY2(refusal(whole.left(size)).contains("cut short"), whole.left(size).right(30).constData());
    }
};

QPX_TEST(SessionTest)
#include "session_test.moc"
