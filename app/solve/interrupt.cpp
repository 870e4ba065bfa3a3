#include "app/solve/interrupt.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace qpx {
namespace {

// A signal handler may do no more than set this; a thread passes it on.
std::atomic<bool> interruptSeen = false;
constexpr std::chrono::milliseconds interruptPollTime{20};

void noteInterrupt(int /*signal*/)
{
    interruptSeen = true;
    std::signal(SIGINT, SIG_DFL);
}

} // namespace

Interrupt::Interrupt()
    : m_watcher([this](const std::stop_token &done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        while (!done.stop_requested() && !interruptSeen)
            sleeper.wait_for(lock, done, interruptPollTime, [] { return false; });
        m_source.request_stop();
    })
{
    std::signal(SIGINT, &noteInterrupt);
}

Interrupt::~Interrupt()
{
    std::signal(SIGINT, SIG_DFL);
}

} // namespace qpx
