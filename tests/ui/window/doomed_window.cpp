#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"

#include <QtTest>

#include <csignal>
#include <sys/resource.h>

using namespace qpx;

/// Not a test: the other process of lost_work_test, whose window is killed.
class DoomedWindow : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!qEnvironmentVariableIsSet("QPX_SHARED_DATA_HOME"))
            QSKIP("Only lost_work_test starts this.");
        qputenv("XDG_DATA_HOME", qgetenv("QPX_SHARED_DATA_HOME"));
    }

    void editsAndWaits()
    {
        test::DrivenWindow user;
        user.window.files().startRecovery();
        user.append("# " + qEnvironmentVariable("QPX_WORDS"));
        QTest::qWait(120'000);
    }

    /// The kernel ends the process when the new file reaches 100 bytes, which is in the middle of the save.
    void diesWhileSaving()
    {
        test::DrivenWindow user;
        user.append("# never saved");
        const rlimit noCore{0, 0};
        const rlimit smallFiles{100, 100};
        setrlimit(RLIMIT_CORE, &noCore);
        setrlimit(RLIMIT_FSIZE, &smallFiles);
        std::signal(SIGXFSZ, SIG_DFL);
        user.window.files().saveTo(qEnvironmentVariable("QPX_WORDS"));
    }
};

QPX_TEST(DoomedWindow)
#include "doomed_window.moc"
