#include "tests/support/registry.h"

#include <qpx/solver.h>

#include <QTest>

#include <cmath>
#include <limits>
#include <stdexcept>

class ApiTest : public QObject
{
    Q_OBJECT

    using Problem = qpx::api::Problem;
    using Options = qpx::api::Options;
    using Method = qpx::api::Method;
    using Status = qpx::api::Status;
    using Relation = qpx::api::Relation;

    static Problem worked()
    {
        Problem problem;
        problem.C = {0.5, 0, 0, 0.5};
        problem.p = {-1, -2};
        problem.A = {2, 3, 1, 4};
        problem.upper = {6, 5};
        problem.lb = {0, 0};
        return problem;
    }

    static Options with(Method method)
    {
        Options options;
        options.method = method;
        return options;
    }

    static bool near(const std::vector<double> &values, const std::vector<double> &expected, double tolerance = 1e-12)
    {
        return std::ranges::equal(values, expected, [=](double a, double b) { return std::abs(a - b) <= tolerance; });
    }

    /// The message of the std::invalid_argument that solve() throws.
    static QString refusal(const Problem &problem, const Options &options = {})
    {
        try {
            qpx::api::solve(problem, options);
        } catch (const std::invalid_argument &error) {
            return error.what();
        }
        return {};
    }

private slots:
    void solvesExactlyByDefault()
    {
        const auto result = qpx::api::solve(worked());
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.ierr, 0);
        QVERIFY(near(result.x, {13.0 / 17, 18.0 / 17}));
        QVERIFY(near(result.u, {0, 4.0 / 17, 0, 0}));
        QVERIFY(near(result.slack, {22.0 / 17, 0, 13.0 / 17, 18.0 / 17}));
        QCOMPARE(result.objective, -69.0 / 34);
    }

    void steppingEndsWhereSolveDoes()
    {
        for (const Method method : {Method::ActiveSet, Method::Mnp1r, Method::Hildreth, Method::Gradient}) {
            qpx::api::Solver solver(worked(), with(method));
            std::int64_t steps = 0;
            while (solver.step())
                ++steps;
            const auto direct = qpx::api::solve(worked(), with(method));
            QVERIFY(near(direct.x, {13.0 / 17, 18.0 / 17}, 1e-4));
            QVERIFY(near(solver.x(), direct.x));
            QCOMPARE(solver.result().status, direct.status);
            QCOMPARE(solver.result().steps, steps);
        }
    }

    void theExactMethodKeepsItsDigitsWhenStepped()
    {
        Problem problem = worked(); // With the free minimum this far away, x(u) alone would lose ten digits.
        problem.C = {0.5e-10, 0, 0, 0.5e-10};
        qpx::api::Solver solver(problem);
        while (solver.step()) {
        }
        QVERIFY(near(solver.x(), {9.0 / 5, 4.0 / 5}));
    }

    /// Callers' compiled code holds these, so a member can be neither added nor moved.
    void typesKeepTheirLayout()
    {
#if defined(__GLIBCXX__) && defined(__LP64__)
        const std::vector sizes{sizeof(Problem), sizeof(Options), sizeof(qpx::api::Constraint),
                                sizeof(qpx::api::Result), sizeof(qpx::api::Step)};
        QCOMPARE(sizes, (std::vector<std::size_t>{184, 120, 24, 248, 48}));
#else
        QSKIP("The sizes are known for 64-bit libstdc++ only.");
#endif
    }

    void describesEachMove()
    {
        qpx::api::Solver solver(worked(), with(Method::Hildreth));
        QVERIFY(near(solver.x(), {1, 2}));
        const auto step = solver.step();
        QVERIFY(step && step->moved && step->constraint == 0U);
        QVERIFY(near({step->before, step->after, step->phi}, {0, 2.0 / 13, -2.0 / 13}));

        qpx::api::Solver moved = std::move(solver);
        moved.step();
        QVERIFY(near(moved.u(), {2.0 / 13, 24.0 / 221, 0, 0}));
        QCOMPARE(moved.result().status, Status::Limit);
    }

    void saysWhatEachMultiplierBelongsTo()
    {
        // Maximise 10 − x² − y² with x + y = 2, −5 ≤ x − y ≤ 5 and y ≤ ½.
        Problem problem;
        problem.sense = qpx::api::Sense::Maximize;
        problem.C = {-1, 0, 0, -1};
        problem.p = {0, 0};
        problem.constant = 10;
        problem.A = {1, 1, 1, -1};
        problem.lower = {2, -5};
        problem.upper = {2, 5};
        problem.ub = {std::numeric_limits<double>::infinity(), 0.5};

        const auto result = qpx::api::solve(problem);
        QVERIFY(near(result.x, {1.5, 0.5}));
        QCOMPARE(result.objective, 7.5);
        QVERIFY(near(result.u, {-3, 0, 0, 2}));
        using Owner = std::tuple<bool, std::size_t, Relation>;
        std::vector<Owner> owners;
        owners.reserve(result.constraints.size());
        for (const auto &constraint : result.constraints)
            owners.emplace_back(constraint.isBound, constraint.index, constraint.relation);
        const std::vector<Owner> expected{{false, 0, Relation::Equal},
                                          {false, 1, Relation::AtLeast},
                                          {false, 1, Relation::AtMost},
                                          {true, 1, Relation::AtMost}};
        QVERIFY(owners == expected);
    }

    void passesOptionsOn()
    {
        Options budget = with(Method::Mnp1r);
        budget.maxk = 20;
        const auto spent = qpx::api::solve(worked(), budget);
        QCOMPARE(spent.ierr, 4);
        QVERIFY(spent.evaluations <= 20);

        Options relaxed = with(Method::Hildreth);
        relaxed.omega = 1.5;
        relaxed.order = qpx::api::Order::Greedy;
        const auto step = qpx::api::Solver(worked(), relaxed).step();
        QVERIFY(step->constraint == 1U);
        QCOMPARE(step->after, 1.5 * 4 / 17);

        Options warm = with(Method::Hildreth);
        warm.start = {0, 4.0 / 17};
        QCOMPARE(qpx::api::solve(worked(), warm).sweeps, 1);
    }

    void returnsProblemsWithoutSolutionAsResults()
    {
        Problem empty = worked();
        empty.upper[0] = -1;
        const auto result = qpx::api::solve(empty);
        QCOMPARE(result.status, Status::Infeasible);
        QCOMPARE(result.conflict, (std::vector<std::size_t>{0, 2, 3}));

        Problem saddle = worked();
        saddle.C[3] = -1;
        qpx::api::Solver solver(saddle);
        QVERIFY(!solver.step());
        QVERIFY(solver.x().empty() && solver.u().empty());
        QCOMPARE(solver.result().status, Status::NotPositiveDefinite);
        QCOMPARE(solver.result().ierr, 65);
    }

    void namesWhatCannotBeUsed()
    {
        const auto changed = [](std::vector<double> Problem::*member, std::vector<double> values) {
            Problem problem = worked();
            problem.*member = std::move(values);
            return refusal(problem);
        };
        QVERIFY(refusal({}).contains("no variables"));
        QCOMPARE(changed(&Problem::C, {1, 1}), "C has 2 entries, but p has 2, so C needs 4.");
        QVERIFY(changed(&Problem::C, {1, 1, 0, 1}).contains("not symmetric"));
        QVERIFY(changed(&Problem::A, {1, 2, 3}).contains("2 for each row"));
        QVERIFY(changed(&Problem::A, {1, 2, NAN, 4}).contains("A(2, 1)"));
        QVERIFY(changed(&Problem::upper, {6}).contains("upper limits has 1"));
        QVERIFY(changed(&Problem::lb, {0, 0, 0}).contains("lb has 3"));

        Options options;
        options.omega = 2;
        QVERIFY(!refusal(worked(), options).isEmpty());
    }
};

QPX_TEST(ApiTest)
#include "api_test.moc"
