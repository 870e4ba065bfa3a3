#include "core/formats/algebra/algebra.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/plots/base/plot.h"
#include "ui/style/math_text.h"

#include <QtTest>
#include <QtWidgets>

#include <random>

using namespace qpx;

namespace {

/// Does random things to the real window, often without waiting for the worker in between.
class SoakUser : public test::DrivenWindow
{
public:
    explicit SoakUser(unsigned seed)
        : m_random(seed)
    {
        workspace.runner().setRecordBudget(1 << 20);
    }

    int below(std::int64_t count) { return static_cast<int>(m_random() % static_cast<std::uint64_t>(count)); }

    QString act()
    {
        using Act = std::pair<const char *, void (SoakUser::*)()>;
        static const std::vector<Act> acts{
            {"type", &SoakUser::type},         {"replace", &SoakUser::replace}, {"drag", &SoakUser::drag},
            {"drag", &SoakUser::drag},         {"point", &SoakUser::point},     {"step", &SoakUser::step},
            {"scrub", &SoakUser::scrub},       {"menu", &SoakUser::menu},       {"menu", &SoakUser::menu},
            {"undo", &SoakUser::undo},         {"runs", &SoakUser::runs},       {"view", &SoakUser::view},
            {"option", &SoakUser::viewOption}, {"file", &SoakUser::file}};
        const Act &chosen = pick(acts);
        (this->*chosen.second)();
        return chosen.first;
    }

private:
    template <typename List>
    typename List::value_type pick(const List &list)
    {
        return list[below(std::ssize(list))];
    }

    void type()
    {
        window.docks().reveal("problem");
        if (workspace.text())
            append(pick(QStringList{"\nx1 <= 1", "\nx1 + x2 = 1", "\nx1 - x2 >= 9", "\nx2 <", "#", "\n0 x1 <= 1"}));
    }

    void replace()
    {
        workspace.editText(pick(QStringList{
            "min (x1 - 3)^2\nx1 <= 1", "min x1^2 + x2^2", "min x1^2 - x2^2\nx1 + x2 >= 1", "min (x1 - x2)^2\nx1 >= 1",
            "max x1 + x2 - x1^2 - 2 x2^2\n\"<b>a</b>\": 1 <= x1 + x2 <= 2\nx1, x2 >= 0",
            "min x1^2 + x2^2 + x3^2 + x4^2 - x3\nx1 + x2 + x3 + x4 = 1\nx1, x2, x3, x4 >= 0.1",
            "min x1^2 + x2^2\nx1 + x2 >= 2\nx1 + x2 <= 1", "min 1e-9 x1^2 + 1e9 x2^2 - x1\nx1 + x2 <= 1\nx1 + x2 <= 1",
            "min x1^2 + x2^2 - x1\n0.01 x1 + x2 <= 0\n0.01 x1 - x2 <= 0"}));
    }

    QPoint anywhereIn(const QWidget &widget) { return {below(widget.width() + 1), below(widget.height() + 1)}; }

    /// The region's plot half of the time, as that has the gestures.
    QWidget *anyPlot()
    {
        const QWidget &scope = below(2) == 0 ? window.docks().frame("region") : static_cast<QWidget &>(window);
        QList<Plot *> plots = scope.findChildren<Plot *>();
        plots.removeIf([](const Plot *plot) { return !plot->isVisible(); });
        return plots.isEmpty() ? nullptr : pick(plots);
    }

    void drag()
    {
        QWidget *plot = anyPlot();
        if (!plot)
            return;
        QPoint at = anywhereIn(*plot);
        for (int tries = 0; tries < 30 && !workspace.hovered(); ++tries) // Feels for an edge.
            QTest::mouseMove(plot, at = anywhereIn(*plot));
        QTest::mousePress(plot, Qt::LeftButton, {}, at);
        for (int moves = below(4); moves > 0; --moves)
            QTest::mouseMove(plot, at += QPoint(below(61) - 30, below(61) - 30));
        if (below(4) == 0)
            QTest::keyClick(plot, pick(std::array{Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Right}));
        QTest::mouseRelease(plot, Qt::LeftButton, {}, at);
    }

    void point()
    {
        QWidget *plot = anyPlot();
        if (!plot)
            return;
        const QPoint at = anywhereIn(*plot);
        QTest::mouseMove(plot, at);
        QWheelEvent wheel(at, plot->mapToGlobal(at), {}, {0, 120 * (below(41) - 20)}, {}, {}, Qt::NoScrollPhase, false);
        if (below(2) == 0)
            QApplication::sendEvent(plot, &wheel);
        else
            QTest::mouseDClick(plot, Qt::LeftButton, {}, at);
    }

    void step()
    {
        const Qt::Key key = pick(std::array{Qt::Key_Left, Qt::Key_Right, Qt::Key_Space});
        press(key, key != Qt::Key_Space && below(2) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
    }

    void scrub() { scrubTo(below(11) / 10.0); }

    void menu()
    {
        choose(pick(QStringList{"MNP1R", "Hildreth", "Gradient", "Active set", "Solve to the End", "Pause the Solver",
                                "Cancel the Solver", "Solve Again, Step by Step", "Finish Exactly", "Exact Fractions",
                                "Skip Idle Steps", "Reset to the Start", "Go to the End"}));
    }

    void undo() { press(below(3) == 0 ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier); }

    void runs()
    {
        const int index = below(std::ssize(workspace.plans()));
        Plan plan = workspace.plan();
        plan.options.omega = 0.2 + 0.2 * below(9);
        plan.options.order = pick(std::array{Order::Cyclic, Order::Greedy, Order::Random});
        if (below(2) == 0)
            workspace.selectRun(index);
        else if (index < 2)
            workspace.addRun(plan);
        else
            workspace.removeRun(index);
    }

    void view() { window.docks().reveal(below(3) == 0 ? "region" : pick(viewKinds()).key); }

    /// Any action of any view, but for those that open a dialog.
    void viewOption()
    {
        QList<QAction *> actions;
        for (const ViewKind &kind : viewKinds())
            actions += window.docks().frame(kind.key).view().actions();
        actions.removeIf([](const QAction *action) { return action->menu() || action->text().endsWith("…"); });
        pick(actions)->trigger();
        if (workspace.inGesture()) { // It took hold of something, to be moved from the keyboard.
            QTest::keyClick(window.focusWidget(), pick(std::array{Qt::Key_Up, Qt::Key_Left}));
            QTest::keyClick(window.focusWidget(), pick(std::array{Qt::Key_Return, Qt::Key_Escape}));
        }
    }

    void file()
    {
        const QString path = m_folder.filePath(QString("%1.qpx").arg(below(3)));
        if (!window.files().saveTo(path))
            qFatal("The session could not be saved.");
        QStringList files{path, path, ":/examples/wedge.qp", ":/examples/worked_example.qp"};
        const QFileInfoList lessons = QDir(":/lessons").entryInfoList({"*.qpx"});
        if (!lessons.isEmpty())
            files << pick(lessons).filePath();
        const QSignalSpy loads(&workspace, &Workspace::loaded);
        window.files().open(pick(files));
        workspace.settle();
        if (loads.count() != 1)
            qFatal("A file did not open: %s", qPrintable(messages()));
    }

    std::mt19937_64 m_random;
    QTemporaryDir m_folder;
};

} // namespace

/// QPX_SOAK_ACTIONS and QPX_SOAK_SEED make it longer or different.
class SoakTest : public QObject
{
    Q_OBJECT

    static void checkViewsAgree(SoakUser &user)
    {
        Workspace &workspace = user.workspace;
        const Run &run = *workspace.run();
        QVERIFY(!workspace.inGesture());
        QCOMPARE(user.window.isWindowModified(), !workspace.undoStack().isClean());
        if (workspace.text() && user.editor().isVisible())
            QCOMPARE(user.editor().toPlainText(), *workspace.text());
        if (workspace.text() && !workspace.fault())
            QVERIFY(parseAlgebra(*workspace.text()).problem == *workspace.problem());
        if (workspace.fault())
            QVERIFY(user.window.docks().frame("region").staleness().startsWith("Out of date"));
        if (!workspace.runner().behind()) {
            QCOMPARE(workspace.model()->problem, workspace.problem());
            QVERIFY(std::ranges::equal(workspace.runs(), workspace.plans(), {}, &Run::plan));
            QCOMPARE(workspace.runner().currentIndex(), workspace.currentPlan());
        }
        QCOMPARE(user.window.findChild<QComboBox *>("method")->currentText(),
                 methodText(workspace.plan().options.method));

        const auto *timeline = user.window.findChild<QAbstractSlider *>("timeline");
        QCOMPARE(std::int64_t{timeline->value()}, workspace.cursor());
        QCOMPARE(std::int64_t{timeline->maximum()}, workspace.lastPosition());
        if (run.state == RunState::Finished)
            QCOMPARE(user.label("Verdict"), statusText(*run.recording.model->problem, run.recording.result.status));
        const auto *table = user.window.findChild<QTableView *>("constraintResults");
        if (table->isVisible())
            QCOMPARE(std::ptrdiff_t{table->model()->rowCount()}, std::ssize(workspace.model()->constraints));
        for (const Index constraint : workspace.selection())
            QVERIFY(constraint < std::ssize(workspace.model()->constraints));
        if (const Iterate *point = workspace.iterate())
            QVERIFY(point->u == run.recording.trace.u(workspace.cursor()));
        const std::optional<Step> step = workspace.step();
        if (step && step->coordinate >= 0 && user.window.docks().frame("step").view().isVisible())
            QVERIFY(user.label("The step in words").contains(multiplierText(step->coordinate)));
    }

private slots:
    void viewsAgreeWithTheWorkspaceAfterEveryAction()
    {
        const int count = std::max(qEnvironmentVariableIntValue("QPX_SOAK_ACTIONS"), 300);
        SoakUser user(qEnvironmentVariableIntValue("QPX_SOAK_SEED"));
        for (int k = 0; k < count; ++k) {
            const QString action = user.act();
            if (user.below(2) == 0)
                user.workspace.settle();
            QCoreApplication::processEvents();
            checkViewsAgree(user);
            if (QTest::currentTestFailed())
                QFAIL(qPrintable(QString("After action %1, %2").arg(k).arg(action)));
        }
    }
};

QPX_TEST(SoakTest)
#include "soak_test.moc"
