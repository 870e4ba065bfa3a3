#include "tests/core/formats/expected_answers.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

using namespace qpx;

class PublicSolvingTest : public QObject
{
    Q_OBJECT

private slots:
    void activeSetGivesThePublishedAnswer_data() { test::addExpectedAnswerRows(test::publicDataPath(".")); }
    void activeSetGivesThePublishedAnswer() { test::checkExpectedAnswerRow(); }

    void iterativeMethodsReachTheSmallOptima_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("objective");
        QTest::newRow("HS21") << "HS21" << -99.96;
        QTest::newRow("HS35") << "HS35" << 1.0 / 9;
        QTest::newRow("HS76") << "HS76" << -103.0 / 22;
    }
    void iterativeMethodsReachTheSmallOptima()
    {
        QFETCH(QString, name);
        QFETCH(double, objective);
        const auto problem = test::problemInFile(test::publicDataPath("maros-meszaros/" + name + ".QPS"));
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient}) {
            Options options;
            options.method = method;
            options.xe = 1e-12;
            options.fe = 0;
            const Result result = solve(problem, options);
            QVERIFY2(result.status == Status::Optimal, result.reason.c_str());
            QVERIFY(std::abs(result.objective - objective) < 1e-8);
        }
    }
};

QPX_TEST(PublicSolvingTest)
#include "public_solving_test.moc"
