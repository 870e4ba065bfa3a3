#include "core/analysis/geometry/clipping.h"
#include "core/analysis/paths/path.h"
#include "core/analysis/paths/progress.h"
#include "core/analysis/steps/step_profile.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

namespace qpx {
namespace {

Recording recordForPlots(Problem problem, MethodKind method)
{
    Plan plan;
    plan.options.method = method;
    return record(prepareModel(std::make_shared<const Problem>(std::move(problem))), plan);
}

/// Between y = ±x, with x falling from 1 to e⁻²⁰.
Path closingZigzag(int steps)
{
    std::vector<PathPoint> points;
    for (int k = 0; k <= steps; ++k) {
        const double x = std::exp(-20.0 * k / steps);
        points.push_back({{x, k % 2 == 0 ? x : -x}, k});
    }
    return Path(std::move(points));
}

double distanceToPolyline(const Point &point, const Polyline &line)
{
    double nearest = infinity;
    for (std::size_t k = 1; k < line.size(); ++k)
        nearest = std::min(nearest, distance(point, {line[k - 1], line[k]}));
    return nearest;
}

} // namespace

class PathsTest : public QObject
{
    Q_OBJECT

private slots:
    void passesThroughHildrethsIterates()
    {
        const Recording recording = recordForPlots(test::workedExample(), MethodKind::Hildreth);
        const Path dual(recording, PathPlane::along(PathPlane::Space::Multipliers, 4, 0, 1));
        QVERIFY((dual.at(1).point - Point(2.0 / 13, 0)).norm() < 1e-15);
        QVERIFY((dual.at(4).point - Point(2.0 / 13, 24.0 / 221)).norm() < 1e-15);
        QCOMPARE(dual.at(4).position, 2);

        const Path primal(recording, PathPlane::along(PathPlane::Space::Variables, 2, 0, 1));
        QVERIFY((primal.at(0).point - Point(1, 2)).norm() < 1e-15);
        QVERIFY((primal.points().back().point - Point(13.0 / 17, 18.0 / 17)).norm() < 1e-14);
    }

    void followsEveryMethodInASlantedPlane()
    {
        Problem problem = test::workedExample();
        problem.lb(0) = 0.9;
        const PathPlane plane{PathPlane::Space::Variables, Point(2, -1), Point(0.5, 3), {7, -4}};
        for (const auto method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Recording recording = recordForPlots(problem, method);
            const Path path(recording, plane);
            for (std::int64_t k = 0; k <= recording.trace.size(); ++k)
                QVERIFY((path.at(k).point - plane.at(recording.at(k))).norm() < 1e-12);
        }
    }

    void keepsEveryVisiblePointOfAShortPath()
    {
        const Path path = closingZigzag(100);
        QCOMPARE(path.thinned(path.bounds(), {1e-12, 1e-12}).size(), 101U);
    }

    void thinsAMillionStepsAndLeavesNoHoleAtAnyZoom()
    {
        const Path path = closingZigzag(1'000'000);
        for (const double width : {1.0, 1e-3, 1e-7}) {
            const Box view{{0, -width}, {width, width}};
            const double pixel = width / 400;
            const Polyline line = lineThrough(path.thinned(view, {pixel, pixel}, 800));
            QVERIFY(line.size() < 1200);
            for (std::size_t k = 0; k < path.points().size(); k += 997) {
                const Point &point = path.points()[k].point;
                QVERIFY(!view.contains(point) || distanceToPolyline(point, line) < 4 * pixel);
            }
        }
    }

    void findsTheNearestPointAsASearchOfAllWould()
    {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        std::vector<PathPoint> points{{{0, 0}, 0}};
        for (int k = 1; k < 5000; ++k)
            points.push_back({points.back().point + Point(normal(random), normal(random)), k});
        const Path path(points);
        for (int trial = 0; trial < 50; ++trial) {
            const Point target = points[random() % points.size()].point + Point(normal(random), normal(random));
            double least = infinity;
            for (const PathPoint &each : points)
                least = std::min(least, (each.point - target).norm());
            QVERIFY((path.nearest(target, {0.01, 0.01}, 1000)->point - target).norm() <= least + 0.005);
        }
        QVERIFY(!path.nearest({1e6, 0}, {1, 1}, 8));
    }

    void straighteningStaysWithinItsToleranceAndKeepsTurns()
    {
        Polyline arc;
        for (int k = 0; k <= 1000; ++k)
            arc.emplace_back(100 * std::cos(k * 0.003), 100 * std::sin(k * 0.003));
        const Polyline fewer = straightened(arc, 0.2);
        QVERIFY(fewer.size() < 40);
        for (const Point &point : arc)
            QVERIFY(distanceToPolyline(point, fewer) <= 0.2);
        const Polyline backAndForth{{0, 0}, {5, 0}, {10, 0}, {2, 0}, {7, 0}};
        QVERIFY(straightened(backAndForth, 0.2) == (Polyline{{0, 0}, {10, 0}, {2, 0}, {7, 0}}));
    }

    void theProfileOfAStepIsPhiAlongIt()
    {
        for (const auto method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Recording recording = recordForPlots(test::wedge(), method);
            for (std::int64_t k = 1; k <= std::min<std::int64_t>(recording.trace.size(), 30); ++k) {
                const StepProfile profile = stepProfile(recording, k);
                const double change = recording.at(k).sample.phi - recording.at(k - 1).sample.phi;
                QVERIFY(std::abs(profile.phiChange(profile.to) - change) < 1e-12);
                QVERIFY(profile.frame().contains({profile.from, 0}));
                QVERIFY(profile.frame().contains({profile.to, profile.phiChange(profile.to)}));
                for (const Probe &probe : profile.probes)
                    QVERIFY(std::abs(profile.phiChange(probe.u) - probe.phiChange) < 1e-12);
            }
        }
    }

    void ranksTheMovingConstraintsFirstWhateverTheirScale()
    {
        Problem problem = test::workedExample();
        const Ranking ranking = rankConstraints(recordForPlots(problem, MethodKind::Hildreth));
        QCOMPARE(ranking.moving, 2);
        QCOMPARE(std::vector(ranking.order.begin() + 2, ranking.order.end()), (std::vector<Index>{2, 3}));
        problem.A.row(1) *= 1024;
        problem.upper(1) *= 1024;
        QCOMPARE(rankConstraints(recordForPlots(problem, MethodKind::Hildreth)).order, ranking.order);
    }

    void theFirstConstraintEntersAndLeaves()
    {
        const History ends = sweepEnds(recordForPlots(test::workedExample(), MethodKind::Hildreth).history);
        const std::vector<SetChange> changes = activeSetChanges(ends, 0);
        QCOMPARE(changes.size(), 2U);
        QVERIFY(changes[0].enters && !changes[1].enters);
        QCOMPARE(ends[changes[0].point]->sample.sweep, 1);
        QCOMPARE(ends[changes[1].point]->sample.sweep, 3);
        QVERIFY(activeSetChanges(ends, 2).empty());
    }

    void aCloserLookHasEveryStep()
    {
        const Recording recording = recordForPlots(test::wedge(), MethodKind::Hildreth);
        QVERIFY(detailPositions(recording, 0, recording.trace.size()).empty());
        const History detail = withDetail(recording, detailPositions(recording, 1500, 1520));
        const auto position = [](const auto &point) { return point->sample.position; };
        QVERIFY(std::ranges::is_sorted(detail, {}, position));
        for (std::int64_t k = 1500; k <= 1520; ++k)
            QCOMPARE(std::ranges::count(detail, k, position), 1);
    }
};

QPX_TEST(PathsTest)

} // namespace qpx

#include "paths_test.moc"
