#include "core/solver/factor/kernels.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx;

/// Every length through several registers and their remainders. Small whole numbers make each sum exact in any order.
class KernelsTest : public QObject
{
    Q_OBJECT

    static constexpr Index longest = 75;

    static Vector wholeNumbers(Index count, Index seed)
    {
        return Vector::NullaryExpr(count,
                                   [seed](Index k) { return static_cast<double>((k * k + seed * k + seed) % 19 - 9); });
    }

private slots:
    void sums()
    {
        for (Index count = 0; count <= longest; ++count) {
            const Vector a = wholeNumbers(count, 1), b = wholeNumbers(count, 2);
            QCOMPARE(dotProduct(a.data(), b.data(), count), a.dot(b));
            QCOMPARE(sumOfSquaredProducts(a.data(), b.data(), count), a.cwiseProduct(b).squaredNorm());
            QCOMPARE(sumOfProductSizes(a.data(), b.data(), count), a.cwiseProduct(b).lpNorm<1>());
        }
    }

    void updates()
    {
        for (Index count = 0; count <= longest; ++count) {
            const Vector a = wholeNumbers(count, 1), b = wholeNumbers(count, 2), start = wholeNumbers(count, 3);
            Vector target = start;
            addMultiple(target.data(), 3, a.data(), count);
            QVERIFY(target == start + 3 * a);
            QCOMPARE(addThenDot(target.data(), -5, a.data(), b.data(), count), (start - 2 * a).dot(b));
            QVERIFY(target == start - 2 * a);
        }
    }

    void fourAtOnceKeepToTheirSpan()
    {
        Matrix columns(longest + 4, 4);
        for (Index c = 0; c < 4; ++c)
            columns.col(c) = wholeNumbers(columns.rows(), c);
        const Four four{&columns(0, 0), &columns(0, 1), &columns(0, 2), &columns(0, 3)};
        const Eigen::Array4d factors(1, -2, 3, 4);
        for (Index count = 0; count <= longest; ++count) {
            const IndexSpan span{3, 3 + count};
            const Matrix part = columns.middleRows(span.first, count);
            Vector target = wholeNumbers(columns.rows(), 7), expected = target;
            QVERIFY(dotProducts(four, target.data(), span).matrix()
                    == part.transpose() * target.segment(span.first, count));
            subtractMultiples(target.data(), factors, four, span);
            expected.segment(span.first, count) -= part * factors.matrix();
            QVERIFY(target == expected);
        }
    }
};

QPX_TEST(KernelsTest)
#include "kernels_test.moc"
