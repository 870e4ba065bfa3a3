#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/lessons/pages.h"
#include "ui/plots/base/plot.h"
#include "ui/presentation/presentation.h"

#include <QTabBar>
#include <QtTest>

using namespace qpx;
using test::DrivenWindow;

class PresentationTest : public QObject
{
    Q_OBJECT

    static Presentation *begin(DrivenWindow &driven)
    {
        driven.press(Qt::Key_F5);
        auto *presentation = driven.window.findChild<Presentation *>();
        return QTest::qWaitFor([=] { return QApplication::activeWindow() == presentation; }) ? presentation : nullptr;
    }

    static qsizetype visiblePlots(const Presentation &presentation)
    {
        return std::ranges::count_if(presentation.findChildren<Plot *>(), &QWidget::isVisible);
    }

    static bool showsOnly(const Presentation &presentation, const char *className)
    {
        const QList<QWidget *> parts = presentation.findChildren<QWidget *>();
        const auto view = std::ranges::find_if(
            parts, [=](const QWidget *part) { return part->isVisible() && part->inherits(className); });
        return view != parts.end() && (*view)->width() > presentation.width() / 2;
    }

private slots:
    void isLargeAndFullScreenUntilEscape()
    {
        DrivenWindow driven;
        const QPointer<Presentation> presentation = begin(driven);
        QVERIFY(presentation && presentation->isFullScreen());
        const double scale = driven.workspace.theme().scale;
        QVERIFY(scale >= 1.25);
        QTest::keyClick(presentation, Qt::Key_Plus, Qt::ControlModifier);
        QVERIFY(driven.workspace.theme().scale > scale);
        QTest::keyClick(presentation, Qt::Key_Escape);
        QCOMPARE(driven.workspace.theme().scale, 1.0);
        QTRY_VERIFY(!presentation);
    }

    void arrowsAndAClickerStep()
    {
        DrivenWindow driven;
        Options options;
        options.method = MethodKind::Hildreth;
        driven.workspace.setOptions(options);
        driven.workspace.settle();
        Presentation *presentation = begin(driven);
        QVERIFY(presentation);
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Right, Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageUp})
            QTest::keyClick(presentation, key);
        QCOMPARE(driven.workspace.cursor(), 2);
        QTest::keyClick(presentation, Qt::Key_Left);
        QCOMPARE(presentation->findChild<QLabel *>("This step")->text(),
                 "Constraint 1 is violated by 2, so u₁ rises from 0 to 2/13 and φ falls by 2/13.");
    }

    void showsOnePlotOrAllOrNone()
    {
        DrivenWindow driven;
        Presentation *presentation = begin(driven);
        QVERIFY(presentation);
        QVERIFY(visiblePlots(*presentation) >= 3);
        QTest::keyClick(presentation, Qt::Key_1);
        QCOMPARE(visiblePlots(*presentation), 1);
        QTest::keyClick(presentation, Qt::Key_Down);
        QTRY_VERIFY(showsOnly(*presentation, "qpx::DualView"));
        QTest::keyClick(presentation, Qt::Key_Period);
        QCOMPARE(visiblePlots(*presentation), 0);
        QTest::keyClick(presentation, Qt::Key_PageDown);
        QCOMPARE(visiblePlots(*presentation), 1);
    }

    void opensOnTheViewThatWasTurnedToLast()
    {
        DrivenWindow driven;
        emit driven.workspace.openRequested(":/lessons/01-worked-example.qpx");
        driven.workspace.settle();
        for (QTabBar *tabs : driven.window.docks().findChildren<QTabBar *>()) {
            for (int k = 0; k < tabs->count(); ++k) {
                if (tabs->isVisible() && tabs->tabText(k) == "Derivation")
                    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(k).center());
            }
        }
        Presentation *presentation = begin(driven);
        QVERIFY(presentation);
        QTRY_VERIFY(showsOnly(*presentation, "qpx::DerivationPanel"));
    }

    void aPageAboutAPriceShowsItsCurveAlone()
    {
        DrivenWindow driven;
        emit driven.workspace.openRequested(":/lessons/06-price.qpx");
        driven.workspace.settle();
        turnToPage(driven.workspace, 1);
        Presentation *presentation = begin(driven);
        QVERIFY(presentation);
        QTRY_VERIFY(showsOnly(*presentation, "qpx::PricePlot"));
    }

    void aClickerWalksThroughALesson()
    {
        DrivenWindow driven;
        emit driven.workspace.openRequested(":/lessons/01-worked-example.qpx");
        driven.workspace.settle();
        Presentation *presentation = begin(driven);
        QVERIFY(presentation);
        QTest::keyClick(presentation, Qt::Key_PageDown);
        QVERIFY(presentation->findChild<QLabel *>("Lesson answer")->isVisible());
        for (int click = 0; click < 3; ++click)
            QTest::keyClick(presentation, Qt::Key_PageDown);
        QCOMPARE(pageIndex(driven.workspace), 2);
        QCOMPARE(driven.workspace.cursor(), 2);
        QTRY_VERIFY(showsOnly(*presentation, "qpx::DualView"));
        QTest::keyClick(presentation, Qt::Key_PageUp);
        QCOMPARE(presentation->findChild<QLabel *>("Page title")->text(), "A multiplier pushes back");
    }
};

QPX_TEST(PresentationTest)
#include "presentation_test.moc"
