#include "tests/support/registry.h"
#include "tests/ui/editors/shown_editor.h"
#include "ui/editors/tables/cell_ranges.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>

using namespace qpx;
using namespace qpx::test;

class ProblemTableTest : public QObject
{
    Q_OBJECT

    static void enter(ProblemTable &table, int row, int column, const QString &text)
    {
        clickCell(table, row, column);
        for (const QChar key : text)
            QTest::keyClicks(QApplication::focusWidget(), key);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    static void paste(ProblemTable &table, int row, int column, const QString &text)
    {
        QApplication::clipboard()->setText(text);
        clickCell(table, row, column);
        QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
    }

    static QString message(const ShownEditor &shown) { return shown.label("Message of the tables"); }

private slots:
    void takesFractionsAndKeepsCSymmetric()
    {
        ShownEditor shown;
        enter(shown.table(Table::Variables), 0, 2, "1/3");
        QCOMPARE(shown.problem().C(0, 1), 1.0 / 3);
        QCOMPARE(shown.problem().C(1, 0), 1.0 / 3);
        QCOMPARE(shown.table(Table::Variables).model()->index(1, 1).data().toString(), QString("1/3"));
        shown.turnTo(0);
        QCOMPARE(shown.algebra().toPlainText(),
                 QString(editedPlan).replace("(x - 1)^2 + 2y^2", "x^2 + 2/3 x y + 2 y^2 - 2 x + 1"));
        QTest::keyClick(&shown.algebra(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown.table(Table::Variables).model()->index(1, 1).data().toString(), QString("0"));
    }

    void explainsABadCellAndChangesNothing()
    {
        ShownEditor shown;
        enter(shown.table(Table::Constraints), 1, 2, "four");
        QVERIFY(message(shown).startsWith("A(2, 2): “four” is not a number."));
        enter(shown.table(Table::Variables), 0, 3, "inf");
        QCOMPARE(message(shown), QString("p(1): A coefficient must be finite."));
        enter(shown.table(Table::Variables), 0, 0, "y");
        QVERIFY(message(shown).contains("Another variable"));
        QCOMPARE(shown.workspace.undoStack().count(), 0);
        enter(shown.table(Table::Variables), 0, 3, "2,5");
        QCOMPARE(message(shown), QString());
    }

    void editsRelationsRangesBoundsAndNames()
    {
        ShownEditor shown;
        ProblemTable &rows = shown.table(Table::Constraints), &variables = shown.table(Table::Variables);
        enter(rows, 0, 3, ">=-1");
        enter(rows, 1, 4, "1..4");
        enter(rows, 1, 0, "<b>band</b>");
        enter(variables, 1, 0, "z");
        enter(variables, 1, 5, "9");
        clickCell(variables, 0, 4);
        QTest::keyClick(&variables, Qt::Key_Delete);
        QCOMPARE(*shown.workspace.text(),
                 QString("# Plan\nmin (x - 1)^2 + 2z^2\nsubject to\n  labour: 2 x + 3 z >= -1 # hours\n"
                         "  \"<b>band</b>\": 1 <= x + 4 z <= 4\n  z >= 0\n  z <= 9\n"));
    }

    void takesARowTypedWithTabs()
    {
        ShownEditor shown;
        ProblemTable &rows = shown.table(Table::Constraints);
        QVERIFY(clickButton(shown.editor, "Add a Constraint"));
        for (const char key : QByteArray("1\t2\t>\t3\r")) {
            QTest::keyClick(QApplication::focusWidget(), key);
            QCoreApplication::processEvents();
        }
        QVERIFY(shown.workspace.text()->contains("x + 2 y >= 3"));
        QTest::keyClick(&rows, Qt::Key_Tab);
        QVERIFY(!rows.hasFocus());
    }

    void foldsOneTableAwayWhereBothDoNotFit()
    {
        ShownEditor shown(test::sessionRunning(Problem::blank(50, 100)));
        const ProblemTable &variables = shown.table(Table::Variables), &rows = shown.table(Table::Constraints);
        QVERIFY(!variables.isVisible() && rows.rowAt(rows.viewport()->height() - 1) >= 12);
        shown.editor.resize(330, 700);
        QTRY_VERIFY(variables.isVisible() && rows.isVisible());
    }

    void choosesARelationFromAList()
    {
        ShownEditor shown;
        ProblemTable &rows = shown.table(Table::Constraints);
        clickCell(rows, 0, 3);
        QTest::keyClick(&rows, Qt::Key_Return);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QAbstractItemView *list = rows.findChild<QComboBox *>()->view();
        QTest::keyClick(list, Qt::Key_Down);
        QTest::keyClick(list, Qt::Key_Return);
        QTRY_COMPARE(shown.problem().lower(0), 6.0);
        QCOMPARE(shown.problem().upper(0), infinity);
    }

    void editsTheSenseAndTheConstant()
    {
        ShownEditor shown;
        shown.turnTo(1);
        QTest::keyClick(shown.editor.findChild<QComboBox *>(), Qt::Key_Down);
        QCOMPARE(shown.problem().sense, Sense::Maximize);
        auto *constant = shown.editor.findChild<QLineEdit *>();
        constant->selectAll();
        QTest::keyClicks(constant, "3/4");
        QTest::keyClick(constant, Qt::Key_Return);
        QCOMPARE(shown.problem().constant, 0.75);
    }

    void addsAndRemovesWhileTheModelsKeepTheirContract()
    {
        ShownEditor shown;
        ProblemTable &rows = shown.table(Table::Constraints), &variables = shown.table(Table::Variables);
        const QAbstractItemModelTester rowTester(rows.model()), variableTester(variables.model());
        QVERIFY(clickButton(shown.editor, "Add a Variable"));
        QVERIFY(clickButton(shown.editor, "Add a Constraint"));
        QCOMPARE(shown.problem().variableNames, (std::vector<std::string>{"x", "y", "x3"}));
        QCOMPARE(shown.problem().C(2, 2), 1.0);
        QCOMPARE(rows.currentIndex().row(), 2);
        enter(rows, 2, 3, "7");

        clickCell(rows, 0, 1);
        clickCell(rows, 1, 1, Qt::ShiftModifier);
        QVERIFY(clickButton(shown.editor, "Remove the Selected Constraints"));
        clickCell(variables, 0, 1);
        QTest::keyClick(&variables, Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(printAlgebra(shown.problem()),
                 QString("variables y, x3\nminimize 2 y^2 + x3^2 + 1\nsubject to\n  7 x3 <= 0\n  y >= 0\n"));
        QVERIFY(clickButton(shown.editor, "Remove the Selected Constraints"));
        QCOMPARE(rows.model()->rowCount(), 0);
        QVERIFY(clickButton(shown.editor, "Remove the Selected Variables"));
        QVERIFY(clickButton(shown.editor, "Remove the Selected Variables"));
        QVERIFY(message(shown).contains("at least one variable"));
        shown.workspace.undoStack().setIndex(0);
        QCOMPARE(*shown.workspace.text(), QString(editedPlan));
        QCOMPARE(rows.model()->rowCount(), 2);
    }

    void selectsAndLightsConstraints()
    {
        ShownEditor shown;
        shown.workspace.settle();
        ProblemTable &rows = shown.table(Table::Constraints);
        clickCell(shown.table(Table::Variables), 1, 4);
        QCOMPARE(shown.workspace.selection(), std::vector<Index>{3});
        const QModelIndex cell = rows.model()->index(1, 1);
        QVERIFY(!cell.data(Qt::BackgroundRole).isValid());
        QTest::mouseMove(rows.viewport(), rows.visualRect(cell).center());
        QTRY_COMPARE(shown.workspace.hovered(), std::optional<Index>(1));
        QCOMPARE(cell.data(Qt::BackgroundRole).value<QBrush>().color().rgb(),
                 shown.workspace.theme().constraint(1).rgb());
    }

    void copiesWhatASpreadsheetTakesAsItIs()
    {
        ShownEditor shown(sessionFor(parseAlgebra("min x^2 + y^2\n\"=1+1\": x/3 - y = 2\n-1 <= x + y <= 4\nx >= 1")));
        ProblemTable &rows = shown.table(Table::Constraints);
        clickCell(rows, 0, 0);
        QTest::keyClick(&rows, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&rows, Qt::Key_C, Qt::ControlModifier);
        const QString copied = QApplication::clipboard()->text();
        QCOMPARE(copied, QString("'=1+1\t0.3333333333333333\t-1\t=\t2\n\t1\t1\tin\t[-1 .. 4]\n"));

        const QString variables = copyCells(shown.problem(), Table::Variables, {0, 0, 6, 2});
        Problem grown = Problem::blank(1, 0);
        pasteCells(grown, {Table::Variables, 0, 0}, variables);
        pasteCells(grown, {Table::Constraints, 0, 0}, copied);
        QVERIFY(grown == shown.problem());
    }

    void pastesAndGrowsToFit()
    {
        ShownEditor shown;
        paste(shown.table(Table::Constraints), 1, 1, "wood\t1\t0,5\t2\t>=\t3\r\nsteel bars\t4\t5\t6\t<=\t7\r\n");
        QVERIFY(message(shown).contains("variables grew from 2 to 3"));
        QVERIFY(shown.workspace.text()->contains("wood: x + 0.5 y + 2 x3 >= 3\n  steel bars: 4 x + 5 y + 6 x3 <= 7\n"));
        QCOMPARE(shown.workspace.undoStack().count(), 1);

        paste(shown.table(Table::Variables), 0, 1, "a\tb\tc\n2\t1\t0\n0\t2\t0\n0\t0\t2\n");
        QVERIFY(message(shown).contains("not symmetric"));
        QCOMPARE(shown.problem().C(1, 0), 0.5);
        QCOMPARE(shown.problem().variableNames, (std::vector<std::string>{"a", "b", "c"}));
        paste(shown.table(Table::Variables), 0, 1, "4\n1\t5\n2\t3\t6\n");
        QCOMPARE(shown.problem().C(0, 2), 2.0);
        paste(shown.table(Table::Variables), 0, 4, "7\t8\t9");
        QVERIFY(shown.problem().p == Eigen::Vector3d(7, 8, 9));
    }

    void refusesABadPasteWhole()
    {
        ShownEditor shown;
        paste(shown.table(Table::Constraints), 0, 1, "1\t2\n\t4\n5\t6\n");
        QCOMPARE(message(shown), QString("A(2, 1): This cell is empty. Write 0 if that is meant."));
        paste(shown.table(Table::Constraints), 0, 1, "1\t<=\t2\n");
        QVERIFY(message(shown).contains("1 of the 2 variables"));
        QCOMPARE(shown.workspace.undoStack().count(), 0);
    }

    void pastesManyCellsOnAWorker()
    {
        ShownEditor shown;
        paste(shown.table(Table::Constraints), 0, 1, QString("1\t2\t<=\t3\n").repeated(5000));
        QCOMPARE(shown.problem().rowCount(), 2);
        QTRY_COMPARE(shown.problem().rowCount(), 5000);
        QVERIFY(!shown.workspace.text());
    }

    void editsALargeProblemInTurnOnAWorker()
    {
        ShownEditor shown(test::sessionRunning(Problem::blank(2000, 4000)));
        ProblemTable &rows = shown.table(Table::Constraints);
        clickCell(rows, 0, 1);
        QTest::keyClick(&rows, Qt::Key_End, Qt::ControlModifier);
        QCOMPARE(rows.currentIndex(), rows.model()->index(3999, 2002));
        enter(rows, 3999, 2000, "1/7");
        enter(rows, 3999, 1999, "5");
        clickCell(rows, 3999, 1998);
        QTest::keyClick(&rows, '4'); // The two edits come back in the middle of the third.
        QTRY_COMPARE_WITH_TIMEOUT(shown.problem().A(3999, 1998), 5.0, 60'000);
        QTest::keyClick(QApplication::focusWidget(), '2');
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(shown.problem().A(3999, 1997), 42.0, 60'000);
        QCOMPARE(shown.problem().A(3999, 1999), 1.0 / 7);
    }
};

QPX_TEST(ProblemTableTest)
#include "problem_table_test.moc"
