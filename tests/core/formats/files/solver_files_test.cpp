#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class SolverFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void readsMpsDialects_data()
    {
        addFileColumns();
        const QByteArray start = "NAME a b\nROWS\n N obj\n E r\nCOLUMNS\n x obj 1 r 1\n y r 2\n";
        const auto read = [&](const char *row, const QByteArray &rest, const char *algebra, const char *note = "") {
            expectRead(row, "a.mps", start + rest + "ENDATA\n", algebra, note);
        };
        read("triangle", "RHS\n rhs obj 3 r 1D1\nQUADOBJ\n x x 2\n y x 1\n",
             "min x^2 + x y + x - 3; x + 2y = 10; x, y >= 0");
        read("both triangles", "QMATRIX\n x y 1\n y x 1\n", "min x y + x; x + 2y = 0; x, y >= 0");
        read("half of both", "QMATRIX\n x y 1\n", "min 0.5x y + x; x + 2y = 0; x, y >= 0", "not symmetric");
        read("positive range", "RHS\n r 4\nRANGES\n r 2\n", "min x; 4 <= x + 2y <= 6; x, y >= 0");
        read("negative range", "RHS\n RHS r 4\nRANGES\n RANGES r -2\n", "min x; 2 <= x + 2y <= 4; x, y >= 0");
        read("bounds", "BOUNDS\n MI B x\n UP B x 3\n FX B y 2\n", "min x; x + 2y = 0; x <= 3; y = 2");
        read("bounds without a set", "BOUNDS\n FR x\n LO y -1\n UP y 1e30\n", "min x; x + 2y = 0; y >= -1");
        read("negative upper bound", "BOUNDS\n UP B x -1\n PL B y\n", "min x; x + 2y = 0; x <= -1; y >= 0",
             "negative upper");
        read("second set", "RHS\n one r 4 $ remark\n two r 5\n", "min x; x + 2y = 4; x, y >= 0", "first set");
        read("appended quadratic part", "ENDATA\nNAME a\nQSECTION obj\n x x 2\n", "min x^2 + x; x + 2y = 0; x, y >= 0");
        expectRead("sense and objective by name", "a.mps",
                   "Title\n* remark\nOBJSENSE\n MAX\nOBJNAME b\nROWS\nN a\nN b\nL l\nG g\nCOLUMNS\nx a 1 b 2\nx l 3 g "
                   "4\nRANGES\nR l -1 g -2\nENDATA",
                   "max 2x; -1 <= 3x <= 0; 0 <= 4x <= 2; x >= 0");
        expectRead(
            "fixed form", "a.mps",
            "NAME\nROWS\n N  COST\n L  ROW 1\nCOLUMNS\n    X 1       COST               1.5   ROW 1                "
            "2\nRHS\n              ROW 1                6\nBOUNDS\n UP           X 1                  9\nENDATA\n",
            "min 1.5x; 2x <= 6; 0 <= x <= 9");
    }
    void readsMpsDialects() { checkFileRow(); }

    void refusesOtherMps_data()
    {
        addFileColumns();
        const QByteArray start = "ROWS\n N obj\n L r\nCOLUMNS\n x obj 1 r 1\n y r 2\n";
        const auto refuse = [&](const char *row, const QByteArray &rest, const char *parts) {
            expectRefused(row, "a.qps", start + rest + "ENDATA\n", parts);
        };
        refuse("marker", " M 'MARKER' 'INTORG'\n z r 1\n", "line 8|\"z\"|integer");
        refuse("binary", "BOUNDS\n BV B y\n", "line 8|\"y\"|integer");
        refuse("quadratic constraint", "QCMATRIX r\n x x 1\n", "\"r\"|quadratic constraint");
        refuse("quadratic section of a row", "QSECTION r\n x x 1\n", "quadratic constraint");
        refuse("both triangles", "QUADOBJ\n x y 1\n y x 1\n", "line 9|QMATRIX");
        refuse("entry twice", " y r 3\n", "line 7|twice");
        refuse("unknown row", "RHS\n rhs s 1\n", "line 8|\"s\"");
        refuse("unknown variable", "BOUNDS\n UP B z 1\n", "\"z\"");
        refuse("unknown section", "BOUND\n UP B x 1\n", "\"BOUND\"");
        refuse("decimal comma", "RHS\n rhs r 1,5\n", "decimal point");
        expectRefused("cut short", "a.qps", start, "ENDATA");
    }
    void refusesOtherMps() { checkFileRow(); }

    void readsLp_data()
    {
        addFileColumns();
        expectRead("whole", "a.lp",
                   "Minimize the cost\n\\ remark\nMAXIMIZE\n obj: 3 x - 2.5e1 y + 4 - [ 2 x^2 + 6 x * y\n + y ^ 2 "
                   "]/2\nsuch that\n end: x + y\n =< 4 c2: 2x >= - 1\n -1 <= x - y <= 1\nBounds\n x free\n -inf <= y "
                   "<= 8\nGenerals\nEND",
                   "max 3x - 25y + 4 - x^2 - 3x y - 0.5y^2; x + y <= 4; 2x >= -1; -1 <= x - y <= 1; y <= 8");
        expectRead("Gurobi's names", "a.lp",
                   "min\n [ 2 x[0] ^2 + 2 x[1,2]^2] / 2\nst\n R0: x[0] + x[1,2] = 1\nbounds\n 2 >= x[0]\nend",
                   "min x^2 + y^2; x + y = 1; 0 <= x <= 2; y >= 0");
        expectRead("no halving", "a.lp", "min\n [ x^2 ]\nend", "min x^2; x >= 0", "no / 2");
        expectRead("told by its content", "a.txt", "Minimize\n x + [ 2 x^2 ] / 2\nSubject To\n c: 2 x <= 1\nEnd",
                   "min x^2 + x; 2x <= 1; x >= 0", "CPLEX LP");
        expectRead("named as algebra", "a.qp", "Minimize\n x + [ 2 x^2 ] / 2 + 1\nBounds\n x <= 1\nEnd",
                   "min x^2 + x + 1; 0 <= x <= 1", "CPLEX LP");
        for (const char *name : {"a.qp", "a.txt", ""})
            expectRead(qPrintable(QString("algebra with Bounds and End in ") + name), name,
                       "Minimize\n x^2 + x\nBounds\n x <= 1\nEnd", "min x^2 + x; x <= 1", "Algebra|free here");
        expectRead("linear algebra with Bounds and End", "a.qp", "min x\nBounds\n x <= 1\nEnd", "min x; x <= 1",
                   "free here");
        const auto refuse = [](const char *row, const QByteArray &rest, const char *parts) {
            expectRefused(row, "a.lp", "Minimize\n x + y\nSubject To\n" + rest, parts);
        };
        refuse("integer", " x + y >= 1\nBinary\n y\nEnd", "line 6|\"y\"|integer");
        refuse("quadratic constraint", " disc: [ x^2 ] <= 1\nEnd", "\"disc\"|quadratic");
        refuse("variable on the right", " x <= 2 y\n + x >= 1\nEnd", "line 4|one number");
        refuse("decimal comma", " x + y <= 1,5\nEnd", "decimal point");
        refuse("square outside brackets", " x^2 <= 1\nEnd", "line 4|.qp");
        refuse("cut short", " x + y >= 1\n", "without End");
    }
    void readsLp() { checkFileRow(); }
};

QPX_TEST(SolverFilesTest)

} // namespace qpx::test

#include "solver_files_test.moc"
