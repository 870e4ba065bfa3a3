#include "core/analysis/duality/conditions.h"
#include "core/analysis/duality/excerpt.h"
#include "core/analysis/duality/price_curve.h"
#include "core/problem/edits.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QtTest>

#include <cmath>

using namespace qpx;
using namespace qpx::test;

class DualityTest : public QObject
{
    Q_OBJECT

    /// (x − 3)² over 1 ≤ x ≤ 2, where the upper limit is a row.
    static Problem intervalProblem()
    {
        Problem problem = Problem::blank(1, 0);
        problem.C << 1;
        problem.p << -6;
        problem.constant = 9;
        problem.lb << 1;
        appendRow(problem, Vector::Ones(1), -infinity, 2);
        return problem;
    }

private slots:
    void namesTheConditionThatFails()
    {
        const auto model = modelOf(workedExample());
        const auto at = [&](double first, double second) {
            const Vector u{{first, second, 0.0, 0.0}};
            return checkConditions(*model, model->dual->x(u), u);
        };
        QCOMPARE(at(0, 0).feasibility.count, 2);
        QCOMPARE(at(0, 0).feasibility.worst, 1);
        QCOMPARE(at(0, 0).complementarity.count, 0);
        QCOMPARE(at(2.0 / 13, 24.0 / 221).feasibility.count, 0);
        QCOMPARE(at(2.0 / 13, 24.0 / 221).complementarity.count, 1);
        QCOMPARE(at(2.0 / 13, 24.0 / 221).complementarity.worst, 0);
        QCOMPARE(at(-1, 1).signs.worst, 0);
        const Conditions optimal = at(0, 4.0 / 17);
        QVERIFY(optimal.stationary);
        QCOMPARE(optimal.signs.count + optimal.feasibility.count + optimal.complementarity.count, 0);
        QVERIFY(!checkConditions(*model, Vector::Ones(2), Vector::Zero(4)).stationary);
    }

    void drawsThePriceCurveThroughKinkAndInfeasibility()
    {
        const PriceCurve curve = priceCurve(*modelOf(intervalProblem()), 0);
        QVERIFY(std::abs(curve.here.slope + 2) < 1e-12);
        QVERIFY(curve.low < 1 && curve.high > 3);
        QVERIFY(std::abs(curve.knots.front().limit - 1) < 1e-3);
        QVERIFY(std::isnan(curve.optimumAt(0.9)));
        for (int k = 0; k <= 50; ++k) {
            const double limit = std::lerp(1.01, curve.high, k / 50.0);
            QVERIFY(std::abs(curve.optimumAt(limit) - std::pow(std::max(0.0, 3 - limit), 2)) < 1e-3);
        }
    }

    void takesTheSlopeInTheUsersOwnTerms()
    {
        for (const Sense sense : {Sense::Minimize, Sense::Maximize}) {
            for (const auto &[lower, upper] : {std::pair(5.0, infinity), {-infinity, 2.0}, {5.0, 5.0}, {2.0, 2.0}}) {
                Problem problem = intervalProblem();
                problem.sense = sense;
                problem.C *= problem.senseSign();
                problem.p *= problem.senseSign();
                problem.lower << lower;
                problem.upper << upper;
                const PricePoint here = priceCurve(*modelOf(problem), 0).here;
                QVERIFY(std::abs(here.slope - problem.senseSign() * 2 * (here.limit - 3)) < 1e-12);
            }
        }
    }

    void framesTheRangeInWhichThePriceChanges()
    {
        // Q pulls x₁ to 100, but only limits between 0 and 1 have a price.
        Problem problem = Problem::blank(2, 0);
        problem.C.setIdentity();
        problem.p << -200, -200;
        problem.lb(0) = 0;
        problem.ub(0) = 1;
        appendRow(problem, Vector{{1.0, 0.0}}, -infinity, 0.5);
        const PriceCurve curve = priceCurve(*modelOf(problem), 0);
        QVERIFY(curve.low > -2 && curve.low < 0 && curve.high > 1 && curve.high < 3);
    }

    void letsTheSidesOfARangeCross()
    {
        Problem problem = intervalProblem();
        problem.lb << -infinity;
        problem.lower << 1.5;
        const PriceCurve curve = priceCurve(*modelOf(problem), 1);
        QVERIFY(std::abs(curve.knots.front().limit - 1.5) < 1e-3);
    }

    void showsAllOfASmallProblem()
    {
        const Excerpt excerpt = excerptOf(*modelOf(workedExample()), true);
        QVERIFY(excerpt.allVariables && excerpt.allConstraints);
        QCOMPARE(excerpt.G[1][1], (ExactNumber{8.5, 17, 2}));
        QCOMPARE(excerpt.A[2][0], (ExactNumber{-1, -1, 1}));
        QCOMPARE(excerpt.freeValue, (ExactNumber{-2.5, -5, 2}));
        const ExactNumber decimal = excerptOf(*modelOf(workedExample()), false).G[1][1];
        QVERIFY(!decimal.isShort());
        QCOMPARE(decimal.value, 8.5);
    }

    void showsTheSelectedAndTheDearestOfALargeProblem()
    {
        Problem problem = Problem::blank(30, 0);
        problem.C.setIdentity();
        problem.p = Vector::LinSpaced(30, 1, 30);
        problem.lb.setZero();
        const Excerpt excerpt = excerptOf(*modelOf(problem), true, {4});
        QCOMPARE(excerpt.constraints, (std::vector<Index>{4, 28, 29}));
        QVERIFY(!excerpt.allVariables && !excerpt.allConstraints);
        QCOMPARE(excerpt.h[2].value, -15.0);
    }
};

QPX_TEST(DualityTest)
#include "duality_test.moc"
