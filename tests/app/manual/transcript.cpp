#include "tests/app/manual/transcript.h"

#include "tests/support/paths.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace qpx::test {
namespace {

struct ShownCommand {
    QString text;
    QStringList output;
    int line = 0;
};

QString commandThatWrites(const QString &fileName, const QStringList &lines)
{
    return "printf '%s\\n' " + shellWord(lines.join('\n')) + " >" + shellWord(fileName);
}

void appendConsoleCommands(const CodeBlock &block, std::vector<ShownCommand> &commands)
{
    int number = block.line;
    for (const QString &line : block.lines) {
        ++number;
        if (line.startsWith("$ "))
            commands.push_back({line.mid(2), {}, number});
        else if (commands.back().text.endsWith('\\'))
            commands.back().text += '\n' + line;
        else if (!line.trimmed().isEmpty())
            commands.back().output << line;
    }
}

std::vector<ShownCommand> commandsOfPage(const ManualPage &page, const QString &preamble)
{
    std::vector<ShownCommand> commands{{preamble, {}, 0}};
    for (const CodeBlock &block : page.blocks) {
        if (!block.fileName.isEmpty()) {
            commands.push_back({commandThatWrites(block.fileName, block.lines), {}, block.line});
        } else if (block.language == "qp") {
            const QString read = " && qp-explorer convert .block.qp .block.json";
            commands.push_back({commandThatWrites(".block.qp", block.lines) + read, {}, block.line});
        } else if (block.language == "console") {
            appendConsoleCommands(block, commands);
        }
    }
    return commands;
}

QRegularExpression patternOfShownLine(const QString &shown)
{
    QStringList parts = shown.simplified().remove(' ').split("...");
    for (QString &part : parts)
        part = QRegularExpression::escape(part);
    return QRegularExpression(QRegularExpression::anchoredPattern(parts.join(".*")));
}

/// Empty where the command did as the page says.
QString faultOfCommand(const ShownCommand &command, const QString &status, const QString &output)
{
    const QString shownStatus = QRegularExpression(R"(# exit (\d+)\s*$)").match(command.text).captured(1);
    if (status.isEmpty())
        return "did not end";
    if (status.toInt() != shownStatus.toInt())
        return "ended with status " + status.trimmed();

    QStringList printed = output.split('\n');
    for (QString &line : printed)
        line = line.simplified().remove(' ');
    qsizetype next = 0;
    for (const QString &shown : command.output) {
        if (shown.trimmed() == "...")
            continue;
        next = printed.indexOf(patternOfShownLine(shown), next) + 1;
        if (next == 0)
            return "did not print \"" + shown + "\"";
    }
    return {};
}

} // namespace

QString replayPage(const ManualPage &page, const QString &preamble)
{
    const std::vector<ShownCommand> commands = commandsOfPage(page, preamble);
    const QTemporaryDir folder;
    const QTemporaryDir records;
    const auto record = [&](std::size_t i, const char *kind) { return records.filePath(QString::number(i) + kind); };

    QString script = "unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM\nexport LC_ALL=C.UTF-8\n";
    for (const char *name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        script += QString("export ") + name + '=' + shellWord(records.path()) + '\n';
    for (std::size_t i = 0; i < commands.size(); ++i) {
        script += "{ " + commands[i].text + "\n} </dev/null &>" + shellWord(record(i, ".output")) + '\n';
        script += "echo $? >" + shellWord(record(i, ".status")) + '\n';
    }
    QProcess shell;
    shell.setWorkingDirectory(folder.path());
    shell.setProcessChannelMode(QProcess::ForwardedChannels);
    shell.start("bash", {});
    shell.write(script.toUtf8());
    shell.closeWriteChannel();
    shell.waitForFinished(-1);

    QString report;
    for (std::size_t i = 0; i < commands.size(); ++i) {
        const QString output = contentOf(record(i, ".output"));
        const QString fault = faultOfCommand(commands[i], contentOf(record(i, ".status")), output);
        if (!fault.isEmpty())
            report +=
                "\nLine " + QString::number(commands[i].line) + ": " + commands[i].text + '\n' + fault + ":\n" + output;
    }
    return report;
}

QString shellWord(QString text)
{
    return '\'' + text.replace('\'', R"('\'')") + '\'';
}

} // namespace qpx::test
