#include "tests/support/registry.h"
#include "tests/ui/plots/shown_plot.h"
#include "ui/export/svg_picture.h"

#include <QXmlStreamReader>

namespace qpx {

/// A square of side 2 about the origin, which counts how often it is worked on.
class CountingPlot : public Plot
{
    Q_OBJECT

public:
    explicit CountingPlot(Workspace &workspace)
        : Plot(workspace, "counting", nullptr)
    {
    }

    int rebuilds = 0;
    int staticPaints = 0;

protected:
    void rebuild() override
    {
        ++rebuilds;
        setHome({{-2, -2}, {2, 2}});
    }

    void paintStatic(Canvas &canvas) override
    {
        ++staticPaints;
        canvas.fillPolygon(std::array{Point(-1, -1), Point(1, -1), Point(1, 1), Point(-1, 1)}, Qt::red);
        for (int k = 0; k < 40; ++k)
            canvas.labels().beside("label", Point(1.9, 1.9), Qt::black);
    }

    Hit hitAt(const QPointF & /*pixel*/) const override { return {.position = 3}; }
};

class PlotTest : public QObject
{
    Q_OBJECT

    using Shown = test::ShownPlot<CountingPlot, CountingPlot>;

    static QStringList tickTexts(AxisScale scale, double low, double high)
    {
        QStringList texts;
        for (const Tick &tick : axisTicks(scale, low, high, 3))
            texts << tick.text;
        return texts;
    }

private slots:
    void ticksAreSetAsMathematics()
    {
        QCOMPARE(tickTexts(AxisScale::Linear, -0.6, 0.9), QStringList({"−0.5", "0", "0.5"}));
        QCOMPARE(tickTexts(AxisScale::Linear, 0, 3e-4), QStringList({"0", "1×10⁻⁴", "2×10⁻⁴", "3×10⁻⁴"}));
        QCOMPARE(tickTexts(AxisScale::Linear, 1 - 1.5e-9, 1 + 1.5e-9),
                 QStringList({"0.999999999", "1.000000000", "1.000000001"}));
        QCOMPARE(tickTexts(AxisScale::Decades, -4.5, 0.5), QStringList({"10⁻⁴", "10⁻²", "1"}));
        QCOMPARE(tickTexts(AxisScale::Decades, -8.5, 0.5), QStringList({"10⁻⁶", "10⁻³", "1"}));
        QCOMPARE(tickTexts(AxisScale::Decades, 0.4, 1.8), QStringList({"5", "10", "20", "50"}));
        QCOMPARE(tickTexts(AxisScale::Whole, -0.5, 1.2), QStringList({"0", "1"}));
    }

    void theWheelZoomsAboutThePointer()
    {
        Shown shown;
        const QPointF corner = shown.plot().view().toPixel({1, 1});
        for (int notch = 0; notch < 93; ++notch)
            shown.turnWheel(corner, 1);
        QVERIFY(shown.plot().view().box.width() < 4e-9);
        const Point step = 20 * shown.plot().view().pixelSize();
        QCOMPARE(shown.colorAt(Point(1, 1) - step), QColor(Qt::red));
        QVERIFY(shown.colorAt(Point(1, 1) + step) != Qt::red);
        QCOMPARE(shown.plot().grab().toImage().pixelColor(1, shown.view.height() - 1), QColor(Qt::white));
    }

    void zoomingWithoutEndLeavesAUsableView()
    {
        Shown shown;
        for (const int notches : {50, -50}) {
            for (int turn = 0; turn < 80; ++turn)
                shown.turnWheel({300, 100}, notches);
            const Box box = shown.plot().view().box;
            QVERIFY(box.width() > 0 && std::isfinite(box.width()) && box.height() > 0);
            QVERIFY(!shown.plot().grab().isNull());
        }
    }

    void aDragPansAndHomeRefits()
    {
        Shown shown;
        shown.drag(shown.pixel({0, 0}), shown.pixel({1, 0}));
        shown.release();
        QVERIFY(std::abs(shown.plot().view().box.centre().x() + 1) < 0.02);
        QCOMPARE(shown.workspace.cursor(), shown.workspace.lastPosition());
        QTest::keyClick(&shown.plot(), Qt::Key_Home);
        QCOMPARE(shown.plot().view().box.low.x(), -2);
    }

    void aDoubleClickRefitsAndTakesBackItsFirstClick()
    {
        Shown shown;
        QTest::keyClick(&shown.plot(), Qt::Key_Plus);
        QVERIFY(shown.plot().view().box.width() < 3);
        shown.click({0, 0});
        QCOMPARE(shown.workspace.cursor(), 3);
        QTest::mouseDClick(&shown.plot(), Qt::LeftButton, {}, shown.pixel({0, 0}));
        QCOMPARE(shown.plot().view().box.width(), 4);
        QCOMPARE(shown.workspace.cursor(), shown.workspace.lastPosition());
    }

    void theZoomIsPartOfTheSession()
    {
        Shown shown;
        shown.turnWheel({300, 100}, 5);
        Shown reopened(readSession(writeSession(shown.workspace.session())));
        QVERIFY(reopened.plot().view().box == shown.plot().view().box);
        reopened.workspace.load(test::sessionRunning(test::wedge()));
        QVERIFY(!reopened.plot().isZoomed());
    }

    void equalScalesMakeASquareSquare()
    {
        Shown shown;
        shown.plot().setEqualScales(true);
        QCOMPARE(shown.plot().view().pixelSize().x(), shown.plot().view().pixelSize().y());
    }

    void labelsNeitherMeetNorLeaveTheAxes()
    {
        Shown shown;
        SvgPicture picture(shown.view.size(), {});
        QPainter painter(&picture);
        shown.plot().paintFigure(painter);
        painter.end();
        QList<QPointF> centres;
        for (QXmlStreamReader svg(picture.bytes()); !svg.atEnd();) {
            if (svg.readNext() != QXmlStreamReader::StartElement || svg.name() != u"text")
                continue;
            const QStringList matrix = svg.attributes().value("transform").toString().remove(')').split(' ');
            if (svg.readElementText() == "label")
                centres << QPointF(matrix.at(4).toDouble(), matrix.at(5).toDouble());
        }
        QVERIFY(centres.size() >= 2);
        const QFontMetricsF metrics(plotFont(shown.workspace.theme()));
        const QPointF half(metrics.horizontalAdvance("label") / 2, metrics.capHeight() / 2);
        for (qsizetype k = 0; k < centres.size(); ++k) {
            const QRectF text(centres[k] - half, centres[k] + half);
            QVERIFY(shown.plot().view().area.contains(text));
            for (const QPointF &other : centres.first(k))
                QVERIFY(!text.intersects({other - half, other + half}));
        }
    }

    void worksOnlyWhenItMust()
    {
        Shown shown;
        const int paints = shown.view.staticPaints;
        shown.workspace.setCursor(1);
        shown.view.grab();
        QCOMPARE(shown.view.staticPaints, paints);

        shown.view.hide();
        const int rebuilds = shown.view.rebuilds;
        for (const Problem &problem : {test::wedge(), test::workedExample()}) {
            shown.workspace.editProblem(problem, "Edit");
            shown.workspace.settle();
        }
        QCOMPARE(shown.view.rebuilds, rebuilds);
        shown.view.show();
        shown.workspace.settle();
        QCOMPARE(shown.view.rebuilds, rebuilds + 1);
    }
};

QPX_TEST(PlotTest)

} // namespace qpx

#include "plot_test.moc"
