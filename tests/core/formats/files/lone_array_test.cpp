#include "core/formats/algebra/algebra.h"
#include "core/formats/sheet/lone_array.h"
#include "core/problem/input_error.h"
#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>

namespace qpx::test {

class LoneArrayTest : public QObject
{
    Q_OBJECT

private slots:
    void buildsProblemInAnyOrder()
    {
        std::vector<std::pair<LonePart, QByteArray>> parts = {{LonePart::H, "Hessian\n2;0;0\n0;4;0\n0;0;6\n"},
                                                              {LonePart::p, "0,5\n1,5\n2\n"},
                                                              {LonePart::A, ",x,y,z\nfirst,1,2,3\n"},
                                                              {LonePart::b, "7"}};
        std::ranges::sort(parts);
        do {
            Problem problem = parseAlgebra("min x^2 + y^2; x + y >= 1; x - y = 2").problem;
            for (const auto &[part, bytes] : parts)
                problem = withLoneArray(problem, part, bytes).problem;
            QCOMPARE(meaningOf(problem),
                     meaningOfAlgebra("min x^2 + 2y^2 + 3z^2 + 0.5x + 1.5y + 2z; x + 2y + 3z <= 7"));
            QCOMPARE(problem.rowNames[0], "first");
        } while (std::ranges::next_permutation(parts).found);
    }

    void takesRowsWithTheirSides()
    {
        const Problem start = parseAlgebra("min x^2 + y^2").problem;
        QCOMPARE(meaningOf(withLoneArray(start, LonePart::A, "1\t2\t>=\t3\n4\t5\t=\t6").problem),
                 meaningOfAlgebra("min x^2 + y^2; x + 2y >= 3; 4x + 5y = 6"));
        QCOMPARE(meaningOf(withLoneArray(start, LonePart::AWithB, "1 2 3").problem),
                 meaningOfAlgebra("min x^2 + y^2; x + 2y <= 3"));
        QCOMPARE(withLoneArray(start, LonePart::A, readFileBytes(dataPath("containers/matrix.npy"))).problem.A(0, 1),
                 3);
    }

    void keepsNamesWhenTheProblemGrows()
    {
        const Problem grown = withLoneArray(parseAlgebra("min a^2 + b^2").problem, LonePart::p, "1 2 3").problem;
        QCOMPARE(grown.variableNames, (std::vector<std::string>{"a", "b", "x3"}));
    }

    void refusesGapsAndWrongShapes()
    {
        const Problem start = parseAlgebra("min x^2 + y^2").problem;
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::C, "1,\n0,1"));
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::C, "1,0,0\n0,1,0"));
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::p, "1;0\n0;1"));
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::p, "NaN\n1\n2"));
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::b, "title"));
        QVERIFY_THROWS_EXCEPTION(InputError, withLoneArray(start, LonePart::AWithB, "1\n2"));
    }
};

QPX_TEST(LoneArrayTest)

} // namespace qpx::test

#include "lone_array_test.moc"
