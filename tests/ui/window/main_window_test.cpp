#include "core/formats/atomic_write.h"
#include "tests/support/controls.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/plots/region/hand/hand_plot.h"

#include <QtTest>
#include <QtWidgets>

using namespace qpx;
using test::DrivenWindow;

class MainWindowTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void opensOnTheWorkedExampleSolved()
    {
        const DrivenWindow user;
        QCOMPARE(user.label("x and its objective").simplified(), "x = (13/17, 18/17) Q = −69/34");
        QVERIFY(user.label("Counts").startsWith("IERR = 0"));
        QVERIFY(!user.window.isWindowModified());
        QCOMPARE(user.window.size(), QSize(1366, 768));
        for (const char *key : {"problem", "result", "region", "step", "dual", "convergence"})
            QVERIFY2(user.window.docks().frame(key).view().isVisible(), key);
        QVERIFY(!user.window.docks().frame("heatmap").view().isVisible());
    }

    void typesStepsScrubsEditsSavesAndFindsTheSameStep()
    {
        const QString path = m_folder.filePath("homework.qpx");
        DrivenWindow user;
        user.retype("min (x - 2)^2 + (y - 2)^2 # mine\nx + 2y <= 2\n2x + y <= 2");
        user.choose("Hildreth");
        user.workspace.settle();
        QVERIFY(user.window.isWindowModified());

        user.press(Qt::Key_Home, Qt::ControlModifier);
        user.press(Qt::Key_Right);
        QCOMPARE(user.label("The step in words"),
                 "Constraint 1 is violated by 4, so u₁ rises from 0 to 8/5 and φ falls by 16/5.");
        user.press(Qt::Key_Right, Qt::ShiftModifier);
        user.press(Qt::Key_Right, Qt::ShiftModifier);
        user.press(Qt::Key_Left);
        QCOMPARE(user.workspace.cursor(), 3);
        user.scrubTo(0.25);
        QVERIFY(std::abs(4 * user.workspace.cursor() - user.workspace.lastPosition()) <= 2);

        user.press(Qt::Key_Space);
        QVERIFY(user.workspace.player().playing());
        user.append("\nx >= 0.7");
        user.press(Qt::Key_Space);
        user.workspace.settle();
        QVERIFY(user.workspace.model()->exact.x.isApprox(Eigen::Vector2d(0.7, 0.6)));
        user.scrubTo(0.1);
        user.workspace.select({1});
        user.press(Qt::Key_5, Qt::AltModifier);
        user.workspace.settle();
        test::answerNextFileDialog(path);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        QCOMPARE(SessionFiles::recentFiles().value(0), path);

        DrivenWindow later;
        test::answerNextFileDialog(path);
        later.press(Qt::Key_O, Qt::ControlModifier);
        later.workspace.settle();
        QCOMPARE(later.editor().toPlainText(), user.editor().toPlainText());
        QVERIFY(later.workspace.cursor() > 0 && later.workspace.cursor() < later.workspace.lastPosition());
        QCOMPARE(later.label("position"), user.label("position"));
        QCOMPARE(later.label("The step in words"), user.label("The step in words"));
        QVERIFY(later.workspace.iterate()->u == user.workspace.iterate()->u);
        QVERIFY(later.workspace.selection() == std::vector<Index>{1});
        QVERIFY(later.window.docks().frame("derivation").view().isVisible());
        QVERIFY(later.window.windowTitle().startsWith("homework.qpx"));
    }

    void explainsAStepInDecimalsOnRequest()
    {
        DrivenWindow user;
        user.choose("Hildreth");
        user.choose("Exact Fractions");
        user.workspace.settle();
        user.workspace.setCursor(1);
        QCOMPARE(user.label("The step in words"),
                 "Constraint 1 is violated by 2, so u₁ rises from 0 to 0.1538 and φ falls by 0.1538.");
        QCOMPARE(user.label("Its arithmetic"), "u₁ ← max(0, 0 − (−2) / (2 · 6.5)) = 0.1538");
    }

    void marksThePictureOutOfDateWhileTheTextIsInvalid()
    {
        DrivenWindow user;
        const auto model = user.workspace.model();
        user.workspace.editText(*user.workspace.text() + "x1 * x2 <= 1");
        user.workspace.settle();
        QCOMPARE(user.workspace.model(), model);
        QCOMPARE(user.window.docks().frame("region").staleness(), "Out of date: see line 7");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.window.docks().frame("region").staleness(), "");
    }

    void takesEditsDuringAnEndlessRunAndClosesInTheMiddleOfOne()
    {
        DrivenWindow user;
        user.workspace.load(test::endlessSession());
        QVERIFY(QTest::qWaitFor([&user] { return user.click("Pause"); })); // The button appears after a moment.
        user.workspace.settle();
        QCOMPARE(user.label("Verdict"), "Paused");
        QVERIFY(user.click("Go on"));
        user.append("\nx <= -1");
        QTRY_VERIFY(!user.workspace.runner().behind());
        QCOMPARE(user.workspace.model()->constraints.size(), 3U);

        user.workspace.load(test::endlessSession());
        QTRY_VERIFY(!user.workspace.runner().behind());
        QVERIFY(user.workspace.runner().running());
        QVERIFY(user.window.close());
        QVERIFY(!user.workspace.runner().working());
    }

    void pausesWhenTheRecordIsFullAndGoesOnUnrecorded()
    {
        DrivenWindow user;
        user.workspace.runner().setRecordBudget(1 << 20);
        Session session = test::endlessSession();
        session.runs[0].plan.options.maxSweeps = 200'000;
        user.workspace.load(session);
        user.workspace.settle();
        QVERIFY(user.messages().contains("filled its 1 MB"));
        const std::int64_t recorded = user.workspace.lastPosition();
        user.workspace.addRun(test::planWith(MethodKind::ActiveSet));
        user.workspace.settle();
        QCOMPARE(user.messages(), ""); // Its button would act on the wrong run.
        user.workspace.selectRun(0);
        QVERIFY(user.click("Go on unrecorded"));
        user.workspace.settle();
        QCOMPARE(user.workspace.lastPosition(), recorded);
        QCOMPARE(user.workspace.run()->recording.result.counters.sweeps, 200'000);
        QVERIFY(user.label("Counts").startsWith("IERR = 4"));
        QCOMPARE(user.messages(), "");
    }

    void finishesExactly()
    {
        DrivenWindow user;
        test::loadAndSettle(user.workspace, test::sessionRunning(test::wedge()));
        QCOMPARE(user.label("Verdict"), "Approximate");
        QVERIFY(user.click("Finish exactly"));
        user.workspace.settle();
        QCOMPARE(user.label("Verdict"), "Optimal");
        QVERIFY(user.workspace.iterate()->x.norm() < 1e-12);
    }

    void offersToMakeASemidefiniteCDefinite()
    {
        DrivenWindow user;
        user.retype("max -(x - y)^2 - x\nx, y >= 1");
        user.workspace.settle();
        QVERIFY(user.label("Counts").startsWith("IERR = 65"));
        QTest::mouseClick(user.window.findChild<QPushButton *>("remedy"), Qt::LeftButton);
        user.workspace.settle();
        QVERIFY(user.workspace.model()->exact.x.isApprox(Eigen::Vector2d(1, 1), 1e-6));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.workspace.settle();
        QCOMPARE(user.label("Verdict"), "Not negative definite");
    }

    void namesAndLightsAConflict()
    {
        DrivenWindow user;
        user.retype("min x^2 + y^2\nhigh: x + y >= 2\nidle: x - y <= 9\nlow: x + y <= 1");
        QTRY_VERIFY(!user.workspace.runner().behind());
        QCOMPARE(user.label("Verdict"), "Infeasible");
        QVERIFY(user.label("Reason").contains("high") && user.label("Reason").contains("low"));
        QVERIFY(user.click("Select the conflict"));
        QVERIFY((user.workspace.selection() == std::vector<Index>{0, 2}));
    }

    void selectsAndCopiesInTheResultTable()
    {
        DrivenWindow user;
        auto *table = user.window.findChild<QTableView *>("constraintResults");
        const QAbstractItemModelTester tester(table->model());
        user.choose("Active set");
        user.workspace.settle();
        const QModelIndex multiplier = table->model()->index(1, 1);
        QCOMPARE(multiplier.data().toString(), "4/17");
        test::clickCell(*table, 1, 1);
        QVERIFY(user.workspace.selection() == std::vector<Index>{1});
        QTest::keyClick(table, Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->text().contains("\t0.235294117647058"));
    }

    void listsTheActiveOfManyConstraintsFirst()
    {
        DrivenWindow user;
        QString text = "min (x - 100)^2";
        for (int limit = 40; limit > 0; --limit)
            text += QString("\n2 x <= %1").arg(limit);
        user.workspace.editText(text);
        user.choose("Active set");
        user.workspace.settle();
        auto *table = user.window.findChild<QTableView *>("constraintResults");
        const QModelIndex first = table->model()->index(0, 0);
        QCOMPARE(first.data().toString(), "40: 2x ≤ 1");
        test::clickCell(*table, 0);
        QVERIFY(user.workspace.selection() == std::vector<Index>{39});
    }

    void leavesTheSessionUntouchedByABadFile()
    {
        DrivenWindow user;
        user.append("# precious");
        const QString path = m_folder.filePath("bad.qp");
        writeAtomically(path, "min x^2\nx y <= 1\n");
        user.window.files().open(path);
        user.workspace.settle();
        QVERIFY2(user.messages().contains("bad.qp, line 2"), qPrintable(user.messages()));
        QVERIFY(user.editor().toPlainText().endsWith("# precious"));
    }

    void opensADroppedFileAndSaysHowItWasRead()
    {
        DrivenWindow user;
        const QString path = m_folder.filePath("matlab.json");
        writeAtomically(path, R"({"H": [[2, 0], [0, 2]], "f": [-2, -4], "A": [[1, 1]], "b": [1]})");
        user.choose("Hildreth");
        user.workspace.undoStack().setClean();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({700, 30}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &enter);
        QDropEvent drop({700, 30}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &drop);
        user.workspace.settle();
        QVERIFY2(user.messages().contains("MATLAB convention: C = H/2"), qPrintable(user.messages()));
        QVERIFY(user.label("x and its objective").contains("(0, 1)"));
        QCOMPARE(user.workspace.plan().options.method, MethodKind::Hildreth);
    }

    void pastesAWholeProblemAsOneEdit()
    {
        DrivenWindow user;
        const QString example = user.editor().toPlainText();
        QApplication::clipboard()->setText("H = [2 0; 0 2]; f = [-2; -4]; A = [1 1]; b = 1;");
        user.press(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
        user.workspace.settle();
        QVERIFY(user.label("x and its objective").contains("(0, 1)"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.editor().toPlainText(), example);
    }

    void asksBeforeDroppingChanges()
    {
        DrivenWindow user;
        user.append("# precious");
        QString question;
        test::answerNextBox("Cancel", &question);
        QVERIFY(!user.window.close());
        QCOMPARE(question, "Save your changes to Untitled?");
        test::answerNextBox("Cancel");
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.editor().toPlainText().endsWith("# precious"));
        test::answerNextBox("Discard");
        user.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(user.editor().toPlainText(), Workspace::blankText);
        QCOMPARE(user.window.focusWidget(), &user.editor());
        QVERIFY(!user.window.isWindowModified());
    }

    void saysWhenALessonsProblemHasChanged()
    {
        DrivenWindow user;
        user.window.files().open(":/lessons/06-price.qpx");
        user.workspace.settle();
        const auto *warning = user.window.findChild<QLabel *>("Changed problem");
        QVERIFY(!warning->isVisible());
        user.workspace.editText(*user.workspace.text() + "\nx <= 1");
        QVERIFY(warning->isVisible());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!warning->isVisible());
    }

    void opensASelectionThatThePictureUnderTheMouseLacks()
    {
        DrivenWindow user;
        Session larger = user.workspace.session();
        larger.selection = {3};
        user.workspace.editText("min x^2 + y^2");
        user.workspace.settle();
        auto *plot = user.window.docks().frame("region").findChild<HandPlot *>();
        QTest::mouseMove(plot, plot->rect().center());
        user.workspace.load(larger);
        user.workspace.settle();
        QVERIFY(user.workspace.isLit(3));
    }

    void putsPanelsBack()
    {
        DrivenWindow user;
        const ViewFrame &region = user.window.docks().frame("region");
        const QSize size = region.size();
        user.window.findChild<QDockWidget *>("region")->setFloating(true);
        user.window.findChild<QDockWidget *>("result")->close();
        user.choose("Reset Panels");
        user.workspace.settle();
        QCOMPARE(region.window(), &user.window);
        QVERIFY((region.size() - size).width() == 0 && std::abs((region.size() - size).height()) <= 2);
        QVERIFY(user.window.docks().frame("result").view().isVisible());
    }

    void enlargesAPanelAndShowsAllAgain()
    {
        DrivenWindow user;
        const DockArea &docks = user.window.docks();
        user.press(Qt::Key_5, Qt::AltModifier);
        user.workspace.settle();
        const QSize size = docks.frame("problem").size();
        user.editor().setFocus();
        QTest::keyClick(&user.editor(), Qt::Key_F11);
        user.workspace.settle();
        QVERIFY(docks.frame("problem").width() > 1300 && !docks.frame("derivation").view().isVisible());
        QVERIFY(user.click("Show all panels"));
        user.workspace.settle();
        QCOMPARE(docks.frame("problem").size(), size);
        QVERIFY(docks.frame("derivation").view().isVisible() && !docks.frame("region").view().isVisible());
        QVERIFY(!docks.frame("heatmap").view().isVisible() && user.editor().hasFocus());
        QCOMPARE(user.workspace.viewState("window")["inUse"].toString(), "derivation");
    }

    void startsWithTheFirstTabsInFront()
    {
        DrivenWindow user;
        user.press(Qt::Key_2, Qt::AltModifier);
        user.workspace.settle();
        user.window.docks().restoreLayout(user.window.docks().saveLayout());
        user.workspace.settle();
        QVERIFY(user.editor().isVisible());
    }

    void cutsAndPastesFromTheMenu()
    {
        DrivenWindow user;
        const QString example = user.editor().toPlainText();
        user.editor().setFocus();
        user.choose("Select All");
        user.choose("Cut");
        QCOMPARE(*user.workspace.text(), "");
        user.choose("Paste");
        QCOMPARE(*user.workspace.text(), example);
    }

    void takesTheDarkThemeInEveryWidget()
    {
        DrivenWindow user;
        const auto backToLight = qScopeGuard([&user] { user.choose("Dark Theme"); });
        user.choose("Dark Theme");
        user.workspace.settle();
        for (const QWidget *widget : user.window.findChildren<QWidget *>())
            QVERIFY2(widget->palette().color(QPalette::Base).lightness() < 80, widget->metaObject()->className());
    }

    void givesEveryControlAName()
    {
        DrivenWindow user;
        for (const ViewKind &kind : viewKinds()) {
            user.window.docks().reveal(kind.key);
            user.workspace.settle();
            for (QWidget *control : user.window.findChildren<QWidget *>()) {
                const bool isPart = control->focusProxy() || control->objectName().startsWith("qt_");
                if (!control->isVisible() || !(control->focusPolicy() & Qt::TabFocus) || isPart)
                    continue;
                QVERIFY2(!QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty(),
                         qPrintable(QString("%1 with %2").arg(control->metaObject()->className(), kind.key)));
            }
        }
    }

    void givesNoShortcutTwoMeanings()
    {
        const DrivenWindow user;
        QMap<QKeySequence, QString> meanings;
        for (const QAction *action : user.window.findChildren<QAction *>()) {
            if (action->shortcutContext() != Qt::WindowShortcut)
                continue;
            for (const QKeySequence &keys : action->shortcuts()) {
                QVERIFY2(!meanings.contains(keys), qPrintable(action->text() + " and " + meanings[keys]));
                meanings[keys] = action->text();
            }
        }
        QVERIFY(meanings.contains(QKeySequence("F1")));
    }
};

QPX_TEST(MainWindowTest)
#include "main_window_test.moc"
