#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace qpx {

/// Runs something that may throw, and gives the message for the user if it does.
std::optional<QString> failureOf(const std::function<void()> &attempt);

/// Work on another thread whose result comes back on this one. The latest job wins: starting another, cancelling or
/// destroying the Job asks the old work to stop and drops its result. Nothing waits for it, so the work must own
/// all that it reads.
class Job : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    ~Job() override;

    /// Calls `work(stop_token)` on a worker thread, then `done(result)` on this one.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        launch([work = std::move(work), done = std::move(done)](const std::stop_token &stop) mutable -> Delivery {
            auto result = std::make_shared<decltype(work(stop))>(work(stop));
            return [done, result]() mutable { done(std::move(*result)); };
        });
    }

    void cancel();
    bool busy() const { return m_ticket != nullptr; }

    /// For the work of the next start() to call, from its own thread. It arrives as progressed().
    std::function<void(double)> progressReporter();

    /// Whether any Job has a result to come.
    static bool anyBusy();
    /// Gives abandoned work a moment to end, and tells whether it all has.
    static bool drain(int milliseconds);

signals:
    void progressed(double fraction);
    /// The work threw: unusable input, or no memory.
    void failed(const QString &message);

private:
    struct Ticket;
    using Delivery = std::function<void()>;
    void launch(std::function<Delivery(const std::stop_token &)> work);

    std::shared_ptr<Ticket> m_ticket;
    std::shared_ptr<Ticket> m_nextTicket;
};

} // namespace qpx
