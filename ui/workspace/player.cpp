#include "ui/workspace/player.h"

#include "ui/workspace/workspace.h"

namespace qpx {

Player::Player(Workspace &workspace)
    : m_workspace(workspace)
{
    constexpr int frameMilliseconds = 16;
    m_timer.setInterval(frameMilliseconds);
    connect(&m_timer, &QTimer::timeout, this, &Player::tick);
}

void Player::stepForward()
{
    jumpTo(positionAfter(1));
}

void Player::stepBack()
{
    const Run *run = m_workspace.run();
    const std::int64_t cursor = m_workspace.cursor();
    jumpTo(run && m_skipsIdle ? run->recording.trace.previousMove(cursor) : cursor - 1);
}

void Player::sweepForward()
{
    const Run *run = m_workspace.run();
    if (!run)
        return;
    const Trace &trace = run->recording.trace;
    const std::int64_t cursor = m_workspace.cursor();
    const std::int64_t sweep = trace.sweepAt(cursor);
    // The record may end inside a sweep.
    const bool byCoordinate = movesOneCoordinate(run->plan.options.method);
    const std::int64_t length = byCoordinate ? std::ssize(m_workspace.model()->constraints) : 1;
    const auto endOf = [&](std::int64_t number) {
        const std::int64_t end = trace.endOfSweep(number);
        return end < trace.size() || number == 0 ? end : std::max(end, trace.endOfSweep(number - 1) + length);
    };
    jumpTo(endOf(sweep) > cursor ? endOf(sweep) : endOf(sweep + 1));
}

void Player::sweepBack()
{
    if (const Run *run = m_workspace.run()) {
        const Trace &trace = run->recording.trace;
        jumpTo(trace.endOfSweep(std::max<std::int64_t>(trace.sweepAt(m_workspace.cursor()) - 1, 0)));
    }
}

void Player::toStart()
{
    jumpTo(0);
}

void Player::toEnd()
{
    setPlaying(false);
    m_workspace.moveCursorToEnd();
}

void Player::jumpTo(std::int64_t position)
{
    setPlaying(false);
    m_workspace.setCursor(position);
}

void Player::setPlaying(bool playing)
{
    if (playing == this->playing())
        return;
    if (playing) {
        if (atFinalPosition())
            m_workspace.setCursor(0);
        m_owed = 0;
        m_sinceTick.start();
        m_timer.start();
    } else {
        m_timer.stop();
    }
    emit changed();
}

void Player::setSpeed(double speed)
{
    if (std::exchange(m_speed, speed) != speed)
        emit changed();
}

void Player::setSkipsIdle(bool skips)
{
    if (std::exchange(m_skipsIdle, skips) != skips)
        emit changed();
}

std::int64_t Player::positionAfter(std::int64_t steps) const
{
    const std::int64_t position = m_workspace.cursor() + steps;
    if (!m_skipsIdle || position > m_workspace.lastPosition())
        return position;
    return m_workspace.run()->recording.trace.nextMove(position - 1);
}

bool Player::atFinalPosition() const
{
    const Run *run = m_workspace.run();
    if (!run || m_workspace.cursor() < m_workspace.lastPosition())
        return false;
    const bool recordEnded = run->recording.result.counters.steps > m_workspace.lastPosition();
    return recordEnded || (run->state != RunState::Running && run->state != RunState::Paused);
}

void Player::tick()
{
    m_owed += m_speed * static_cast<double>(m_sinceTick.restart()) / 1000;
    const auto steps = static_cast<std::int64_t>(m_owed);
    if (steps == 0)
        return;
    m_owed -= static_cast<double>(steps);

    const std::int64_t from = m_workspace.cursor();
    const std::int64_t to = positionAfter(steps);
    const std::int64_t recorded = std::min(to, m_workspace.lastPosition());
    if (const auto pause = m_breakFinder && recorded > from ? m_breakFinder(from, recorded) : std::nullopt) {
        jumpTo(*pause);
        return;
    }
    // The cursor enters new steps only on a later tick, once they have been searched for a break.
    if (to > recorded)
        m_workspace.runner().extendTo(to);
    m_workspace.setCursor(recorded);
    if (atFinalPosition())
        setPlaying(false);
}

} // namespace qpx
