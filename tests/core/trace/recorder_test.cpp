#include "core/solver/solver.h"
#include "core/trace/recorder.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

#include <thread>

using namespace qpx;
using namespace qpx::test;

class RecorderTest : public QObject
{
    Q_OBJECT

    static constexpr auto noHurry = std::chrono::nanoseconds::max();

    /// A wedge so thin that no run gets to its end.
    static Problem endlessProblem()
    {
        Problem problem = wedge();
        problem.A.col(0).setConstant(1e-4);
        return problem;
    }

    static bool sameStep(const Step &a, const Step &b)
    {
        const auto sameProbe = [](const Probe &p, const Probe &q) { return p.u == q.u && p.phiChange == q.phiChange; };
        const auto sameChange = [](const Change &p, const Change &q) {
            return p.index == q.index && p.value == q.value;
        };
        return a.kind == b.kind && a.coordinate == b.coordinate && a.before == b.before && a.after == b.after
               && a.slack == b.slack && a.phiChange == b.phiChange && a.phi == b.phi && a.counters == b.counters
               && a.stepLength == b.stepLength && a.probeCount == b.probeCount
               && std::equal(a.probes.begin(), a.probes.begin() + a.probeCount, b.probes.begin(), sameProbe)
               && std::ranges::equal(a.others, b.others, sameChange);
    }

    /// Records a plan in uneven pieces, and holds all that the trace tells against a solver that follows it too.
    static void verifyAgainstSolver(const std::shared_ptr<const Model> &model, const Plan &plan)
    {
        Recorder recorder(model, plan);
        for (std::int64_t piece = 1; !recorder.finished(); ++piece)
            recorder.advance(recorder.steps() + piece, noHurry);
        const Trace trace = recorder.snapshot().trace;

        Solver solver(model->dual, plan.options);
        Vector replayed = solver.u();
        QVERIFY(trace.u(0) == replayed);
        auto intervention = plan.interventions.begin();
        std::int64_t moves = 0;
        while (!solver.finished()) {
            const Counters before = solver.counters();
            const bool steered = intervention != plan.interventions.end() && intervention->afterStep == before.steps;
            const Step &step = steered ? solver.stepAlong(intervention++->coordinate) : solver.step();
            const std::int64_t position = step.counters.steps;
            QVERIFY2(sameStep(trace.step(position), step), qPrintable(QString::number(position)));
            QVERIFY(trace.u(position) == solver.u());
            QCOMPARE(trace.sweepAt(position), step.counters.sweeps);
            if (step.counters.sweeps > before.sweeps)
                QCOMPARE(trace.endOfSweep(before.sweeps), before.steps);
            QCOMPARE(trace.previousMove(position + 1) == position, step.moved());
            moves += step.moved() ? 1 : 0;
            trace.forEachChange(position, position, [&](std::int64_t at, Index i, double from, double to) {
                QCOMPARE(at, position);
                QVERIFY(std::exchange(replayed[i], to) == from);
            });
            QVERIFY(replayed == solver.u());
        }
        QCOMPARE(trace.size(), solver.counters().steps);
        QCOMPARE(trace.moveCount(), moves);
    }

private slots:
    void givesBackEveryStepBitForBit_data()
    {
        QTest::addColumn<MethodKind>("method");
        QTest::addColumn<Order>("order");
        QTest::newRow("mnp1r") << MethodKind::Mnp1r << Order::Cyclic;
        QTest::newRow("cyclic") << MethodKind::Hildreth << Order::Cyclic;
        QTest::newRow("greedy") << MethodKind::Hildreth << Order::Greedy;
        QTest::newRow("random") << MethodKind::Hildreth << Order::Random;
        QTest::newRow("gradient") << MethodKind::Gradient << Order::Cyclic;
        QTest::newRow("active-set") << MethodKind::ActiveSet << Order::Cyclic;
    }
    void givesBackEveryStepBitForBit()
    {
        QFETCH(MethodKind, method);
        QFETCH(Order, order);
        Plan plan = planOfSweeps(110); // Several keyframes.
        plan.options.method = method;
        plan.options.order = order;
        plan.options.start = {0.5, 0, 2};
        verifyAgainstSolver(modelOf(denseProblem(20, 40, 10, 5)), plan);
    }

    /// A whole run passes over rows that surely hold; single steps read every one.
    void aRunEqualsItsSingleSteps()
    {
        for (std::uint32_t seed = 1; seed <= 40; ++seed) {
            const Index n = 1 + seed % 19;
            Problem problem = denseProblem(n, 5 * n, 1 + n / 3, seed);
            problem.lb.setConstant(-20); // Rows with other spans.
            const auto model = modelOf(problem);
            Options options = planOfSweeps(300).options;
            options.omega = seed % 2 == 0 ? 1 : 1.9;
            Solver whole(model->dual, options), stepped(model->dual, options);
            whole.advance(INT64_MAX);
            while (!stepped.finished())
                stepped.step();
            QVERIFY(whole.u() == stepped.u() && whole.phi() == stepped.phi());
            QCOMPARE(whole.counters(), stepped.counters());
        }
    }

    void keepsCountOfSweepsAroundStepsOutOfTurn()
    {
        const auto model = modelOf(denseProblem(12, 70, 10, 5));
        for (const auto &[method, order] : {std::pair{MethodKind::Hildreth, Order::Cyclic},
                                            {MethodKind::Hildreth, Order::Random},
                                            {MethodKind::Mnp1r, Order::Cyclic}}) {
            Plan plan = planOfSweeps(8);
            plan.options.method = method;
            plan.options.order = order;
            // At the start, twice in a row within a sweep, and between two sweeps.
            for (const std::int64_t after : {0, 30, 31, 3 + 2 * 70})
                plan.interventions.push_back({Intervention::Kind::StepAlong, after, after % 70});
            verifyAgainstSolver(model, plan);
        }
    }

    void readsBackARunThatItsTimeLimitEnded()
    {
        Plan plan = planOfSweeps(INT64_MAX / 4);
        plan.options.timeLimit = 1e-3;
        const Recording recording = record(modelOf(endlessProblem()), plan);
        QCOMPARE(recording.result.stop, Stop::Time);
        QCOMPARE(recording.trace.step(recording.trace.size()).counters, recording.result.counters);
    }

    void findsSweepsAndMoves()
    {
        const Trace trace = record(modelOf(workedExample()), planWith(MethodKind::Hildreth)).trace;
        QCOMPARE(trace.u(4)[0], 2.0 / 13);
        QCOMPARE(trace.u(4)[1], 24.0 / 221);
        QCOMPARE(trace.endOfSweep(0), 0);
        QCOMPARE(trace.endOfSweep(2), 8);
        QCOMPARE(trace.endOfSweep(1000), trace.size());
        QCOMPARE(trace.sweepAt(5), 2);
        QCOMPARE(trace.nextMove(2), 5); // The bounds never move.
        QCOMPARE(trace.previousMove(5), 2);
        QCOMPARE(trace.previousMove(1), 0);

        const Trace longer = record(modelOf(endlessProblem()), planOfSweeps(2000)).trace;
        for (std::int64_t sweep = 0; sweep <= 2000; ++sweep)
            QCOMPARE(longer.endOfSweep(sweep), 2 * sweep);
    }

    void measuresTheStartAsByHand()
    {
        const Sample start = record(modelOf(workedExample()), {}).at(0).sample;
        QCOMPARE(start.objective, -2.5);
        QCOMPARE(start.gap, 8.0 / 17);
        QCOMPARE(start.violation, 4.0);
        QCOMPARE(start.error, std::hypot(4.0, 16.0) / 17);
        QCOMPARE(start.dualError, 4.0 / 17);
    }

    void gapIsPhiLessItsMinimum()
    {
        for (const auto &point : record(modelOf(workedExample()), {}).history)
            QVERIFY(std::abs(point->sample.gap - (point->sample.phi + 8.0 / 17)) < 1e-14);
    }

    void keepsAHildrethStepInAFewBytes_data()
    {
        QTest::addColumn<int>("m");
        QTest::addColumn<Order>("order");
        QTest::addColumn<int>("bytes");
        for (const int m : {20, 512, 600, 5000}) {
            QTest::addRow("cyclic, %d", m) << m << Order::Cyclic << 4;
            QTest::addRow("random, %d", m) << m << Order::Random << 4;
        }
        QTest::newRow("greedy") << 20 << Order::Greedy << 48;
        QTest::newRow("too many rows to make again") << 30'000 << Order::Cyclic << 48;
    }
    void keepsAHildrethStepInAFewBytes()
    {
        QFETCH(int, m);
        QFETCH(Order, order);
        QFETCH(int, bytes);
        Problem problem = Problem::blank(2, m);
        problem.C = endlessProblem().C;
        problem.p = endlessProblem().p;
        problem.A.topRows(2) = endlessProblem().A;
        problem.upper.setZero();
        Plan plan = planOfSweeps(100);
        plan.options.order = order;
        const Trace trace = record(modelOf(problem), plan).trace;
        QCOMPARE(trace.size(), 100 * m);
        QVERIFY(trace.bytes() <= static_cast<std::size_t>(bytes * trace.size()));
    }

    void historyIsCompleteWhenShortAndBoundedWhenLong()
    {
        const auto model = modelOf(endlessProblem());
        QCOMPARE(record(model, planOfSweeps(300)).history.size(), 601U);

        const History history = record(model, planOfSweeps(100'001)).history;
        QVERIFY(history.size() > 500 && history.size() < 2000);
        QCOMPARE(history.front()->sample.position, 0);
        QCOMPARE(history.back()->sample.position, 200'002);
        for (std::size_t k = 1; k < history.size(); ++k) {
            QVERIFY(history[k - 1]->sample.position < history[k]->sample.position);
            QCOMPARE(history[k]->sample.position, 2 * history[k]->sample.sweep);
        }
    }

    void historyHoldsTheEndOfEachSweepOfAMiddlingRun()
    {
        constexpr Index m = 171; // No power of two divides it.
        Plan plan = planOfSweeps(200);
        plan.options.omega = 0.01;
        const History history = record(modelOf(denseProblem(10, m, 5, 1)), plan).history;
        QCOMPARE(std::ranges::count_if(history, [](const auto &point) { return point->sample.position % m == 0; }),
                 201);
        QVERIFY(history.size() < 2000);
    }

    void pausesWhenFullAndGoesOnUnrecorded()
    {
        constexpr std::size_t budget = 200'000;
        const auto model = modelOf(endlessProblem());
        const Plan plan = planOfSweeps(50'000);
        Recorder recorder(model, plan, budget);
        recorder.advance(INT64_MAX, noHurry);
        QVERIFY(recorder.full() && !recorder.finished());
        const std::int64_t recorded = recorder.steps();
        recorder.advance(INT64_MAX, noHurry);
        QCOMPARE(recorder.steps(), recorded);

        recorder.continueUnrecorded();
        recorder.advance(INT64_MAX, noHurry);
        const Recording recording = recorder.snapshot();
        QVERIFY(recording.finished && !recorder.full());
        QCOMPARE(recording.trace.size(), recorded);
        QVERIFY(recording.trace.bytes() < budget);
        QVERIFY(recording.history.size() > 500 && recording.history.size() < 2000);
        const Recording whole = record(model, plan);
        for (const auto &point : recording.history)
            QVERIFY(point->u == whole.trace.u(point->sample.position));
        QCOMPARE(recording.history.back()->sample.position, 100'000);
    }

    void stopsAtAStepASliceOrARequest()
    {
        Recorder recorder(modelOf(endlessProblem()), planOfSweeps(INT64_MAX / 4));
        recorder.advance(7, noHurry);
        QCOMPARE(recorder.steps(), 7);
        recorder.advance(INT64_MAX, {});
        QCOMPARE(recorder.steps(), 8); // Even no time at all makes progress.
        std::stop_source source;
        source.request_stop();
        recorder.advance(INT64_MAX, noHurry, source.get_token());
        QCOMPARE(recorder.steps(), 8);
        QVERIFY(!recorder.snapshot().finished);
    }

    void aSnapshotCanBeReadWhileTheRunGrows()
    {
        Recorder recorder(modelOf(endlessProblem()), planOfSweeps(20'000));
        recorder.advance(1500, noHurry);
        const Recording early = recorder.snapshot();
        const Vector expected = early.result.u;
        std::jthread worker([&recorder] { recorder.advance(INT64_MAX, noHurry); });
        for (int round = 0; round < 200; ++round)
            QVERIFY(early.trace.u(1500) == expected);
        worker.join();
        QCOMPARE(early.trace.size(), 1500);
        QVERIFY(recorder.snapshot().trace.u(1500) == expected);
    }

    void followsInterventions()
    {
        Plan plan = planWith(MethodKind::Hildreth);
        plan.interventions = {{Intervention::Kind::StepAlong, 0, 99}, {Intervention::Kind::StepAlong, 0, 1}};
        const Trace steered = record(modelOf(workedExample()), plan).trace;
        QCOMPARE(steered.step(1).coordinate, 1);
        QCOMPARE(steered.step(1).after, 4.0 / 17);

        for (const std::int64_t after : {10, 1'000'000}) { // The second is past the run's end.
            plan.interventions = {{Intervention::Kind::FinishExactly, after, 0}};
            const Recording finished = record(modelOf(wedge()), plan);
            QCOMPARE(finished.result.status, Status::Optimal);
            QVERIFY(finished.at(finished.trace.size()).x.norm() < 1e-12);
        }
    }

    void dropsConstraintsForOneRun()
    {
        const auto model = modelOf(workedExample());
        Plan plan = planWith(MethodKind::Hildreth);
        plan.dropped = {{Origin::Kind::Row, 1}, {Origin::Kind::Row, 7}};
        const Recording recording = record(model, plan);
        QCOMPARE(recording.result.x[0], 9.0 / 13); // The projection of (1, 2) onto 2x₁ + 3x₂ = 6.
        QCOMPARE(recording.model->constraints.size(), 4U);
        QVERIFY(model->problem->switchedOff.empty());
    }

    void copesWithNoDualAndNoConstraints()
    {
        Problem saddle = workedExample();
        saddle.C(1, 1) = -1;
        const Recorder recorder(modelOf(saddle), {});
        QVERIFY(recorder.finished());
        QCOMPARE(recorder.snapshot().result.status, Status::NotPositiveDefinite);
        QCOMPARE(recorder.snapshot().trace.size(), 0);

        Problem free = Problem::blank(1, 0);
        free.C << 1;
        free.p << -4;
        const Recording recording = record(modelOf(free), {});
        QCOMPARE(recording.history.size(), 1U);
        QCOMPARE(recording.at(0).x[0], 2.0);
    }
};

QPX_TEST(RecorderTest)
#include "recorder_test.moc"
