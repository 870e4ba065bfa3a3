#include "core/analysis/paths/progress.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

namespace qpx {

class ProgressTest : public QObject
{
    Q_OBJECT

private slots:
    void ranksTheMovingConstraintsFirstWhateverTheirScale()
    {
        Problem problem = test::workedExample();
        const Ranking ranking = rankConstraints(record(test::modelOf(problem), test::planWith(MethodKind::Hildreth)));
        QCOMPARE(ranking.moving, 2);
        QCOMPARE(std::vector(ranking.order.begin() + 2, ranking.order.end()), (std::vector<Index>{2, 3}));
        problem.A.row(1) *= 1024;
        problem.upper(1) *= 1024;
        QCOMPARE(rankConstraints(record(test::modelOf(problem), test::planWith(MethodKind::Hildreth))).order,
                 ranking.order);
    }

    void theFirstConstraintEntersAndLeaves()
    {
        const History ends =
            sweepEnds(record(test::modelOf(test::workedExample()), test::planWith(MethodKind::Hildreth)).history);
        const std::vector<SetChange> changes = activeSetChanges(ends, 0);
        QCOMPARE(changes.size(), 2U);
        QVERIFY(changes[0].enters && !changes[1].enters);
        QCOMPARE(ends[changes[0].point]->sample.sweep, 1);
        QCOMPARE(ends[changes[1].point]->sample.sweep, 3);
        QVERIFY(activeSetChanges(ends, 2).empty());
    }

    void aCloserLookHasEveryStep()
    {
        const Recording recording = record(test::modelOf(test::wedge()), test::planWith(MethodKind::Hildreth));
        QVERIFY(detailPositions(recording, 0, recording.trace.size()).empty());
        const History detail = withDetail(recording, detailPositions(recording, 1500, 1520));
        const auto position = [](const auto &point) { return point->sample.position; };
        QVERIFY(std::ranges::is_sorted(detail, {}, position));
        for (std::int64_t k = 1500; k <= 1520; ++k)
            QCOMPARE(std::ranges::count(detail, k, position), 1);
    }
};

QPX_TEST(ProgressTest)

} // namespace qpx

#include "progress_test.moc"
