#include "tests/support/registry.h"
#include "tests/support/sessions.h"

#include <QtTest>

using namespace qpx;
using namespace qpx::test;

class WorkspaceTest : public QObject
{
    Q_OBJECT

    static void loadExample(Workspace &workspace, MethodKind method, const char *name = "worked_example")
    {
        loadAndSettle(workspace, sessionRunning(*openFile(QString(":/examples/%1.qp").arg(name)).session.text, method));
    }

private slots:
    void solvesNothingAgainForAComment()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Mnp1r);
        const QSignalSpy models(&workspace, &Workspace::modelChanged);
        workspace.editText(*workspace.text() + "# a remark");
        workspace.settle();
        QCOMPARE(models.count(), 0);
    }

    void showsOnlyTheLatestEdit()
    {
        Workspace workspace;
        const QSignalSpy models(&workspace, &Workspace::modelChanged);
        for (int limit = 1; limit <= 20; ++limit)
            workspace.editText(QString("min x^2\nx >= %1").arg(limit), limit > 1);
        workspace.settle();
        QCOMPARE(models.count(), 1);
        QCOMPARE(workspace.model()->exact.x(0), 20.0);
        QCOMPARE(workspace.undoStack().count(), 1);
    }

    void makesOneUndoStepOfAGestureAndNoneOfAnAbandonedOne()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Hildreth);
        const QString text = *workspace.text();
        const auto drag = [&workspace] {
            workspace.beginGesture("Drag");
            for (const double limit : {5.5, 5.0, 4.5}) {
                Problem problem = *workspace.problem();
                problem.upper(0) = limit;
                workspace.editProblem(problem, {});
            }
        };
        drag();
        workspace.abandonGesture();
        QCOMPARE(*workspace.text(), text);
        QCOMPARE(workspace.undoStack().count(), 0);
        drag();
        workspace.endGesture();
        workspace.settle();
        QCOMPARE(workspace.model()->problem->upper(0), 4.5);
        QCOMPARE(workspace.undoStack().count(), 1);
        workspace.undoStack().undo();
        QCOMPARE(*workspace.text(), text);
    }

    void asksTheWorkerForStepsPastTheRecord()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Hildreth);
        workspace.runner().rewind();
        workspace.player().toStart();
        workspace.settle();
        QCOMPARE(workspace.lastPosition(), 0);
        workspace.player().stepForward();
        workspace.settle();
        QCOMPARE(workspace.lastPosition(), 1);
        workspace.player().sweepForward();
        workspace.settle();
        QCOMPARE(workspace.lastPosition(), 4);
        QVERIFY(workspace.iterate()->u.isApprox(Eigen::Vector4d(2.0 / 13, 24.0 / 221, 0, 0)));

        reopen(workspace);
        QVERIFY(workspace.run()->state == RunState::Paused);
        QCOMPARE(workspace.cursor(), 4);
    }

    void skipsStepsThatMoveNothing()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Hildreth);
        workspace.player().setSkipsIdle(true);
        workspace.setCursor(2);
        workspace.player().stepForward();
        QCOMPARE(workspace.cursor(), 5); // The two bounds hold, so steps 3 and 4 are idle.
        workspace.player().stepBack();
        QCOMPARE(workspace.cursor(), 2);
    }

    void playsFromTheStartUntilABreakAndThenToTheEnd()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Hildreth, "wedge");
        Player &player = workspace.player();
        player.setSpeed(1e5);
        player.setBreakFinder([](std::int64_t from, std::int64_t to) {
            return from < 100 && to >= 100 ? std::optional<std::int64_t>(100) : std::nullopt;
        });
        player.setPlaying(true);
        QTRY_VERIFY(!player.playing());
        QCOMPARE(workspace.cursor(), 100);
        player.setPlaying(true);
        QTRY_VERIFY(!player.playing());
        QCOMPARE(workspace.cursor(), workspace.lastPosition());
    }

    void keepsTheRecordOfACancelledRun()
    {
        Workspace workspace;
        workspace.load(endlessSession());
        QTRY_VERIFY(workspace.lastPosition() > 100);
        workspace.runner().cancel();
        const std::int64_t recorded = workspace.lastPosition();
        workspace.settle();
        QVERIFY(workspace.run()->state == RunState::Cancelled);
        QCOMPARE(workspace.lastPosition(), recorded);
    }

    void pausesAndResumesEveryRun()
    {
        Session session = endlessSession();
        session.runs.push_back(session.runs[0]);
        Workspace workspace;
        workspace.load(session);
        QTRY_VERIFY(workspace.lastPosition() > 0);
        workspace.runner().pause();
        workspace.settle();
        QCOMPARE(std::ranges::count(workspace.runs(), RunState::Paused, &Run::state), 2);
        workspace.runner().resume();
        QCOMPARE(std::ranges::count(workspace.runs(), RunState::Running, &Run::state), 2);
    }

    void pausesARunThatHasNoAnswer()
    {
        Workspace workspace;
        workspace.editText("min x^2 + y^2\nx + y >= 2\nx + y <= 1");
        workspace.settle();
        QVERIFY(workspace.run()->state == RunState::Paused);
        QVERIFY(workspace.run()->recording.result.status == Status::Infeasible);
        QCOMPARE(workspace.lastPosition(), 400);
        workspace.player().sweepForward();
        workspace.settle();
        reopen(workspace);
        QCOMPARE(workspace.lastPosition(), 402);
    }

    void reopensATimedOutRunAtItsStep()
    {
        Session session = endlessSession();
        session.runs[0].plan.options.timeLimit = 0.002;
        Workspace workspace;
        workspace.load(session);
        workspace.settle();
        const Result before = workspace.run()->recording.result;
        reopen(workspace);
        const Result &after = workspace.run()->recording.result;
        QVERIFY(workspace.run()->state == RunState::Finished && after.stop == Stop::Time);
        QVERIFY(after.counters == before.counters && after.u == before.u && after.reason == before.reason);
    }

    void goesOnWithATimedOutRunThatWasPausedWhileItOpened()
    {
        Session session = endlessSession();
        session.runs[0].plan.options.timeLimit = 0.002;
        Workspace workspace;
        workspace.load(session);
        workspace.settle();
        session = workspace.session();
        session.runs[0].result->counters.steps = 400'000; // Too far for the first slice.
        workspace.load(session);
        workspace.runner().pause();
        workspace.settle();
        workspace.runner().resume();
        workspace.settle();
        QCOMPARE(workspace.lastPosition(), 400'000);
    }

    void keepsLongTextOfTheUsersOwnThroughAnEdit()
    {
        QString text = "# mine\nmin x^2 + y^2";
        for (int row = 1; row <= 1200; ++row)
            text += QString("\nx + y <= %1").arg(row);
        Workspace workspace;
        workspace.editText(text);
        Problem problem = *workspace.problem();
        problem.upper(1199) = 7;
        workspace.editProblem(problem, {});
        QCOMPARE(workspace.text().value_or(QString()), text.replace("1200", "7"));
    }

    void givesASnapshotThatStaysAsItWas()
    {
        Workspace workspace;
        workspace.load(endlessSession());
        QTRY_VERIFY(workspace.lastPosition() > 100);
        workspace.setCursor(7);
        const std::int64_t recorded = workspace.lastPosition();
        workspace.editText("min x^2\nx >= 1");
        const std::unique_ptr<Workspace> still = workspace.snapshot();
        QCOMPARE(still->cursor(), 7);
        still->setCursor(recorded + 50);
        workspace.settle();
        QCOMPARE(still->cursor(), recorded);
        QVERIFY(still->run()->state == RunState::Paused);
        QCOMPARE(readSession(writeSession(still->session())).problem->rowCount(), 2);
    }

    void keepsSeveralRunsAndTheirInterventions()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Hildreth);
        workspace.addRun(workspace.plan());
        workspace.settle();
        workspace.setCursor(0);
        workspace.stepAlong(1);
        workspace.settle();
        reopen(workspace);
        QCOMPARE(workspace.runs().size(), 2U);
        QCOMPARE(workspace.cursor(), 1);
        QVERIFY(workspace.iterate()->u.isApprox(Eigen::Vector4d(0, 4.0 / 17, 0, 0)));
        workspace.selectRun(0);
        QVERIFY(workspace.iterate()->u.isApprox(Eigen::Vector4d(2.0 / 13, 0, 0, 0)));
        QVERIFY(workspace.undoStack().isClean());
    }

    void dropsASelectionThatTheProblemHasLost()
    {
        Workspace workspace;
        loadExample(workspace, MethodKind::Mnp1r);
        workspace.select({0, 3});
        workspace.hover(2);
        workspace.editText("min x^2\nx >= 1");
        workspace.settle();
        QVERIFY(workspace.selection() == std::vector<Index>{0});
        QVERIFY(!workspace.hovered());
    }
};

QPX_TEST(WorkspaceTest)
#include "workspace_test.moc"
