#include "tests/support/controls.h"
#include "tests/support/registry.h"
#include "tests/ui/plots/shown_plot.h"
#include "tests/ui/window/driven_window.h"
#include "ui/export/animation.h"
#include "ui/export/figure_dialog.h"
#include "ui/export/figure_file.h"
#include "ui/export/gif_encoder.h"
#include "ui/export/svg_picture.h"
#include "ui/window/views.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QComboBox>
#include <QImageReader>
#include <QMimeData>
#include <QProgressDialog>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QThread>
#include <QXmlStreamReader>

namespace qpx {

/// Clicks Cancel in a progress dialog as soon as the export lets an event through.
class CancellingUser : public QObject
{
public:
    explicit CancellingUser(QWidget &window) { window.installEventFilter(this); }

    bool eventFilter(QObject *window, QEvent *event) override
    {
        if (event->type() == QEvent::ChildAdded) {
            const auto cancel = [window] {
                if (auto *progress = window->findChild<QProgressDialog *>())
                    QTest::mouseClick(progress->findChild<QPushButton *>(), Qt::LeftButton);
            };
            QMetaObject::invokeMethod(this, cancel, Qt::QueuedConnection);
        }
        return false;
    }
};

class ExportTest : public QObject
{
    Q_OBJECT

    static QList<QImage> framesOf(QByteArray gif)
    {
        QBuffer buffer(&gif);
        QImageReader reader(&buffer, "gif");
        QList<QImage> frames;
        for (QImage frame; reader.read(&frame);)
            frames << frame.convertToFormat(QImage::Format_RGB32);
        return frames;
    }

    static QByteArray contentOf(const QString &path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// Accepts the figure dialog with the Return key, and then gives the file dialog a path.
    static void answerFigureDialog(const QString &path)
    {
        QTimer::singleShot(0, [path] {
            test::answerNextFileDialog(path);
            QTest::keyClick(qobject_cast<FigureDialog *>(QApplication::activeModalWidget()), Qt::Key_Return);
        });
    }

    QTemporaryDir m_folder;

private slots:
    void everyViewIsPrintedOnWhiteInADarkWindow()
    {
        test::DrivenWindow driven;
        driven.workspace.setTheme(Theme::night());
        driven.workspace.settle();
        const QImage before = driven.window.grab().toImage();
        for (const ViewKind &kind : viewKinds()) {
            const QImage image = Figure(driven.workspace, kind.key, {480, 360}).image({480, 360});
            int white = 0, dark = 0;
            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x) {
                    white += qGray(image.pixel(x, y)) > 200;
                    dark += qGray(image.pixel(x, y)) < 140;
                }
            }
            QVERIFY2(white > 0.6 * image.width() * image.height() && dark > 100, kind.key);
        }
        driven.workspace.settle();
        QCOMPARE(driven.window.grab().toImage(), before);
        driven.workspace.setTheme(Theme::light());
    }

    void aFigureIsTheSameWhateverTheWindowsTheme()
    {
        Workspace workspace;
        workspace.load(test::sessionRunning(test::wedge()));
        workspace.settle();
        for (const char *key : {"region", "dual", "convergence", "heatmap", "step", "derivation", "diagnosis"}) {
            workspace.setTheme(Theme::light());
            const QImage light = Figure(workspace, key, {480, 360}).image({480, 360});
            workspace.setTheme(Theme::night());
            QVERIFY2(Figure(workspace, key, {480, 360}).image({480, 360}) == light, key);
        }
    }

    void svgKeepsTheClip()
    {
        SvgPicture picture({100, 80}, "Title");
        QPainter painter(&picture);
        painter.scale(2, 2);
        painter.setClipRect(5, 5, 20, 10);
        painter.drawLine(0, 0, 50, 40);
        painter.end();
        const QString svg = QString::fromUtf8(picture.bytes()).remove('\n').replace('"', '\'');
        QVERIFY2(
            svg.contains("<rect x='10' y='10' width='40' height='20'/></clipPath><g clip-path='url(#clip1)'><path"),
            qPrintable(svg));
    }

    void namesStayPlainTextInSvg()
    {
        Problem problem = test::workedExample();
        problem.rowNames = {"<b>x</b>", "a_b% & =1+1"};
        Workspace workspace;
        workspace.load(test::sessionRunning(problem));
        workspace.settle();
        Figure figure(workspace, "heatmap", {720, 400});
        QXmlStreamReader svg(figureBytes(figure, FigureFormat::Svg, figure.size()));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                texts << svg.readElementText();
            QVERIFY(svg.name() != u"image");
        }
        QVERIFY(!svg.hasError());
        QVERIFY2(texts.contains("1: <b>x</b>") && texts.contains("2: a_b% & =1+1"), qPrintable(texts.join('|')));
    }

    void gifFramesComeBackExactly()
    {
        QImage first(40, 30, QImage::Format_RGB32);
        first.fill(Qt::white);
        QImage second = first;
        for (int k = 0; k < 200; ++k)
            second.setPixel(10 + k % 20, 5 + k / 20, qRgb(k, 255 - k, 7));
        const QList<QImage> frames{first, second, second, first};
        GifEncoder gif(first.size());
        for (const QImage &frame : frames)
            gif.addFrame(frame, 100);
        QCOMPARE(framesOf(gif.finish()), frames);
    }

    void anAnimationOfALongRunBeginsMoveByMove()
    {
        Workspace workspace;
        workspace.load(test::sessionRunning(test::wedge()));
        workspace.settle();
        const auto positions = animationPositions(workspace.run()->recording.trace, workspace.lastPosition());
        QVERIFY(positions.size() <= 60);
        QCOMPARE(std::vector(positions.begin(), positions.begin() + 4), (std::vector<std::int64_t>{0, 1, 2, 3}));
        QCOMPARE(positions.back(), workspace.lastPosition());
        QVERIFY(std::ranges::adjacent_find(positions, std::greater_equal()) == positions.end());
    }

    void theMenuWritesFiguresAndTables()
    {
        test::DrivenWindow driven;
        answerFigureDialog(m_folder.filePath("figure"));
        driven.choose("Figure (PNG, SVG, PDF)…");
        QCOMPARE(QImage(m_folder.filePath("figure.png")).size(), QSize(1440, 1040));

        answerFigureDialog(m_folder.filePath("figure.pdf"));
        driven.choose("Figure (PNG, SVG, PDF)…");
        QVERIFY(contentOf(m_folder.filePath("figure.pdf")).startsWith("%PDF"));

        for (const char *name : {"table.csv", "table.tex"}) {
            test::answerNextFileDialog(m_folder.filePath(name));
            driven.choose("Iteration Table (CSV, LaTeX)…");
            driven.workspace.settle();
        }
        QCOMPARE(contentOf(m_folder.filePath("table.csv")).count('\n'), driven.workspace.lastPosition() + 2);
        QVERIFY(contentOf(m_folder.filePath("table.tex")).contains("\\end{document}"));

        test::answerNextFileDialog(m_folder.filePath("solution.pdf"));
        driven.choose("Worked Solution (PDF)…");
        QVERIFY(contentOf(m_folder.filePath("solution.pdf")).startsWith("%PDF"));
        QVERIFY(driven.workspace.undoStack().isClean());
    }

    void aWrongExtensionIsRefused()
    {
        test::DrivenWindow driven;
        answerFigureDialog(m_folder.filePath("figure.jpg"));
        driven.choose("Figure (PNG, SVG, PDF)…");
        QVERIFY(driven.messages().contains("must end in .png or .svg or .pdf"));
        QVERIFY(!QFile::exists(m_folder.filePath("figure.jpg")));
    }

    void aFigureGoesToTheClipboard()
    {
        test::DrivenWindow driven;
        driven.window.findChild<QAction *>("copyFigure.dual")->trigger();
        QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(1440, 1040));
        QVERIFY(QGuiApplication::clipboard()->mimeData()->data("image/svg+xml").contains("4/17"));
    }

    void theMenuWritesAnAnimationAndLeavesTheCursor()
    {
        test::DrivenWindow driven;
        driven.workspace.load(test::sessionRunning(test::workedExample(), MethodKind::ActiveSet));
        driven.workspace.settle();
        driven.workspace.setCursor(0);
        answerFigureDialog(m_folder.filePath("run.gif"));
        driven.choose("Animation (GIF)…");
        const QList<QImage> frames = framesOf(contentOf(m_folder.filePath("run.gif")));
        QCOMPARE(frames.size(), driven.workspace.lastPosition() + 1);
        QVERIFY(frames.first() != frames.last());
        QCOMPARE(driven.workspace.cursor(), 0);
    }

    void aCancelledExportWritesNothing_data()
    {
        QTest::addColumn<QString>("entry");
        QTest::addColumn<QString>("name");
        QTest::newRow("figure") << "Figure (PNG, SVG, PDF)…" << "cancelled.png";
        QTest::newRow("animation") << "Animation (GIF)…" << "cancelled.gif";
        QTest::newRow("table") << "Iteration Table (CSV, LaTeX)…" << "cancelled.csv";
        QTest::newRow("solution") << "Worked Solution (PDF)…" << "cancelled.pdf";
    }

    void aCancelledExportWritesNothing()
    {
        QFETCH(QString, entry);
        QFETCH(QString, name);
        test::DrivenWindow driven;
        const QSignalSpy notices(&driven.workspace, &Workspace::notice);
        const CancellingUser user(driven.window);
        if (name.endsWith("png") || name.endsWith("gif"))
            answerFigureDialog(m_folder.filePath(name));
        else
            test::answerNextFileDialog(m_folder.filePath(name));
        driven.choose(entry);
        driven.workspace.settle();
        QVERIFY(!QFile::exists(m_folder.filePath(name)));
        QCOMPARE(notices.last().first().toString(), "The export was cancelled, and nothing was written.");
    }

    void exportsWaitForNoWorkButTheirOwn()
    {
        test::DrivenWindow driven;
        driven.workspace.load(test::endlessSession());
        QTRY_VERIFY(!driven.workspace.runner().behind());
        answerFigureDialog(m_folder.filePath("endless.svg"));
        driven.choose("Figure (PNG, SVG, PDF)…");
        QVERIFY(contentOf(m_folder.filePath("endless.svg")).contains("unconstrained minimum"));
        QVERIFY(driven.workspace.runner().running());
    }

    void theWindowLivesWhileAFigureWaitsForItsJob()
    {
        test::DrivenWindow driven;
        Figure figure(driven.workspace, "region", {480, 360});
        Figure whole(driven.workspace, driven.window);
        Job endless(&driven.window);
        endless.start(
            [](const std::stop_token &stop) {
                while (!stop.stop_requested())
                    QThread::msleep(1);
                return 0;
            },
            [](int) {});
        figure.complete();
        QVERIFY(!whole.isComplete());
        const std::stop_source stop;
        QTimer::singleShot(10, this, [copy = stop]() mutable { copy.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(InputError, whole.complete(stop.get_token()));
    }

    void theDialogOffersTheLastChoiceAndAnimatesPlotsAlone()
    {
        test::DrivenWindow driven;
        FigureChoice offered;
        const auto visit = [&](const QString &entry, Qt::Key viewLetter) {
            QTimer::singleShot(0, this, [&] {
                auto *dialog = qobject_cast<FigureDialog *>(QApplication::activeModalWidget());
                test::waitUntilActive(*dialog);
                offered = dialog->choice();
                const QList<QComboBox *> lists = dialog->findChildren<QComboBox *>();
                QTest::keyClick(lists.first(), viewLetter);
                QTest::keyClick(lists.last(), Qt::Key_End);
                test::answerNextFileDialog(m_folder.filePath("refused.txt"));
                QTest::keyClick(dialog, Qt::Key_Return);
            });
            driven.choose(entry);
        };
        visit("Figure (PNG, SVG, PDF)…", Qt::Key_H);
        QCOMPARE(offered.key, "region");
        visit("Figure (PNG, SVG, PDF)…", Qt::Key_A);
        QCOMPARE(offered.key, "heatmap");
        QCOMPARE(offered.typeScale, 1.5);
        visit("Animation (GIF)…", Qt::Key_H);
        QCOMPARE(offered.key, "region");
        QCOMPARE(offered.typeScale, 1.5);
    }
};

QPX_TEST(ExportTest)

} // namespace qpx

#include "export_test.moc"
