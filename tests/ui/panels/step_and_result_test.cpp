#include "core/analysis/steps/rounding.h"
#include "tests/support/registry.h"
#include "tests/support/sessions.h"
#include "ui/panels/result/result_panel.h"
#include "ui/panels/steps/step_sentence.h"

#include <QLabel>
#include <QPushButton>
#include <QTableView>
#include <QTest>

using namespace qpx;

class StepAndResultTest : public QObject
{
    Q_OBJECT

    struct Solved {
        explicit Solved(const QString &algebra, MethodKind method = MethodKind::Hildreth)
        {
            Session session = test::sessionRunning(algebra, method);
            session.runs[0].plan.options.maxSweeps = 100;
            test::loadAndSettle(workspace, session);
        }

        QString sentence(std::int64_t position)
        {
            workspace.setCursor(position);
            return stepSentence(workspace, fractions);
        }

        Workspace workspace;
        Fractions fractions{workspace};
    };

    static constexpr const char *worked =
        "min 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\n2 x1 + 3 x2 <= 6\nx1 + 4 x2 <= 5\nx1, x2 >= 0";
    /// Hildreth's method stops about 10⁻⁶ from x* = (14, 8).
    static constexpr const char *nearlySolved = "max 15x + 30y + 4x*y - 2x^2 - 4y^2\nx + 2y <= 30\nx - y = 6";

private slots:
    void aChangeOfMereRoundingIsAStay()
    {
        Solved solved(worked);
        QCOMPARE(solved.sentence(14), "Constraint 2 holds exactly, so u₂ stays at 4/17.");
        solved.workspace.setFractions(false);
        QVERIFY2(solved.sentence(14).endsWith(", so u₂ stays at 0.2353."), qPrintable(solved.sentence(14)));
    }

    void whatABoundsMultiplierLeavesOfRoundingIsZero()
    {
        const Solved solved("min x^2 + y^2\nx + y <= -100\nx >= 0");
        const DualProblem &dual = *solved.workspace.model()->dual;
        const Vector x{{1e-14, -100}};
        QCOMPARE(xWithoutRounding(dual, x, Vector{{200, 200}}), (Vector{{0, -100}}));
        QCOMPARE(xWithoutRounding(dual, x, Vector{{200, 0}}), x);
    }

    void theStartAndTheProbesAreInFractionsToo()
    {
        Solved solved("min x^2\nx >= 2.5", MethodKind::Mnp1r);
        QVERIFY(solved.sentence(0).endsWith("Constraint 1 (x ≥ 5/2) is violated most there, by 5/2."));
        solved.workspace.setCursor(1); // φ = −5u/2 + u²/4.
        QCOMPARE(stepArithmetic(solved.workspace, solved.fractions),
                 "Probes with step 1: at 1, φ changes by −9/4; at 2, φ changes by −4.");
    }

    void aZeroRowCannotBeMended()
    {
        Solved solved("min x^2\nnever: 0 x >= 1");
        QCOMPARE(solved.sentence(1),
                 "Constraint 1 (never) is violated by 1, but no variable appears in it, so u₁ stays at 0.");
    }

    void aPointShortOfTheOptimumDoesNotReadLikeIt()
    {
        Solved solved(nearlySolved);
        ResultPanel panel(solved.workspace);
        panel.show();
        const QString answer = panel.findChild<QLabel *>("x and its objective")->text();
        QCOMPARE(answer.count('\n'), 1);
        QVERIFY2(answer.count("(14, 8)") == 1, qPrintable(answer));
    }

    void makingCDefiniteAlsoTurnsToAMethodThatCopes()
    {
        Solved solved("min 2x^2 + 2y^2 - 4x*y - 4x - 6y\nx + y <= 2\nx + 5y <= 5\nx, y >= 0");
        ResultPanel panel(solved.workspace);
        panel.show();
        QTest::mouseClick(panel.findChild<QPushButton *>("remedy"), Qt::LeftButton);
        solved.workspace.settle();
        QVERIFY((solved.workspace.run()->recording.result.x - Vector{{1.25, 0.75}}).norm() < 1e-6);
        solved.workspace.undoStack().undo();
        QCOMPARE(solved.workspace.plan().options.method, MethodKind::Hildreth);
        QCOMPARE(solved.workspace.problem()->C(0, 0), 2.0);
    }

    void theVariablesFollowTheCursor()
    {
        Solved solved(worked);
        solved.workspace.setViewState("result", {{"variables", true}});
        ResultPanel panel(solved.workspace);
        panel.show();
        const QAbstractItemModel &table = *panel.findChild<QTableView *>("variableResults")->model();
        QCOMPARE(table.index(1, 1).data(), "18/17");
        solved.workspace.setCursor(0);
        QCOMPARE(table.headerData(1, Qt::Horizontal), "Step 0");
        QCOMPARE(table.index(1, 1).data(), "2");
        QCOMPARE(table.index(1, 2).data(), "18/17");
    }

    void theReasonNumbersUnnamedConstraints()
    {
        Solved solved("min x^2 + y^2\nx + y <= 1\nc7: x + y >= 2");
        ResultPanel panel(solved.workspace);
        panel.show();
        const QString reason = panel.findChild<QLabel *>("Reason")->text();
        QVERIFY2(reason.contains("constraint 1 and c7"), qPrintable(reason));
    }

    void theReasonGivesFormulasBesideBounds()
    {
        Solved solved("min x^2 + y^2\nx + y >= 4\nx <= 1\ny <= 2");
        ResultPanel panel(solved.workspace);
        panel.show();
        const QString reason = panel.findChild<QLabel *>("Reason")->text();
        QVERIFY2(reason.contains("x + y ≥ 4, x ≤ 1 and y ≤ 2 together"), qPrintable(reason));
    }

    void aMaximumNeedsCNegativeDefinite()
    {
        Solved solved("max 2x + 3y - 2x^2\nx + y <= 2");
        ResultPanel panel(solved.workspace);
        panel.show();
        QCOMPARE(panel.findChild<QLabel *>("Verdict")->text(), "Not negative definite");
    }

    void slackBesideAMultiplierIsLoose()
    {
        Session session = test::sessionRunning("min x^2 + y^2\nx + y >= 2\nx + 2y >= 8");
        session.runs[0].plan.options.maxSweeps = 1;
        Workspace workspace;
        test::loadAndSettle(workspace, session);
        QVERIFY(workspace.run()->recording.result.states
                == (std::vector{ConstraintState::Loose, ConstraintState::Active}));
    }

    void roundingIsNeitherAViolationNorAValue()
    {
        const Solved solved("min x^2 + y^2\nx + 3y >= 9");
        const DualProblem &dual = *solved.workspace.model()->dual;
        Iterate point = *solved.workspace.iterate();
        point.slack(0) = -2e-15;
        QVERIFY(!worstViolation(dual, point));
        point.slack(0) = -1e-12;
        QCOMPARE(worstViolation(dual, point), 0);
        QCOMPARE(xWithoutResidue(dual.problem(), Vector{{2, 1e-31}}), (Vector{{2, 0}}));
        QCOMPARE(xWithoutResidue(dual.problem(), Vector{{2, 1e-20}}), (Vector{{2, 1e-20}}));
    }

    void finishingFromTheResultKeepsEveryStep()
    {
        Solved solved(nearlySolved);
        ResultPanel panel(solved.workspace);
        panel.show();
        const std::int64_t steps = solved.workspace.lastPosition();
        solved.workspace.setCursor(1);
        QTest::mouseClick(panel.findChild<QPushButton *>("remedy"), Qt::LeftButton);
        solved.workspace.settle();
        QCOMPARE(solved.workspace.plan().interventions.at(0).afterStep, steps);
        QCOMPARE(solved.workspace.run()->recording.result.status, Status::Optimal);
        solved.workspace.moveCursorToEnd();
        QVERIFY(stepArithmetic(solved.workspace, solved.fractions).startsWith("The active-set method has taken over"));
    }
};

QPX_TEST(StepAndResultTest)
#include "step_and_result_test.moc"
