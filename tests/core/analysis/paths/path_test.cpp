#include "core/analysis/geometry/clipping.h"
#include "core/analysis/geometry/straightening.h"
#include "core/analysis/paths/path.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

#include <random>

namespace qpx {
namespace {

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

class PathTest : public QObject
{
    Q_OBJECT

private slots:
    void passesThroughHildrethsIterates()
    {
        const Recording recording = record(test::modelOf(test::workedExample()), test::planWith(MethodKind::Hildreth));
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
        const PathPlane plane{PathPlane::Space::Variables, Point(2, -1), Point(0.5, 3)};
        for (const auto method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Recording recording = record(test::modelOf(problem), test::planWith(method));
            const Path path(recording, plane);
            for (std::int64_t k = 0; k <= recording.trace.size(); ++k)
                QVERIFY((path.at(k).point - plane.at(recording.at(k).x)).norm() < 1e-12);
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

    void aVeryLongPathKeepsItsStartItsOutlineAndItsEnd()
    {
        const Recording recording = record(test::modelOf(test::wedge()), test::planOfSweeps(1000));
        const PathPlane plane = PathPlane::along(PathPlane::Space::Variables, 2, 0, 1);
        const Path path(recording, plane, {}, 100);
        QVERIFY(path.points().size() <= 2 * 100 + 2000 / 20);
        QCOMPARE(path.at(99).position, 99);
        QCOMPARE(path.points().back().position, 2000);
        for (const PathPoint &each : path.points())
            QVERIFY((each.point - plane.at(recording.at(each.position).x)).norm() < 1e-12);
        // Both walls of the wedge are still touched.
        const Box late = boundsOf(lineThrough(std::span(path.points()).subspan(110, 10)));
        QVERIFY(late.low.y() < 0 && late.high.y() > 0);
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
};

QPX_TEST(PathTest)

} // namespace qpx

#include "path_test.moc"
