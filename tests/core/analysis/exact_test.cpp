#include "core/analysis/exact/exact_run.h"
#include "core/problem/edits.h"
#include "core/trace/recorder.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QtTest>

#include <numbers>
#include <random>

using namespace qpx;
using namespace qpx::test;

class ExactTest : public QObject
{
    Q_OBJECT

    static QString text(const std::vector<ExactNumber> &numbers)
    {
        QStringList parts;
        for (const ExactNumber &number : numbers)
            parts << (number.isShort() ? QString("%1/%2").arg(number.numerator).arg(number.denominator) : "long");
        return parts.join(' ').remove(QRegularExpression(R"(/1\b)"));
    }

    /// Small whole numbers, with a feasible origin.
    static Problem smallRandomProblem(std::mt19937 &random)
    {
        const auto draw = [&random] { return static_cast<double>(random() % 5) - 2; };
        Problem problem = Problem::blank(2, 4);
        problem.C << 3, 1, 1, 2;
        problem.p << 6 * draw(), 6 * draw();
        problem.A = RowMatrix::NullaryExpr(4, 2, draw);
        problem.upper = Vector::NullaryExpr(4, draw).cwiseAbs();
        return problem;
    }

private slots:
    void recognisesTheFractionThatWasMeant()
    {
        QCOMPARE(text({recogniseFraction(0.1), recogniseFraction(-1.0 / 3), recogniseFraction(0.1 * 0.1),
                       recogniseFraction(0), recogniseFraction(12), recogniseFraction(0.1 + 0.2)}),
                 "1/10 -1/3 1/100 0 12 3/10");
        for (const double value : {std::numbers::pi, std::numbers::sqrt2, 1e300, 1e-300, infinity, std::nan("")})
            QVERIFY(!recogniseFraction(value).isShort());
    }

    void provesTheWorkedExample()
    {
        const auto exact = ExactProblem::of(*modelOf(workedExample()));
        const ExactPoint optimum = exact->optimum().value();
        QCOMPARE(text(optimum.x), "13/17 18/17");
        QCOMPARE(text(optimum.u), "0 4/17 0 0");
        QCOMPARE(text(optimum.slack), "22/17 0 13/17 18/17");
        QCOMPARE(text({optimum.objective, optimum.bound, optimum.phi}), "-69/34 -69/34 -8/17");
        QCOMPARE(text({exact->h(0), exact->h(1), exact->h(2), exact->h(3)}), "-2 -4 1 2");
        QCOMPARE(text({exact->G(0, 0), exact->G(0, 1), exact->G(1, 1), exact->inverse(0, 0)}), "13/2 7 17/2 2");
    }

    void keepsTheUsersSenseAndConstant()
    {
        Problem problem = workedExample();
        problem.sense = Sense::Maximize;
        problem.C *= -1;
        problem.p *= -1;
        problem.constant = 1;
        const ExactPoint optimum = ExactProblem::of(*modelOf(problem))->optimum().value();
        QCOMPARE(text({optimum.objective, optimum.bound, optimum.u[1]}), "103/34 103/34 4/17");
    }

    void refusesAnAnswerThatFailsTheExactCheck()
    {
        Model model = *modelOf(workedExample());
        std::swap(model.exact.u(0), model.exact.u(1));
        std::swap(model.exact.states[0], model.exact.states[1]);
        QVERIFY(!ExactProblem::of(model)->optimum());
    }

    void refusesIrrationalLargeAndSingularProblems()
    {
        Problem problem = workedExample();
        problem.p(0) = -std::numbers::sqrt2;
        QVERIFY(!ExactProblem::of(*modelOf(problem)));
        problem = Problem::blank(40, 0);
        problem.C.setIdentity();
        QVERIFY(!ExactProblem::of(*modelOf(problem)));
        QVERIFY(!ExactProblem::of(*modelOf(Problem::blank(2, 0))));
    }

    void copesWithRepeatedEqualitiesAndNoConstraints()
    {
        Problem problem = Problem::blank(2, 0);
        problem.C << 1, 0, 0, 2;
        problem.p << -1, 0;
        QCOMPARE(text(ExactProblem::of(*modelOf(problem))->optimum().value().x), "1/2 0");
        appendRow(problem, Vector::Ones(2), 1, 1);
        appendRow(problem, 2 * Vector::Ones(2), 2, 2);
        QCOMPARE(text(ExactProblem::of(*modelOf(problem))->optimum().value().x), "5/6 1/6");
    }

    void followsHildrethByHand()
    {
        const auto model = modelOf(workedExample());
        const Trace trace = record(model, planWith(MethodKind::Hildreth)).trace;
        ExactRun run(*ExactProblem::of(*model), 1);
        QCOMPARE(text(run.point(trace, 4).value().u), "2/13 24/221 0 0");
        const ExactStep first = run.step(trace, 1).value();
        QCOMPARE(text({first.before, first.after, first.slack, first.phiChange}), "0 2/13 -2 -2/13");
        QCOMPARE(text(run.point(trace, trace.size()).value().x), "13/17 18/17");
        QVERIFY(!run.step(trace, 0));
        QVERIFY(!run.point(trace, trace.size() + 1));
    }

    void relaxesAllButAStepChosenByHand()
    {
        const auto model = modelOf(workedExample());
        Plan plan = planWith(MethodKind::Hildreth);
        plan.options.omega = 1.5;
        QCOMPARE(text(ExactRun(*ExactProblem::of(*model), 1.5).point(record(model, plan).trace, 1).value().u),
                 "3/13 0 0 0");
        plan.interventions.push_back({Intervention::Kind::StepAlong, 0, 1});
        QCOMPARE(text(ExactRun(*ExactProblem::of(*model), 1.5).point(record(model, plan).trace, 1).value().u),
                 "0 4/17 0 0");
    }

    void followsTheProbesOfMnp1r()
    {
        // Along u₁, φ = −2u + 13u²/2. The second sweep probes at 1/4 and 1/2.
        const auto model = modelOf(workedExample());
        const ExactStep step = ExactRun(*ExactProblem::of(*model), 1).step(record(model, {}).trace, 5).value();
        QCOMPARE(step.probes.size(), 2U);
        QCOMPARE(text({step.stepLength, step.probes[0].u, step.probes[0].phiChange, step.probes[1].u,
                       step.probes[1].phiChange}),
                 "1/4 1/4 -3/32 1/2 5/8");
    }

    void followsARunThatIsFinishedExactly()
    {
        std::mt19937 random(6);
        for (int round = 0; round < 300; ++round) {
            const auto model = modelOf(smallRandomProblem(random));
            Plan plan = planWith(MethodKind::Hildreth);
            plan.interventions.push_back({Intervention::Kind::FinishExactly, 3, 0});
            const Trace trace = record(model, plan).trace;
            const auto exact = ExactProblem::of(*model);
            const std::optional<ExactPoint> end = ExactRun(*exact, 1).point(trace, trace.size());
            QVERIFY2(end, qPrintable(QString::number(round)));
            QCOMPARE(text(end->x), text(exact->optimum()->x));
        }
    }

    void givesUpWhenTheFractionsGrowLong()
    {
        const auto model = modelOf(wedge());
        const Trace trace = record(model, planWith(MethodKind::Hildreth)).trace;
        ExactRun run(*ExactProblem::of(*model), 1);
        QVERIFY(!run.point(trace, 20));
        QCOMPARE(text(run.point(trace, 1).value().u), "20/401 0");
    }

    void agreesWithFloatingPointOnRandomProblems()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 1500; ++round) {
            const auto model = modelOf(smallRandomProblem(random));
            const auto exact = ExactProblem::of(*model);
            const ExactPoint optimum = exact->optimum().value();
            QCOMPARE(optimum.objective, optimum.bound);
            QVERIFY(std::abs(optimum.objective.value - model->exact.objective) < 1e-10);
            for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::ActiveSet}) {
                const Recording recording = record(model, planWith(method));
                ExactRun run(*exact, 1);
                const std::int64_t last = std::min<std::int64_t>(recording.trace.size(), 2);
                QVERIFY(std::abs(run.point(recording.trace, last).value().x[0].value - recording.at(last).x(0)) < 1e-9);
            }
        }
    }
};

QPX_TEST(ExactTest)
#include "exact_test.moc"
