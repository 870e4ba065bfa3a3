#include "tests/support/controls.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/sessions.h"
#include "ui/panels/diagnosis/diagnosis_panel.h"
#include "ui/panels/diagnosis/finding_card.h"
#include "ui/panels/runs/omega_plot.h"
#include "ui/panels/runs/runs_panel.h"
#include "ui/panels/steps/step_table_model.h"
#include "ui/panels/steps/step_table_panel.h"
#include "ui/panels/timeline/event_actions.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>

using namespace qpx;
using namespace qpx::test;

class DebuggingPanelsTest : public QObject
{
    Q_OBJECT

    static void open(Workspace &workspace, Problem problem, const Plan &plan = planWith(MethodKind::Hildreth))
    {
        loadAndSettle(workspace, sessionRunning(std::move(problem), plan));
    }

    static void display(Workspace &workspace, QWidget &widget, const QSize &size = {620, 190})
    {
        showActive(widget, size);
        workspace.settle();
    }

    static void press(Workspace &workspace, QWidget &panel, const QString &text)
    {
        QVERIFY2(clickButton(panel, text), qPrintable(text));
        workspace.settle();
    }

private slots:
    void aFindingLightsItsRowsAndItsRemedyBecomesARun()
    {
        Workspace workspace;
        open(workspace, wedge());
        DiagnosisPanel panel(workspace);
        display(workspace, panel, {400, 600});
        QVERIFY(panel.findChild<QLabel *>("Summary")->text().contains("0.990"));
        press(workspace, panel, "Light up");
        QCOMPARE(workspace.selection(), (std::vector<Index>{0, 1}));

        press(workspace, panel, "Use ω");
        QCOMPARE(workspace.currentPlan(), 1);
        QCOMPARE(workspace.runs()[0].recording.result.counters.sweeps, 807);
        QVERIFY(workspace.run()->recording.result.counters.sweeps <= 80);
        workspace.undoStack().undo();
        QCOMPARE(workspace.plans().size(), 1U);
    }

    void aHiddenDiagnosisWaits()
    {
        Workspace workspace;
        DiagnosisPanel panel(workspace);
        open(workspace, wedge());
        QVERIFY(!panel.findChild<FindingCard *>());
        display(workspace, panel);
        QVERIFY(panel.findChild<FindingCard *>());
        open(workspace, workedExample());
        QVERIFY(!panel.findChild<FindingCard *>());
    }

    void answersWhatIfTheControllerStopsEarly()
    {
        Workspace workspace;
        open(workspace, workedExample());
        DiagnosisPanel panel(workspace);
        display(workspace, panel, {400, 300});
        auto *sweeps = panel.findChild<QSpinBox *>();
        sweeps->selectAll();
        QTest::keyClicks(sweeps, "0");
        reopen(workspace);
        QCOMPARE(sweeps->value(), 0);
        // At the start x = (1, 2): (4, 16)/17 from x*, and x₁ + 4x₂ = 9.
        QCOMPARE(panel.findChild<QLabel *>("After that many sweeps")->text(),
                 "x is 0.97 from x*. Constraint 2 is violated most, by 4.");
        QTest::keyClick(sweeps, Qt::Key_Up);
        workspace.settle();
        press(workspace, panel, "Go there");
        QCOMPARE(workspace.cursor(), 4);
    }

    void keepsSelectsAndRemovesRuns()
    {
        Workspace workspace;
        open(workspace, wedge());
        RunsPanel panel(workspace);
        auto &table = *panel.findChild<QTableView *>();
        const QAbstractItemModelTester tester(table.model());
        display(workspace, panel);
        press(workspace, panel, "Keep");
        workspace.setOptions(planWith(MethodKind::ActiveSet).options);
        workspace.settle();
        QCOMPARE(shownInCell(table, 0, 2), "807");
        QCOMPARE(shownInCell(table, 1, 1), "Optimal");
        QCOMPARE(table.currentIndex().row(), 1);

        clickCell(table, 0);
        QCOMPARE(workspace.currentPlan(), 0);
        press(workspace, panel, "Remove");
        QCOMPARE(table.model()->rowCount(), 1);
        QCOMPARE(shownInCell(table, 0, 0), "Active set");
    }

    void aClickOnTheOmegaPlotAddsThatRun()
    {
        Workspace workspace;
        open(workspace, wedge());
        RunsPanel panel(workspace);
        display(workspace, panel);
        press(workspace, panel, "Sweeps Against");
        reopen(workspace);
        auto &plot = *panel.findChild<OmegaPlot *>();
        QVERIFY(plot.isVisible());
        plot.prepare();
        workspace.settle();
        plot.prepare();
        const OmegaScan scan = scanOmega(*workspace.model(), {}, 1e-6);
        const auto point = std::ranges::find(scan.points, 1.5, &OmegaPoint::omega);
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.view().toPixel({1.5, std::log10(*point->sweeps)}).toPoint());
        QCOMPARE(workspace.currentPlan(), 1);
        QCOMPARE(workspace.plan().options.omega, 1.5);
    }

    void theStepTableShowsFractionsAndMovesTheCursor()
    {
        Workspace workspace;
        open(workspace, workedExample());
        StepTablePanel panel(workspace);
        auto &table = *panel.findChild<QTableView *>();
        const QAbstractItemModelTester tester(table.model());
        display(workspace, panel);
        QTest::keyClick(&table, Qt::Key_Home);
        QCOMPARE(shownInCell(table, 2, StepTableModel::Multiplier), "24/221");
        workspace.setFractions(false);
        QCOMPARE(shownInCell(table, 2, StepTableModel::Multiplier), "0.1085973");

        clickCell(table, 2);
        QCOMPARE(workspace.cursor(), 2);
        QTest::keyClick(&table, Qt::Key_Up);
        QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text().section('\t', 6, 6).toDouble(), 2.0 / 13);
    }

    void theStepTableSkipsIdleStepsWhenThePlayerDoes()
    {
        Workspace workspace;
        open(workspace, workedExample());
        StepTablePanel panel(workspace);
        auto &table = *panel.findChild<QTableView *>();
        display(workspace, panel);
        QTest::keyClick(&table, Qt::Key_Home);
        workspace.player().setSkipsIdle(true);
        QCOMPARE(shownInCell(table, 3, StepTableModel::Position), "5");
        clickCell(table, 4);
        QCOMPARE(workspace.cursor(), 6);
        QTest::keyClick(&table, Qt::Key_Down);
        QCOMPARE(shownInCell(table, table.currentIndex().row(), StepTableModel::Position), "9");
    }

    void theStepTableFollowsTheCursorThroughALongRun()
    {
        Problem thin = wedge();
        thin.A.col(0).setConstant(1e-4);
        Workspace workspace;
        open(workspace, thin, planOfSweeps(100'000));
        StepTablePanel panel(workspace);
        display(workspace, panel);
        auto &table = *panel.findChild<QTableView *>();
        QCOMPARE(shownInCell(table, table.currentIndex().row(), 0), "200,000");
        workspace.setCursor(123'456);
        QCOMPARE(shownInCell(table, table.currentIndex().row(), 0), "123,456");
        QVERIFY(table.viewport()->rect().contains(table.visualRect(table.currentIndex())));
        QVERIFY(table.model()->rowCount() < 20);
    }

    void thePanelsCopeWithEveryKindOfProblem()
    {
        Workspace workspace;
        QWidget window;
        auto *layout = new QVBoxLayout(&window);
        layout->addWidget(new DiagnosisPanel(workspace));
        layout->addWidget(new RunsPanel(workspace));
        layout->addWidget(new StepTablePanel(workspace));
        workspace.setViewState("runs", {{"omega", true}});
        display(workspace, window, {600, 700});
        const std::array<std::pair<const char *, const char *>, 4> cases{{
            {"minimize x^2 - y^2", "No method can start"},
            {"minimize x^2", "No constraint is active"},
            {"minimize x^2\nsubject to\n x >= 1", "1 of 1 constraint."},
            {"minimize x^2\nsubject to\n 0 x >= 1", "no optimum"},
        }};
        for (const auto &[text, summary] : cases) {
            workspace.editText(text);
            for (int round = 0; round < 2; ++round) { // A plot starts its work when it is first painted.
                workspace.settle();
                window.grab();
            }
            QVERIFY2(window.findChild<QLabel *>("Summary")->text().contains(summary), text);
        }
    }

    void jumpsToEventsAndPausesAtThem()
    {
        Workspace workspace;
        open(workspace, workedExample());
        QMainWindow window;
        QMenu *menu = window.menuBar()->addMenu("Run");
        addEventActions(*menu, workspace, window);
        display(workspace, window);
        window.activateWindow();
        test::waitUntilActive(window);
        QString said;
        connect(&workspace, &Workspace::notice, &window, [&said](const QString &text) { said = text; });
        const auto jump = [&](Qt::Key key, Qt::KeyboardModifiers modifiers) {
            QTest::keyClick(&window, key, Qt::ControlModifier | modifiers);
            workspace.settle();
            return workspace.cursor();
        };
        QCOMPARE(jump(Qt::Key_J, Qt::ShiftModifier), 9);
        QCOMPARE(said, "Step 9: Constraint 1 leaves the active set.");
        QCOMPARE(jump(Qt::Key_J, Qt::ShiftModifier), 2);
        QCOMPARE(jump(Qt::Key_K, {}), 10); // The third sweep's second step lands on x*.

        QMenu *events = menu->findChild<QMenu *>();
        events->popup({});
        QTest::keyClick(events, Qt::Key_C);
        reopen(workspace);
        workspace.setCursor(2);
        workspace.player().setSpeed(1000);
        workspace.player().setPlaying(true);
        QTRY_VERIFY(!workspace.player().playing());
        QCOMPARE(workspace.cursor(), 9);
    }
};

QPX_TEST(DebuggingPanelsTest)
#include "debugging_panels_test.moc"
