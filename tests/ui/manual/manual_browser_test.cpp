#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/manual/manual.h"

#include <QtTest>
#include <QtWidgets>

using namespace qpx;

class ManualBrowserTest : public QObject
{
    Q_OBJECT

    static QList<QTextLayout::FormatRange> rangesOf(const QTextDocument &document)
    {
        QList<QTextLayout::FormatRange> ranges;
        for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange &range : block.textFormats())
                ranges.push_back({block.position() + range.start, range.length, range.format});
        }
        return ranges;
    }

private slots:
    void opensOnceWithF1()
    {
        test::DrivenWindow driven;
        driven.press(Qt::Key_F1);
        driven.press(Qt::Key_F1);
        QCOMPARE(driven.window.findChildren<Manual *>().size(), 1);
        QVERIFY(driven.window.findChild<Manual *>()->isVisible());
    }

    void searchesAndFollowsALinkAndGoesBack()
    {
        Manual manual;
        manual.show();
        auto *browser = manual.findChild<QTextBrowser *>();
        QTest::keyClicks(manual.findChild<QLineEdit *>(), "a clicker's blank button");
        QCOMPARE(browser->source().path(), "/docs/teaching.md");
        QCOMPARE(browser->textCursor().selectedText().toLower(), "a clicker's blank button");

        for (const QTextLayout::FormatRange &range : rangesOf(*browser->document())) {
            if (range.format.anchorHref() != "sessions.md#the-file")
                continue;
            QTextCursor cursor(browser->document());
            cursor.setPosition(range.start + 2);
            browser->setTextCursor(cursor);
            QTest::mouseClick(browser->viewport(), Qt::LeftButton, {}, browser->cursorRect().center());
            break;
        }
        QCOMPARE(browser->source().path(), "/docs/sessions.md");
        QVERIFY(browser->verticalScrollBar()->value() > 0);
        QTest::mouseClick(manual.findChild<QPushButton *>(), Qt::LeftButton);
        QCOMPARE(browser->source().path(), "/docs/teaching.md");
    }

    void showsEveryPageWithItsPictures()
    {
        Manual manual;
        auto *pages = manual.findChild<QListWidget *>();
        const auto *browser = manual.findChild<QTextBrowser *>();
        QVERIFY(pages->count() > 1);
        for (int row = 0; row < pages->count(); ++row) {
            pages->setCurrentRow(row);
            QVERIFY2(browser->toPlainText().startsWith(pages->item(row)->text()), qPrintable(pages->item(row)->text()));
            for (const QTextLayout::FormatRange &range : rangesOf(*browser->document())) {
                const QString name = range.format.toImageFormat().name();
                if (!range.format.isImageFormat())
                    continue;
                const QVariant picture = browser->document()->resource(QTextDocument::ImageResource, QUrl(name));
                QVERIFY2(!picture.value<QImage>().isNull(), qPrintable(name));
            }
        }
    }
};

QPX_TEST(ManualBrowserTest)
#include "manual_browser_test.moc"
