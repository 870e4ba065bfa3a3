#include "core/solver/solve.h"
#include "core/solver/solver.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx;

class WorkedExampleTest : public QObject
{
    Q_OBJECT

    const std::shared_ptr<const Model> m_model = prepareModel(std::make_shared<Problem>(test::workedExample()));
    const Vector m_optimum{{13.0 / 17, 18.0 / 17}};

private slots:
    void dualHasTheTextbookCoefficients()
    {
        const DualProblem &dual = *m_model->dual;
        const Vector h{{-2, -4, 1, 2}};
        const Vector diagonal{{6.5, 8.5, 0.5, 0.5}};
        for (Index i = 0; i < 4; ++i) {
            QCOMPARE(dual.h(i), h(i));
            QCOMPARE(dual.G(i, i), diagonal(i));
            QCOMPARE(dual.curvature(i), 2 * diagonal(i));
        }
        QCOMPARE(dual.G(0, 1), 7.0);
        QCOMPARE(dual.G(2, 3), 0.0);
        QVERIFY(dual.direction(0).isApprox(Vector{{-2, -3}}));
        QVERIFY(dual.solveC(Vector{{1, 2}}).isApprox(Vector{{2, 4}}));
        const Vector u{{0, 4.0 / 17, 0, 0}};
        QVERIFY(dual.x(u).isApprox(m_optimum));
        QCOMPARE(dual.phi(u), -8.0 / 17);
        QCOMPARE(dual.dualBound(-8.0 / 17), -69.0 / 34);
    }

    void everyMethodReachesTheOptimum()
    {
        for (const char *name : {"mnp1r", "hildreth", "gradient", "active-set"}) {
            Options options;
            options.method = *methodNamed(name);
            options.xe = 1e-13;
            options.fe = 0;
            const Result result = solve(m_model->problem, options);
            QVERIFY2(result.status == Status::Optimal, result.reason.c_str());
            QVERIFY((result.x - m_optimum).norm() < 1e-10);
            QVERIFY((result.u - Vector{{0, 4.0 / 17, 0, 0}}).norm() < 1e-10);
            using enum ConstraintState;
            QVERIFY(result.states == (std::vector{Inactive, Active, Inactive, Inactive}));
        }
    }

    void mnp1rEndsWithin250Evaluations()
    {
        for (const int ipar : {0, 1}) {
            Options options;
            options.ipar = ipar;
            options.maxk = 250;
            const Result result = solve(m_model->problem, options);
            QCOMPARE(ierr(result.status), 0);
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY((result.x - m_optimum).norm() < 1e-6);
            QVERIFY(std::abs(result.objective + 69.0 / 34) < 1e-8);
        }
    }

    void stopsWhenEvaluationBudgetIsSpent()
    {
        for (std::int64_t maxk = 1; maxk <= 60; ++maxk) {
            Options options;
            options.maxk = maxk;
            Solver solver(m_model->dual, options);
            solver.advance(1000);
            const Result result = solver.result(m_model->exact);
            QCOMPARE(ierr(result.status), 4);
            QCOMPARE(result.stop, Stop::Evaluations);
            QCOMPARE(result.counters.evaluations, maxk);
            const Vector &u = solver.u();
            QVERIFY(result.x.isApprox(Vector{{1 - 2 * u(0) - u(1) + u(2), 2 - 3 * u(0) - 4 * u(1) + u(3)}}));
        }
    }

    void hildrethMakesTheTextbookSteps()
    {
        Options options;
        options.method = MethodKind::Hildreth;
        Solver solver(m_model->dual, options);
        const Step first = solver.step();
        QCOMPARE(first.kind, StepKind::Move);
        QCOMPARE(first.slack, -2.0);
        QCOMPARE(first.phiChange, -2.0 / 13);
        solver.advance(3);
        QVERIFY(solver.u().isApprox(Vector{{2.0 / 13, 24.0 / 221, 0, 0}}));
        solver.advance(8);
        QVERIFY(solver.u().isApprox(Vector{{0, 4.0 / 17, 0, 0}}));
        QCOMPARE(solver.counters().sweeps, 3);
    }

    void activeSetAddsTheMostViolatedConstraint()
    {
        Solver solver(m_model->dual, exactOptions());
        const Step step = solver.step();
        QCOMPARE(step.kind, StepKind::Add);
        QCOMPARE(step.coordinate, 1);
        QCOMPARE(step.after, 4.0 / 17);
        QCOMPARE(step.phi, -8.0 / 17);
        QCOMPARE(solver.stop(), Stop::Exact);
    }
};

QPX_TEST(WorkedExampleTest)
#include "worked_example_test.moc"
