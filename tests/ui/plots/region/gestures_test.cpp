#include "core/problem/edits.h"
#include "tests/support/controls.h"
#include "tests/support/registry.h"
#include "tests/ui/plots/region/shown_region.h"
#include "ui/window/main_window.h"

#include <QMenu>

namespace qpx {

class GesturesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<test::ShownRegion> m_shown;
    Problem m_start;

    /// The problem is the expected one, in the text and the answer too; one undo takes it back, and redo repeats it.
    void verifyEdit(const Problem &expected)
    {
        Workspace &workspace = m_shown->workspace;
        QCOMPARE(printAlgebra(m_shown->problem()), printAlgebra(expected));
        QCOMPARE(*workspace.model()->problem, expected);
        QCOMPARE(*sessionFor(parseAlgebra(*workspace.text())).problem, expected);
        QVERIFY(workspace.text()->startsWith("# The plan"));
        QCOMPARE(workspace.undoStack().count(), 1);
        workspace.undoStack().undo();
        QCOMPARE(*workspace.text(), test::regionExample);
        QCOMPARE(m_shown->problem(), m_start);
        workspace.undoStack().redo();
        QCOMPARE(m_shown->problem(), expected);
    }

    Grip gripOf(Grip::Kind kind, Index constraint = -1) const
    {
        const std::vector<Grip> grips = m_shown->plot.grips(kind);
        const auto found = std::ranges::find(grips, constraint, &Grip::first);
        if (found == grips.end())
            qFatal("The grip is not in view.");
        return *found;
    }

private slots:
    void init()
    {
        m_shown = std::make_unique<test::ShownRegion>(test::regionExample);
        m_start = m_shown->problem();
    }

    void cleanup() { m_shown.reset(); }

    void draggingAnEdgeMovesIt()
    {
        m_shown->drag({2.4, 0.4}, {1.4, 0.4});
        QVERIFY(m_shown->workspace.text()->contains("labour: 2 x1 + 3 x2 <= 4  # hours"));
        Problem expected = m_start;
        expected.upper(0) = 4;
        verifyEdit(expected);
    }

    void theAnswerFollowsWhileTheViewHoldsStill()
    {
        const Viewport before = m_shown->plot.view();
        m_shown->hold({2.4, 0.4});
        m_shown->moveTo({-0.2, -0.2});
        QCOMPARE(m_shown->workspace.model()->exact.status, Status::Infeasible);
        QCOMPARE(m_shown->plot.view().box, before.box);
        QCOMPARE(m_shown->plot.view().area, before.area);
        m_shown->moveTo({1.5, 0});
        QVERIFY((m_shown->workspace.iterate()->x - Vector{{3.0 / 13, 11.0 / 13}}).norm() < 1e-4);
        m_shown->release({1.5, 0});
        QCOMPARE(m_shown->plot.view().box, before.box);
    }

    void escapeAbandonsADrag()
    {
        m_shown->hold({2.4, 0.4});
        m_shown->moveTo({1.4, 0.4});
        QCOMPARE(m_shown->problem().upper(0), 4.0);
        m_shown->type(Qt::Key_Escape);
        m_shown->moveTo({1, 0.4});
        m_shown->release({1, 0.4});
        QCOMPARE(*m_shown->workspace.text(), test::regionExample);
        QCOMPARE(m_shown->workspace.undoStack().count(), 0);
    }

    void undoInTheMiddleOfADragEndsIt()
    {
        m_shown->drag({1, 2}, {2, 2});
        m_shown->hold({2.4, 0.4});
        m_shown->moveTo({1.4, 0.4});
        m_shown->workspace.undoStack().undo();
        m_shown->moveTo({1, 0.4});
        m_shown->release({1, 0.4});
        QCOMPARE(m_shown->problem(), m_start);
        QVERIFY(!m_shown->workspace.inGesture());
    }

    void withoutSnappingTheNumbersAreFiner()
    {
        m_shown->action("Snap to Round Numbers").trigger();
        m_shown->drag({2.4, 0.4}, {1.43, 0.4});
        QVERIFY(std::abs(m_shown->problem().upper(0) - 4.06) < 0.05);
    }

    void draggingAHandleTurnsTheEdge()
    {
        // The edge runs from (3, 0) to (1.8, 0.8), and is turned about its middle until it stands upright.
        m_shown->moveTo({1.5, 1});
        const Grip handle = gripOf(Grip::Kind::Turn, 0);
        QVERIFY(length(handle.pivot - Point(2.4, 0.4)) < 1e-9);
        m_shown->drag(handle.place, {2.4, 1.6});
        Problem expected = m_start;
        expected.A.row(0) << 4, 0;
        expected.upper(0) = 9.5;
        verifyEdit(expected);
    }

    void turningABoundMakesItARow()
    {
        m_shown->moveTo({1.2, 0});
        const Grip handle = gripOf(Grip::Kind::Turn, 3);
        m_shown->drag(handle.place, {2.5, 0.2});
        QCOMPARE(m_shown->workspace.selection(), std::vector<Index>{2});
        Problem expected = m_start;
        expected.lb(1) = -infinity;
        appendRow(expected, Vector{{-0.2, 1}}, -0.3, infinity);
        verifyEdit(expected);
    }

    void draggingAVertexMovesBothEdges()
    {
        m_shown->drag({1.8, 0.8}, {2, 1.5});
        Problem expected = m_start;
        expected.upper << 8.5, 8;
        verifyEdit(expected);
    }

    void draggingTheFreeMinimumChangesP()
    {
        m_shown->drag({1, 2}, {2.5, 1.5});
        Problem expected = m_start;
        expected.p << -2.5, -1.5;
        verifyEdit(expected);
    }

    void draggingTheCentreOfSquaresKeepsThemSquares()
    {
        const QString start = "minimize (x - 1)^2 + 2 (y - 2)^2\nsubject to\n  x + y <= 2\n";
        m_shown = std::make_unique<test::ShownRegion>(start);
        Workspace &workspace = m_shown->workspace;
        m_shown->drag({1, 2}, {0.5, 1.5});
        QCOMPARE(*workspace.text(), "minimize (x - 0.5)^2 + 2 (y - 1.5)^2\nsubject to\n  x + y <= 2\n");
        QCOMPARE(workspace.model()->exact.objective, 0.0);
        QCOMPARE(workspace.undoStack().count(), 1);
        workspace.undoStack().undo();
        QCOMPARE(*workspace.text(), start);
    }

    void draggingAContourAxisChangesC()
    {
        const Grip handle = gripOf(Grip::Kind::ContourAxis);
        m_shown->drag(handle.place, handle.pivot + (handle.place - handle.pivot) / 2);
        Problem expected = m_start;
        expected.C(0, 0) = m_shown->problem().C(0, 0);
        expected.p(0) = -2 * expected.C(0, 0);
        QVERIFY(std::abs(expected.C(0, 0) - 2) < 0.15); // Half the radius, to a pixel.
        verifyEdit(expected);
    }

    void drawingAddsAConstraint_data()
    {
        QTest::addColumn<bool>("withTool");
        QTest::newRow("tool") << true;
        QTest::newRow("shift") << false;
    }

    void drawingAddsAConstraint()
    {
        QFETCH(bool, withTool);
        if (withTool)
            m_shown->type(Qt::Key_D);
        m_shown->drag({0, 0.5}, {1, 1.5}, withTool ? Qt::NoModifier : Qt::ShiftModifier);
        QCOMPARE(m_shown->plot.tool(), HandPlot::Tool::Move);
        Problem expected = m_start;
        appendRow(expected, Vector{{1, -1}}, -0.5, infinity);
        verifyEdit(expected);
    }

    void theContextMenuFlips()
    {
        m_shown->moveTo({2.4, 0.4});
        const QPoint at = m_shown->pixel({2.4, 0.4});
        QContextMenuEvent request(QContextMenuEvent::Mouse, at, m_shown->view.mapToGlobal(at));
        QApplication::sendEvent(&m_shown->view, &request);
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(&m_shown->action("Flip")).center());
        m_shown->settle();
        Problem expected = m_start;
        expected.lower(0) = 6;
        expected.upper(0) = infinity;
        verifyEdit(expected);
    }

    void aConstraintIsSwitchedOffAndOn()
    {
        m_shown->click({1.4, 0.9});
        m_shown->type(Qt::Key_O);
        Problem expected = m_start;
        expected.switchedOff.insert({Origin::Kind::Row, 1});
        verifyEdit(expected);
        m_shown->settle();
        m_shown->click({0.2, 1.2});
        m_shown->type(Qt::Key_O);
        QCOMPARE(m_shown->problem(), m_start);
    }

    void severalConstraintsAreDeleted()
    {
        m_shown->click({2.4, 0.4});
        m_shown->click({1.2, 0}, Qt::ControlModifier);
        m_shown->type(Qt::Key_Delete);
        Problem expected = m_start;
        removeRow(expected, 0);
        expected.lb(1) = -infinity;
        verifyEdit(expected);
    }

    void everyDragHasAKeyboardWay_data()
    {
        QTest::addColumn<int>("key");
        for (const char key : {'M', 'T', 'V', 'P', 'C', 'A'})
            QTest::addRow("%c", key) << int(key);
    }

    void everyDragHasAKeyboardWay()
    {
        QFETCH(int, key);
        m_shown->type(Qt::Key_N);
        for (const Qt::Key ending : {Qt::Key_Escape, Qt::Key_Return}) {
            QCOMPARE(m_shown->problem(), m_start);
            m_shown->type(Qt::Key(key));
            m_shown->type(Qt::Key_Down, 3);
            QVERIFY(m_shown->problem() != m_start);
            m_shown->type(ending);
        }
        verifyEdit(Problem(m_shown->problem()));
    }

    void aHeldGripTakesTheArrowsFromTheWindow()
    {
        Workspace &workspace = m_shown->workspace;
        MainWindow window(workspace);
        window.show();
        window.activateWindow();
        test::waitUntilActive(window);
        window.findChild<HandPlot *>()->setFocus();
        workspace.settle();
        for (const Qt::Key key : {Qt::Key_P, Qt::Key_Left, Qt::Key_Left, Qt::Key_Return}) {
            QTest::keyClick(window.windowHandle(), key);
            workspace.settle();
        }
        QVERIFY(m_shown->problem().p(0) > m_start.p(0));
        QCOMPARE(workspace.cursor(), workspace.lastPosition());
        QTest::keyClick(window.windowHandle(), Qt::Key_Left);
        QVERIFY(workspace.cursor() < workspace.lastPosition());
    }

    void draggingWorksWhereContoursAreCircles()
    {
        // y = (2x₁, x₂), so the bound x₁ ≥ 0 dragged to y₁ = 1 becomes x₁ ≥ 0.5.
        m_shown = std::make_unique<test::ShownRegion>(
            "minimize 2 x1^2 + 0.5 x2^2 - 4 x1 - 2 x2\nsubject to\nx1 + x2 <= 2\nx1, x2 >= 0");
        m_shown->type(Qt::Key_R);
        m_shown->drag({0, 1}, {1, 1});
        QCOMPARE(m_shown->problem().lb(0), 0.5);
    }

    void nothingIsDraggedWhileTheTextIsAtFault()
    {
        const QString broken = test::regionExample + "x1 <=";
        m_shown->workspace.editText(broken);
        m_shown->drag({2.4, 0.4}, {1.4, 0.4});
        QCOMPARE(*m_shown->workspace.text(), broken);
    }

    void clickingAnIterateMovesTheCursor()
    {
        m_shown->click({9.0 / 13, 20.0 / 13});
        QCOMPARE(m_shown->workspace.cursor(), 1);
        QCOMPARE(m_shown->workspace.undoStack().count(), 0);
    }

    void clickingAConstraintChoosesTheNextCoordinate()
    {
        m_shown->type(Qt::Key_H);
        QCOMPARE(m_shown->workspace.cursor(), 0);
        m_shown->click({1.4, 0.9});
        QCOMPARE(m_shown->workspace.cursor(), 1);
        QCOMPARE(m_shown->workspace.step()->coordinate, 1);
        QCOMPARE(m_shown->workspace.iterate()->u(1), 4.0 / 17);
        m_shown->workspace.undoStack().undo();
        m_shown->settle();
        QCOMPARE(m_shown->workspace.step()->coordinate, 0);
    }

    void hoveringReadsOutAndLights()
    {
        m_shown->moveTo({2.4, 0.4});
        QCOMPARE(m_shown->workspace.hovered(), 0);
        m_shown->moveTo({1, 2});
        QVERIFY(!m_shown->workspace.hovered());
        for (const char *line : {"x = (1, 2)", "Q(x) = −2.5", "slack 2 = −4, violated", "slack 4 = 2"})
            QVERIFY2(m_shown->plot.readout().contains(line), qPrintable(m_shown->plot.readout()));
    }
};

QPX_TEST(GesturesTest)

} // namespace qpx

#include "gestures_test.moc"
