#include "tests/support/registry.h"
#include "ui/editors/options_editor.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>

using namespace qpx;

class OptionsEditorTest : public QObject
{
    Q_OBJECT

    struct Shown {
        Workspace workspace;
        OptionsEditor editor{workspace};

        explicit Shown(MethodKind method)
        {
            Options chosen;
            chosen.method = method;
            workspace.setOptions(chosen);
            editor.show();
        }
        const Options &options() const { return workspace.plan().options; }
        QLabel *remark(const QString &name) const { return editor.findChild<QLabel *>("About " + name); }
        /// Null while it is out of sight.
        QWidget *field(const QString &name) const
        {
            for (QWidget *widget : editor.findChildren<QWidget *>()) {
                if (widget->accessibleName() == name && widget->isVisible())
                    return widget;
            }
            return nullptr;
        }
        void type(const QString &name, const QString &text) const
        {
            QTest::keyClick(field(name), Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(field(name), text);
        }
        void enter(const QString &name, const QString &text) const
        {
            type(name, text);
            QTest::keyClick(field(name), Qt::Key_Return);
        }
    };

private slots:
    void setsEachOptionOfMnp1r()
    {
        Shown shown(MethodKind::Mnp1r);
        QVERIFY(!shown.field("Order"));
        shown.enter("FSTEP", "1/4");
        QTest::keyClick(shown.field("IPAR"), Qt::Key_Up);
        shown.enter("MAXK", "2e3");
        shown.enter("XE", "1e-5");
        shown.enter("FE", "0");
        shown.enter("Most sweeps", "30");
        shown.enter("Time limit", "2,5");
        Options expected;
        expected.fstep = 0.25;
        expected.ipar = 0;
        expected.maxk = 2000;
        expected.xe = 1e-5;
        expected.fe = 0;
        expected.maxSweeps = 30;
        expected.timeLimit = 2.5;
        QVERIFY(shown.options() == expected);
        QTest::mouseClick(shown.editor.findChild<QPushButton *>(), Qt::LeftButton);
        QVERIFY(shown.options() == Options());
    }

    void offersASeedOnlyForTheRandomOrder()
    {
        Shown shown(MethodKind::Hildreth);
        QVERIFY(!shown.field("Seed") && !shown.field("FSTEP"));
        QTest::keyClick(shown.field("Order"), Qt::Key_End);
        shown.enter("Seed", "7");
        QCOMPARE(shown.options().order, Order::Random);
        QCOMPARE(shown.options().seed, 7U);
    }

    void explainsABadEntryInPlace()
    {
        Shown shown(MethodKind::Hildreth);
        const QString explanation = shown.remark("Relaxation ω")->text();
        shown.enter("Relaxation ω", "2");
        QVERIFY(shown.remark("Relaxation ω")->text().contains("below 2"));
        QCOMPARE(shown.options().omega, 1.0);
        shown.enter("Most sweeps", "1.5");
        QVERIFY(shown.remark("Most sweeps")->text().contains("whole number"));

        shown.type("Relaxation ω", "1.5");
        QCOMPARE(shown.remark("Relaxation ω")->text(), explanation);
        const QSignalSpy trouble(&shown.workspace, &Workspace::trouble);
        shown.editor.hide();
        QCOMPARE(shown.options().omega, 1.5);
        QCOMPARE(trouble.size(), 1);
    }

    void showsAndClearsTheStart()
    {
        Shown shown(MethodKind::Gradient);
        shown.enter("Starting u", "0, 4/17");
        QCOMPARE(shown.options().start, (std::vector{0, 4.0 / 17}));
        auto *start = qobject_cast<QLineEdit *>(shown.field("Starting u"));
        QCOMPARE(start->text(), QString("0, 4/17"));
        QTest::mouseClick(start->findChild<QToolButton *>(), Qt::LeftButton);
        QVERIFY(shown.options().start.empty());
        shown.workspace.undoStack().undo();
        QCOMPARE(start->text(), QString("0, 4/17"));
    }
};

QPX_TEST(OptionsEditorTest)
#include "options_editor_test.moc"
