#include "core/formats/algebra/algebra.h"
#include "core/formats/writing.h"
#include "core/problem/input_error.h"
#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <random>

namespace qpx::test {
namespace {

Problem randomProblemToWrite(unsigned seed)
{
    std::mt19937 random(seed);
    const auto below = [&random](unsigned count) { return static_cast<int>(random() % count); };
    const auto number = [&]() -> double {
        const int kind = below(3);
        const double value = std::uniform_real_distribution(-1.0, 1.0)(random);
        return kind == 0 ? 0 : (kind == 1 ? std::round(5 * value) : value * std::pow(10.0, below(25) - 12));
    };
    const auto setLimits = [&](double &lower, double &upper, int kind) {
        const double first = number();
        const double second = kind == 3 ? first : number();
        lower = kind == 0 || kind == 4 ? -infinity : first;
        upper = kind == 1 || kind == 4 ? infinity : second;
    };
    const int n = 1 + below(6);
    Problem problem = Problem::blank(n, below(6));
    problem.sense = below(2) == 0 ? Sense::Minimize : Sense::Maximize;
    problem.constant = number();
    for (Index j = 0; j < n; ++j) {
        for (Index i = 0; i <= j; ++i)
            problem.C(i, j) = problem.C(j, i) = number();
        problem.p(j) = number();
        setLimits(problem.lb(j), problem.ub(j), below(5));
        if (below(3) == 0)
            problem.variableNames[j] = "цена" + std::to_string(j);
    }
    for (Index i = 0; i < problem.rowCount(); ++i) {
        for (Index j = 0; j < n; ++j)
            problem.A(i, j) = number();
        setLimits(problem.lower(i), problem.upper(i), below(4));
        if (below(2) == 0)
            problem.rowNames[i] = "row" + std::to_string(i);
    }
    return problem;
}

} // namespace

class RoundTripTest : public QObject
{
    Q_OBJECT

private slots:
    void readsBackTheSameProblem_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"a.qp", "a.json", "a.qps", "a.lp", "a.m"})
            QTest::newRow(name) << name;
    }
    void readsBackTheSameProblem()
    {
        QFETCH(QString, name);
        for (unsigned seed = 0; seed < 300; ++seed) {
            Problem problem = randomProblemToWrite(seed);
            const QByteArray bytes = writeProblem(problem, name);
            QVERIFY2(meaningOfFile(bytes, name) == meaningOf(problem),
                     qPrintable(meaningOfFile(bytes, name) + '\n' + bytes));
            QCOMPARE(meaningOfFile(bytes, {}), meaningOf(problem));
            const Problem back = readProblem(bytes, name).problem;
            QCOMPARE(back.variableNames, problem.variableNames);
            if (name != "a.qps" && name != "a.lp")
                QVERIFY2(back == problem, bytes);
            if (problem.rowCount() > 0) {
                problem.switchedOff.insert({Origin::Kind::Row, 0});
                QCOMPARE(meaningOfFile(writeProblem(problem, name), name), meaningOf(problem));
            }
        }
    }

    void survivesAnyName_data() { readsBackTheSameProblem_data(); }
    void survivesAnyName()
    {
        QFETCH(QString, name);
        const std::vector<std::string> names = {"<b>x</b>", "=1+1",  "a_b%", "it's \"x\"", "a\nc", "end", "RHS", "OBJ",
                                                "1",        "e5",    "inf",  "* x",        "a b",  "a_b", "a–b", "x[1]",
                                                "\\",       "сырьё", "x≤y",  "$",          "c1",   "...", "free"};
        Problem problem = Problem::blank(std::ssize(names), std::ssize(names));
        problem.C.setIdentity();
        problem.A.setOnes();
        problem.upper.setLinSpaced(1, static_cast<double>(names.size()));
        problem.lb.setOnes();
        problem.variableNames = problem.rowNames = names;
        const QByteArray bytes = writeProblem(problem, name);
        QCOMPARE(meaningOfFile(bytes, name), meaningOf(problem));
        if (name == "a.json")
            QVERIFY(readProblem(bytes, name).problem == problem);
    }

    void writesValidJson()
    {
        Problem problem = workedExample();
        problem.ub(0) = 3;
        const QJsonObject object = QJsonDocument::fromJson(writeProblem(problem, "a.JSON")).object();
        QCOMPARE(object["ub"], QJsonValue(QJsonArray{3, "inf"}));
    }

    void copiesAsCode()
    {
        Problem problem = parseAlgebra("max x1 - x1^2/3 - y^2\nr: x1 + y >= 1\nx1 - y = 0\ny <= 2").problem;
        problem.rowNames[0] = "a_b%";
        const QString numpy = numpyText(problem);
        QVERIFY(numpy.contains("q = np.array([-1, 0], dtype=float)"));
        QVERIFY(numpy.contains("G = np.array([[-1, -1]], dtype=float)\nh = np.array([-1], dtype=float)"));
        QVERIFY(numpy.contains("lb = None\nub = np.array([np.inf, 2], dtype=float)"));
        QVERIFY(matlabText(problem).contains("quadprog(-2*C, -p, ...\n    [A([], :); -A([1], :)]"));
        const QString latex = latexText(problem);
        QVERIFY2(latex.contains(R"(-\frac{1}{3}\,x_{1}^{2} - y^{2} + x_{1})"), qPrintable(latex));
        QVERIFY(latex.contains(R"(x_{1} + y \ge 1 && \text{(a\_b\%)})"));
    }

    void reportsProgressAndStops_data() { readsBackTheSameProblem_data(); }
    void reportsProgressAndStops()
    {
        QFETCH(QString, name);
        Problem problem = Problem::blank(50, 2000);
        problem.A.setOnes();
        problem.upper.setOnes();
        const QByteArray bytes = writeProblem(problem, name);
        std::stop_source source;
        double reached = 0;
        const auto stopEarly = [&](double fraction) {
            reached = fraction;
            if (fraction > 0.2)
                source.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(InputError, readProblem(bytes, name, {source.get_token(), stopEarly}));
        QVERIFY(reached > 0.2 && reached < 0.9);
    }
};

QPX_TEST(RoundTripTest)

} // namespace qpx::test

#include "round_trip_test.moc"
