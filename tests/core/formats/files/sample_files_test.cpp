#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class SampleFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void givesExpectedResult_data() { addExpectedResults(dataPath("forms")); }
    void givesExpectedResult() { checkExpectedResult(); }

    void needsNoExtension_data() { addExpectedResults(dataPath("forms")); }
    void needsNoExtension()
    {
        QFETCH(QString, path);
        QCOMPARE(meaningOfFile(readFileBytes(path), "file"),
                 meaningOfFile(readFileBytes(path), path).replace(path, "file"));
    }
};

QPX_TEST(SampleFilesTest)

} // namespace qpx::test

#include "sample_files_test.moc"
