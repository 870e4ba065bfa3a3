#include "tests/core/formats/expected_answers.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class SampleFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void givesExpectedResult_data() { addExpectedAnswerRows(dataPath("forms")); }
    void givesExpectedResult() { checkExpectedAnswerRow(); }

    void needsNoExtension_data() { addExpectedAnswerRows(dataPath("forms")); }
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
