#include "core/analysis/geometry/variable_chart.h"
#include "core/problem/edits.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

namespace qpx {

class VariableChartTest : public QObject
{
    Q_OBJECT

private slots:
    void aRowOnOneVariableIsALimit()
    {
        Problem problem = Problem::blank(3, 0);
        problem.C.setIdentity();
        appendRow(problem, Vector{{1, 1, 0}}, -infinity, 4);
        appendRow(problem, Vector{{0, -2, 0}}, -infinity, 6);
        appendRow(problem, Vector{{0, 0, 0}}, -infinity, 1);
        appendRow(problem, Vector{{1, 0, 0}}, -infinity, 9);
        problem.switchedOff.insert({Origin::Kind::Row, 3});
        problem.ub(2) = 5;
        const std::vector<VariableLimit> limits = variableLimits(*test::modelOf(problem));
        QCOMPARE(limits.size(), 2U);
        const auto fields = [](const VariableLimit &limit) {
            return std::tuple(limit.constraint, limit.variable, limit.relation, limit.value);
        };
        QVERIFY(fields(limits[0]) == std::tuple(1, 1, Relation::AtLeast, -3.0));
        QVERIFY(fields(limits[1]) == std::tuple(4, 2, Relation::AtMost, 5.0));
    }

    void theFrameLeavesOutWhatWouldDwarfTheAnswer()
    {
        const Vector answer{{1, 2, 3}};
        const std::vector<VariableLimit> limits{{0, 0, Relation::AtLeast, 0}, {1, 0, Relation::AtMost, 1e6}};
        QCOMPARE(frameChart(answer, Vector{{4, 4, 4}}, limits), (Box{{0.5, 0}, {3.5, 4}}));
        QCOMPARE(frameChart(answer, Vector{{400, 4, 4}}, limits), (Box{{0.5, 0}, {3.5, 3}}));
    }

    void aLevelAnswerHasAFrame()
    {
        const Vector zero = Vector::Zero(3);
        QCOMPARE(frameChart(zero, Vector{{0, 1e-3, 0}}, {}).height(), 1e-3);
        QCOMPARE(frameChart(zero, zero, {}).height(), 2.0);
    }
};

QPX_TEST(VariableChartTest)

} // namespace qpx

#include "variable_chart_test.moc"
