#include "tests/app/manual/transcript.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTest>

class InstalledLibraryTest : public QObject
{
    Q_OBJECT

    /// Replays the page with the libraries installed in a scratch prefix, which is moved before it is used.
    static void replayInstalled(const QString &markdown)
    {
        using namespace qpx::test;
        const QString preamble = "cmake --install " + shellWord(QFileInfo(programPath()).path() + "/..")
                                 + " --component library --prefix elsewhere && mv elsewhere prefix"
                                   " && lib=$PWD/$(dirname $(find prefix -name libqpx.so))"
                                   " && export CMAKE_PREFIX_PATH=$PWD/prefix CPATH=$PWD/prefix/include"
                                   " LIBRARY_PATH=$lib LD_RUN_PATH=$lib";
        const QString report = replayPage(parseManualPage(markdown), preamble);
        if (!report.isEmpty())
            qWarning().noquote() << report;
        QVERIFY(report.isEmpty());
    }

private slots:
    void examplesOfTheManualBuildAndRun()
    {
        const QString page = qpx::test::contentOf(qpx::test::sourcePath("docs/library.md"));
        QVERIFY(page.contains("find_package(qpx"));
        replayInstalled(page);
    }

    void showsNothingOfItsInside()
    {
        replayInstalled("```console\n"
                        "$ nm -DC --defined-only $lib/libqpx.so | cut -d ' ' -f 3- | grep -v ^qpx::api:: # exit 1\n"
                        "$ nm -D --defined-only $lib/libmnp1r.so | cut -d ' ' -f 3 | xargs\n"
                        "aih1r_ mnp1r_\n"
                        "$ ldd $lib/libqpx.so $lib/libmnp1r.so | grep libQt # exit 1\n"
                        "$ grep -rE 'Eigen|Qt6' prefix/include $lib/cmake # exit 1\n"
                        "```");
    }

    void refusesCallerWhoseContainersDiffer()
    {
        replayInstalled("```console\n"
                        "$ c++ -std=c++17 -fsyntax-only -D_GLIBCXX_DEBUG -x c++ prefix/include/qpx/solver.h # exit 1\n"
                        "...whose layout _GLIBCXX_DEBUG...\n"
                        "```");
    }
};

QPX_TEST(InstalledLibraryTest)
#include "installed_library_test.moc"
