#include "core/analysis/geometry/clipping.h"
#include "core/analysis/geometry/contours.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numbers>
#include <random>

namespace qpx {

class ContoursTest : public QObject
{
    Q_OBJECT

    static double totalLength(const std::vector<Polyline> &pieces)
    {
        double sum = 0;
        for (const Polyline &piece : pieces) {
            for (std::size_t k = 1; k < piece.size(); ++k)
                sum += length(piece[k] - piece[k - 1]);
        }
        return sum;
    }

    static double distanceTo(const std::vector<Polyline> &pieces, const Point &z)
    {
        double least = infinity;
        for (const Polyline &piece : pieces) {
            for (std::size_t k = 1; k < piece.size(); ++k)
                least = std::min(least, distance(z, {piece[k - 1], piece[k]}));
        }
        return least;
    }

private slots:
    void haveTheirKnownLengths_data()
    {
        QTest::addColumn<QList<double>>("terms"); // x, y, xx, xy, yy
        QTest::addColumn<double>("level");
        QTest::addColumn<double>("expected");
        QTest::newRow("circle") << QList<double>{0, 0, 1, 0, 1} << 1.0 << 2 * std::numbers::pi;
        QTest::newRow("hill") << QList<double>{0, 0, -1, 0, -1} << -1.0 << 2 * std::numbers::pi;
        QTest::newRow("below the minimum") << QList<double>{0, 0, 1, 0, 1} << -1.0 << 0.0;
        QTest::newRow("linear") << QList<double>{0, 1, 0, 0, 0} << 1.0 << 4.0;
        QTest::newRow("trough") << QList<double>{0, 0, 1, 0, 0} << 1.0 << 8.0;
        QTest::newRow("slanted trough") << QList<double>{0, 0, 1, 1, 1} << 4.0 << 4 * std::numbers::sqrt2;
        QTest::newRow("saddle") << QList<double>{0, 0, 0, 1, 0} << 0.0 << 8.0;
        QTest::newRow("parabola") << QList<double>{0, -1, 1, 0, 0} << 2.0 << 2 * std::sqrt(17.0) + std::asinh(4.0) / 2;
        QTest::newRow("constant") << QList<double>{0, 0, 0, 0, 0} << 0.0 << 0.0;
    }

    void haveTheirKnownLengths()
    {
        QFETCH(QList<double>, terms);
        QFETCH(double, level);
        QFETCH(double, expected);
        const Quadratic q{{0, 0}, 0, {terms[0], terms[1]}, {terms[2], terms[3], terms[4]}};
        const double measured = totalLength(contour(q, level, boxAround({0, 0}, 2, 2)));
        QVERIFY2(std::abs(measured - expected) < 5e-3, qPrintable(QString::number(measured)));
    }

    void stayTrueAndShortAtAnyZoom()
    {
        std::mt19937 random(1);
        std::normal_distribution<double> any;
        for (int trial = 0; trial < 400; ++trial) {
            const Quadratic q{{0, 0}, 0, {any(random), any(random)}, {any(random), any(random), any(random)}};
            const Point z{any(random), any(random)};
            const double size = std::pow(10.0, -(trial % 10));
            const Box box = boxAround(z + Point(size / 3, -size / 2), size, size);
            const std::vector<Polyline> pieces = contour(q, q(z), box);
            QVERIFY(distanceTo(pieces, z) < 1e-3 * size);
            for (const Polyline &piece : pieces) {
                QVERIFY(piece.size() < 300);
                for (const Point &point : piece) {
                    QVERIFY(box.padded(1e-4, 1e-4).contains(point));
                    QVERIFY(std::abs(q(point) - q(z)) < 1e-3 * size * length(q.gradientAt(point)));
                }
            }
        }
    }

    void levelsMakeEvenRingsThroughTheGivenOne()
    {
        const Quadratic q{{0, 0}, 0, {0, 0}, {1, 0, 1}};
        const std::vector<double> expected{1, 4, 9, 16, 25};
        QCOMPARE(contourLevels(q, boxAround({0, 0}, 4, 4), 4, 8), expected);
    }

    void levelsFillTheViewAtAnyZoom()
    {
        const Quadratic q{{1, 1}, 0, {2, 1}, {1, 0.2, 3}};
        for (int zoom = -6; zoom <= 12; ++zoom) {
            const double size = std::pow(10.0, -zoom);
            const std::vector<double> levels = contourLevels(q, boxAround({1, 1}, size, size), 0, 12);
            QVERIFY(levels.size() >= 5 && levels.size() <= 13);
            QCOMPARE(std::ranges::count(levels, 0.0), 1);
        }
    }
};

QPX_TEST(ContoursTest)

} // namespace qpx

#include "contours_test.moc"
