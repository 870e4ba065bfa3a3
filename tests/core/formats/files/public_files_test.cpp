#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QTest>

namespace qpx::test {

class PublicFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void givesExpectedResult_data() { addExpectedResults(publicDataPath("")); }
    void givesExpectedResult() { checkExpectedResult(); }
};

QPX_TEST(PublicFilesTest)

} // namespace qpx::test

#include "public_files_test.moc"
