#include "ui/workspace/job.h"

#include <QThreadPool>

#include <mutex>

namespace qpx {
namespace {

int busyJobs = 0; // Read and written on the GUI thread only.

/// Held while work is handed to a thread and while its answer is posted, so that a Job cannot go away meanwhile.
/// The receiving side passes through it too: ThreadSanitizer cannot see the locks inside Qt that order the two.
std::mutex jobHandOver;

void awaitHandOver()
{
    const std::scoped_lock lock(jobHandOver);
}

QThreadPool &jobThreads()
{
    // Never destroyed, because that would wait for abandoned work. It has room for abandoned work that is inside
    // a factorisation, beside the work that replaces it.
    static QThreadPool *const pool = [] {
        auto *threads = new QThreadPool;
        threads->setMaxThreadCount(std::max(6, QThread::idealThreadCount()));
        return threads;
    }();
    return *pool;
}

} // namespace

std::optional<QString> failureOf(const std::function<void()> &attempt)
{
    try {
        attempt();
        return {};
    } catch (const std::bad_alloc &) {
        return Job::tr("There is not enough memory for this. Close other programs, or use a smaller problem.");
    } catch (const std::exception &error) {
        return QString::fromUtf8(error.what());
    }
}

/// The line from one piece of work back to its Job, cut when the result is no longer wanted.
struct Job::Ticket : std::enable_shared_from_this<Ticket> {
    std::stop_source stop;
    Job *job = nullptr;

    void post(std::function<void(Job &)> action)
    {
        const std::scoped_lock lock(jobHandOver);
        if (stop.stop_requested())
            return;
        auto deliver = [ticket = shared_from_this(), action = std::move(action)] {
            awaitHandOver();
            if (!ticket->stop.stop_requested())
                action(*ticket->job);
        };
        QMetaObject::invokeMethod(job, std::move(deliver), Qt::QueuedConnection);
    }
};

Job::~Job()
{
    cancel();
}

void Job::cancel()
{
    if (const std::shared_ptr<Ticket> ticket = std::exchange(m_ticket, nullptr)) {
        const std::scoped_lock lock(jobHandOver);
        ticket->stop.request_stop();
        --busyJobs;
    }
}

std::function<void(double)> Job::progressReporter()
{
    if (!m_nextTicket)
        m_nextTicket = std::make_shared<Ticket>();
    return [ticket = m_nextTicket](double fraction) {
        ticket->post([fraction](Job &job) { emit job.progressed(fraction); });
    };
}

bool Job::anyBusy()
{
    return busyJobs > 0;
}

bool Job::drain(int milliseconds)
{
    return jobThreads().waitForDone(milliseconds);
}

void Job::launch(std::function<Delivery(const std::stop_token &)> work)
{
    cancel();
    m_ticket = m_nextTicket ? std::exchange(m_nextTicket, nullptr) : std::make_shared<Ticket>();
    m_ticket->job = this;
    ++busyJobs;
    const std::scoped_lock lock(jobHandOver);
    jobThreads().start([ticket = m_ticket, work = std::move(work)] {
        awaitHandOver();
        if (ticket->stop.stop_requested())
            return;
        Delivery delivery;
        const std::optional<QString> failure = failureOf([&] { delivery = work(ticket->stop.get_token()); });
        ticket->post([delivery = std::move(delivery), failure](Job &job) {
            job.cancel();
            if (failure)
                emit job.failed(*failure);
            else
                delivery();
        });
    });
}

} // namespace qpx
