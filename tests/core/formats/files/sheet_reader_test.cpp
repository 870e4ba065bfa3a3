#include "core/formats/sheet/grid.h"
#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class SheetReaderTest : public QObject
{
    Q_OBJECT

private slots:
    void readsEachLayout_data()
    {
        addFileColumns();
        const auto plan = [](const char *row, const char *csv) { expectRead(row, "a.csv", csv, productionPlan); };
        plan("side by side", "C,,,p,,lb\n0.5,0,,-1,,0\n0,0.5,,-2,,0\n\nA,,b\n2,3,6\n1,4,5\n");
        plan("staggered", "A,,b,,C,0.5,0\n2,3,6,,,0,0.5\n1,4,5,,p,-1,-2\n-1,0,0\n0,-1,0\n");
        plan("repeated names", "C,1/2,0\nC,0,50%\np,-1,-2\nA,2,3,≤,6\nA,1,4,=<,5\nlb,0,0\nub,,\n");
        plan("headings", "Plan, second try\nMatrix H,x1,x2\nx1,1,0\nx2,0,1\nf "
                         "=,-1,-2\nConstraints\nlabour,2,3,<=,6,hours\nwood,1,4,<=,5\nlb:,0,0\n");
        plan("blanks and comments",
             "# C\n0.5  0\n0    0.5\n# p\n-1\n-2\n# A\n2 3\n# the second row\n1 4\n# b\n6 5\n# lb\n0 0\n");
        plan("typed by hand", "C 0.5 0\n  0 0.5\np -1 -2\nA 2 3\n  1 4\nb 6 5\nlb 0 0\n");
        plan("quoted decimal commas", "C,\"0,5\",0\n,0,\"0,5\"\np,-1,-2\nA,2,3\n,1,4\nb,6,5\nlb,0,0\n");
        plan("declared separator", "sep=|\nC|0,5|0|0,5\np|-1|-2\n|2|3|<=|6\n|1|4|<=|5\nlb|0|0\n");
        plan("indented", ",,\n,C,,\n,,0.5,0\n,,0,0.5\n,p,=,-1,-2\n,A\n,,2,3,<=,6\n,,1,4,<=,5\n,lb,0,0\n");
        expectRead("equality and sense", "a.csv", "Maximize\nC,-1,0\n,0,-1\np,1,1\nA,1,1,'=,2\n",
                   "max x + y - x^2 - y^2; x + y = 2");
        expectRead("thousands by evidence", "a.tsv", "C\t0.5\np\t1,234\n", "min 0.5x^2 + 1234x", "thousands");
        expectRead("decimals by evidence", "a.csv", "C;0,5\np;1,234\nub;1 000,5", "min 0.5x^2 + 1.234x; x <= 1000.5",
                   "decimal commas");
        expectRead("other names", "a.csv", "Exercise,4\nC,1\np,2\n", "min x^2 + 2x", "Ignored|Exercise");
    }
    void readsEachLayout() { checkFileRow(); }

    void refusesWhatIsNotPlain_data()
    {
        addFileColumns();
        const auto refuse = [](const char *row, const QByteArray &rest, const char *parts) {
            expectRefused(row, "a.csv", "C,1,0,0\n,0,1,0\n,0,0,1\np,1,1,1\n" + rest, parts);
        };
        refuse("empty inside", "A,1,,3\nb,1", "cell C5|empty");
        refuse("empty at the end", "A,1,2,3\n,1,2,\nb,1,2", "cell D6|empty");
        refuse("empty at the start", "A,1,2,3\n,,2,3\nb,1,2", "cell B6|empty");
        refuse("empty in the first row", "A,1,2,\n,1,2,3\nb,1,2", "cell D5|empty");
        refuse("empty before a relation", "A,1,2,,<=,3", "line 5|2 coefficients");
        refuse("empty within a relation's row", "A,1,,2,<=,3", "cell C5|empty");
        refuse("empty in a column", "A,,,b\n1,2,3,4\n1,2,3,\n1,2,3,5\n", "cell D7|empty");
        refuse("missing relation", "A,,,,b\n1,2,3,<=,4\n1,2,3,,5\n", "no relation");
        refuse("missing side", "A,1,2,3,<=\nb,1", "number to the right");
        refuse("relation as a heading", "A,,,>=,b\n1,2,3,,4\n", "each row");
        refuse("word inside", "A,1,two,3\nb,1", "cell C5|\"two\"");
        refuse("word first", "A,,,b\n1,2,3,4\none,2,3,4\n", "cell A7|\"one\"");
        refuse("formula error", "lb,#REF!,#REF!,#REF!", "#REF!");
        refuse("words for numbers", "lb,none,zero,zero", "not a number");
        refuse("NaN", "lb,0,NaN,0", "cell C5|NaN");
        refuse("bounds by another name", "Upper bound,4,4,4", "Upper bound seems to belong");
        refuse("date", "lb,0,0,2024-01-02", "2024-01-02");
        expectRefused("ambiguous comma", "a.csv", "C;1\np;1,000\n", "cell B2|ambiguous");
        expectRefused("ambiguous point", "a.csv", "C;0,5\np;1.000\n", "cell B2|ambiguous");
        expectRefused("bare grid", "a.csv", "1,2\n3,4\n", "cell A1|no name");
        expectRefused("unknown names", "a.csv", "Q,1,0\n,0,1\nw,1,2\n", "Q (2 × 2), w (1 × 2)");
    }
    void refusesWhatIsNotPlain() { checkFileRow(); }

    void keepsNamesOfRowsAndVariables()
    {
        const Problem problem =
            readProblem("C,chairs,tables\n,1,0\n,0,1\np,0,0\nA\nlabour,2,3\nwood,1,4\nb,6,5", "a.csv").problem;
        QCOMPARE(problem.variableNames, (std::vector<std::string>{"chairs", "tables"}));
        QCOMPARE(problem.rowNames, (std::vector<std::string>{"labour", "wood"}));
    }

    void readsPastedCells()
    {
        const Grid grid = readGrid("1,5\t\t−2\r\n1/4\t<=\t1e3\r\n");
        QCOMPARE(grid.values.rows(), 2);
        QCOMPARE(grid.number(0, 0), 1.5);
        QCOMPARE(grid.number(0, 2), -2);
        QCOMPARE(grid.number(1, 0), 0.25);
        QCOMPARE(grid.words.at({1, 1}), "<=");
        QVERIFY_THROWS_EXCEPTION(InputError, grid.number(0, 1));
        QCOMPARE(readGrid("0,5\n1,5\n").values.cols(), 1);
        QCOMPARE(readGrid("0,5\n1,5\n", LoneComma::Separates).values.cols(), 2);
        QCOMPARE(readGrid("1, 2, 3\n4, 5, 6").values.cols(), 3);
        QCOMPARE(readGrid(" 0,5  1\n 2  3,5").number(1, 1), 3.5);
    }
};

QPX_TEST(SheetReaderTest)

} // namespace qpx::test

#include "sheet_reader_test.moc"
