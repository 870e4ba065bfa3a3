#include "core/analysis/geometry/framing.h"
#include "core/analysis/geometry/label_layout.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numbers>
#include <random>

namespace qpx {

class RegionGeometryTest : public QObject
{
    Q_OBJECT

    static Boundary atMost(double a, double b, double limit) { return {{{a, b}, limit}}; }
    static std::vector<Boundary> triangle() { return {atMost(-1, 0, 0), atMost(0, -1, 0), atMost(1, 1, 2)}; }

    static double areaOf(const Polyline &outline)
    {
        double twice = 0;
        for (std::size_t k = 2; k < outline.size(); ++k)
            twice += cross(outline[k - 1] - outline[0], outline[k] - outline[0]);
        return twice / 2;
    }

    const Box m_view = boxAround({0, 0}, 5, 5);

private slots:
    void namesTheEdgesAndCornersOfATriangle()
    {
        std::vector<Boundary> boundaries = triangle();
        boundaries.push_back(atMost(1, 0, 4));
        const Region region = regionIn(boundaries, m_view);
        QCOMPARE(region.extent, Extent::Area);
        QCOMPARE(areaOf(region.outline), 2.0);
        QCOMPARE(region.edges.size(), 3U);
        QCOMPARE(length(region.edges[2].segment.along()), std::sqrt(8.0));
        QCOMPARE(region.vertices.size(), 3U);
    }

    void fillsTheViewWhereUnbounded()
    {
        QCOMPARE(areaOf(regionIn({}, m_view).outline), 100.0);
        const Region quadrant = regionIn({atMost(-1, 0, 0), atMost(0, -1, 0)}, m_view);
        QCOMPARE(areaOf(quadrant.outline), 25.0);
        QCOMPARE(quadrant.vertices.size(), 1U);
    }

    void keepsASegmentAndAPoint()
    {
        std::vector<Boundary> boundaries = triangle();
        boundaries.push_back({{{0.1, -0.1}, 0}, true});
        const Region segment = regionIn(boundaries, m_view);
        QCOMPARE(segment.extent, Extent::Segment);
        QCOMPARE(length(segment.outline[1] - segment.outline[0]), std::sqrt(2.0));

        boundaries.push_back(atMost(-0.3, 0, -0.3));
        const Region point = regionIn(boundaries, m_view);
        QCOMPARE(point.extent, Extent::OnePoint);
        QVERIFY(length(point.outline[0] - Point(1, 1)) < 1e-12);

        boundaries.push_back(atMost(0, -1, -1.001));
        QCOMPARE(regionIn(boundaries, m_view).extent, Extent::Nothing);
        boundaries.back().enabled = false;
        QCOMPARE(regionIn(boundaries, m_view).extent, Extent::OnePoint);
    }

    void showsACornerAtDeepZoom()
    {
        const double size = 1e-9;
        const Region region = regionIn(triangle(), boxAround({2, 0}, size, size));
        QVERIFY(std::abs(areaOf(region.outline) / (size * size) - 0.5) < 1e-4);
    }

    void makesADiscOfAHundredThousandTangents()
    {
        std::vector<Boundary> boundaries;
        for (int k = 0; k < 100'000; ++k) {
            const double angle = 2 * std::numbers::pi * k / 100'000;
            boundaries.push_back(atMost(std::cos(angle), std::sin(angle), 1));
        }
        QVERIFY(std::abs(areaOf(regionIn(boundaries, m_view).outline) - std::numbers::pi) < 1e-4);
    }

    void holdsExactlyTheFeasiblePoints()
    {
        std::mt19937 random(2);
        std::uniform_real_distribution<double> any(-5, 5);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<Boundary> boundaries(trial % 7);
            for (Boundary &boundary : boundaries)
                boundary.half = {{any(random), any(random)}, 3 + any(random)};
            const Polyline outline = regionIn(boundaries, m_view).outline;
            for (int k = 0; k < 20; ++k) {
                const Point z{any(random), any(random)};
                bool inside = !outline.empty();
                for (std::size_t c = 0; c < outline.size(); ++c)
                    inside = inside && cross(outline[(c + 1) % outline.size()] - outline[c], z - outline[c]) >= 0;
                QCOMPARE(inside,
                         std::ranges::all_of(boundaries, [&](const Boundary &b) { return b.half.slack(z) >= 0; }));
            }
        }
    }

    void tellsWhichConstraintsMatterAtAPlace()
    {
        QCOMPARE(linesAcross(triangle(), boxAround({2, 0}, 0.5, 0.5)), (std::vector<Index>{1, 2}));
        QCOMPARE(tightestAt(triangle(), {3, 1}, 2), (std::vector<Index>{1, 2}));
        QCOMPARE(tightestAt(triangle(), {3, 1}, 2, 0), (std::vector<Index>{0, 2}));
    }

    void clipsAPolylineIntoPieces()
    {
        const std::vector<Polyline> pieces =
            clipPolyline({{0, 0}, {10, 0}, {10, 1}, {1, 1}, {1, 2}, {infinity, 0}}, m_view);
        QCOMPARE(pieces, (std::vector<Polyline>{{{0, 0}, {5, 0}}, {{5, 1}, {1, 1}, {1, 2}}}));
    }

    void framesTheRegionUnlessItDwarfsThePath()
    {
        const Box path{{1, 1}, {2, 2}};
        const Box whole = frameRegion(triangle(), path).padded(1e-9, 1e-9);
        QVERIFY(whole.contains({0, 0}) && whole.contains({2, 2}) && whole.width() < 2.1);

        const Box near = frameRegion({atMost(-1, 0, 1e6), atMost(0, -1, 1e6), atMost(1, 1, 2)}, path);
        QVERIFY(near.contains({2, 2}) && near.width() < 10);
    }

    void closesInOnARegionThatWouldBeASpeck()
    {
        const Box far{{0, 0}, {1000, 1000}};
        QVERIFY(closeInOnRegion(triangle(), far, 10).width() < 4);
        QCOMPARE(closeInOnRegion(triangle(), m_view, 10), m_view);
        QCOMPARE(closeInOnRegion({atMost(1, 1, 2)}, far, 10), far);
    }

    void labelsAvoidLinesAndNeverTouch()
    {
        LabelLayout layout(boxAround({0, 0}, 100, 100));
        layout.avoid({{0, -5}, {0, 5}}, 0, 1);
        const auto row = [](double y) { return LabelLayout::Place{{{-20, y}, {20, y}}}; };
        const std::vector places{row(98), row(0), row(30), row(36)};
        QCOMPARE(layout.take(places, 10)->from.y(), 30.0);
        QCOMPARE(layout.take(places, 10)->from.y(), 0.0);
        QVERIFY(!layout.take(places, 10));
    }

    void framesAPointAndAConflict()
    {
        QVERIFY(frameRegion({}, {{3, 3}, {3, 3}}).width() > 0);
        const Box frame = frameRegion({atMost(1, 0, -7), atMost(-1, 0, -9)}, {{0, 0}, {0, 0}}, {0, 1});
        QVERIFY(frame.contains({-7, 0}) && frame.contains({9, 0}) && frame.height() > 0);
    }
};

QPX_TEST(RegionGeometryTest)

} // namespace qpx

#include "region_test.moc"
