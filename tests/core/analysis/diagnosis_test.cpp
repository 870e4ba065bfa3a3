#include "core/analysis/convergence/rate.h"
#include "core/analysis/diagnosis/after_sweeps.h"
#include "core/analysis/diagnosis/diagnosis.h"
#include "core/analysis/diagnosis/omega_scan.h"
#include "core/problem/count_text.h"
#include "core/problem/edits.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

using namespace qpx;
using namespace qpx::test;

class DiagnosisTest : public QObject
{
    Q_OBJECT

    using Kind = Finding::Kind;
    using Indices = std::vector<Index>;

    static Diagnosis diagnosisOf(const Problem &problem, const Plan &plan = planWith(MethodKind::Hildreth))
    {
        const Recording recording = record(modelOf(problem), plan);
        return diagnose(recording, plan, Wording::plain(recording.model));
    }

    /// One without a title if there is none of that kind.
    static Finding findingOf(const Diagnosis &diagnosis, Kind kind)
    {
        const auto found = std::ranges::find(diagnosis.findings, kind, &Finding::kind);
        return found == diagnosis.findings.end() ? Finding{} : *found;
    }

    static Problem withRow(Problem problem, double a1, double a2, double upper)
    {
        appendRow(problem, Eigen::Vector2d(a1, a2), -infinity, upper);
        return problem;
    }

    /// cos²θ for the rows (0.05, ±1).
    static constexpr double wedgeRate = (0.9975 / 1.0025) * (0.9975 / 1.0025);

private slots:
    void explainsTheWedgeAndCutsItsSweepsTenfold()
    {
        const Diagnosis diagnosis = diagnosisOf(wedge());
        QVERIFY(std::abs(*diagnosis.rate - wedgeRate) < 1e-9);
        QVERIFY(std::abs(*diagnosis.measuredRate - wedgeRate) < 1e-6);
        QVERIFY(std::abs(*diagnosis.omega - 2 / (1 + 0.1 / 1.0025)) < 1e-6);
        QCOMPARE(diagnosis.slowConstraints, (Indices{0, 1}));

        const Finding zigzag = diagnosis.findings.at(0);
        QCOMPARE(zigzag.kind, Kind::Zigzag);
        QVERIFY(zigzag.text.starts_with("Constraints c1 and c2 are only 5.7° from opposite"));
        QVERIFY(zigzag.text.find("0.990,") != std::string::npos);
        const Result remedied = record(modelOf(wedge()), zigzag.remedies.at(0).plan).result;
        QVERIFY(remedied.counters.sweeps * 10 <= 807);
        QVERIFY(remedied.x.norm() < *diagnosis.distance);
        QVERIFY(zigzag.remedies[0].outcome.find(counted(remedied.counters.sweeps, "sweep")) != std::string::npos);
    }

    void everyMethodLearnsOfTheWedge()
    {
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Finding zigzag = findingOf(diagnosisOf(wedge(), planWith(method)), Kind::Zigzag);
            QCOMPARE(zigzag.constraints, (Indices{0, 1}));
            QCOMPARE(zigzag.remedies.at(0).plan.options.method, MethodKind::Hildreth);
        }
    }

    void theRateIgnoresScaleAndDuplicates()
    {
        Problem scaled = wedge();
        scaled.A.row(0) *= 1e6;
        QVERIFY(std::abs(*diagnosisOf(scaled).rate - wedgeRate) < 1e-9);

        Problem doubled = wedge(); // As equalities, both copies stay active: an eigenvalue 1.
        doubled.lower.setZero();
        appendRow(doubled, Eigen::Vector2d(0.1, -2), 0, 0);
        QVERIFY(std::abs(*diagnosisOf(doubled).rate - wedgeRate) < 1e-9);
    }

    void admitsThatAWedgeIsTooThinToPredict()
    {
        Problem thin = wedge();
        thin.A.col(0).setConstant(2e-7);
        const std::string summary = diagnosisOf(thin, planOfSweeps(1000)).summary;
        QVERIFY2(summary.find("too near to dependent") != std::string::npos, summary.c_str());
    }

    void pastTheBestOmegaTheRateIsOmegaLessOne()
    {
        Plan plan = planWith(MethodKind::Hildreth);
        plan.options.omega = 1.9;
        QVERIFY(std::abs(*diagnosisOf(wedge(), plan).rate - 0.9) < 1e-4);
    }

    void predictedRateMatchesMeasured()
    {
        int compared = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const Index n = 4 + seed % 7;
            const Plan plan = planOfSweeps(3000);
            const Recording recording = record(modelOf(denseProblem(n, 2 * n, n - 1, seed)), plan);
            const std::optional<PredictedRate> predicted = predictRate(recording, plan.options);
            if (!predicted)
                continue;
            // Measured here, from the trace, over the last two thirds of the way down to rounding.
            const auto errorAt = [&](std::int64_t sweep) {
                return recording.at(recording.trace.endOfSweep(sweep)).sample.error;
            };
            const std::int64_t settled = predicted->from.sweep;
            std::int64_t last = settled;
            while (last < recording.result.counters.sweeps && errorAt(last + 1) > 1e-10)
                ++last;
            const std::int64_t first = settled + (last - settled) / 3;
            if (errorAt(last) > 1e-3 * errorAt(first))
                continue;
            const double measured = std::log(errorAt(last) / errorAt(first)) / static_cast<double>(last - first);
            QVERIFY2(std::abs(measured / std::log(predicted->rate) - 1) < 0.1,
                     qPrintable(QString("seed %1: %2 for %3").arg(seed).arg(std::exp(measured)).arg(predicted->rate)));
            ++compared;
        }
        QVERIFY2(compared >= 30, qPrintable(QString::number(compared)));
    }

    void theLineLiesOnTheWedgesError()
    {
        const Plan plan = planWith(MethodKind::Hildreth);
        const Recording recording = record(modelOf(wedge()), plan);
        const double error = recording.at(1000).sample.error;
        QVERIFY(std::abs(predictRate(recording, plan.options)->errorAt(1000) / error - 1) < 1e-4);
        QVERIFY(!predictRate(recording, planWith(MethodKind::Gradient).options));
    }

    void findsNothingWrongWithTheWorkedExample()
    {
        const Diagnosis diagnosis = diagnosisOf(workedExample());
        QVERIFY(diagnosis.findings.empty());
        QCOMPARE(*diagnosis.rate, 0.0);
    }

    void tighterTolerancesMendAnEarlyStop()
    {
        Problem faint = workedExample();
        faint.C *= 1e-8;
        faint.p *= 1e-8;
        const Finding early = findingOf(diagnosisOf(faint), Kind::EarlyStop);
        const Result remedied = record(modelOf(faint), early.remedies.at(0).plan).result;
        QVERIFY(std::abs(remedied.x[0] - 13.0 / 17) < 1e-9);
    }

    void liftingALimitMendsARunCutShort()
    {
        Plan plan = planWith(MethodKind::Hildreth);
        plan.options.maxSweeps = 1;
        const Finding cut = findingOf(diagnosisOf(workedExample(), plan), Kind::CutShort);
        QCOMPARE(record(modelOf(workedExample()), cut.remedies.at(0).plan).result.status, Status::Optimal);
    }

    void seesXStandStill()
    {
        Problem problem = Problem::blank(2, 3);
        problem.C.setIdentity();
        problem.p << 200, -2;
        problem.A << -1, 0, 0, 1, -1, -1;
        problem.upper << 0, 1, -1.5;
        const Finding stall = diagnosisOf(problem).findings.at(0);
        QCOMPARE(stall.kind, Kind::Stall);
        QVERIFY(std::ranges::is_permutation(stall.constraints, Indices{0, 1, 2}));
        QVERIFY(stall.text.find("That of c1 must first drain") != std::string::npos);
        QVERIFY(!stall.remedies.empty());
    }

    void blamesLongProbesForAnIdleStart()
    {
        Plan plan = planWith(MethodKind::Mnp1r);
        QVERIFY(findingOf(diagnosisOf(workedExample(), plan), Kind::LongProbes).title.empty());

        // The first move is 4/17, so a probe must be below 8/17: 10⁴ is divided by 4 eight times.
        plan.options.fstep = 1e4;
        QVERIFY(findingOf(diagnosisOf(workedExample(), plan), Kind::LongProbes)
                    .text.starts_with("Nothing moves for 8 sweeps."));
        plan.options.maxSweeps = 3;
        const Finding idle = diagnosisOf(workedExample(), plan).findings.at(0);
        QVERIFY(idle.text.starts_with("Nothing moves for 3 sweeps."));
        QVERIFY(idle.remedies.at(0).plan.options.fstep < 8.0 / 17);
    }

    void anOrderThatEscapesTheZigzagIsNotWarnedOfIt()
    {
        // Greedy order takes the second row first, and that alone reaches x*.
        Problem problem = Problem::blank(2, 2);
        problem.C.setIdentity();
        problem.p << -2, 0;
        problem.A << 1, 0.1, 2, 0;
        problem.upper << 0, 0;
        Plan plan = planWith(MethodKind::Hildreth);
        QCOMPARE(findingOf(diagnosisOf(problem, plan), Kind::Zigzag).title, "Slow zigzag");
        plan.options.order = Order::Greedy;
        plan.options.start = {0, 0.9};
        QCOMPARE(findingOf(diagnosisOf(problem, plan), Kind::Zigzag).title, "");
    }

    void dropsADuplicate()
    {
        const Problem problem = withRow(workedExample(), 0.3, 1.2, 1.5);
        const Finding duplicates = findingOf(diagnosisOf(problem), Kind::Duplicates);
        QCOMPARE(duplicates.constraints, (Indices{1, 2}));
        QVERIFY(duplicates.remedies.at(0).plan.dropped == (std::set<Origin>{{Origin::Kind::Row, 2}}));
    }

    void namesRedundantDependentAndWeakRows()
    {
        QCOMPARE(findingOf(diagnosisOf(withRow(workedExample(), 1, 1, 3.5)), Kind::Redundant).constraints, Indices{2});
        // Tighter, it cuts off the first row instead: the corner (5/3, 5/6) has 2x₁ + 3x₂ = 35/6.
        QCOMPARE(findingOf(diagnosisOf(withRow(workedExample(), 1, 1, 2.5)), Kind::Redundant).constraints, Indices{0});
        QCOMPARE(findingOf(diagnosisOf(withRow(workedExample(), 17, 0, 13)), Kind::WeaklyActive).constraints,
                 Indices{2});
        QCOMPARE(findingOf(diagnosisOf(withRow(wedge(), 1, 3, 0)), Kind::Dependent).constraints, (Indices{0, 1, 2}));
    }

    void tellsBadUnitsFromBadConditioning()
    {
        Problem problem = workedExample();
        problem.C(1, 1) = 0.5e-8;
        const std::string units = findingOf(diagnosisOf(problem), Kind::IllConditioned).text;
        QVERIFY2(units.find("about 1e8, and is flattest along x2.") != std::string::npos, units.c_str());
        QVERIFY(units.find("units are the cause") != std::string::npos);
        problem.C << 1, 0.999999, 0.999999, 1;
        QVERIFY(
            findingOf(diagnosisOf(problem), Kind::IllConditioned).text.find("about 2000000, and is flattest along x")
            != std::string::npos);
    }

    void namesAConflictAndWhatEndsIt()
    {
        const Problem problem = withRow(workedExample(), -1, -4, -6);
        const Finding infeasible = diagnosisOf(problem, planOfSweeps(50)).findings.at(0);
        QCOMPARE(infeasible.kind, Kind::Infeasible);
        QVERIFY(std::ranges::count(infeasible.constraints, 2) == 1);
        QVERIFY(!infeasible.remedies.empty());
        for (const Remedy &remedy : infeasible.remedies)
            QVERIFY(record(modelOf(problem), remedy.plan).model->hasOptimum());
    }

    void copesWithNoDualAndNoConstraints()
    {
        Problem problem = Problem::blank(1, 0);
        QCOMPARE(diagnosisOf(problem).findings.at(0).kind, Kind::NotPositiveDefinite);
        problem.C << 1;
        QVERIFY(diagnosisOf(problem).findings.empty());
    }

    void triesNothingAfterAStopRequest()
    {
        const Plan plan = planWith(MethodKind::Hildreth);
        const Recording recording = record(modelOf(wedge()), plan);
        std::stop_source source;
        source.request_stop();
        const Diagnosis diagnosis = diagnose(recording, plan, Wording::plain(recording.model), source.get_token());
        QVERIFY(!diagnosis.rate);
        QCOMPARE(findingOf(diagnosis, Kind::EarlyStop).remedies.size(), 1U); // The exact method needs no trial.
    }

    void theOmegaScanFindsTheWedgesValley()
    {
        const OmegaScan scan = scanOmega(*modelOf(wedge()), {}, 1e-6);
        const auto plain = std::ranges::find(scan.points, 1.0, &OmegaPoint::omega);
        QVERIFY(std::abs(*plain->sweeps / (std::log(1e-6) / std::log(wedgeRate)) - 1) < 0.02);
        const OmegaPoint best =
            std::ranges::min(scan.points, {}, [](const OmegaPoint &p) { return p.sweeps.value_or(INT64_MAX); });
        QVERIFY(best.omega > 1.75 && best.omega < 1.9);
    }

    void looksAheadOfAPausedRun()
    {
        const auto model = modelOf(wedge());
        const Plan plan = planWith(MethodKind::Hildreth);
        const Recording whole = record(model, plan);
        QVERIFY(iterateAfterSweeps(whole, plan, 50).u == whole.trace.u(100));
        QVERIFY(iterateAfterSweeps(Recorder(model, plan).snapshot(), plan, 50).u == whole.trace.u(100));
        QCOMPARE(iterateAfterSweeps(whole, plan, 5000).sample.sweep, 807);
    }
};

QPX_TEST(DiagnosisTest)
#include "diagnosis_test.moc"
