#include "core/formats/algebra/algebra.h"
#include "core/problem/input_error.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace qpx;

class AlgebraReadingTest : public QObject
{
    Q_OBJECT

private slots:
    void readsTheWorkedExample_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("plain") << "minimize 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\nsubject to\n 2 x1 + 3 x2 <= 6\n"
                                  " x1 + 4 x2 <= 5\n x1, x2 >= 0\n";
        QTest::newRow("slide") << "Exercise 4\r\n\r\nmin Q(x) = ½x₁² + ½x₂² − x₁ − 2x₂\r\ns.t.\u00A02x₁ + 3x₂ ≤ 6,\r\n"
                                  "  x₁ + 4x₂ ≤ 5,\r\n  x₁ ≥ 0, x₂ ≥ 0.\r\n";
        QTest::newRow("italics") << "𝑚𝑖𝑛\u2061 1/2 𝑥_(1)^2+1/2 𝑥₂²–𝑥₁–2·𝑥₂\v• 2𝑥₁+3×𝑥₂⩽6\v• 𝑥₁+4𝑥₂⩽5\v• 𝑥₁,𝑥₂⩾0";
        QTest::newRow("python") << "minimize(0.5*x[1]**2 + .5*x[2]**2\n  - x[1] - 2.*x[2])\n"
                                   "st [2*x[1] + 3*x[2] <= 6, x[1] + \\\n 4*x[2] <= 5.,\n x[1] >= 0, x[2] >= 0]";
        QTest::newRow("matlab") << "% cost\nmin x(1).^2/2 + x(2)^2/2 - x(1) - 2*x(2);\n2*x(1)+3*x(2)<=6; % labour\n"
                                   "x(1)+4*x(2)<=5; x(1)>=0; x(2)>=0;";
        QTest::newRow("latex") << R"(\begin{align*}
            \min_{x \in \mathbb{R}^2} \quad & \frac{1}{2} x_{1}^{2} + \tfrac12 x^2_2 \\
            & - x_1 - 2\,x_2 \\[2pt]
            \text{s.t.} \quad & 2x_1 + 3 \cdot x_2 \le 6, \label{eq:a} \\
            & \left( x_1 + 4x_2 \right) \leq 5 \\ & x_1, x_2 \geqslant 0.
            \end{align*})";
        QTest::newRow("latex system") << R"($$\underset{x}{\text{minimize}}\ 0{,}5x_{1}^2+0{,}5x_{2}^2-x_1-2x_2
            \quad\text{subject to}\left\{\begin{array}{l}2x_1+3x_2\le6\\x_1+4x_2\le5\\x\ge0\end{array}\right.$$)";
        QTest::newRow("arrow") << "f(x1, x2) = 0,5x1^2 + 0,5x2^2 - x1 - 2x2 → min\n2x1+3x2<=6\nx1+4x2<=5\nx_i>=0";
        QTest::newRow("numbered")
            << "Minimum cost, part 2 (n = 2)\nMINIMISE:\n 1/2 x1^2 + 1/2 x2^2 -\n x1 - 2x2   (1)\n"
               "Constraints:\n1. 2x1 + 3x2 <= 6 (2)\n2) 5 >= x1 + 4x2\n(3) x1, ..., x2 >= 0\nend";
        QTest::newRow("one line")
            << "min z = x1^2/2 + x2^2/2 - x1 - 2x2 st 2x1 + 3x2 =< 6; x1 + 4x2 < 5 and 0 <= x1, x2";
    }
    void readsTheWorkedExample()
    {
        QFETCH(QString, text);
        const Problem problem = parseAlgebra(text).problem;
        QCOMPARE(printAlgebra(problem), QString("minimize 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\nsubject to\n"
                                                "  2 x1 + 3 x2 <= 6\n  x1 + 4 x2 <= 5\n  x1, x2 >= 0\n"));
        QVERIFY(problem.C == test::workedExample().C && problem.p == test::workedExample().p);
    }

    void expands_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expanded");
        QTest::addColumn<QString>("note");
        const auto row = [](const char *text, const char *expanded, const char *note = "") {
            QTest::newRow(qPrintable(QString(text).simplified())) << text << expanded << note;
        };
        row("MAX 10 - (x - 3)^2 - 2(y - 1)^2\nST 0 <= x <= 2\n y = x/4",
            "maximize -x^2 - 2 y^2 + 6 x + 4 y - 1 | -0.25 x + y = 0 | 0 <= x <= 2");
        row("max -x^2 + 2^3^2 x/3", "maximize -x^2 + 512/3 x");
        row("min x^2 + xy + y^2", "minimize x^2 + x y + y^2", "product x·y");
        row("min x1^2 + 2x1x2 + x_2^2", "minimize x1^2 + 2 x1 x_2 + x_2^2", "product");
        row("min x^2 + y^2 + (xy - 1)^2", "variables x, xy, y | minimize x^2 + xy^2 + y^2 - 2 xy + 1", "of its own");
        row("min s^2 + t^2 + st\nst s >= 1", "minimize s^2 + s t + t^2 | s >= 1", "product");
        row("min y^2 + x10^2 + x2^2", "minimize x2^2 + x10^2 + y^2");
        row("variables y, x\nmin x^2 + 2y^2", "variables y, x | minimize 2 y^2 + x^2");
        row("min (x + 1)^3 - x^3\nx(x + 1) - x^2 <= 4", "minimize 3 x^2 + 3 x + 1 | 1 x <= 4");
        row("min x^2 + y^2\n-x + y <= 1", "minimize x^2 + y^2 | -x + y <= 1");
        row("min x^2\n + y^2\nx\n + y\n <= 1", "minimize x^2 + y^2 | x + y <= 1", "Line 3: “x” has no relation");
        row("min x^2 + y^2\n0 <= x <= y", "minimize x^2 + y^2 | x - y <= 0 | x >= 0");
        row("min x^2\n3 >= 2x + 1 >= -1", "minimize x^2 | -2 <= 2 x <= 2");
        row("min x^2\nx >= 0\nx >= 1", "minimize x^2 | 1 x >= 1 | x >= 0");
        row("min x^2\nraw material: x <= 1½", "minimize x^2 | raw material: x <= 1.5");
        row("min x^2\n2x <= 6 (labour)", "minimize x^2 | labour: 2 x <= 6", "label");
        row("min x^2\nmax: x <= 0,125", "minimize x^2 | \"max\": x <= 0.125");
        row("minimize\nx^2\nmax: x <= 1", "minimize x^2 | \"max\": x <= 1");
        row("Minimize the cost f(x) = x^2\n1. -x <= 2", "minimize x^2 | -x <= 2", "number of a constraint");
        row("\\operatorname*{maximize}_{x} -x^2 \\text{ s.t. } x \\ge 1", "maximize -x^2 | x >= 1");
        row("x >= 1\nmin x^2", "minimize x^2 | x >= 1");
        row("min x^2 + y^2\nx ∈ [0, 4], y free", "minimize x^2 + y^2 | 0 <= x <= 4");
        row("min x^2\n-∞ < x < 2·10⁻²", "minimize x^2 | x <= 0.02", "≤");
        row("min x^2\n#off x >= 1, 2x <= sqrt(9)\n#off the record", "minimize x^2 | #off 2 x <= 3 | #off x >= 1");
        row("min цена^2 + \\alpha^2 + \"a b\"^2", "minimize \"a b\"^2 + α^2 + цена^2");
        row("min x^2\nz >= 1", "variables x, z | minimize x^2 | z >= 1", "Line 2: Read as a variable, though not");
        row("variables X, x\nmin x^2\nX >= 1", "variables X, x | minimize x^2 | X >= 1");
        row("min x^2 + y^2\nx + y\n-x + 2y >= 4", "minimize x^2 + y^2 | 3 y >= 4", "Line 2: “x + y” has no relation");
        row("min x^2 + y^2\n(a) x + y <= 2\n(b) -x <= 1", "minimize x^2 + y^2 | x + y <= 2 | -x <= 1",
            "“(a)” is taken");
        row("min x^2 + y^2\n(x) - y <= 2", "minimize x^2 + y^2 | x - y <= 2");
        row("min x^2 + y^2\ng1(x, y) = x + y - 2 <= 0\nh(x) = x - y = 1",
            "minimize x^2 + y^2 | g1: x + y <= 2 | h: x - y = 1");
        row("min x1^2 + x2^2\nxi >= 0, i = 1,2", "minimize x1^2 + x2^2 | x1, x2 >= 0", "each of x1 and x2");
        row("min x1^2 + x2^2 + x3^2\nx_j \\ge 0, \\quad j = 1, \\dots, n",
            "minimize x1^2 + x2^2 + x3^2 | x1, x2, x3 >= 0", "x1 to x3");
        row("min x1^2 + x2^2 + x3^2\n1 >= x_i, i=1,2,3.", "minimize x1^2 + x2^2 + x3^2 | x1, x2, x3 <= 1", "x1 to x3");
        row("min pi^2 + i^2\npi >= 0, i = 1", "minimize i^2 + pi^2 | i = 1 | pi >= 0");
        row("min x^2 + y^2\ny <= 2 x, y >= 0", "minimize x^2 + y^2 | -2 x + y <= 0 | y >= 0",
            "“2 x” is read as a product");
        row("min x12 + x1\nx1 >= 1", "minimize x1 + x12 | x1 >= 1", "For a square, write x1^2");
        row("min x^2 + y^2\nBounds\nx >= 1\nEnd", "minimize x^2 + y^2 | x >= 1", "free here");
        row("min a^2+b^2+c^2\n0 <= a, b, c <= 1", "minimize a^2 + b^2 + c^2 | 0 <= a <= 1 | 0 <= b <= 1 | 0 <= c <= 1");
    }
    void expands()
    {
        QFETCH(QString, text);
        QFETCH(QString, expanded);
        QFETCH(QString, note);
        const Reading reading = parseAlgebra(text);
        QCOMPARE(printAlgebra(reading.problem).remove("subject to\n").trimmed().replace("\n", " | ").simplified(),
                 expanded);
        QVERIFY2(note.isEmpty() ? reading.notes.isEmpty() : reading.notes.join(' ').contains(note),
                 qPrintable(reading.notes.join(' ')));
    }

    void refusesWithPlaceAndCause_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("underlined");
        QTest::addColumn<QString>("cause");
        const auto objective = [](const QString &text, const char *underlined, const char *cause) {
            QTest::newRow(qPrintable(text.left(40).simplified())) << text << underlined << cause;
        };
        const auto constraint = [](const char *text, const char *underlined, const char *cause) {
            QTest::newRow(qPrintable(QString(text).simplified()))
                << "min x^2 + y^2\r\n" + QString(text) << underlined << cause;
        };
        objective("x^2 + y^2", "x", "no objective");
        objective("min (x+y)^999", "(x+y)^999", "degree");
        objective("min x^2 + y^2 + xy^2", "xy^2", "degree");
        objective("min x^2 +\nsubject to\nx >= 1", "+", "missing");
        objective("min (x + 1^2\nx >= 0", "(", "not closed");
        objective("min x^2 + sin(x)", "sin", "function");
        objective("min x^T x", "x^T", "transpose");
        objective("min x^2 + e^2\n2e+3x <= 1", "2e+3", "variable e");
        objective("min e1^2\n2e1 <= 1", "2e1", "variable e1");
        objective("min s^2 + t^2 + 2 st", "st", "subject to");
        objective("\\min_{x \\ge 0} x^2", "_", "no meaning");
        objective("min " + QString(201, '(') + "x" + QString(201, ')'), "(", "200");
        objective("x^2 +\ny^2 -> min", "y", "one line");
        objective("x + y = 1,000\nmin x^2 + y^2", "1,000", "ambiguous");
        objective("min 5", "5", "no variables");
        objective("Plan\nminimze x^2", "minimze", "Did you mean “minimize”?");
        objective("MAXIMIES -x^2", "MAXIMIES", "Did you mean “maximise”?");
        objective("mni x^2", "mni", "Did you mean “min”?");
        objective("min x^2 subjet to x >= 1", "subjet to", "Did you mean “subject to”?");
        objective("min (x - 1)2", "2", "write ^2");
        objective("min x1^2 + x2^2\nxl + x2 <= 2", "xl", "Did you mean “x1”?");
        objective("min x1^2 + x2^2 + x3^2\nxi >= 0, i = 1,2", "i = 1,2", "all the numbered variables");
        objective("min x1^2 + x2^2 + x3^2\nxi >= 0, i = 2,...,n", "i = 2,...,n", "all the numbered variables");
        objective("min bound^2 + y^2\nbound y <= 1", "bound y", "not linear");
        constraint("subjct to\nx >= 1", "subjct to", "Did you mean “subject to”?");
        constraint("Subjetc To x + y >= 1", "Subjetc To", "Did you mean “subject to”?");
        constraint("subject\nx y >= 1", "subject", "Did you mean “subject to”?");
        constraint("sucht that x >= 1", "sucht that", "Did you mean “such that”?");
        constraint("contraints\nx >= 1", "contraints", "Did you mean “constraints”?");
        constraint("x fre", "fre", "Did you mean “free”?");
        constraint("X + y <= 2", "X", "Did you mean “x”?");
        constraint("х + y <= 2", "х", "Did you mean “x”?");
        constraint("x, y >= O", "O", "Did you mean “0”?");
        constraint("x + y <= 2 x, y >= 0", "2 x", "start the next");
        constraint("x >= 0 integer", "integer", "continuous");
        constraint("x, y non-negative", "non-negative", ">= 0");
        constraint("x^3 <= 8", "x^3", "not linear");
        constraint("2 + xy <= 8", "xy", "not linear");
        constraint("x <= 1,000", "1,000", "ambiguous");
        constraint("x <= 1.000,5", "1.000,5", "ambiguous");
        constraint("x <= 1 000", "000", "operator");
        constraint("x <= 1e999", "1e999", "range");
        constraint("x <= 5%", "%", "no meaning");
        constraint("x >= 0 y >= 0", "0 y", "two constraints");
        constraint("x<=1,2x+y<=6", "1,2x+y", "two constraints");
        constraint("0 <= x, y <= 4", "0 <= x, y <= 4", "both");
        constraint("0 <= x >= 4", ">=", "alike");
        constraint("x + y <=\nx <= 3", "<=", "missing");
        constraint("x + y", "x + y", "not a constraint");
        constraint("1. - x <= 3", ".", "numbering");
        constraint("x != 1", "!=", "cannot");
        constraint("1/x <= 1", "1/x", "divides by a variable");
        constraint("x/0 <= 1", "x/0", "zero");
        constraint("|x| <= 1", "|", "Absolute");
        constraint("x <= nan", "nan", "cannot");
        constraint("x + inf <= 1", "x + inf", "finite");
        constraint("x <= 0 or x >= 1", "or", "cannot");
        constraint("x ∈ {0, 1}", "{", "real numbers");
        constraint("y <= 2 (x)", "x", "label or a factor");
        constraint("max x", "max", "second objective");
        constraint("x1, ..., x9999 >= 0", "x1, ..., x9999", "5,000");
    }
    void refusesWithPlaceAndCause()
    {
        QFETCH(QString, text);
        QFETCH(QString, underlined);
        QFETCH(QString, cause);
        try {
            QFAIL(qPrintable("Read as " + printAlgebra(parseAlgebra(text).problem)));
        } catch (const InputError &error) {
            QVERIFY2(QString(error.what()).contains(cause), error.what());
            const Place &place = error.place();
            QCOMPARE(text.split('\n').value(place.line - 1).mid(place.column - 1, place.length), underlined);
        }
    }

    void acceptsNestingUpToTheLimit()
    {
        QCOMPARE(parseAlgebra("min " + QString(200, '(') + "x" + QString(200, ')') + "^2").problem.C(0, 0), 1.0);
    }

    void readsManyConstraints()
    {
        QString text = "min x^2 + y^2\n";
        for (int i = 0; i < 100'000; ++i)
            text += QString("c%1: %1 x + y < 7\n").arg(i);
        const Reading reading = parseAlgebra(text);
        QCOMPARE(reading.problem.rowCount(), 100'000);
        QCOMPARE(reading.problem.A(99'999, 0), 99'999.0);
        QCOMPARE(reading.notes.size(), 1);
        QVERIFY(!fitsAlgebra(reading.problem));
    }

    void readsAndPrintsSingleNumbers()
    {
        QCOMPARE(parseNumber(" −1/3 "), -1.0 / 3);
        QCOMPARE(parseNumber("2,5"), 2.5);
        QCOMPARE(parseNumber("-Inf"), -infinity);
        for (const char *bad : {"", "x", "1,000", "1 2", "1/0", "3 # 4", "5%"})
            QVERIFY_THROWS_EXCEPTION(InputError, parseNumber(bad));
        for (const char *text : {"-1/3", "0.125", "100000", "24/221", "1e-08", "0.30000000000000004", "inf", "0"})
            QCOMPARE(printNumber(parseNumber(text)), QString(text));
    }
};

QPX_TEST(AlgebraReadingTest)
#include "algebra_reading_test.moc"
