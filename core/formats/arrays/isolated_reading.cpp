#include "core/formats/arrays/isolated_reading.h"

#include <QDataStream>
#include <QScopeGuard>
#include <QTemporaryFile>
#include <QThread>

#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace qpx {
namespace {

// The child's answer is the cause of its refusal, empty if there is none, and then its arrays.

void sendArray(QDataStream &out, const NamedArray &array)
{
    out << QByteArray::fromStdString(array.name) << QByteArray::fromStdString(array.fault ? array.fault->cause() : "")
        << qint64{array.rows} << qint64{array.columns} << qint64{std::ssize(array.words)};
    for (const std::string &word : array.words)
        out << QByteArray::fromStdString(word);
    out.writeRawData(reinterpret_cast<const char *>(array.values.data()), int(array.values.size() * sizeof(double)));
}

std::string receivedText(QDataStream &in)
{
    QByteArray text;
    in >> text;
    return text.toStdString();
}

NamedArray receivedArray(QDataStream &in)
{
    NamedArray array;
    array.name = receivedText(in);
    if (const std::string cause = receivedText(in); !cause.empty())
        array.fault = InputError(cause, Place::inCell(array.name));
    qint64 rows = 0, columns = 0, words = 0;
    in >> rows >> columns >> words;
    while (std::ssize(array.words) < words)
        array.words.push_back(receivedText(in));
    array.rows = rows;
    array.columns = columns;
    array.values.resize(array.size());
    in.readRawData(reinterpret_cast<char *>(array.values.data()), int(array.values.size() * sizeof(double)));
    return array;
}

/// Whatever goes wrong then ends the child without a word, a core file or the parent's handlers.
void confineChild(int processorSeconds)
{
    const rlimit none{0, 0};
    const rlimit time{rlim_t(processorSeconds), rlim_t(processorSeconds)};
    setrlimit(RLIMIT_CORE, &none);
    setrlimit(RLIMIT_CPU, &time);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    for (const int fatal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
        std::signal(fatal, SIG_DFL);
}

[[noreturn]] void answerAsChild(const std::function<std::vector<NamedArray>()> &read, QFile &answer)
{
    QDataStream out(&answer);
    try {
        const std::vector<NamedArray> arrays = read();
        out << QByteArray();
        for (const NamedArray &array : arrays)
            sendArray(out, array);
    } catch (const InputError &error) {
        out << QByteArray::fromStdString(error.cause());
    } catch (...) {
        _exit(EXIT_FAILURE); // The child must never unwind into its copy of the program.
    }
    _exit(out.status() == QDataStream::Ok && answer.flush() ? EXIT_SUCCESS : EXIT_FAILURE);
}

bool childSucceeds(pid_t child, const ReadProgress &progress)
{
    auto endChild = qScopeGuard([child] {
        kill(child, SIGKILL);
        waitpid(child, nullptr, 0);
    });
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        progress.requireNoStop();
        QThread::msleep(1);
    }
    endChild.dismiss();
    return WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS;
}

} // namespace

std::optional<std::vector<NamedArray>> readInIsolation(const std::function<std::vector<NamedArray>()> &read,
                                                       int processorSeconds, const ReadProgress &progress)
{
    QTemporaryFile answer;
    const pid_t child = answer.open() ? fork() : -1;
    if (child < 0)
        throw InputError("Reading this file needs a second process and a temporary file, which the system refuses.");
    if (child == 0) {
        confineChild(processorSeconds);
        answerAsChild(read, answer);
    }
    if (!childSucceeds(child, progress) || !answer.seek(0))
        return {};
    QDataStream in(&answer);
    if (const std::string cause = receivedText(in); !cause.empty())
        throw InputError(cause);
    std::vector<NamedArray> arrays;
    while (!in.atEnd())
        arrays.push_back(receivedArray(in));
    return arrays;
}

} // namespace qpx
