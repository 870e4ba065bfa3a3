#include "core/formats/atomic_write.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/window/application.h"

#include <QtTest>
#include <QtWidgets>

#include <csignal>
#include <dlfcn.h>
#include <sys/resource.h>
#include <unistd.h>

using namespace qpx;
using test::DrivenWindow;

/// Every fault here is a real one, made by the kernel.
class LostWorkTest : public QObject
{
    Q_OBJECT

    static QStringList copiesAside()
    {
        return QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/qp-explorer/recovery").entryList({"*.qpx"});
    }

    static std::unique_ptr<QProcess> startDoomed(const QString &fate, const QString &words)
    {
        auto process = std::make_unique<QProcess>();
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QPX_SHARED_DATA_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        environment.insert("TMPDIR", qEnvironmentVariable("XDG_DATA_HOME")); // It cannot clean up after itself.
        environment.insert("QPX_WORDS", words);
        process->setProcessEnvironment(environment);
        process->start(QCoreApplication::applicationFilePath(), {"doomed_window", fate});
        return process;
    }

    /// Lowers a limit of this process until the guard goes.
    [[nodiscard]] static auto limit(decltype(RLIMIT_AS) resource, rlim_t value)
    {
        rlimit old{};
        getrlimit(resource, &old);
        const rlimit lower{value, old.rlim_max};
        setrlimit(resource, &lower);
        return qScopeGuard([resource, old] { setrlimit(resource, &old); });
    }

    QString savedExample(DrivenWindow &user, const QString &name) const
    {
        const QString path = m_folder.filePath(name);
        return user.window.files().saveTo(path) ? path : QString();
    }

    QTemporaryDir m_folder;

private slots:
    void offersBackTheChangesOfEachKilledWindow()
    {
        constexpr int patience = 60'000;
        const auto first = startDoomed("editsAndWaits", "first");
        const auto second = startDoomed("editsAndWaits", "second");
        QTRY_COMPARE_WITH_TIMEOUT(copiesAside().size(), 2, patience);
        DrivenWindow user;
        user.window.files().startRecovery();
        QCOMPARE(user.messages(), ""); // Both are alive.

        for (const auto &[process, words] : {std::pair(first.get(), "# first"), std::pair(second.get(), "# second")}) {
            process->kill();
            QVERIFY(process->waitForFinished());
            DrivenWindow heir;
            heir.window.files().startRecovery();
            user.window.files().startRecovery();
            QCOMPARE(user.messages(), ""); // The heir has claimed it.
            QVERIFY(heir.click("Restore them"));
            QVERIFY(heir.editor().toPlainText().endsWith(words));
            QVERIFY(heir.window.isWindowModified());
            QVERIFY(!savedExample(heir, "rescued.qpx").isEmpty());
            QCOMPARE(heir.messages(), "");
        }
        QCOMPARE(copiesAside(), QStringList());
    }

    void keepsNoCopyOfChangesThatAreUndoneOrLetGo()
    {
        DrivenWindow user;
        user.window.files().startRecovery();
        user.append("#");
        QTRY_COMPARE(copiesAside().size(), 1);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(copiesAside(), QStringList());
        user.append("#");
        QTRY_COMPARE(copiesAside().size(), 1);
        test::answerNextBox("Discard");
        QVERIFY(user.window.close());
        QCOMPARE(copiesAside(), QStringList());
    }

    void offersTheChangesOfAWindowThatWentWithoutAskingUntilTheyAreTaken()
    {
        {
            DrivenWindow gone;
            gone.window.files().startRecovery();
            gone.append("# first");
            QTRY_COMPARE(copiesAside().size(), 1);
        }
        DrivenWindow heir;
        heir.window.files().startRecovery();
        heir.append("# second");
        test::answerNextBox("Cancel");
        QVERIFY(heir.click("Restore them"));
        test::answerNextBox("Discard");
        QVERIFY(heir.click("Restore them"));
        QVERIFY(heir.editor().toPlainText().endsWith("# first"));
        test::answerNextBox("Discard");
        QVERIFY(heir.window.close());
        QCOMPARE(copiesAside(), QStringList());
    }

    void reopensAFileWithTheChangesThatWereJustSavedToIt()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "again.qpx");
        user.append("# newer");
        test::answerNextBox("Save");
        user.window.files().open(path);
        user.workspace.settle();
        QVERIFY(user.editor().toPlainText().endsWith("# newer"));
    }

    void savesTheCellThatIsBeingTyped()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "cell.qpx");
        user.choose("Add a Constraint");
        QTest::keyClick(QApplication::focusWidget(), '7');
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(openFile(path).session.problem->A(2, 0), 7.0);
        QVERIFY(QApplication::focusWidget()->inherits("QTableView"));
    }

    void putsNoSessionIntoAProblemsFile()
    {
        DrivenWindow user;
        user.append("# mine");
        test::answerNextFileDialog(m_folder.filePath("model.qp"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(readFileBytes(m_folder.filePath("model.qp")), user.editor().toPlainText().toUtf8());
        QVERIFY(user.window.isWindowModified());
    }

    void keepsTheOldFileWhenKilledDuringASave()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "killed.qpx");
        const QByteArray good = readFileBytes(path);
        const auto process = startDoomed("diesWhileSaving", path);
        QVERIFY(process->waitForFinished(60'000));
        QCOMPARE(process->exitStatus(), QProcess::CrashExit);
        QCOMPARE(process->exitCode(), SIGXFSZ);
        QCOMPARE(readFileBytes(path), good);
    }

    void keepsTheOldFileWhenThereIsNoRoom()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "full.qpx");
        const QByteArray good = readFileBytes(path);
        user.append("# more");
        {
            std::signal(SIGXFSZ, SIG_IGN);
            const auto guard = limit(RLIMIT_FSIZE, 100);
            user.press(Qt::Key_S, Qt::ControlModifier);
        }
        QVERIFY2(user.messages().contains("full.qpx: The file cannot be written"), qPrintable(user.messages()));
        QVERIFY(user.window.isWindowModified());
        QCOMPARE(readFileBytes(path), good);
        QCOMPARE(QDir(m_folder.path()).entryList({"full*"}), QStringList{"full.qpx"});
    }

    void keepsTheOldFileInAReadOnlyFolder()
    {
        DrivenWindow user;
        QVERIFY(QDir(m_folder.path()).mkdir("locked"));
        const QString path = savedExample(user, "locked/a.qpx");
        const QByteArray good = readFileBytes(path);
        user.append("# more");
        const QFile::Permissions readOnly = QFile::ReadOwner | QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;
        QFile::setPermissions(m_folder.path(), readOnly | QFile::WriteOwner);
        QFile::setPermissions(m_folder.filePath("locked"), readOnly);
        // Root may write anywhere, so it acts as nobody for a moment.
        constexpr uid_t nobody = 65534;
        const uid_t self = geteuid();
        QCOMPARE(seteuid(self == 0 ? nobody : self), 0);
        const bool saved = user.window.files().save();
        QCOMPARE(seteuid(self), 0);
        QFile::setPermissions(m_folder.filePath("locked"), readOnly | QFile::WriteOwner);
        QVERIFY(!saved);
        QVERIFY2(user.messages().contains("Permission denied"), qPrintable(user.messages()));
        QCOMPARE(readFileBytes(path), good);

        test::answerNextFileDialog(m_folder.filePath("elsewhere"));
        QVERIFY(user.click("Save As…"));
        QVERIFY(readFileBytes(m_folder.filePath("elsewhere.qpx")).contains("# more"));
    }

    void asksBeforeOverwritingAnothersChange()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "shared.qpx");
        const QByteArray theirs = readFileBytes(path).replace("<= 6", "<= 60");
        writeAtomically(path, theirs);
        user.append("# mine");
        QString question;
        test::answerNextBox("Cancel", &question);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(question.startsWith("shared.qpx has been changed by someone else"));
        QCOMPARE(readFileBytes(path), theirs);
        test::answerNextBox("Overwrite");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(readFileBytes(path).contains("# mine"));
    }

    void keepsTheOpenSessionWhenAFileIsCutShort()
    {
        DrivenWindow user;
        const QString path = savedExample(user, "cut.qpx");
        QVERIFY(QFile::resize(path, 300));
        user.append("# mine");
        user.window.files().open(path);
        user.workspace.settle();
        QVERIFY2(user.messages().contains("The session is cut short"), qPrintable(user.messages()));
        QVERIFY(user.editor().toPlainText().endsWith("# mine"));
    }

    void saysSoWhenMemoryRunsOut()
    {
        if (dlsym(RTLD_DEFAULT, "__sanitizer_get_allocated_size"))
            QSKIP("A sanitizer ends the process where an allocation fails.");
        DrivenWindow user;
        connect(static_cast<Application *>(qApp), &Application::actionFailed, &user.workspace, &Workspace::trouble);
        Problem large = Problem::blank(5000, 0); // C takes 200 MB, and its factor half that.
        large.C.setConstant(1e-5);
        large.C.diagonal().setOnes();
        Session session;
        session.problem = std::make_shared<const Problem>(std::move(large));
        {
            QFile status("/proc/self/statm");
            QVERIFY(status.open(QIODevice::ReadOnly));
            const rlim_t inUse = status.readAll().split(' ').first().toULong() * sysconf(_SC_PAGESIZE);
            const auto guard = limit(RLIMIT_AS, inUse + (rlim_t{24} << 20));
            user.workspace.load(session);
            user.workspace.settle();
            QVERIFY2(user.messages().contains("not enough memory"), qPrintable(user.messages()));

            // The same on the window's own thread, as when an edit copies the problem.
            user.window.findChild<NoticeBar *>()->withdraw(NoticeBar::Topic::Trouble);
            QTimer::singleShot(0, this, [&user] { user.workspace.editProblem(*user.workspace.problem(), {}); });
            QTRY_VERIFY(user.messages().contains("not enough memory"));
        }
        QCOMPARE(user.workspace.problem(), session.problem);
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.workspace.settle();
        QVERIFY(user.workspace.model()->hasOptimum());
    }
};

QPX_TEST(LostWorkTest)
#include "lost_work_test.moc"
