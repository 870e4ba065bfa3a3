#include "tests/app/manual/transcript.h"
#include "tests/support/paths.h"
#include "tests/support/program_call.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

class ManualTest : public QObject
{
    Q_OBJECT

    static QStringList pageNames()
    {
        QStringList names{"README.md"};
        for (const QString &name : QDir(qpx::test::sourcePath("docs")).entryList({"*.md"}))
            names << "docs/" + name;
        return names;
    }

    static QString source(const QString &name) { return qpx::test::contentOf(qpx::test::sourcePath(name)); }

    static QStringList captures(const QString &pattern, const QString &text)
    {
        QStringList found;
        for (const auto &match : QRegularExpression(pattern).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    static QStringList optionsIn(const QString &text) { return captures(R"((?<![\w-])(--[a-z][a-z-]*))", text); }

    /// What the program's help offers, for each command and for none.
    static QHash<QString, QStringList> offeredOptions()
    {
        QHash<QString, QStringList> offered;
        for (const QString command : {"", "solve", "convert", "render"}) {
            qpx::test::ProgramCall call(command.isEmpty() ? "--help" : command, {"--help"});
            call.finish();
            offered[command] = optionsIn(call.out);
        }
        return offered;
    }

    static QString replay(const QString &markdown)
    {
        using namespace qpx::test;
        const QString preamble = "PATH=" + shellWord(QFileInfo(programPath()).path()) + ":$PATH; mkdir tests; cp -r "
                                 + shellWord(sourcePath("resources")) + ' ' + shellWord(sourcePath("docs"))
                                 + " . && cp -r " + shellWord(dataPath({})) + " tests/data";
        return replayPage(parseManualPage(markdown), preamble);
    }

private slots:
    void replayNoticesWhatDiffers_data()
    {
        QTest::addColumn<QString>("console");
        QTest::addColumn<bool>("holds");
        QTest::newRow("as shown") << "$ cat note.txt\nit's  1.25 s\nlast" << true;
        QTest::newRow("elided") << "$ cat note.txt\n...\nit's 1.2... s" << true;
        QTest::newRow("one shell") << "$ a=1\n$ echo \\\n  $a\n1" << true;
        QTest::newRow("shown status") << "$ false # exit 1" << true;
        QTest::newRow("other number") << "$ cat note.txt\nit's 1.2 s" << false;
        QTest::newRow("other order") << "$ cat note.txt\nlast\nit's 1.25 s" << false;
        QTest::newRow("failure") << "$ false" << false;
        QTest::newRow("no failure") << "$ true # exit 2" << false;
        QTest::newRow("shell ends") << "$ exit" << false;
    }

    void replayNoticesWhatDiffers()
    {
        QFETCH(QString, console);
        QFETCH(bool, holds);
        const QString markdown = "```text note.txt\nit's 1.25 s\nlast\n```\n```console\n" + console + "\n```\n";
        QCOMPARE(qpx::test::replayPage(qpx::test::parseManualPage(markdown), "true").isEmpty(), holds);
    }

    void examplesDoWhatPagesShow_data()
    {
        QTest::addColumn<QString>("name");
        for (const QString &name : pageNames()) {
            if (name != "docs/library.md") // installed_library_test replays that one.
                QTest::newRow(qPrintable(name)) << name;
        }
    }

    void examplesDoWhatPagesShow()
    {
        QFETCH(QString, name);
        QVERIFY(!source(name).isEmpty());
        const QString report = replay(source(name));
        if (!report.isEmpty())
            qWarning().noquote() << report;
        QVERIFY(report.isEmpty());
    }

    void commandsThatAreNotRunUseOfferedOptions()
    {
        const auto offered = offeredOptions();
        const QRegularExpression call(
            R"((?:^|\s)(?:qp-explorer|\./run(?! test| bench)) (solve|convert|render)?([^#|]*))");
        for (const QString &name : pageNames()) {
            for (const auto &block : qpx::test::parseManualPage(source(name)).blocks) {
                for (const QString &line : block.language == "sh" ? block.lines : QStringList()) {
                    const auto match = call.match(line);
                    for (const QString &option : optionsIn(match.captured(2)))
                        QVERIFY2(offered[match.captured(1)].contains(option), qPrintable(name + ": " + line));
                }
            }
        }
    }

    void manPageListsExactlyTheOfferedOptions()
    {
        QStringList offered;
        for (const QStringList &options : offeredOptions())
            offered += options;
        QStringList listed = optionsIn(source("resources/desktop/qp-explorer.1.in").replace("\\-", "-").remove("\\fB"));
        for (QStringList *options : {&offered, &listed}) {
            options->sort();
            options->removeDuplicates();
        }
        QCOMPARE(listed.join(' '), offered.join(' '));
    }

    void linksLeadToFilesAndEveryPageHasOne()
    {
        QStringList unreached = pageNames().mid(1);
        for (const QString &name : pageNames()) {
            const QString prose = qpx::test::parseManualPage(source(name)).prose.remove(QRegularExpression("`[^`]*`"));
            for (const QString &link : captures(R"(\]\((?!\w+:)([^)# ]+))", prose)) {
                const QString target = QDir::cleanPath(QFileInfo(name).path() + '/' + link);
                QVERIFY2(QFileInfo::exists(qpx::test::sourcePath(target)), qPrintable(name + ": " + link));
                if (name == "README.md")
                    unreached.removeAll(target);
            }
        }
        QVERIFY2(unreached.isEmpty(), qPrintable("README.md has no link to " + unreached.join(", ")));
    }
};

QPX_TEST(ManualTest)
#include "manual_test.moc"
