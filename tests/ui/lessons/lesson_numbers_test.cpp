#include "tests/support/registry.h"
#include "tests/ui/lessons/lesson_facts.h"
#include "ui/lessons/catalogue.h"

#include <QtTest>

#include <cmath>

using qpx::test::LessonFacts;

/// Each function lists, page by page and in the order of the words, where every number in a lesson comes from.
class LessonNumbersTest : public QObject
{
    Q_OBJECT

private slots:
    void coversEveryLesson()
    {
        const int others = 2; // This function and the next.
        QCOMPARE(metaObject()->methodCount() - metaObject()->methodOffset() - others,
                 std::ssize(qpx::builtInLessons()));
    }

    void noticesAWrongOrUncheckedNumber()
    {
        QVERIFY(
            qpx::test::faultsInNumbers("u₁ = 2/13, about 0.154 or 1.5×10⁻¹", {2.0 / 13, 2.0 / 13, 2.0 / 13}).isEmpty());
        QVERIFY(!qpx::test::faultsInNumbers("u₁ = 2/13", {0.1538}).isEmpty());
        QVERIFY(!qpx::test::faultsInNumbers("about 0.153", {2.0 / 13}).isEmpty());
        QVERIFY(!qpx::test::faultsInNumbers("−2", {2}).isEmpty());
        QVERIFY(!qpx::test::faultsInNumbers("1 and 2", {1}).isEmpty());
    }

    void workedExample()
    {
        const LessonFacts l("01-worked-example");
        QCOMPARE(l.faults({{l.at(0).x(0), l.at(0).x(1), -l.h(0), -l.h(1)},
                           {l.at(1).u(0), l.at(1).x(0), l.at(1).x(1), -l.at(1).slack(1)},
                           {l.at(2).u(1), l.u(0)},
                           {l.x(0), l.x(1), l.Q(), l.u(1), l.slack(0)}}),
                 "");
    }

    void interiorOptimum()
    {
        const LessonFacts l("02-interior-optimum");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.Q(), l.sweeps()},
                           {l.h(0), l.h(1), l.h(2)},
                           {l.with(0, 1).b(0), l.b(0) - l.slack(0), l.with(0, 1).u(0), l.with(0, 1).x(0),
                            l.with(0, 1).x(1)}}),
                 "");
    }

    void projection()
    {
        const LessonFacts l("03-projection");
        QCOMPARE(l.faults({{l.at(0).x(0), l.at(0).x(1), -l.h(0), l.a(0, 0), l.a(0, 1)},
                           {l.h(0), l.G(0, 0), l.u(0), l.at(1).sample.phi},
                           {l.x(0), l.x(1), l.Q(), l.a(0, 0) * 2, l.a(0, 1) * 2, l.b(0) * 2,
                            l.edited("x + 2 y <= 4", "2 x + 4 y <= 8").u(0)}}),
                 "");
    }

    void metric()
    {
        const LessonFacts l("04-metric");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.C(1, 1) / l.C(0, 0)},
                           {l.direction(0)(0), l.direction(0)(1), -l.h(0), l.G(0, 0), l.u(0), l.Q()},
                           {}}),
                 "");
    }

    void vertex()
    {
        const LessonFacts l("05-vertex");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.pull(0), l.pull(1), l.u(0), l.u(1)},
                           {l.slack(0), l.slack(1), l.slack(2), l.slack(3), l.u(0), l.u(1), l.u(2), l.u(3)},
                           {l.at(2).x(0), l.at(2).x(1), l.at(2).u(0), l.at(2).slack(0)}}),
                 "");
    }

    void price()
    {
        const LessonFacts l("06-price");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.Q(), l.slack(1)},
                           {l.b(0), l.u(0), l.with(0, 17).Q() - l.Q(), l.with(0, 17).u(0)},
                           {l.u(1), l.b(1) - l.slack(1), l.with(1, 20).b(1), l.with(1, 20).u(1), l.with(1, 20).u(0)}}),
                 "");
    }

    void duality()
    {
        const LessonFacts l("07-duality");
        QCOMPARE(l.faults({{l.bound(0)},
                           {l.at(1).u(0), l.bound(1), l.at(1).sample.objective, -l.at(1).slack(1)},
                           {l.at(2).x(0), l.at(2).x(1), l.at(2).sample.objective, l.bound(2),
                            l.at(2).sample.objective - l.bound(2), l.at(2).u.dot(l.at(2).slack)},
                           {l.u(0), l.u(1), l.bound(l.steps()), l.x(0), l.x(1)}}),
                 "");
    }

    void entersAndLeaves()
    {
        const LessonFacts l("08-enters-and-leaves");
        QCOMPARE(l.faults({{l.at(1).u(0)},
                           {l.at(2).x(0), l.at(2).x(1), l.at(2).u(0)},
                           {l.at(3).u(0), l.x(0), l.x(1)},
                           {l.firstSweepWithout(0, 1)}}),
                 "");
    }

    void equality()
    {
        const LessonFacts l("09-equality");
        QCOMPARE(
            l.faults({{l.x(0), l.x(1), l.Q(), -l.pull(0), -l.pull(1)},
                      {l.u(0), l.edited("y = 6", "y <= 6").u(0), l.edited("y = 6", "y <= 6").Q()},
                      {-l.u(0), l.b(0) * l.b(1) / l.x(0), l.with(0, 9).b(0), -l.with(0, 9).u(0), l.with(0, 9).u(1)}}),
            "");
    }

    void degenerateVertex()
    {
        const LessonFacts l("10-degenerate-vertex");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.result(0).u(0), l.result(0).u(1), l.result(0).u(2)},
                           {l.result(1).u(0), l.result(1).u(1), l.result(1).u(2), l.pull(0), l.pull(1)},
                           {-l.result(1).u(2), l.with(2, 3).Q()}}),
                 "");
    }

    void wedge()
    {
        const LessonFacts l("11-wedge");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.at(40).sample.sweep, l.at(40).x(0)},
                           {l.G(0, 1) * l.G(0, 1) / (l.G(0, 0) * l.G(1, 1)), l.sweeps(0)},
                           {l.options(1).omega, l.sweeps(1)},
                           {2 / (1 + std::sqrt(1 - std::pow(l.G(0, 1), 2) / (l.G(0, 0) * l.G(1, 1)))),
                            l.model().exact.counters.steps}}),
                 "");
    }

    void earlyStop()
    {
        const LessonFacts l("12-early-stop");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.sweeps(0), l.ierr(0), l.distance(0)},
                           {l.options(0).xe, l.options(0).fe, l.u(0)},
                           {l.options(1).xe, l.options(1).fe, l.sweeps(1), l.result(1).x(0), l.result(1).x(1)}}),
                 "");
    }

    void fstepAndIpar()
    {
        const LessonFacts l("13-fstep-and-ipar");
        QCOMPARE(l.faults({{l.options(0).fstep, l.step(1).probes[0].phiChange, -l.h(0) / l.G(0, 0)},
                           {l.options(1).fstep, l.step(1, 1).probes[1].u, l.at(1, 1).u(0)},
                           {l.options(0).ipar, l.options(2).ipar, l.evaluations(0), l.evaluations(2)},
                           {l.options(3).maxk, l.ierr(3), l.bound(l.steps(3), 3)}}),
                 "");
    }

    void fourMethods()
    {
        const LessonFacts l("14-four-methods");
        QCOMPARE(l.faults({{l.x(0), l.x(1), l.sweeps(0)}, {l.steps(2)}, {l.steps(3), l.u(1), l.u(2)}}), "");
    }

    void infeasible()
    {
        const LessonFacts l("15-infeasible");
        QCOMPARE(l.faults({{l.b(0) + l.b(1), l.b(2)},
                           {l.at(48).u(2) - l.at(44).u(2), l.at(48).x(0), l.at(48).x(1)},
                           {l.bound(48) - l.bound(44), l.conflictSize()}}),
                 "");
    }

    void notPositiveDefinite()
    {
        const LessonFacts l("16-not-positive-definite");
        QCOMPARE(l.faults({{l.ierr()},
                           {l.C(0, 1), l.C(0, 0) * l.C(1, 1) - l.C(0, 1) * l.C(1, 0)},
                           {l.shifted().x(0), l.shifted().x(1)}}),
                 "");
    }

    void portfolio()
    {
        const LessonFacts l("17-portfolio");
        QCOMPARE(l.faults({{l.variables(), l.b(0), l.b(1), l.Q(), std::sqrt(l.Q()),
                            std::sqrt(l.C(l.variable("tech"), l.variable("tech")))},
                           {l.u(1), l.with(1, 7.1).b(1) - l.b(1), l.Q() + 0.1 * l.u(1), l.with(1, 7.1).Q()},
                           {l.x(l.variable("bills")), l.with(1, 4).b(1), l.with(1, 4).x(l.variable("bills")),
                            std::sqrt(l.with(1, 4).Q())}}),
                 "");
    }

    void monotoneFit()
    {
        const LessonFacts l("18-monotone-fit");
        QCOMPARE(l.faults({{l.variables(), l.violatedAtStart(), l.constraints(), l.at(0).sample.objective},
                           {l.at(0).x(1), l.at(0).x(2), l.at(2).x(1), l.at(0).x(4), l.at(0).x(5), l.at(0).x(6), l.x(5)},
                           {l.carrying(), l.Q()}}),
                 "");
    }

    void predictiveController()
    {
        const LessonFacts l("19-predictive-controller");
        QCOMPARE(l.faults({{l.goal(), l.variables(), l.constraints(), l.b(48), l.at(0).x(0), l.b(0)},
                           {l.carrying(0, 24), l.carrying(), l.u(0)},
                           {l.sweeps(1), l.result(1).x(0), l.b(0)},
                           {l.sweeps(0), l.steps(2)}}),
                 "");
    }
};

QPX_TEST(LessonNumbersTest)
#include "lesson_numbers_test.moc"
