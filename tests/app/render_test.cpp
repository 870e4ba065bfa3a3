#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QImageReader>
#include <QTemporaryDir>
#include <QTest>

namespace qpx {

class RenderTest : public QObject
{
    Q_OBJECT

    /// Renders the worked example with no display, and returns the exit status.
    int render(const QString &out, const QString &options)
    {
        test::ProgramCall call(
            "render", QStringList{test::sourcePath("resources/examples/worked_example.qp"), m_folder.filePath(out)}
                          + options.split(' ', Qt::SkipEmptyParts));
        const int status = call.finish();
        m_errors = call.err;
        return status;
    }

    QImage picture(const QString &name) const { return QImage(m_folder.filePath(name)); }

    QByteArray content(const QString &name) const { return test::contentOf(m_folder.filePath(name)); }

    QTemporaryDir m_folder;
    QString m_errors;

private slots:
    void drawsEachViewAtTheSizeAsked_data()
    {
        QTest::addColumn<QString>("view");
        for (const char *view : {"window", "region", "dual", "convergence", "step", "heatmap"})
            QTest::newRow(view) << view;
    }

    void drawsEachViewAtTheSizeAsked()
    {
        QFETCH(QString, view);
        QCOMPARE(render("first.png", "--size 801x603 --step 1 --view " + view), 0);
        QCOMPARE(m_errors, "");
        QCOMPARE(render("last.png", "--size 801x603 --view " + view), 0);
        QCOMPARE(picture("first.png").size(), QSize(801, 603));
        QVERIFY(picture("first.png") != picture("last.png"));
    }

    void theWindowHasADarkTheme()
    {
        QCOMPARE(render("dark.png", "--theme dark"), 0);
        QCOMPARE(picture("dark.png").size(), QSize(1366, 768));
        QVERIFY(picture("dark.png").scaled(1, 1, {}, Qt::SmoothTransformation).pixelColor(0, 0).lightness() < 80);
    }

    void writesVectors()
    {
        QCOMPARE(render("dual.svg", "--view dual"), 0);
        QVERIFY(content("dual.svg").contains("<clipPath") && content("dual.svg").contains("4/17"));
        QCOMPARE(render("dual.PDF", "--view dual --size 800x400"), 0);
        QVERIFY(content("dual.PDF").contains("/MediaBox [0 0 600"));
        QVERIFY(!content("dual.PDF").contains("/Subtype /Image"));
        QCOMPARE(render("handout.pdf", "--view handout"), 0);
        QVERIFY(content("handout.pdf").startsWith("%PDF"));
    }

    void animatesUpToTheStep()
    {
        QCOMPARE(render("run.gif", "--view dual --method hildreth --step 6 --size 320x240"), 0);
        QImageReader reader(m_folder.filePath("run.gif"));
        QCOMPARE(reader.imageCount(), 7);
        QCOMPARE(reader.size(), QSize(320, 240));
        QCOMPARE(reader.loopCount(), -1);
    }

    void refusesABadCall_data()
    {
        QTest::addColumn<QString>("out");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *out, const char *options, const char *cause) {
            QTest::addRow("%s %s", out, options) << out << options << cause;
        };
        row("bad.jpg", "", ".png, .svg, .pdf or .gif");
        row("bad.png", "--view primal", "--view must be one of");
        row("bad.png", "--view handout", "must end in .pdf");
        row("bad.png", "--size 800", "--size must be WxH");
        row("bad.png", "--size 99999x99999", "--size must be WxH");
        row("bad.png", "--step -1", "--step must be a whole number");
        row("bad.png", "--method hildreth --step 9999", "the run ends at step 16");
        row("bad.png", "--theme blue", "light or dark");
        row("missing/bad.png", "", "folder does not exist");
    }

    void refusesABadCall()
    {
        QFETCH(QString, out);
        QFETCH(QString, options);
        QFETCH(QString, cause);
        QCOMPARE(render(out, options), 2);
        QVERIFY2(m_errors.contains(cause), qPrintable(m_errors));
        QVERIFY(!QFile::exists(m_folder.filePath(out)));
    }
};

QPX_TEST(RenderTest)

} // namespace qpx

#include "render_test.moc"
