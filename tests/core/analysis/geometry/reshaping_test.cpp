#include "core/analysis/geometry/reshaping.h"
#include "core/analysis/geometry/snapping.h"
#include "core/problem/number_text.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

namespace qpx {

class ReshapingTest : public QObject
{
    Q_OBJECT

    static Aim aimAt(double x, double y) { return {{x, y}, {0.03, 0.03}}; }

private slots:
    void snapsToTheRoundestNumber()
    {
        QCOMPARE(exactText(roundestNear(2.98, 0.03)), "3");
        QCOMPARE(exactText(roundestNear(-2.46, 0.07)), "-2.5");
        QCOMPARE(exactText(roundestNear(0.1 + 0.2, 1e-12)), "0.3");
        QCOMPARE(exactText(roundestNear(-0.01, 0.03)), "0");
        QCOMPARE(exactText(roundestNear(1234.5, 20)), "1250");
        QCOMPARE(roundestNear(1.0 / 3, 0), 1.0 / 3);
    }

    void oneSideOfARangeStopsAtTheOther()
    {
        Problem problem = test::workedExample();
        problem.lower(0) = 2;
        moveEdge(problem, constraintsOf(problem)[1], aimAt(-5, -5));
        QCOMPARE(problem.lower(0), 2.0);
        QCOMPARE(problem.upper(0), 2.1);
    }

    void aTurnedBoundBecomesARowOnTheSameSide()
    {
        Problem problem = test::workedExample();
        const Origin origin = turnEdge(problem, constraintsOf(problem)[2], {0, 1}, {0, 1}, aimAt(1, 3));
        QCOMPARE(origin, (Origin{Origin::Kind::Row, 2}));
        QCOMPARE(problem.lb(0), -infinity);
        QCOMPARE(Vector(problem.A.row(2)), (Vector{{1, -0.5}}));
        QCOMPARE(problem.lower(2), -0.5);
    }

    void flippingTwiceChangesNothing()
    {
        for (const Index i : {0, 3}) {
            Problem problem = test::workedExample();
            const Vector x{{0.5, 0.5}};
            const double before = slack(problem, constraintsOf(problem)[i], x);
            flipConstraint(problem, constraintsOf(problem)[i]);
            QCOMPARE(slack(problem, constraintsOf(problem)[i], x), -before);
            flipConstraint(problem, constraintsOf(problem)[i]);
            QCOMPARE(problem, test::workedExample());
        }
    }

    void anyDragKeepsCDefiniteAndTheMinimumInPlace()
    {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> any(-4, 4);
        for (int trial = 0; trial < 500; ++trial) {
            Problem problem = test::workedExample();
            const double size = std::pow(10.0, -(trial % 5));
            reshapeContour(problem, 0.5, 1, aimAt(1 + size * any(random), 2 + size * any(random)));
            const Quadratic q = objectiveOf(problem);
            QVERIFY(q.form.isDefinite() && q.form.xx > 0);
            QVERIFY(length(*q.centre() - Point(1, 2)) < 0.03);
        }
    }

    void anyTurnFollowsTheHandInShortNumbers()
    {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> angle(-3.14, 3.14);
        for (int trial = 0; trial < 500; ++trial) {
            Problem problem = test::workedExample();
            const double turn = angle(random);
            const Aim aim = aimAt(1.5 + std::cos(turn), 1 + std::sin(turn));
            turnEdge(problem, constraintsOf(problem)[0], {1.5, 1}, {3, -2}, aim);
            QVERIFY(std::abs(slack(problem, constraintsOf(problem)[0], aim.place)) < 0.07 * problem.A.row(0).norm());
            for (const double number : {problem.A(0, 0), problem.A(0, 1), problem.upper(0)})
                QVERIFY(exactText(number).size() <= 5);
        }
    }
};

QPX_TEST(ReshapingTest)

} // namespace qpx

#include "reshaping_test.moc"
