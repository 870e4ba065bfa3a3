#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class ScriptReaderTest : public QObject
{
    Q_OBJECT

private slots:
    void readsWhatNeedsNoExecution_data()
    {
        addFileColumns();
        const auto read = [](const char *row, const char *script, const char *algebra, const char *note = "") {
            expectRead(row, "a.m", script, algebra, note);
        };
        read("blanks", "H = [2 -1; -1 4]; f = [1 - 2, 3 -1*2]; f = [1-2 +3]'", "min x^2 - x y + 2y^2 - x + 3y");
        read(
            "blocks",
            "n = 2; H = 2*diag([1 2]); f = -ones(n,1)/2;\nA = [[1 2]; -eye(n)]; b = [3; zeros(n, 1)]; ub = [Inf 2^-1];",
            "min x^2 + 2y^2 - x/2 - y/2; x + 2y <= 3; -x <= 0; -y <= 0; y <= 0.5");
        read("comments",
             "Bob's plan\n%{\nH = 9;\n%}\nclear all; clc\nH = [2, ... first\n 0 % ]\n 0, 2];\nf = [1 1]; % f = "
             "0\ndisp('f = 3; % ]')",
             "min x^2 + y^2 + x + y");
        read("transposes", "M = [1 2; 0 1]; H = 2*M'*M; v = [1 2]; f = [v' v']*[1; 0]; lb = -2.^v(:);",
             "min x^2 + 4x y + 5y^2 + x + 2y; x >= -2; y >= -4");
        read("the call decides",
             "Q = eye(2); c = [1 2]; A = [1 1]; b = 1; lb = [0 0];\n[x, v] = quadprog(2*Q, -c, -A, -b)\nQ = 0;",
             "min x^2 + y^2 - x - 2y; x + y >= 1", "line 2|lb was ignored");
        read("equalities in the call",
             "H = 2*eye(2); f = []; A = [1 1]; b = 1; o = optimoptions('quadprog');\nx = quadprog(H, f, [], [], A, b, "
             "[], [], [], o);",
             "min x^2 + y^2; x + y = 1");
        read("Octave's qp",
             "H = 2*eye(2); q = [1; 0]; A = [1 1]; b = 1; # comment\nx = qp([0; 0], H, q, A, b, [0; 0], [], 1, [1 2], "
             "3)",
             "min x^2 + y^2 + x; 1 <= x + 2y <= 3; x + y = 1; x, y >= 0");
        read("structure", "s.H = 2; s.f = 1; s.lb = 0; s.solver = 'quadprog'; x = quadprog(s);", "min x^2 + x; x >= 0");
        read("unrelated work",
             "function plan\nH = 2; f = 1;\nfor k = 1:3\n  t(k) = rand;\nend\nlb = 0; big = eye(1e9);\nend\nfunction "
             "g\nH = 5;\nend",
             "min x^2 + x; x >= 0");
        read("cleared", "lb = 0; ub = 1; clear lb\nH = 2; f = 1; return\nf = 2;", "min x^2 + x; x <= 1");
    }
    void readsWhatNeedsNoExecution() { checkFileRow(); }

    void refusesWhatWouldNeedIt_data()
    {
        addFileColumns();
        const auto refuse = [](const char *row, const QByteArray &rest, const char *parts) {
            expectRefused(row, "a.m", "H = eye(2); f = [1 2];\n" + rest, parts);
        };
        refuse("indexed", "H(1, 2) = 5;", "line 2|H is set in parts");
        refuse("in place", "f += 1;", "line 2|f is set");
        refuse("loop", "for k = 1:2\n H = 2*H;\nend", "line 3|loop");
        refuse("condition on one line", "if (1) f = [0 0]; end", "line 2|condition");
        refuse("capital keyword", "If x > 0\n f = [0 0];\nEnd", "line 3|condition");
        refuse("several results", "[A, b] = rows();", "line 2|by a function");
        refuse("function", "M = rand(2);\nH = M'*M;", "line 2|rand");
        refuse("load", "load data.mat", "line 2|load");
        refuse("undefined argument", "quadprog(H, f, A, b)", "line 2|\"A\" has no value");
        refuse("ragged", "A = [1 2; 3]; b = [1 2];", "line 2|Row 2 has 1 entry");
        refuse("complex", "f = [1 2i];", "line 2|not understood");
        refuse("unclosed", "A = [1 2\nb = 3", "line 2|never closed");
        refuse("NaN", "f = [1 NaN];", "f(2) is NaN");
    }
    void refusesWhatWouldNeedIt() { checkFileRow(); }
};

QPX_TEST(ScriptReaderTest)

} // namespace qpx::test

#include "script_reader_test.moc"
