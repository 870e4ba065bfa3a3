#include "core/analysis/steps/iteration_table.h"
#include "core/analysis/steps/move_kind.h"
#include "core/problem/plain_names.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace qpx;
using namespace qpx::test;

class IterationTableTest : public QObject
{
    Q_OBJECT

    static IterationTable tableOf(const Problem &problem, TableFormat format, MethodKind method = MethodKind::Hildreth)
    {
        return iterationTable(record(modelOf(problem), planWith(method)), format);
    }

private slots:
    void csvHoldsTheIteratesAtFullPrecision()
    {
        const IterationTable table = tableOf(workedExample(), TableFormat::Csv);
        const QStringList lines = QString::fromStdString(table.text).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines[0],
                 "step,sweep,constraint,move,slack,u before,u after,phi,x1,x2,u(c1),u(c2),u(x1 >= 0),u(x2 >= 0)");
        const QStringList first = lines[2].split(',');
        QCOMPARE(first.mid(0, 4).join(' '), "1 1 c1 move");
        QCOMPARE(first[4].toDouble(), -2.0);
        QCOMPARE(first[6].toDouble(), 2.0 / 13);
        QCOMPARE(first[7].toDouble(), -2.0 / 13);
        QCOMPARE(first[8].toDouble(), 9.0 / 13);
        QVERIFY(table.note.empty());
    }

    void aChangeOfMereRoundingIsNoMove()
    {
        // By hand, Hildreth's method is at u* after step 10. Whether a later step rounds depends on the processor.
        const QString text = QString::fromStdString(tableOf(workedExample(), TableFormat::Csv).text);
        QCOMPARE(text.count(",move,"), 1 + 5);

        const auto model = modelOf(workedExample());
        Step step;
        step.kind = StepKind::Move;
        step.coordinate = 1;
        step.before = 4.0 / 17;
        step.slack = 9e-16;
        QVERIFY(moveName(*model->dual, step) == "stay");
        step.slack = 1e-12;
        QVERIFY(moveName(*model->dual, step) == "move");
    }

    void everyCsvRowIsAsWideAsTheHeader()
    {
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const QString text = QString::fromStdString(tableOf(workedExample(), TableFormat::Csv, method).text);
            for (const QString &line : text.split('\n', Qt::SkipEmptyParts))
                QCOMPARE(line.count(','), 13);
        }
    }

    void namesStayPlainText()
    {
        QCOMPARE(csvField("=1+1"), "'=1+1");
        QCOMPARE(csvField(" @a,\"b\""), "\"' @a,\"\"b\"\"\"");
        QCOMPARE(csvField("<b>x</b>"), "<b>x</b>");
        QCOMPARE(latexName("a_b%"), "a\\_b\\%");
        QCOMPARE(latexName("\\input{x}"), "\\textbackslash{}input\\{x\\}");
        QCOMPARE(latexName("λ₁é"), "$\\lambda$$_1$é");
    }

    void aLongLatexTableSaysWhatItLeavesOut()
    {
        const IterationTable table = tableOf(wedge(), TableFormat::Latex);
        QCOMPARE(table.note, "The table holds the first 300 of 1614 steps, and step 1614.");
        QVERIFY(table.text.find("$\\vdots$ \\\\\n1614 & 807") != std::string::npos);
    }

    void latexCompiles()
    {
        const QString pdflatex = QStandardPaths::findExecutable("pdflatex");
        if (pdflatex.isEmpty())
            QSKIP("pdflatex is not installed.");
        Problem problem = wedge();
        problem.variableNames = {"a_b%", "λ₁×é中Ж"};
        problem.rowNames = {"<b>x</b> ~^|", "[=1+1] $&#\\end{document}\n"};
        const QTemporaryDir folder;
        QFile file(folder.filePath("table.tex"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(QByteArray::fromStdString(tableOf(problem, TableFormat::Latex).text));
        file.close();
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.start(pdflatex, {"-interaction=nonstopmode", "-halt-on-error", "table.tex"});
        QVERIFY(process.waitForFinished(120'000));
        QVERIFY2(process.exitCode() == 0, process.readAllStandardOutput().constData());
    }
};

QPX_TEST(IterationTableTest)
#include "iteration_table_test.moc"
