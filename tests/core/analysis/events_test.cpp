#include "core/analysis/steps/events.h"
#include "core/analysis/steps/landmarks.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

using namespace qpx;
using namespace qpx::test;

class EventsTest : public QObject
{
    Q_OBJECT

private slots:
    void findsEntriesAndExits()
    {
        // u₁ enters at step 1, u₂ at step 2, and u₁ leaves in the third sweep.
        const Recording recording = record(modelOf(workedExample()), planWith(MethodKind::Hildreth));
        const EventFilter any{true, {}, {}};
        QCOMPARE(nextEvent(recording, any, 0, 99)->position, 1);
        QCOMPARE(nextEvent(recording, any, 1, 99)->constraint, 1);
        const RunEvent exit = *nextEvent(recording, any, 2, 99);
        QCOMPARE(exit.kind, RunEvent::Kind::Leaves);
        QCOMPARE(exit.position, 9);
        QVERIFY(!nextEvent(recording, any, 2, 8));
        QVERIFY(!nextEvent(recording, any, 9, 99));
        QCOMPARE(previousEvent(recording, any, 9)->position, 2);
        QVERIFY(!previousEvent(recording, any, 1));
        QCOMPARE(nextEvent(recording, {true, {0}, {}}, 1, 99)->position, 9);
    }

    void marksTheMovesAndTheSweeps()
    {
        const Recording recording = record(modelOf(workedExample()), planWith(MethodKind::Hildreth));
        const Landmarks marks = landmarksOf(recording, 100);
        QCOMPARE(marks.moves.size(), 6U);
        QCOMPARE(marks.moves.back().position, 10);
        QCOMPARE(marks.moves.back().constraint, 1);
        QCOMPARE(marks.sweepEnds, (std::vector<std::int64_t>{4, 8, 12}));
        QVERIFY(landmarksOf(recording, 5).moves.empty());
    }

    void findsWhereTheErrorPassesAThreshold()
    {
        Problem thin = wedge();
        thin.A.col(0).setConstant(0.01);
        for (const MethodKind method : {MethodKind::Hildreth, MethodKind::Gradient}) {
            Plan plan = planOfSweeps(20'000);
            plan.options.method = method;
            const Recording recording = record(modelOf(thin), plan);
            const RunEvent event = *nextEvent(recording, {false, {}, 0.005}, 0, INT64_MAX);
            QCOMPARE(event.kind, RunEvent::Kind::ErrorFalls);
            QVERIFY(recording.at(event.position - 1).sample.error > 0.005);
            QVERIFY(recording.at(event.position).sample.error <= 0.005);
        }
    }
};

QPX_TEST(EventsTest)
#include "events_test.moc"
