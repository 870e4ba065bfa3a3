#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QTest>

using namespace qpx::test;

class PublicDiagnosisTest : public QObject
{
    Q_OBJECT

private slots:
    void namesConstraintsAndATriedRemedy_data()
    {
        QTest::addColumn<QString>("file");
        for (const char *file : {"maros-meszaros/HS118.QPS", "maros-meszaros/DUAL1.QPS", "maros-meszaros/QPCBLEND.QPS",
                                 "mpc/WHLIPBAL0.npz"})
            QTest::newRow(file) << file;
    }
    void namesConstraintsAndATriedRemedy()
    {
        QFETCH(QString, file);
        SolveCall call({publicDataPath(file), "--method", "hildreth", "--max-sweeps", "20000", "--diagnose", "--json"});
        QVERIFY(call.finish() == 0 || call.exitCode() == 1);
        const QJsonObject json = call.json();
        const QString first = json["diagnosis"]["findings"][0].toString();
        const QJsonArray names = json["constraints"].toArray();
        QVERIFY2(
            std::any_of(names.begin(), names.end(), [&](const auto &name) { return first.contains(name.toString()); }),
            qPrintable(first));
        QVERIFY2(first.contains(". Use "), qPrintable(first));
    }
};

QPX_TEST(PublicDiagnosisTest)
#include "public_diagnosis_test.moc"
