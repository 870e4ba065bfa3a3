#include "core/analysis/geometry/plane_choice.h"
#include "core/analysis/geometry/section.h"
#include "core/problem/edits.h"
#include "core/trace/recorder.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

namespace qpx {

class PlaneTest : public QObject
{
    Q_OBJECT

    /// The point nearest to the target.
    static Problem nearestTo(std::initializer_list<double> target)
    {
        Problem problem = Problem::blank(std::ssize(target), 0);
        problem.C.diagonal().setConstant(0.5);
        problem.p = -Vector{target};
        return problem;
    }

    static Recording solved(const Problem &problem)
    {
        return record(test::modelOf(problem), test::planWith(MethodKind::Hildreth));
    }

    static Extent extentOf(const Recording &run, const ChosenPlane &chosen)
    {
        const Section section(run.model, chosen.plane);
        return regionIn(section.boundaries(), boxAround(section.objective().anchor, 9, 9)).extent;
    }

private slots:
    void sliceAgreesWithTheWholeProblem()
    {
        Problem problem = nearestTo({3, 1, 2, -1});
        problem.C(0, 2) = problem.C(2, 0) = 0.2;
        appendRow(problem, Vector{{1, 2, 3, 4}}, -infinity, 1);
        appendRow(problem, Vector{{1, -1, 0, 1}}, -8, 9);
        const Section section(solved(problem).model, Plane::ofVariables(4, 2, 0));
        const Point z{0.3, -2};
        const Vector x = section.lift(z);
        QCOMPARE(x(2), 0.3);
        QCOMPARE(x(1), section.model().exact.x(1));
        QCOMPARE(section.objective()(z), problem.objective(x) - section.model().exact.objective);
        for (Index i = 0; i < 3; ++i)
            QCOMPARE(section.boundaries()[i].half.slack(z), slack(problem, section.model().constraints[i], x));
    }

    void equalitiesDoNotReduceTheSliceToAPoint()
    {
        Problem problem = nearestTo({3, 1, 2, -1, 4});
        appendRow(problem, Vector{{1, 1, 1, 1, 1}}, 1, 1);
        appendRow(problem, Vector{{1, -1, 2, 0, 3}}, 0, 0);
        const Recording run = solved(problem);
        PlaneRequest request{PlaneRequest::Kind::GivenVariables, {1, 0}, false};
        QCOMPARE(extentOf(run, choosePlane(*run.model, run.history, request)), Extent::OnePoint);

        request.othersFollow = true;
        const ChosenPlane chosen = choosePlane(*run.model, run.history, request);
        QCOMPARE(chosen.others, ChosenPlane::Others::KeepEqualities);
        QCOMPARE(extentOf(run, chosen), Extent::Area);
        const Vector x = chosen.plane.lift({5, 7}, run.model->exact.x);
        QVERIFY(std::abs(x(1) - 5) + std::abs(x(0) - 7) + (problem.A * x - problem.upper).norm() < 1e-9);

        // This path runs wholly across the equalities.
        request.kind = PlaneRequest::Kind::Path;
        QCOMPARE(extentOf(run, choosePlane(*run.model, run.history, request)), Extent::Area);
    }

    void passesOverVariablesThatAreFixed()
    {
        Problem problem = nearestTo({9, 8, 1, 1});
        problem.lb.head(2).setZero();
        problem.ub.head(2).setZero();
        const Recording run = solved(problem);
        const ChosenPlane chosen = choosePlane(*run.model, run.history, {});
        QCOMPARE(chosen.axes[0].number, 2);
        QCOMPARE(chosen.axes[1].number, 3);
    }

    void tiltsIntoTheRegionAtASharpVertex()
    {
        // The pyramid |x₁|, |x₂| ≤ x₃ meets the plane x₃ = 0 at its tip alone.
        Problem problem = nearestTo({0, 0, -1});
        for (const double sign : {1.0, -1.0}) {
            appendRow(problem, Vector{{sign, 0, -1}}, -infinity, 0);
            appendRow(problem, Vector{{0, sign, -1}}, -infinity, 0);
        }
        const Recording run = solved(problem);
        const ChosenPlane chosen = choosePlane(*run.model, run.history, {PlaneRequest::Kind::GivenVariables, {0, 1}});
        QCOMPARE(chosen.others, ChosenPlane::Others::StayFeasible);
        QCOMPARE(extentOf(run, chosen), Extent::Area);
    }

    void findsThePlaneOfAFlatPath()
    {
        Problem problem = nearestTo({1, 1, 1, 1});
        appendRow(problem, Vector{{1, 1, 0.5, 0.5}}, -infinity, 0);
        appendRow(problem, Vector{{-0.2, -0.2, 1, 1}}, -infinity, -1);
        const Recording run = solved(problem);
        const ChosenPlane chosen = choosePlane(*run.model, run.history, {PlaneRequest::Kind::Path});
        QVERIFY(!chosen.axes[0].isVariable && !chosen.axes[1].isVariable);
        QCOMPARE(chosen.pathShare, 1.0);
        for (const auto &point : run.history)
            QVERIFY((chosen.plane.lift(chosen.plane.project(point->x), run.model->exact.x) - point->x).norm() < 1e-9);
    }

    void stepsArePerpendicularWhereContoursAreCircles()
    {
        Problem problem = test::workedExample();
        problem.C << 3, 1, 1, 0.7;
        const auto model = solved(problem).model;
        const Section section(model, withRoundContours(Plane::ofVariables(2, 0, 1), problem.C));
        const Symmetric2 &form = section.objective().form;
        QVERIFY(std::abs(form.xx - 0.5) + std::abs(form.xy) + std::abs(form.yy - 0.5) < 1e-12);
        for (Index i = 0; i < 4; ++i)
            QVERIFY(
                std::abs(cross(section.plane().project(model->dual->direction(i)), section.boundaries()[i].half.normal))
                < 1e-12);
    }
};

QPX_TEST(PlaneTest)

} // namespace qpx

#include "plane_test.moc"
