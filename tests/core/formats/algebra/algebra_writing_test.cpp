#include "core/formats/algebra/algebra.h"
#include "core/problem/edits.h"
#include "core/problem/input_error.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QTest>

#include <algorithm>
#include <cmath>

using namespace qpx;

namespace {

using ProblemChange = void (*)(Problem &);

/// Seeded problems and edits, with the names and numbers that are hardest to write.
class AwkwardProblems
{
public:
    explicit AwkwardProblems(quint32 seed)
        : m_random(seed)
    {
    }

    int below(Index count) { return m_random.bounded(int(count)); }

    double number()
    {
        switch (below(6)) {
        case 0:
            return 0;
        case 1:
            return 1;
        case 2:
            return double(below(41) - 20) / (1 + below(12));
        case 3:
            return (m_random.generateDouble() - 0.5) * std::pow(10.0, below(60) - 30);
        default:
            return below(11) - 5;
        }
    }

    std::string name()
    {
        static const QStringList names =
            QString(
                "x|y|xy|x1|x_1|x2|x10|x1x2|e|E|e1|s|t|st|min|inf|end|free|in|var|subject|to|subject to|a b|a\"b|"
                "<b>x</"
                "b>|=1+1|a_b%|#off|1|2x|x[1]|x₁|цена|\\alpha|R|sqrt|np.x|x_i|min_x|_u|u_|integer|X|O|x12|xi|s.t.|(1)|𝑥")
                .split('|');
        return names[below(names.size())].toStdString();
    }

    void edit(Problem &problem)
    {
        const Index n = problem.variableCount(), m = problem.rowCount();
        const Index j = below(n), k = below(n), i = m > 0 ? below(m) : 0;
        const std::vector<Constraint> constraints = constraintsOf(problem);
        const int choice = below(14);
        if (choice == 0) {
            problem.C(j, k) = problem.C(k, j) = number();
        } else if (choice == 1) {
            (below(2) ? problem.p(j) : problem.constant) = number();
        } else if (choice == 2) {
            (below(2) ? problem.lb : problem.ub)(j) = number();
        } else if (choice == 3) {
            if (const std::string next = name(); std::ranges::count(problem.variableNames, next) == 0)
                problem.variableNames[j] = next;
        } else if (choice == 4) {
            if (n > 1 && below(2))
                problem = withoutVariablesAndRows(problem, {j}, {});
            else
                growProblem(problem, n + 1, m);
        } else if (choice == 5) {
            problem.sense = below(2) ? Sense::Minimize : Sense::Maximize;
        } else if (choice == 6 || m == 0) {
            appendRow(problem, Vector::Unit(n, j) * number(), below(2) ? -infinity : number(),
                      below(2) ? infinity : number());
        } else if (choice == 7) {
            problem.rowNames[i] = below(3) ? name() : "";
        } else if (choice <= 9 || constraints.empty()) {
            problem.A(i, j) = number();
        } else {
            editConstraint(problem, constraints[below(std::ssize(constraints))]);
        }
    }

private:
    void editConstraint(Problem &problem, const Constraint &constraint)
    {
        const int choice = below(4);
        if (choice == 0)
            removeConstraint(problem, constraint);
        else if (choice > 1)
            setLimit(problem, constraint, number());
        else if (problem.switchedOff.erase(constraint.origin) == 0)
            problem.switchedOff.insert(constraint.origin);
    }

    QRandomGenerator m_random;
};

} // namespace

Q_DECLARE_METATYPE(ProblemChange)

class AlgebraWritingTest : public QObject
{
    Q_OBJECT

private slots:
    void printedProblemsReadBackExactly()
    {
        for (quint32 seed = 0; seed < 1500; ++seed) {
            AwkwardProblems random(seed);
            Problem problem = Problem::blank(1 + random.below(5), 0);
            for (int k = random.below(60); k > 0; --k)
                random.edit(problem);
            const QString text = printAlgebra(problem);
            try {
                QVERIFY2(parseAlgebra(text).problem == problem, qPrintable(text));
            } catch (const InputError &error) {
                QFAIL(qPrintable(text + error.what()));
            }
        }
    }

    void rewrittenTextReadsBackAndKeepsItsComments()
    {
        const QStringList texts{
            "# first\nTitle\nmin f(x, y) = (x - 1)^2 + xy + 2y² # second\ns.t. a: 2x + 3y ≤ 6, y >= x/2 - 1\n"
            "  0 <= x <= 4; y > 0 # third\n",
            "# first\n\\max \\quad & -x_1^2 - \\frac12 x_2^2 \\\\ # second\n& x_1 + x_2 = 1 \\\\\n & x \\ge 0 # third",
            "variables b, a # first\r\nmin a^2 + b^2 # second\r\n#off a, b >= 0, 1 <= a + b <= 2 # third\r\n"};
        for (quint32 seed = 0; seed < 150; ++seed) {
            AwkwardProblems random(seed);
            QString text = texts[seed % texts.size()];
            Problem problem = parseAlgebra(text).problem;
            for (int k = 0; k < 20; ++k) {
                random.edit(problem);
                text = rewriteAlgebra(text, problem);
                QVERIFY2(parseAlgebra(text).problem == problem, qPrintable(text));
                QVERIFY2(text.count("# first") == 1 && text.count("# second") == 1 && text.count("# third") == 1,
                         qPrintable(text));
            }
        }
    }

    void rewritingTouchesOnlyWhatChanged_data()
    {
        QTest::addColumn<ProblemChange>("change");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        const auto row = [](const char *name, ProblemChange change, const char *before, const char *after) {
            QTest::newRow(name) << change << before << after;
        };
        row("limit", [](Problem &p) { p.upper(0) = 19.0 / 3; }, "<=  6", "<=  19/3");
        row("coefficient", [](Problem &p) { p.A(0, 1) = -0.5; }, "2x₁+3y <=  6", "2 x₁ - 0.5 y <= 6");
        row("relation", [](Problem &p) { p.lower(0) = 6; }, "2x₁+3y <=  6", "2 x₁ + 3 y = 6");
        row("range", [](Problem &p) { p.lower(2) = -2; }, "1 <= (", "-2 <= (");
        row("row name", [](Problem &p) { p.rowNames[0] = "raw stuff"; }, "labour:  ", "raw stuff: ");
        row("objective", [](Problem &p) { p.p(1) = 1; }, "(x₁ - 1)^2 + 2y²", "x₁^2 + 2 y^2 - 2 x₁ + y + 1");
        row("sense", [](Problem &p) { p.sense = Sense::Maximize; }, "min", "max");
        row("one of a list", [](Problem &p) { p.lb(1) = 2; }, "x₁, y >= 0", "x₁ >= 0, y >= 2");
        row("bound removed", [](Problem &p) { p.lb(0) = -infinity; }, "x₁, y >= 0", "y >= 0");
        row("bound added", [](Problem &p) { p.ub(1) = 9; }, "y >= 0\n", "y >= 0\n  y <= 9\n");
        row("row removed", [](Problem &p) { removeRow(p, 1); }, "  y >= x₁/2 - 1\n", "");
        row(
            "row added", [](Problem &p) { appendRow(p, Vector::Ones(2), -infinity, 1); }, "<= 4\n",
            "<= 4\n  x₁ + y <= 1\n");
        row("row off", [](Problem &p) { p.switchedOff = {{Origin::Kind::Row, 0}}; }, "labour", "#off labour");
        row(
            "bound off", [](Problem &p) { p.switchedOff = {{Origin::Kind::LowerBound, 0}}; }, "x₁, y >= 0",
            "#off x₁ >= 0\n  y >= 0");
        row("variable renamed", [](Problem &p) { p.variableNames[1] = "z"; }, "y", "z");
    }
    void rewritingTouchesOnlyWhatChanged()
    {
        QFETCH(ProblemChange, change);
        QFETCH(QString, before);
        QFETCH(QString, after);
        const QString text = "# Plan\nmin Q = (x₁ - 1)^2 + 2y²  # cost\n\ns.t.\n  labour:  2x₁+3y <=  6  # hours\n"
                             "  y >= x₁/2 - 1\n  1 <= (x₁ + y)/2 <= 4\n  x₁, y >= 0\n";
        Problem problem = parseAlgebra(text).problem;
        change(problem);
        QCOMPARE(rewriteAlgebra(text, problem), QString(text).replace(before, after));
    }

    void recentringKeepsTheSquares_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        const auto row = [](const char *before, const char *after) { QTest::newRow(before) << before << after; };
        row("(x-1)^2 + (y - 2)^2", "(x-1.1)^2 + (y + 0.5)^2");
        row("f = 3(x + 4)² + 2y² - 7", "f = 3(x - 1.1)² + 2(y + 0.5)² - 7");
        row("(3x - 1)**2/2 + (1 - y)^{2}", "(3 x - 3.3)**2/2 + (-0.5 - y)^{2}");
        row("\\frac12\\left(x_1 - 1\\right)^2 + x_2^2", "\\frac12\\left(x_1 - 1.1\\right)^2 + (x_2 + 0.5)^2");
        for (const char *other : {"x^2 + y^2", "(x - 1)^2 + y^2 + y", "(x - 1)^2 + (x - y)^2", "(x - 1)^2 + xy + y^2",
                                  "(x - 1)^2 + y", "(x - 1)^2", "(x - 1)^2 + y^"})
            row(other, "");
    }
    void recentringKeepsTheSquares()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const QString text = "# Plan\nmin %1 # cost\n";
        QCOMPARE(recentredAlgebra(text.arg(before), Eigen::Vector2d(1.1, -0.5)).value_or(text.arg("")),
                 text.arg(after));
    }

    void switchingOnAgainRestoresTheText()
    {
        const QString text = "min x^2\n  limit:  2x <= 1 # note\n  x = 3\n";
        const Problem problem = parseAlgebra(text).problem;
        Problem off = problem;
        off.switchedOff = {{Origin::Kind::Row, 0}, {Origin::Kind::LowerBound, 0}};
        const QString marked = rewriteAlgebra(text, off);
        QCOMPARE(marked, QString("min x^2\n  #off limit:  2x <= 1 # note\n  #off x = 3\n"));
        QCOMPARE(rewriteAlgebra(marked, problem), text);
    }

    void aFirstConstraintBringsItsHeading()
    {
        Problem problem = parseAlgebra("min x^2 # cost\n").problem;
        problem.lb(0) = 1;
        QCOMPARE(rewriteAlgebra("min x^2 # cost\n", problem), QString("min x^2 # cost\nsubject to\n  x >= 1\n"));
    }
};

QPX_TEST(AlgebraWritingTest)
#include "algebra_writing_test.moc"
