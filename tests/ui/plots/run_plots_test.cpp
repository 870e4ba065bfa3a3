#include "tests/support/registry.h"
#include "tests/support/runs.h"
#include "tests/ui/plots/shown_plot.h"
#include "ui/plots/convergence/convergence_view.h"
#include "ui/plots/convergence/error_plot.h"
#include "ui/plots/convergence/phi_plot.h"
#include "ui/plots/dual/dual_plane_plot.h"
#include "ui/plots/dual/dual_view.h"
#include "ui/plots/dual/multiplier_plot.h"
#include "ui/plots/heatmap/heatmap_plot.h"
#include "ui/plots/heatmap/heatmap_view.h"
#include "ui/plots/step/step_plot.h"

#include <QMenu>

namespace qpx {

class RunPlotsTest : public QObject
{
    Q_OBJECT

    using ShownPlane = test::ShownPlot<DualView, DualPlanePlot>;
    using ShownCurves = test::ShownPlot<DualView, MultiplierPlot>;
    using ShownErrors = test::ShownPlot<ConvergenceView, ErrorPlot>;
    using ShownMap = test::ShownPlot<HeatmapView, HeatmapPlot>;
    using ShownStep = test::ShownPlot<StepPlot, StepPlot>;

    /// Of 200 bounds, only the 150th and the 180th matter.
    static Session manyIdleConstraints()
    {
        Problem problem = Problem::blank(200, 0);
        problem.C.setIdentity();
        problem.ub.setOnes();
        problem.p(149) = -6;
        problem.p(179) = -4;
        return test::sessionRunning(problem);
    }

private slots:
    void aClickOnAnIterateMovesTheCursor()
    {
        ShownPlane shown;
        const Point second(2.0 / 13, 24.0 / 221);
        shown.click(second);
        QCOMPARE(shown.workspace.cursor(), 2);
        QCOMPARE(shown.colorAt(second), shown.workspace.theme().accent);
    }

    void theWalkedPathIsStrongerThanThePathAhead()
    {
        ShownPlane shown;
        const Point onSecondMove(2.0 / 13, 0.05);
        const int walked = shown.colorAt(onSecondMove).lightness();
        shown.workspace.setCursor(0);
        QVERIFY(shown.colorAt(onSecondMove).lightness() > walked + 60);
    }

    void draggingTheStartIsOneUndoStep()
    {
        ShownPlane shown;
        const Box before = shown.plot().view().box;
        shown.drag(shown.pixel({0, 0}), shown.pixel({0.05, 0.1}));
        shown.moveMouse(shown.pixel({0.1, 0.2}), Qt::LeftButton);
        shown.settle();
        QVERIFY(shown.plot().view().box == before);
        QVERIFY((shown.workspace.run()->recording.at(0).u.head(2) - Point(0.1, 0.2)).norm() < 2e-3);
        shown.release();
        QCOMPARE(shown.workspace.undoStack().count(), 1);
        shown.workspace.undoStack().undo();
        QVERIFY(shown.workspace.plan().options.start.empty());
    }

    void theStartStopsAtZeroAndEscapeAbandonsIt()
    {
        ShownPlane shown;
        shown.drag(shown.pixel({0, 0}), shown.pixel({-0.01, 0.1}));
        QCOMPARE(shown.workspace.plan().options.start.at(0), 0);
        QVERIFY(shown.workspace.plan().options.start.at(1) > 0.09);
        QTest::keyClick(&shown.plot(), Qt::Key_Escape);
        shown.release();
        QVERIFY(shown.workspace.plan().options.start.empty());
        QCOMPARE(shown.workspace.undoStack().count(), 0);
    }

    void theChosenMultipliersAreKept()
    {
        ShownPlane shown;
        QCOMPARE(shown.plot().pair(), (DualPlanePlot::Pair{0, 1}));
        QMenu *menu = shown.view.findChild<QMenu *>();
        menu->popup({});
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().last()).center());
        QCOMPARE(shown.plot().pair(), (DualPlanePlot::Pair{3, 1}));
        ShownPlane reopened(readSession(writeSession(shown.workspace.session())));
        QCOMPARE(reopened.plot().pair(), (DualPlanePlot::Pair{3, 1}));

        shown.workspace.editProblem(test::wedge(), "Edit");
        shown.settle();
        QCOMPARE(shown.plot().pair(), (DualPlanePlot::Pair{0, 1}));
    }

    void aCurveLightsAndSelectsItsConstraint()
    {
        ShownCurves shown;
        shown.choose("All Multipliers by Step");
        shown.moveMouse(shown.pixel({3, 24.0 / 221}));
        QCOMPARE(shown.workspace.hovered(), 1);
        QVERIFY(shown.plot().readout().contains("u₂ = 0.1086"));
        shown.click({3, 24.0 / 221});
        shown.click({3, 2.0 / 13}, Qt::ControlModifier);
        QCOMPARE(shown.workspace.selection(), (std::vector<Index>{1, 0}));
        QCOMPARE(shown.workspace.cursor(), 3);
    }

    void aLargeProblemShowsWhatMattersFirst()
    {
        ShownCurves curves(manyIdleConstraints());
        QVERIFY(curves.plot().isVisible());
        QCOMPARE(curves.plot().leading(), (std::vector<Index>{149, 179}));

        ShownMap map(manyIdleConstraints());
        QCOMPARE(map.plot().rows()[0], 149);
        QCOMPARE(map.plot().rows()[1], 179);
        map.workspace.select({199});
        const auto row = std::ranges::find(map.plot().rows(), 199) - map.plot().rows().begin();
        QVERIFY(map.plot().view().box.contains({1, -static_cast<double>(row)}));
    }

    void convergenceMarksTheStopAndPredictsTheWedgesRate()
    {
        ShownErrors shown(test::sessionRunning(test::wedge()));
        QCOMPARE(shown.plot().stopText(), "stop: FE met");
        QVERIFY(std::abs(shown.plot().prediction()->rate - 0.99005) < 1e-5);
        QVERIFY(shown.legend().contains("predicted: ×0.990 a sweep"));
        shown.click({800, -2});
        QVERIFY(std::abs(shown.workspace.cursor() - 800) <= 2);
    }

    void zoomingIntoALongRunFindsEveryStepInBothPanes()
    {
        ShownErrors shown(test::sessionRunning(test::wedge()));
        shown.turnWheel(shown.plot().view().toPixel({1500, -3}), 20);
        shown.settle();
        const auto position = [](const auto &point) { return point->sample.position; };
        QCOMPARE(std::ranges::count(shown.plot().history(), 1501, position), 1);
        const Viewport &above = shown.view.findChild<PhiPlot *>()->view();
        QCOMPARE(above.pixelX(1501), shown.plot().view().pixelX(1501));
    }

    void otherRunsAreOverlaid()
    {
        ShownErrors shown;
        shown.workspace.addRun({});
        shown.workspace.settle();
        shown.workspace.selectRun(0);
        shown.settle();
        QVERIFY(shown.legend().contains("error of MNP1R"));
        QVERIFY(shown.plot().view().box.high.x() >= shown.workspace.runs()[1].recording.trace.size());
    }

    void aShortRunBesideALongOneGetsALogScaleWithItsOwnZoom()
    {
        ShownErrors shown(test::sessionRunning(test::wedge()));
        shown.plot().zoomTo({{1000, -4}, {1100, -2}});
        shown.workspace.addRun(test::planWith(MethodKind::ActiveSet));
        shown.settle();
        QCOMPARE(shown.plot().xAxis->label(), "Step (log scale)");
        QVERIFY(shown.plot().view().pixelX(shown.plot().coordinateOf(2)) > shown.plot().view().area.left() + 40);
        shown.workspace.selectRun(0);
        shown.settle();
        QCOMPARE(shown.plot().view().box.low.x(), 1000);
    }

    void aLargeProblemIsCountedInSweeps()
    {
        ShownErrors shown(manyIdleConstraints());
        QCOMPARE(shown.plot().xAxis->label(), "Sweep");
        QCOMPARE(shown.plot().xAxis->ticker().staticCast<QCPAxisTickerText>()->ticks().value(200), "1");
    }

    void theHeatMapShowsAConstraintComingAndGoing()
    {
        ShownMap shown;
        const double row = shown.plot().rows()[0] == 0 ? 0 : -1;
        const auto shade = [&](double sweep) { return shown.colorAt({sweep + 0.25, row}).lightness(); };
        QVERIFY(shade(1) < shade(2));
        QVERIFY(shade(2) < shade(3));
        QCOMPARE(shade(3), 255);
        shown.choose("Violations");
        QVERIFY(shade(0) < 200);

        shown.click({2, row});
        QCOMPARE(shown.workspace.cursor(), 8);
        QCOMPARE(shown.workspace.selection(), std::vector<Index>{0});
    }

    void theStepPlotShowsProbesAndLeadsBack()
    {
        ShownStep shown(test::sessionRunning(test::workedExample(), MethodKind::Mnp1r));
        shown.workspace.setCursor(1);
        // φ(1, 0, 0, 0) = h₁ + G₁₁ = 4.5.
        QCOMPARE(shown.colorAt({1, 4.5}), shown.workspace.theme().warning);

        shown.workspace.load(test::sessionRunning(test::workedExample()));
        shown.settle();
        shown.workspace.setCursor(1);
        QCOMPARE(shown.colorAt({2.0 / 13, -2.0 / 13}), shown.workspace.theme().accent);
        shown.click({0, 0});
        QCOMPARE(shown.workspace.cursor(), 0);
        QVERIFY(!shown.plot().message().isEmpty());
    }

    void everyPlotCopes_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("no constraints") << "minimize x^2 + y^2 - x"
                                        << "no constraints";
        QTest::newRow("indefinite") << "minimize x^2 - y^2\nsubject to\nx <= 1"
                                    << "not positive definite";
        QTest::newRow("infeasible") << "minimize x^2\nsubject to\nx <= 1\nx >= 2" << "";
        QTest::newRow("nothing moves") << "minimize x^2 + y^2\nsubject to\nx <= 1\ny <= 1" << "";
        QTest::newRow("equality") << "maximize -x^2 - y^2\nsubject to\nx + y = 1\n0x <= 1" << "";
        QTest::newRow("huge") << "minimize x^2 + y^2\nsubject to\nx + y >= 1e120\n1e-120 x >= 1" << "";
    }

    void everyPlotCopes()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        Workspace workspace;
        QWidget window;
        for (QWidget *view : std::initializer_list<QWidget *>{new DualView(workspace), new ConvergenceView(workspace),
                                                              new HeatmapView(workspace), new StepPlot(workspace)})
            view->setParent(&window);
        for (const auto method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            Session session = test::sessionRunning(text, method);
            session.runs[0].plan.options.maxSweeps = 50;
            workspace.load(session);
            workspace.settle();
            for (Plot *plot : window.findChildren<Plot *>()) {
                plot->resize(300, 200);
                QVERIFY(!plot->grab().isNull());
                QTest::mouseClick(plot, Qt::LeftButton);
                QVERIFY2(plot->message().contains(message), qPrintable(plot->message()));
                QVERIFY(plot->view().box.width() > 0 && std::isfinite(plot->view().box.height()));
            }
        }
    }
};

QPX_TEST(RunPlotsTest)

} // namespace qpx

#include "run_plots_test.moc"
