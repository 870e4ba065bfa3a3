#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class JsonReaderTest : public QObject
{
    Q_OBJECT

private slots:
    void followsEachConvention_data()
    {
        addFileColumns();
        const auto read = [](const char *row, const char *json, const char *algebra, const char *note = "") {
            expectRead(row, "a.json", json, algebra, note);
        };
        read(
            "ours",
            R"({"C": [[1, 2], [2, 5]], "p": [[1], [-1]], "A": [1, 2], "b": 3, "Aeq": [[1, -1]], "beq": [0], "ub": [4, 1e20]})",
            "min x^2 + 4x y + 5y^2 + x - y; x + 2y <= 3; x - y = 0; x <= 4", "no factor ½");
        read("packed", R"({"C": [1, 2, 3, 4, 5, 6], "p": [0, 0, 0]})", "min x^2 + 4x y + 3y^2 + 8x z + 10y z + 6z^2",
             "packed");
        read("packed in rows", R"({"C": [[1], [2, 3]], "p": []})", "min x^2 + 4x y + 3y^2", "packed");
        read("unsymmetric", R"({"C": [[2, 4], [0, 3]], "p": null})", "min 2x^2 + 4x y + 3y^2", "not symmetric");
        read("MATLAB", R"({"H": [[2, 1], [1, 4]], "f": [1, 2], "Aineq": [[1, 1]], "bineq": [1], "Aeq": [], "beq": []})",
             "min x^2 + x y + 2y^2 + x + 2y; x + y <= 1", "C = H/2");
        read("qpsolvers", R"({"P": [[2, 0], [0, 2]], "q": [1, 0], "G": [1, 2], "h": [3], "A": [1, 1], "b": [1]})",
             "min x^2 + y^2 + x; x + 2y <= 3; x + y = 1");
        read("qpsolvers without G", R"({"P": [[2, 0], [0, 2]], "q": [1, 0], "A": [[1, 1]], "b": [1]})",
             "min x^2 + y^2 + x; x + y = 1", "Ax = b");
        read("OSQP",
             R"({"P": [[4, 1], [0, 2]], "q": [1, 1], "r": 7, "A": [[1, 1], [1, 2]], "l": [1, "-inf"], "u": [3, 1e30]})",
             "min 2x^2 + x y + y^2 + x + y + 7; 1 <= x + y <= 3", "mirror");
        read("triangle outside OSQP", R"({"P": [[4, 1], [0, 2]], "q": [0, 0], "G": [1, 1], "h": 1})",
             "min 2x^2 + 0.5x y + y^2; x + y <= 1", "not symmetric");
        read("R", R"({"Dmat": [[2, 0], [0, 2]], "dvec": [1, 2], "Amat": [[1, 3], [2, 4]], "bvec": [5, 6], "meq": [1]})",
             "min x^2 + y^2 - x - 2y; x + 2y = 5; 3x + 4y >= 6");
        read("R without bvec", R"({"Dmat": [[2, 0], [0, 2]], "dvec": [0, 0], "Amat": [1, 2]})",
             "min x^2 + y^2; x + 2y >= 0", "bvec");
        read("one variable", R"({"H": 2, "f": -1, "A": [3, -2], "b": [2, 3]})", "min x^2 - x; 3x <= 2; -2x <= 3");
        read("a weight is no constant", R"({"P": 2, "q": 1, "R": 5})", "min x^2 + x", "Ignored|R");
        read("other letter case", R"({"C": 1, "P": 1, "A": 2, "B": 3})", "min x^2 + x; 2x <= 3", "P as p, B as b");
        read("null as a bound", R"({"C": [[1, 0], [0, 1]], "p": [0, 0], "lb": [null, 1], "ub": [2, null]})",
             "min x^2 + y^2; x <= 2; y >= 1", "null");
        read("Python", "Plan\n{'C': [[1]], 'p': [2,], 'A': None, 'ub': [inf]}", "min x^2 + 2x");
        read("nested, other names", R"({"title": "t", "problem": {"H": [[2]], "f": [1]}, "x0": [0]})", "min x^2 + x",
             "Ignored|title|x0");
        read("from Markdown", "```json\n{'C': 1, 'p': 2}\n```\n", "min x^2 + 2x");
        read("both cases turned", R"({"h": [[2, 0], [0, 2]], "F": [1, 0]})", "min x^2 + y^2 + x", "C = H/2");
        read("two that agree", R"({"C": 1, "p": 3, "H": 2, "f": 3})", "min x^2 + 3x");
    }
    void followsEachConvention() { checkFileRow(); }

    void refusesWhatIsNotPlain_data()
    {
        addFileColumns();
        const auto refuse = [](const char *row, const char *json, const char *parts) {
            expectRefused(row, "a.json", json, parts);
        };
        refuse("unknown names", R"({"Q": [[1, 0], [0, 1]], "c": [1, 2]})", "no convention|Q (2 × 2), c (1 × 2)");
        refuse("swapped case", R"({"P": 1, "c": 2})", "Found: P");
        refuse("unknown linear term", R"({"H": [[1, 0], [0, 1]], "g": [1, 2]})", "g seems to belong");
        refuse("mixed conventions", R"({"H": [[1, 0], [0, 1]], "f": [1, 2], "G": [[1, 1]], "h": [1]})",
               "G seems to belong");
        refuse("other bounds", R"({"H": 1, "f": 1, "lower": [0]})", "lower seems to belong");
        refuse("relations", R"({"C": 1, "p": 1, "A": 1, "b": 1, "signs": [">="]})", "signs seems to belong");
        refuse("two that differ", R"({"C": 1, "p": 3, "H": 1, "f": 3})", "different problems");
        refuse("twice", R"({"C": 1, "p": 3, "p": 4})", "Both p and p");
        refuse("constraints as objects", R"({"C": 1, "p": 3, "constraints": [{"a": [1], "b": 2}]})",
               "constraints holds an object");
        refuse("NaN", R"({"C": [[1, NaN], [0, 1]], "p": [0, 0]})", "C(1, 2) is NaN");
        refuse("null entry", R"({"C": [[1, null], [0, 1]], "p": [0, 0]})", "C(1, 2) is null");
        refuse("infinite coefficient", R"({"C": 1, "p": 1e999})", "p(1) is infinite");
        refuse("ragged", "{\"C\": [[1, 0],\n[0]], \"p\": [0, 0]}", "line 2|Row 2 of C has 1 entry");
        refuse("triangular A", R"({"C": [1, 0, 1, 0, 0, 1], "p": [], "A": [[1], [2, 3]], "b": 1})",
               "A has rows of different");
        refuse("no right side", R"({"C": 1, "p": 1, "A": [[1]], "b": []})", "A has no right side");
        refuse("no rows", R"({"C": 1, "p": 1, "b": [1]})", "A is missing");
        refuse("decimal comma in a string", R"({"C": [["0,5"]], "p": [1]})", "\"0,5\"");
        refuse("meq", R"({"Dmat": 1, "dvec": 1, "Amat": 1, "bvec": 0, "meq": 2})", "meq must be");
        refuse("factorized", R"({"Dmat": 1, "dvec": 1, "factorized": true})", "inverse factor");
        refuse("sense as a flag", R"({"H": -1, "f": 1, "maximize": true})", "maximize is set|sense");
        refuse("cut short", "{\"C\": [[1]],\n\"p\": [1", "line 2|the file ends");
        refuse("empty", " \n", "empty");
    }
    void refusesWhatIsNotPlain() { checkFileRow(); }
};

QPX_TEST(JsonReaderTest)

} // namespace qpx::test

#include "json_reader_test.moc"
