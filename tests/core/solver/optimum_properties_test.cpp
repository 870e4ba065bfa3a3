#include "core/solver/solve.h"
#include "core/solver/solver.h"
#include "tests/support/planted_problems.h"
#include "tests/support/registry.h"

#include <Eigen/LU>
#include <QTest>

using namespace qpx;
using namespace qpx::test;

#define VERIFY_FOR_SEED(condition, result)                                                                             \
    QVERIFY2(condition, ("Seed " + std::to_string(seed) + ": " + (result).reason).c_str())

class OptimumPropertiesTest : public QObject
{
    Q_OBJECT

    static constexpr std::array<MethodKind, 4> methods{MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient,
                                                       MethodKind::ActiveSet};

    static Result exactAnswer(const Problem &problem)
    {
        return solve(std::make_shared<Problem>(problem), exactOptions());
    }

    /// Tries every set of rows as the active one, and returns the point that is feasible with multipliers ≥ 0.
    static std::optional<Vector> enumeratedOptimum(const Problem &problem)
    {
        const Index n = problem.variableCount();
        const Index m = problem.rowCount();
        for (unsigned set = 0; set < 1U << m; ++set) {
            Matrix system = Matrix::Identity(n + m, n + m);
            Vector right = Vector::Zero(n + m);
            system.topLeftCorner(n, n) = 2 * problem.C;
            right.head(n) = -problem.p;
            for (Index i = 0; i < m; ++i) {
                if ((set >> i & 1U) == 0)
                    continue;
                system.row(n + i).head(n) = problem.A.row(i);
                system.col(n + i).head(n) = problem.A.row(i).transpose();
                system(n + i, n + i) = 0;
                right(n + i) = problem.upper(i);
            }
            const Eigen::FullPivLU<Matrix> factors(system);
            const Vector point = factors.solve(right);
            if (factors.isInvertible() && point.tail(m).minCoeff() > -1e-9
                && (problem.upper - problem.A * point.head(n)).minCoeff() > -1e-9)
                return point.head(n);
        }
        return std::nullopt;
    }

    static void addConditionRows()
    {
        QTest::addColumn<double>("condition");
        for (const double condition : {1.0, 1e3, 1e7, 1e10})
            QTest::addRow("%g", condition) << condition;
    }

    /// Rounding the planted data moves the optimum by this much.
    static double plantingError(double condition) { return 1e-9 + 1e-14 * condition; }

private slots:
    void agreesWithEnumerationOfActiveSets()
    {
        int infeasible = 0;
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const Planting planting{
                .variables = uniformIndex(random, 1, 4), .rows = uniformIndex(random, 1, 6), .condition = 10};
            Problem problem = plantOptimum(planting, random).problem;
            problem.upper = gaussianVector(random, planting.rows);
            const std::optional<Vector> truth = enumeratedOptimum(problem);
            infeasible += truth ? 0 : 1;
            for (const MethodKind method : methods) {
                Options options;
                options.method = method;
                options.xe = 1e-13;
                options.fe = 0;
                options.maxSweeps = truth ? 50'000 : 50;
                const Result result = solve(std::make_shared<Problem>(problem), options);
                VERIFY_FOR_SEED((result.status == Status::Infeasible) == !truth, result);
                // A run may be slow in a thin wedge, but must then say so.
                if (truth && (result.status != Status::Limit || method == MethodKind::ActiveSet))
                    VERIFY_FOR_SEED((result.x - *truth).norm() < 1e-6 * (1 + truth->norm()), result);
            }
        }
        QVERIFY(infeasible > 10 && infeasible < 100);
    }

    void phiNeverRisesAndStepsReplayTheRun()
    {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto model =
                prepareModel(std::make_shared<Problem>(plantOptimum(randomPlanting(random, 6, 1e3), random).problem));
            Options options;
            options.method = methods[seed % 4];
            options.order = static_cast<Order>(seed % 3);
            options.omega = uniform(random, 0.2, 1.9);
            Solver solver(model->dual, options);
            Vector u = solver.u();
            for (double phi = 0; !solver.finished() && solver.counters().steps < 300;) {
                const Step &step = solver.step();
                if (step.coordinate >= 0) {
                    QVERIFY(step.before == u(step.coordinate));
                    u(step.coordinate) = step.after;
                }
                for (const Change &change : step.others)
                    u(change.index) = change.value;
                QVERIFY(u == solver.u());
                QVERIFY(step.phi <= phi);
                phi = step.phi;
                QVERIFY(std::abs(phi - model->dual->phi(u)) <= 1e-9 * (1 + std::abs(phi)));
            }
            Solver unrecorded(model->dual, options);
            unrecorded.advance(solver.counters().steps);
            QVERIFY(unrecorded.u() == u && unrecorded.counters() == solver.counters());
        }
    }

    void findsPlantedOptima_data() { addConditionRows(); }
    void findsPlantedOptima()
    {
        QFETCH(double, condition);
        for (int seed = 0; seed < 500; ++seed) {
            Random random(seed);
            const Planted planted = plantOptimum(randomPlanting(random, seed % 50 == 0 ? 90 : 12, condition), random);
            const Result result = exactAnswer(planted.problem);
            VERIFY_FOR_SEED(result.status == Status::Optimal, result);
            VERIFY_FOR_SEED((result.x - planted.x).norm() < plantingError(condition), result);
        }
    }

    void findsTheOptimumAmongVeryManyRows()
    {
        for (int seed = 0; seed < 5; ++seed) {
            Random random(seed);
            const Planted planted =
                plantOptimum({.variables = 2 + seed, .rows = 20'000, .active = 2, .weak = 50}, random);
            const Result result = exactAnswer(planted.problem);
            VERIFY_FOR_SEED(result.status == Status::Optimal && result.x.isApprox(planted.x, 1e-10), result);
        }
    }

    void answerSurvivesScalingShufflingAndRepeating_data() { addConditionRows(); }
    void answerSurvivesScalingShufflingAndRepeating()
    {
        QFETCH(double, condition);
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            Planted planted = plantOptimum(randomPlanting(random, 12, condition), random);
            scaleRows(planted, 8, random);
            scaleObjective(planted, std::pow(10.0, uniform(random, -8, 8)) * (seed % 2 == 0 ? 1 : -1));
            const Vector units = scaleVariables(planted, 8, random);
            shuffleAndRepeatRows(planted, 6, random);
            const Result result = exactAnswer(planted.problem);
            VERIFY_FOR_SEED(result.status == Status::Optimal, result);
            VERIFY_FOR_SEED((result.x - planted.x).cwiseQuotient(units).norm() < plantingError(condition), result);
        }
    }

    void findsPlantedConflictsThatCannotBeReduced_data() { addConditionRows(); }
    void findsPlantedConflictsThatCannotBeReduced()
    {
        QFETCH(double, condition);
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            Planted planted = plantOptimum(randomPlanting(random, 8, condition), random);
            plantConflict(planted, uniformIndex(random, 1, 5), std::pow(10.0, uniform(random, -7, 0)), random);
            scaleRows(planted, 8 * (seed % 2), random);
            scaleVariables(planted, 8 * (seed % 2), random);
            const Result result = exactAnswer(planted.problem);
            VERIFY_FOR_SEED(result.status == Status::Infeasible, result);

            const std::vector<Constraint> constraints = constraintsOf(planted.problem);
            Problem alone = planted.problem;
            alone.p.setZero(); // Or the few constraints leave x so far out that the gap is lost in its last digits.
            for (const Constraint &constraint : constraints)
                alone.switchedOff.insert(constraint.origin);
            for (const Index i : result.conflict)
                alone.switchedOff.erase(constraints[i].origin);
            VERIFY_FOR_SEED(exactAnswer(alone).status == Status::Infeasible, result);
            for (const Index i : result.conflict) {
                Problem reduced = alone;
                reduced.switchedOff.insert(constraints[i].origin);
                VERIFY_FOR_SEED(exactAnswer(reduced).status == Status::Optimal, result);
            }
        }
    }

    void finishesExactlyFromAnyIterate_data() { addConditionRows(); }
    void finishesExactlyFromAnyIterate()
    {
        QFETCH(double, condition);
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const Planted planted = plantOptimum(randomPlanting(random, 10, condition), random);
            const auto model = prepareModel(std::make_shared<Problem>(planted.problem));
            Options options;
            options.method = methods[seed % 4];
            const Vector start = gaussianVector(random, Index{seed % 3} * model->dual->size());
            options.start.assign(start.begin(), start.end());
            Solver solver(model->dual, options);
            solver.advance(uniformIndex(random, 0, 100));
            solver.stepAlong(uniformIndex(random, 0, model->dual->size() - 1));
            solver.advance(uniformIndex(random, 0, 5));
            solver.switchToExact();
            solver.advance(100'000);
            const Result result = solver.result(model->exact);
            VERIFY_FOR_SEED(result.status == Status::Optimal, result);
            VERIFY_FOR_SEED((result.x - planted.x).norm() < plantingError(condition), result);
        }
    }

    void endsExactlyAtTheTipOfACone()
    {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const Index n = uniformIndex(random, 2, 8);
            Problem problem = plantOptimum({.variables = n, .rows = 4 * n}, random).problem;
            problem.upper.setZero();
            problem.p.setZero();
            for (Index i = 0; seed % 2 == 0 && i < 2 * n; ++i)
                problem.p -= problem.A.row(i);
            Options options = exactOptions();
            options.start.assign(seed % 3 == 0 ? 0 : 4 * n, 0.7);
            const Result result = solve(std::make_shared<Problem>(problem), options);
            VERIFY_FOR_SEED(result.status == Status::Optimal && result.x.isZero(0), result);
        }
    }

    void noMethodCallsAWrongPointOptimal_data() { addConditionRows(); }
    void noMethodCallsAWrongPointOptimal()
    {
        QFETCH(double, condition);
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            Planted planted = plantOptimum(randomPlanting(random, 5, condition), random);
            scaleObjective(planted, std::pow(10.0, uniform(random, -8, 8)));
            scaleRows(planted, 4, random);
            const Vector units = scaleVariables(planted, 4, random);
            Options options;
            options.method = methods[seed % 3];
            options.maxSweeps = 1000;
            const Result result = solve(std::make_shared<Problem>(planted.problem), options);
            if (result.status == Status::Optimal)
                VERIFY_FOR_SEED((result.x - planted.x).cwiseQuotient(units).norm() < 1e-6 + plantingError(condition),
                                result);
            else
                VERIFY_FOR_SEED(result.status == Status::Approximate || result.status == Status::Limit, result);
        }
    }
};

QPX_TEST(OptimumPropertiesTest)
#include "optimum_properties_test.moc"
