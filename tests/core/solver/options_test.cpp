#include "core/problem/input_error.h"
#include "core/solver/solve.h"
#include "core/solver/solver.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx;

class SolverOptionsTest : public QObject
{
    Q_OBJECT

    const std::shared_ptr<const Model> m_example = prepareModel(std::make_shared<Problem>(test::workedExample()));
    const std::shared_ptr<const Model> m_wedge = prepareModel(std::make_shared<Problem>(test::wedge()));

    static Options optionsOf(MethodKind method)
    {
        Options options;
        options.method = method;
        return options;
    }

    /// A wedge so thin that Hildreth's method would need billions of sweeps.
    static std::shared_ptr<const Problem> endlessProblem()
    {
        Problem problem = test::wedge();
        problem.A.col(0).setConstant(1e-5);
        return std::make_shared<Problem>(problem);
    }

    static Options endlessOptions()
    {
        Options options = exactOptions();
        options.method = MethodKind::Hildreth;
        options.xe = options.fe = 0;
        return options;
    }

private slots:
    void fstepPlacesTheProbes()
    {
        Options options;
        options.fstep = 0.1;
        const Step step = Solver(m_example->dual, options).step();
        QCOMPARE(step.kind, StepKind::Move);
        QCOMPARE(step.probeCount, 2);
        QCOMPARE(step.probes[0].u, 0.1);
        QCOMPARE(step.probes[0].phiChange, -0.2 + 0.065);
        QCOMPARE(step.probes[1].u, 0.2);
        QCOMPARE(step.after, 2.0 / 13);
        QCOMPARE(step.counters.evaluations, 3);
    }

    void iparDecidesHowAFailedStepIsSplit()
    {
        for (const int ipar : {0, 1}) {
            Options options;
            options.ipar = ipar;
            Solver solver(m_example->dual, options);
            QCOMPARE(solver.step().kind, StepKind::Split);
            solver.advance(3);
            QCOMPARE(solver.step().stepLength, ipar == 1 ? 0.25 : 0.5);
        }
    }

    void aStepLostInRoundingIsLengthened()
    {
        Problem problem = test::workedExample();
        problem.p *= 1e30;
        const Step step = Solver(prepareModel(std::make_shared<Problem>(problem))->dual, {}).step();
        QVERIFY(step.stepLength > 1);
        QVERIFY(std::abs(step.after / (8e30 / 13) - 1) < 1e-2);
    }

    void eitherToleranceEndsARun()
    {
        Options options = optionsOf(MethodKind::Hildreth);
        const Result byDefault = solve(m_wedge->problem, options);
        QCOMPARE(byDefault.stop, Stop::Fe);
        QCOMPARE(byDefault.counters.sweeps, 807);
        QCOMPARE(byDefault.status, Status::Approximate);
        QVERIFY(*byDefault.distance > 2e-4 && *byDefault.distance < 4e-4);

        options.fe = 0;
        const Result tight = solve(m_wedge->problem, options);
        QCOMPARE(tight.stop, Stop::Xe);
        options.xe = 1e-3;
        const Result loose = solve(m_wedge->problem, options);
        QCOMPARE(loose.stop, Stop::Xe);
        QVERIFY(loose.counters.sweeps < 807 && 807 < tight.counters.sweeps);
    }

    void relaxationAndMomentumShortenTheZigzag()
    {
        Options options = optionsOf(MethodKind::Hildreth);
        options.omega = 2 / (1 + 0.1 / 1.0025);
        QCOMPARE(solve(m_wedge->problem, options).counters.sweeps, 63);

        Solver gradient(m_wedge->dual, optionsOf(MethodKind::Gradient));
        int restarts = 0;
        while (!gradient.finished())
            restarts += gradient.step().kind == StepKind::Restart ? 1 : 0;
        QVERIFY(restarts > 0);
        QVERIFY(gradient.counters().sweeps < 300);
        QVERIFY(gradient.result(m_wedge->exact).x.norm() < 1e-3);
    }

    void greedyOrderTakesTheLargestFall()
    {
        Options options = optionsOf(MethodKind::Hildreth);
        options.order = Order::Greedy;
        const Step step = Solver(m_example->dual, options).step();
        QCOMPARE(step.coordinate, 1);
        QCOMPARE(step.phi, -8.0 / 17);
    }

    void randomOrderFollowsItsSeedAndVisitsAll()
    {
        const auto firstSweep = [&](std::uint32_t seed) {
            Options options = optionsOf(MethodKind::Hildreth);
            options.order = Order::Random;
            options.seed = seed;
            Solver solver(m_example->dual, options);
            std::vector<Index> order(4);
            std::generate(order.begin(), order.end(), [&] { return solver.step().coordinate; });
            return order;
        };
        std::set<std::vector<Index>> orders;
        for (std::uint32_t seed = 0; seed < 30; ++seed) {
            const std::vector<Index> order = firstSweep(seed);
            QCOMPARE(order, firstSweep(seed));
            QCOMPARE(std::set(order.begin(), order.end()).size(), 4U);
            orders.insert(order);
        }
        QVERIFY(orders.size() > 10);
    }

    void startIsClippedAndPadded()
    {
        Options options = optionsOf(MethodKind::Hildreth);
        options.start = {1, -2};
        const Solver solver(m_example->dual, options);
        QVERIFY(solver.u() == Vector::Unit(4, 0));
        QCOMPARE(solver.phi(), -2 + 6.5);
    }

    void aChosenStepTakesUpAFinishedRun()
    {
        Options options = optionsOf(MethodKind::Hildreth);
        options.xe = 1;
        Solver solver(m_example->dual, options);
        solver.advance(100);
        QCOMPARE(solver.counters().sweeps, 1);
        QCOMPARE(solver.stepAlong(0).after, 2.0 / 13 - 14 * 24.0 / 221 / 13);
        QVERIFY(!solver.finished());
        QCOMPARE(solver.step().counters.sweeps, 2);
    }

    void sweepLimitKeepsTheIterate()
    {
        for (const char *name : {"mnp1r", "hildreth", "gradient", "active-set"}) {
            Options options = optionsOf(*methodNamed(name));
            options.fstep = 0.01;
            options.maxSweeps = 1;
            const Result result = solve(m_wedge->problem, options);
            QCOMPARE(result.status, Status::Limit);
            QCOMPARE(result.stop, Stop::Sweeps);
            QCOMPARE(result.counters.sweeps, 1);
            QVERIFY(result.u(0) > 0);
        }
    }

    void timeLimitEndsAnEndlessRun()
    {
        Options options = endlessOptions();
        options.timeLimit = 1e-3;
        QCOMPARE(solve(endlessProblem(), options).stop, Stop::Time);
        Solver stepped(prepareModel(endlessProblem())->dual, options);
        while (!stepped.finished())
            stepped.step();
        QCOMPARE(stepped.stop(), Stop::Time);
    }

    void stopRequestKeepsTheIterate()
    {
        std::stop_source source;
        const Result result = solve(endlessProblem(), endlessOptions(), source.get_token(),
                                    [&](const Counters &, double) { source.request_stop(); });
        QCOMPARE(result.status, Status::Limit);
        QCOMPARE(result.stop, Stop::Interrupted);
        QVERIFY(result.counters.steps > 0 && result.distance > 0);

        Problem large = Problem::blank(100, 0);
        large.C.setIdentity();
        const auto model = prepareModel(std::make_shared<Problem>(large), source.get_token());
        QCOMPARE(model->exact.status, Status::Limit);
        QVERIFY(!model->dual);
    }

    void refusesValuesOutOfRange()
    {
        const std::vector<std::pair<const char *, void (*)(Options &)>> faults{
            {"XE", [](Options &options) { options.xe = -1; }},
            {"FE", [](Options &options) { options.fe = std::nan(""); }},
            {"FSTEP", [](Options &options) { options.fstep = 0; }},
            {"IPAR", [](Options &options) { options.ipar = 2; }},
            {"MAXK", [](Options &options) { options.maxk = 0; }},
            {"omega", [](Options &options) { options.omega = 2; }},
            {"sweeps", [](Options &options) { options.maxSweeps = 0; }},
            {"time", [](Options &options) { options.timeLimit = 0; }},
            {"starting", [](Options &options) { options.start = {infinity}; }}};
        for (const auto &[name, spoil] : faults) {
            Options options;
            spoil(options);
            QString message;
            try {
                validate(options);
            } catch (const InputError &error) {
                message = error.what();
            }
            QVERIFY2(message.contains(name), name);
        }
    }
};

QPX_TEST(SolverOptionsTest)
#include "options_test.moc"
