#include "tests/support/registry.h"
#include "tests/ui/plots/region/shown_region.h"
#include "ui/plots/region/interval_plot.h"
#include "ui/plots/region/objective_painting.h"
#include "ui/plots/region/variables_plot.h"

#include <QComboBox>
#include <QJsonArray>

namespace qpx {

class RegionViewTest : public QObject
{
    Q_OBJECT

    static inline const QString simplex = "minimize x^2 + y^2 + z^2 - 4x - 2y\nsubject to\nx + y + z = 1\nx, y, z >= 0";

    /// Whether most of a small patch has the region's blue; a contour or a grid line may cross it.
    static bool isShaded(test::ShownRegion &shown, const Plot &plot, const Point &z)
    {
        const QImage image = shown.view.grab().toImage();
        const QPoint centre = plot.mapTo(&shown.view, plot.view().toPixel(z).toPoint());
        int blue = 0;
        for (int k = 0; k < 49; ++k) {
            const QColor color = image.pixelColor(centre + QPoint(k % 7 - 3, k / 7 - 3));
            blue += color.blue() > 240 && color.blue() - color.red() > 15;
        }
        return blue > 20;
    }

private slots:
    void shadesTheRegionAtEqualScales()
    {
        test::ShownRegion shown(test::regionExample);
        QVERIFY(isShaded(shown, shown.plot, {0.7, 0.35}));
        QVERIFY(!isShaded(shown, shown.plot, {2.7, 1.3}));
        const Viewport &view = shown.plot.view();
        QCOMPARE(view.pixelSize().x(), view.pixelSize().y());
        QVERIFY(view.box.contains({0, 0}) && view.box.contains({3, 0}) && view.box.contains({1, 2}));
        QCOMPARE(shown.plot.scene().edges.size(), 4U);
    }

    void showsEveryKindOfRegion_data()
    {
        QTest::addColumn<QString>("constraints");
        QTest::addColumn<Extent>("extent");
        QTest::newRow("everything") << "" << Extent::Area;
        QTest::newRow("unbounded") << "x + y >= 2" << Extent::Area;
        QTest::newRow("segment") << "x + 2y = 4\nx, y >= 0" << Extent::Segment;
        QTest::newRow("point") << "x + 3y >= 0.4\nx <= 0.1\ny <= 0.1" << Extent::OnePoint;
        QTest::newRow("empty") << "x + y >= 4\nx <= 1\ny <= 2" << Extent::Nothing;
        QTest::newRow("empty by a hair") << "x >= 1.000001\nx <= 1" << Extent::Nothing;
    }

    void showsEveryKindOfRegion()
    {
        QFETCH(QString, constraints);
        QFETCH(Extent, extent);
        test::ShownRegion shown("minimize x^2 + y^2\nsubject to\n" + constraints);
        QCOMPARE(shown.plot.scene().region.extent, extent);
    }

    void lightsAndNamesTheConflict()
    {
        test::ShownRegion shown("minimize x^2 + y^2\nsubject to\nx + y >= 4\nx - y <= 1\n2x + y <= 1\nx + 2y <= 2");
        QCOMPARE(shown.plot.scene().edges.size(), 4U);
        for (const SceneEdge &edge : shown.plot.scene().edges)
            QCOMPARE(edge.inConflict, edge.constraint != 1);
        QVERIFY(RegionWords::fault(*shown.workspace.model()).contains("1, 3 and 4"));
    }

    void drawsTheRegionWithoutADual()
    {
        test::ShownRegion shown("minimize x^2 + 2 x y + y^2\nsubject to\nx + y <= 4\nx, y >= 0");
        QVERIFY(!shown.workspace.model()->dual);
        QVERIFY(isShaded(shown, shown.plot, {0.6, 0.6}));
    }

    void slicesThroughAFeasiblePointWithoutADual()
    {
        test::ShownRegion shown("minimize x^2 + y - z\nsubject to\nx + y + z = 3\nx, y, z >= 0");
        QVERIFY((shown.plot.section()->through() - Vector{{1, 1, 1}}).norm() < 1e-12);
        QCOMPARE(shown.plot.section()->missedCount(), 0);
        QCOMPARE(shown.plot.scene().region.vertices.size(), 3U);
    }

    void showsOneVariableAsAnInterval()
    {
        test::ShownRegion shown("minimize x^2 - 6x\nsubject to\n-1 <= x <= 2");
        const auto &interval = *shown.view.findChild<IntervalPlot *>();
        QVERIFY(interval.isVisible() && !shown.plot.isVisible());
        QVERIFY(isShaded(shown, interval, {0.3, 5}));
        QVERIFY(!isShaded(shown, interval, {2.7, 5}));
        QVERIFY(interval.view().box.contains({3, -9}));
        const QPoint start = interval.mapTo(&shown.view, interval.view().toPixel({3, -9}).toPoint());
        QTest::mouseClick(shown.view.windowHandle(), Qt::LeftButton, {}, start);
        QCOMPARE(shown.workspace.cursor(), 0);
    }

    void showsAllVariablesAgainstTheAnswerAndTheBounds()
    {
        // The run starts at (2, 1, 0) and ends at (1, 0, 0).
        test::ShownRegion shown(simplex);
        shown.action("All Variables by Index").trigger();
        shown.workspace.setCursor(0);
        auto &chart = *shown.view.findChild<VariablesPlot *>();
        QVERIFY(chart.isVisible() && !shown.plot.isVisible() && !shown.action("Contours as Circles").isVisible());
        const QImage image = chart.grab().toImage();
        const auto pixel = [&chart](const Point &z) { return chart.view().toPixel(z).toPoint(); };
        QCOMPARE(image.pixelColor(pixel({1, 2})), shown.workspace.theme().accent);
        QCOMPARE(image.pixelColor(pixel({2, 0}) + QPoint(2, 1)), shown.workspace.theme().good);
        QVERIFY(isShaded(shown, chart, {3, 1.6}) && !isShaded(shown, chart, {1, -0.1}));

        const QPoint bound = chart.mapTo(&shown.view, pixel({2.3, 0}));
        QTest::mouseMove(shown.view.windowHandle(), bound);
        QVERIFY2(chart.readout().startsWith("y = 1\n") && chart.readout().contains("off by 1\n"),
                 qPrintable(chart.readout()));
        QTest::mouseClick(shown.view.windowHandle(), Qt::LeftButton, {}, bound);
        QCOMPARE(shown.workspace.selection(), std::vector<Index>{2});

        const test::ShownRegion again(readSession(writeSession(shown.workspace.session())));
        QVERIFY(again.view.findChild<VariablesPlot *>()->isVisible());
    }

    void holdsStillWhileTheCursorMoves()
    {
        test::ShownRegion shown(simplex);
        shown.type(Qt::Key_I);
        const Box before = shown.plot.view().box;
        for (const int position : {0, 1, 4}) {
            shown.workspace.setCursor(position);
            shown.settle();
            QCOMPARE(shown.plot.view().box, before);
            QCOMPARE(shown.plot.section()->through(), shown.workspace.iterate()->x);
        }
        shown.type(Qt::Key_I);
        QCOMPARE(shown.plot.section()->through(), shown.workspace.model()->exact.x);
    }

    void saysWhatIsSliceAndWhatProjection()
    {
        test::ShownRegion shown(simplex);
        for (const char *words : {"Slice through x*", "equalities", "projection"})
            QVERIFY2(shown.plot.caption().contains(words), qPrintable(shown.plot.caption()));
        QCOMPARE(shown.plot.scene().region.extent, Extent::Area);
        QCOMPARE(shown.plot.scene().region.vertices.size(), 3U);
    }

    void theSessionKeepsTheChosenPlane()
    {
        test::ShownRegion shown(simplex);
        QTest::keyClick(shown.view.findChildren<QComboBox *>().at(1), Qt::Key_Z);
        shown.settle();
        QCOMPARE(shown.plot.yAxis->label(), "z");
        const test::ShownRegion again(readSession(writeSession(shown.workspace.session())));
        QCOMPARE(again.plot.yAxis->label(), "z");
    }

    void passesOverAPlaneThatTheProblemLacks()
    {
        Session session = sessionFor(parseAlgebra(simplex));
        session.views["region"] = QJsonObject{{"plane", QJsonArray{-4, 70}}, {"circles", "yes"}};
        const test::ShownRegion shown(session);
        QCOMPARE(shown.plot.scene().region.extent, Extent::Area);
    }

    void theNormalsAddUpToTheGradient()
    {
        // At x* = (1, 1), −∇Q = (4, 2) = 2·(1, 1) + 2·(1, 0).
        test::ShownRegion shown("minimize x^2 + y^2 - 6x - 4y\nsubject to\nx + y <= 2\nx <= 1");
        const ConditionArrows arrows(*shown.plot.section(), Vector{{2, 2}}, shown.plot.scene(),
                                     shown.workspace.theme());
        const Point sum = arrows.sum()->line.along();
        QVERIFY(sum.x() > 0);
        QVERIFY(length(sum / sum.x() - Point(1, 0.5)) < 1e-9);
        QVERIFY(length(arrows.terms().at(0).line.along() / sum.x() - Point(0.5, 0.5)) < 1e-9);
        QVERIFY(length(arrows.terms().at(1).line.along() / sum.x() - Point(0.5, 0)) < 1e-9);

        const QImage with = shown.plot.grab().toImage();
        shown.type(Qt::Key_G);
        QVERIFY(shown.plot.grab().toImage() != with);
    }

    void anArrowThatLacksATermSaysSo()
    {
        // At x* = (3/2, 1/2, 1), u = (−2, 1); the slice lies in the plane of the equality.
        const test::ShownRegion shown("minimize x^2 + y^2 + z^2\nsubject to\nx + y + z = 3\nx - y >= 1");
        const ConditionArrows arrows(*shown.plot.section(), Vector{{-2, 1}}, shown.plot.scene(),
                                     shown.workspace.theme());
        QCOMPARE(arrows.sum()->name, "−∇Q = u₂a₂ within this slice");
    }

    void keepsTheOptimumOnItsEdgeInADeepZoom()
    {
        test::ShownRegion shown(test::regionExample);
        const Point optimum(13.0 / 17, 18.0 / 17);
        shown.plot.zoomTo(boxAround(optimum, 1e-9, 1e-9));
        shown.settle();
        QVERIFY(isShaded(shown, shown.plot, optimum - Point(5e-10, 5e-10)));
        const RegionScene &scene = shown.plot.scene();
        QVERIFY(distance(scene.view.onScreen(optimum), scene.view.onScreen(scene.edges.at(0).line)) < 0.01);
        shown.type(Qt::Key_Home);
        QVERIFY(shown.plot.view().box.contains({3, 0}));
    }
};

QPX_TEST(RegionViewTest)

} // namespace qpx

#include "region_view_test.moc"
