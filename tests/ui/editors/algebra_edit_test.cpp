#include "tests/support/registry.h"
#include "tests/ui/editors/shown_editor.h"
#include "ui/editors/algebra/gutter.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QPushButton>
#include <QTextBlock>

using namespace qpx;
using test::ShownEditor;

class AlgebraEditTest : public QObject
{
    Q_OBJECT

    static QPoint pointOf(const AlgebraEdit &edit, const QString &text)
    {
        return edit.rectAt(int(edit.toPlainText().indexOf(text))).center();
    }

    static QStringList markedTexts(const AlgebraEdit &edit)
    {
        QStringList texts;
        for (const QTextEdit::ExtraSelection &selection : edit.extraSelections())
            texts << selection.cursor.selectedText();
        return texts;
    }

private slots:
    void underlinesAndExplainsAFaultAsOneTypes()
    {
        ShownEditor shown;
        QTest::keyClick(&shown.algebra(), Qt::Key_End, Qt::ControlModifier);
        QTest::keyClicks(&shown.algebra(), "1 + x*y <= 3");
        QCOMPARE(markedTexts(shown.algebra()), QStringList{"x*y"});
        QVERIFY(shown.label("Fault in the text").startsWith("Line 7: “x*y” is not linear"));
        QCOMPARE(shown.problem().rowCount(), 2);
        QCOMPARE(shown.algebra().marks().size(), 4U);

        QTest::keyClick(&shown.algebra(), Qt::Key_Home, Qt::ShiftModifier);
        QTest::keyClicks(&shown.algebra(), "x - y < 3");
        QCOMPARE(shown.label("Fault in the text"), QString());
        QVERIFY(shown.label("How the text was read").contains("< as ≤"));
        QCOMPARE(shown.problem().upper(2), 3.0);
    }

    void typingAndOtherEditsShareOneUndoStack()
    {
        ShownEditor shown;
        AlgebraEdit &edit = shown.algebra();
        QTest::keyClick(&edit, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClicks(&edit, "x <= 4");
        QTest::keyClick(&edit, Qt::Key_Return);
        QTest::keyClicks(&edit, "y <= 7");
        Problem moved = shown.problem();
        moved.upper(0) = 6.5;
        shown.workspace.editProblem(moved, "Drag");
        QVERIFY(edit.toPlainText().contains("labour: 2x + 3y <= 6.5 # hours"));
        QVERIFY(edit.textCursor().atEnd());
        QCOMPARE(shown.workspace.undoStack().count(), 3);

        QTest::keyClick(&edit, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown.problem().upper(0), 6.0);
        QTest::keyClick(&edit, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(edit.toPlainText(), test::editedPlan + QString("x <= 4"));
        QTest::keyClick(&edit, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(edit.toPlainText(), QString(test::editedPlan));
        QTest::keyClick(&edit, Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(shown.problem().ub(0), 4.0);
    }

    void lightsConstraintsInBothDirections()
    {
        ShownEditor shown;
        shown.workspace.settle();
        AlgebraEdit &edit = shown.algebra();
        shown.workspace.hover(0);
        QCOMPARE(markedTexts(edit), QStringList{"labour: 2x + 3y <= 6"});

        QTest::mouseMove(edit.viewport(), pointOf(edit, "4y"));
        QTRY_COMPARE(shown.workspace.hovered(), std::optional<Index>(1));
        QTest::mouseClick(edit.viewport(), Qt::LeftButton, {}, pointOf(edit, "y >= 0"));
        QCOMPARE(shown.workspace.selection(), std::vector<Index>{3});

        auto *gutter = edit.findChild<AlgebraGutter *>();
        QTest::mouseClick(gutter, Qt::LeftButton, {}, gutter->chipOf(2).center());
        QTest::mouseClick(gutter, Qt::LeftButton, Qt::ControlModifier, gutter->chipOf(0).center());
        QCOMPARE(shown.workspace.selection(), (std::vector<Index>{2, 0}));
        const QPoint inChip = gutter->chipOf(0).topLeft() + QPoint(5, 1);
        QCOMPARE(gutter->grab().toImage().pixelColor(inChip), shown.workspace.theme().constraint(0));
    }

    void coloursKeywordsAndFollowsTheTheme()
    {
        ShownEditor shown;
        const auto colorOfLine = [&shown](int line) {
            return shown.algebra()
                .document()
                ->findBlockByNumber(line)
                .layout()
                ->formats()
                .value(0)
                .format.foreground()
                .color();
        };
        QTRY_COMPARE(colorOfLine(0), Theme::light().muted);
        shown.workspace.setTheme(Theme::night());
        QCOMPARE(colorOfLine(1), Theme::night().accent);
        QVERIFY(shown.workspace.undoStack().isClean());
    }

    void readsWhatIsPastedFromASlide()
    {
        ShownEditor shown;
        QApplication::clipboard()->setText("min ½x₁² + x₂²\r\ns.t.\u00A0x₁ + x₂ ≥ 1\vx₁ ≤ 2");
        QTest::keyClick(&shown.algebra(), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&shown.algebra(), Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(shown.problem().C(0, 0), 0.5);
        QCOMPARE(shown.problem().ub(0), 2.0);
        QCOMPARE(shown.algebra().blockCount(), 3);
    }

    void switchesAConstraintOffFromTheContextMenu()
    {
        ShownEditor shown;
        const QPoint point = pointOf(shown.algebra(), "4y");
        QContextMenuEvent event(QContextMenuEvent::Mouse, point, shown.algebra().viewport()->mapToGlobal(point));
        QApplication::sendEvent(shown.algebra().viewport(), &event);
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::keyClick(menu, Qt::Key_O);
        QVERIFY(shown.algebra().toPlainText().contains("#off x + 4y <= 5"));
    }

    void doesNotPrintALargeProblem()
    {
        ShownEditor shown(test::sessionRunning(Problem::blank(300, 2)));
        QCOMPARE(shown.editor.currentIndex(), 1);
        shown.turnTo(0);
        QVERIFY(!shown.algebra().isVisible());
        QVERIFY(shown.label("Size of the problem").contains("too large"));
        QTest::mouseClick(shown.editor.findChild<QPushButton *>(), Qt::LeftButton);
        QCOMPARE(shown.editor.currentIndex(), 1);
    }

    void theSessionKeepsTheTab()
    {
        ShownEditor shown;
        shown.turnTo(1);
        QCOMPARE(ShownEditor(shown.workspace.session()).editor.currentIndex(), 1);
    }
};

QPX_TEST(AlgebraEditTest)
#include "algebra_edit_test.moc"
