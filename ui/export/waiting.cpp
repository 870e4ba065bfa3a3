#include "ui/export/waiting.h"

#include "core/problem/input_error.h"

#include <QApplication>

namespace qpx {

void waitUntil(const std::function<bool()> &done, const std::stop_token &stop)
{
    while (!done() && !stop.stop_requested()) {
        QEventLoop::ProcessEventsFlags flags = QEventLoop::WaitForMoreEvents;
        flags.setFlag(QEventLoop::ExcludeUserInputEvents, !QApplication::activeModalWidget());
        QCoreApplication::processEvents(flags);
    }
    if (stop.stop_requested())
        throw InputError(QObject::tr("The export was cancelled, and nothing was written.").toStdString());
}

void waitFor(const Job &job, const std::stop_token &stop)
{
    std::optional<QString> failure;
    const QObject listener;
    QObject::connect(&job, &Job::failed, &listener, [&failure](const QString &message) { failure = message; });
    waitUntil([&job] { return !job.busy(); }, stop);
    if (failure)
        throw InputError(failure->toStdString());
}

} // namespace qpx
