#include "tests/support/paths.h"
#include "tests/support/registry.h"
#include "tests/ui/plots/region/shown_region.h"

namespace qpx {

class PublicRegionTest : public QObject
{
    Q_OBJECT

private slots:
    void theSliceShowsAFeasibleArea_data()
    {
        QTest::addColumn<QString>("file");
        for (const char *file : {"maros-meszaros/HS118.QPS", "maros-meszaros/DUAL1.QPS", "maros-meszaros/QPCBLEND.QPS",
                                 "mpc/WHLIPBAL0.npz"})
            QTest::newRow(file) << file;
    }

    void theSliceShowsAFeasibleArea()
    {
        QFETCH(QString, file);
        Session session = openFile(test::publicDataPath(file)).session;
        session.runs[0].plan.options.maxSweeps = 50;
        test::ShownRegion shown(session);
        for (const bool ofPath : {false, true}) {
            if (ofPath)
                shown.type(Qt::Key_L);
            QVERIFY(shown.plot.section());
            QCOMPARE(shown.plot.scene().region.extent, Extent::Area);
            const Vector x = shown.plot.section()->lift(shown.plot.scene().middle());
            for (const Constraint &constraint : shown.workspace.model()->constraints) {
                const double room = slack(shown.problem(), constraint, x);
                QVERIFY((constraint.relation == Relation::Equal ? -std::abs(room) : room) > -1e-7);
            }
        }
    }
};

QPX_TEST(PublicRegionTest)

} // namespace qpx

#include "public_region_test.moc"
