#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/lessons/catalogue.h"
#include "ui/lessons/gallery.h"
#include "ui/lessons/pages.h"
#include "ui/window/view_frame.h"
#include "ui/window/views.h"

#include <QtTest>
#include <QtWidgets>

using namespace qpx;
using test::DrivenWindow;

class LessonPanelTest : public QObject
{
    Q_OBJECT

    static void openLesson(DrivenWindow &driven, const QString &stem)
    {
        emit driven.workspace.openRequested(":/lessons/" + stem + ".qpx");
        driven.workspace.settle();
    }

    static void typeInto(DrivenWindow &driven, const char *field, const QString &words)
    {
        QTest::keyClicks(driven.window.findChild<QWidget *>(field), words);
    }

    static QString titles(const Workspace &workspace)
    {
        QStringList all;
        for (const Page &page : workspace.notes().pages)
            all << page.title;
        return all.join(' ');
    }

private slots:
    void everyLessonOpensOnItsFirstPageAndIsComplete()
    {
        QVERIFY(builtInLessons().size() >= 16);
        for (const Lesson &lesson : builtInLessons()) {
            const Session session = lesson.session();
            QVERIFY2(!lesson.summary.isEmpty() && session.notes.pages.size() >= 3, qPrintable(lesson.path));
            const Page &first = session.notes.pages.front();
            QCOMPARE(first.step, session.cursor.value_or(endOfRun));
            QCOMPARE(first.run, session.currentRun);
            QCOMPARE(first.selection, session.selection);
            for (const Page &page : session.notes.pages)
                QVERIFY2(viewKind(page.view) && !page.question.isEmpty() && !page.answer.isEmpty(),
                         qPrintable(page.title));
        }
    }

    void aPageSetsRunStepSelectionAndView()
    {
        DrivenWindow driven;
        Workspace &workspace = driven.workspace;
        openLesson(driven, "08-enters-and-leaves");
        QCOMPARE(driven.label("Page title"), "The obvious first move");
        QVERIFY(driven.click("Next"));
        QCOMPARE(workspace.cursor(), 2);
        QCOMPARE(workspace.selection(), std::vector<Index>{1});
        driven.press(Qt::Key_PageDown, Qt::AltModifier);
        driven.press(Qt::Key_PageDown, Qt::AltModifier);
        workspace.settle();
        QCOMPARE(workspace.run()->plan.options.method, MethodKind::Hildreth);
        QCOMPARE(workspace.cursor(), workspace.lastPosition());
        QVERIFY(driven.window.docks().frame("heatmap").view().isVisible());

        QVERIFY(driven.click("Back"));
        workspace.settle();
        QCOMPARE(workspace.currentPlan(), 0);
        QCOMPARE(workspace.cursor(), 3);
        driven.press(Qt::Key_Left);
        QVERIFY(driven.click("3 of 4"));
        QCOMPARE(workspace.cursor(), 3);
        QVERIFY(!driven.window.isWindowModified());
    }

    void anAnswerIsHiddenUntilAskedFor()
    {
        DrivenWindow driven;
        openLesson(driven, "01-worked-example");
        QVERIFY(driven.label("Lesson answer").isEmpty());
        QVERIFY(driven.click("Show the answer"));
        QCOMPARE(driven.label("Lesson answer"), "Constraint 1 by 2 and constraint 2 by 4.");
        QVERIFY(driven.click("Next"));
        QVERIFY(driven.label("Lesson answer").isEmpty());
        driven.press(Qt::Key_Return, Qt::AltModifier);
        QVERIFY(driven.label("Lesson answer").startsWith("No."));
    }

    void theLastPageLeadsToTheNextLesson()
    {
        DrivenWindow driven;
        openLesson(driven, "01-worked-example");
        turnToPage(driven.workspace, 3);
        QVERIFY(driven.click("Next lesson"));
        driven.workspace.settle();
        QCOMPARE(driven.workspace.notes().title, builtInLessons()[1].title);
        QCOMPARE(pageIndex(driven.workspace), 0);
    }

    void aTeacherWritesAPageAndHandsItOut()
    {
        DrivenWindow driven;
        Workspace &workspace = driven.workspace;
        driven.choose("Write a Page Here");
        typeInto(driven, "editTitle", "<b>x</b>");
        typeInto(driven, "editText", "=1+1 a_b% ");
        typeInto(driven, "editQuestion", "Why?");
        typeInto(driven, "editAnswer", "Because.");
        QCOMPARE(workspace.undoStack().count(), 5);

        workspace.setCursor(3);
        workspace.select({1});
        driven.window.docks().focusView("convergence");
        QVERIFY(driven.click("Capture"));
        QVERIFY(driven.click("Done"));
        QVERIFY(driven.window.isWindowModified());
        QCOMPARE(driven.label("Page title"), "<b>x</b>");
        QCOMPARE(driven.window.findChild<QLabel *>("Page title")->textFormat(), Qt::PlainText);

        const Page expected{"<b>x</b>", "=1+1 a_b% ", "Why?", "Because.", 0, 3, std::vector<Index>{1}, "convergence"};
        QVERIFY(readSession(writeSession(workspace.session())).notes.pages == std::vector{expected});
    }

    void pagesAreReorderedDeletedAndRestored()
    {
        DrivenWindow driven;
        driven.window.docks().reveal("lesson");
        QVERIFY(driven.click("Write a page"));
        typeInto(driven, "editTitle", "a");
        for (const char *title : {"b", "c"}) {
            QVERIFY(driven.click("New page"));
            typeInto(driven, "editTitle", title);
        }
        QVERIFY(driven.click("Earlier"));
        QCOMPARE(titles(driven.workspace), "a c b");
        QVERIFY(driven.click("Delete"));
        QCOMPARE(titles(driven.workspace), "a b");
        driven.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(titles(driven.workspace), "a c b");
        QCOMPARE(driven.window.findChild<QLineEdit *>("editTitle")->text(), "c");
        for (int k = 0; k < 3; ++k)
            QVERIFY(driven.click("Delete"));
        QVERIFY(driven.click("Write a page"));
    }

    void aPageMayOutliveWhatItShowed()
    {
        DrivenWindow driven;
        driven.workspace.editNotes({"", "", {Page{"", "", "", "", 7, 99'999, std::vector<Index>{1, 50}, "gone"}}}, "");
        turnToPage(driven.workspace, 0);
        driven.workspace.settle();
        QCOMPARE(driven.workspace.cursor(), driven.workspace.lastPosition());
        QCOMPARE(driven.workspace.selection(), std::vector<Index>{1});
    }

    void theGalleryHasPicturesAndOpensByKeyAndClick()
    {
        DrivenWindow driven;
        driven.press(Qt::Key_L, Qt::ControlModifier);
        driven.workspace.settle();
        auto *cards = driven.window.findChild<Gallery *>()->findChild<QListWidget *>();
        QCOMPARE(cards->count(), std::ssize(builtInLessons()));
        for (int row = 0; row < cards->count(); ++row) {
            const auto picture = cards->item(row)->data(Qt::DecorationRole).value<QImage>();
            QVERIFY(!picture.isNull());
            QVERIFY(row == 0 || picture != cards->item(row - 1)->data(Qt::DecorationRole).value<QImage>());
        }
        QTest::keyClick(cards, Qt::Key_Right);
        QTest::keyClick(cards, Qt::Key_Return);
        QTRY_COMPARE(driven.workspace.notes().title, builtInLessons()[1].title);
        QTRY_VERIFY(!driven.window.findChild<Gallery *>());

        driven.press(Qt::Key_L, Qt::ControlModifier);
        cards = driven.window.findChild<Gallery *>()->findChild<QListWidget *>();
        QCOMPARE(cards->currentRow(), 1);
        QTest::mouseClick(cards->viewport(), Qt::LeftButton, {}, cards->visualItemRect(cards->item(2)).center());
        QTRY_COMPARE(driven.workspace.notes().title, builtInLessons()[2].title);
    }
};

QPX_TEST(LessonPanelTest)
#include "lesson_panel_test.moc"
