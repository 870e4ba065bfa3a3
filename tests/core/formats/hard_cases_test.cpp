#include "tests/core/formats/expected_answers.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

using namespace qpx;

class HardCasesTest : public QObject
{
    Q_OBJECT

private slots:
    void activeSetGivesTheExpectedAnswer_data() { test::addExpectedAnswerRows(test::dataPath("hard")); }
    void activeSetGivesTheExpectedAnswer() { test::checkExpectedAnswerRow(); }

    void otherMethodsAreRightOrSayHowFarOff_data() { test::addExpectedAnswerRows(test::dataPath("hard")); }
    void otherMethodsAreRightOrSayHowFarOff()
    {
        QFETCH(QString, path);
        QFETCH(QJsonObject, expected);
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient}) {
            Options options;
            options.method = method;
            options.maxSweeps = 20'000;
            const Result result = solve(test::problemInFile(path), options);
            if (expected["status"] == "optimal" && result.status != Status::Optimal) {
                QVERIFY2(result.status == Status::Approximate || result.status == Status::Limit, result.reason.c_str());
                QVERIFY(result.distance > 0);
            } else {
                QVERIFY2(test::hasExpectedStatus(result, expected), result.reason.c_str());
                QVERIFY(test::hasExpectedPoint(result, expected));
            }
        }
    }
};

QPX_TEST(HardCasesTest)
#include "hard_cases_test.moc"
