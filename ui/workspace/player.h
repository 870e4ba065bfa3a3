#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <cstdint>
#include <functional>
#include <optional>

namespace qpx {

class Workspace;

/// Moves the workspace's cursor: a step or a sweep at a time, or by itself at a chosen speed.
class Player : public QObject
{
    Q_OBJECT

public:
    explicit Player(Workspace &workspace);

    // Each of these stops the playing.
    void stepForward();
    void stepBack();
    void sweepForward();
    void sweepBack();
    void toStart();
    void toEnd();

    bool playing() const { return m_timer.isActive(); }
    /// From the end of a run that has ended, playing starts over.
    void setPlaying(bool playing);
    /// Steps a second.
    double speed() const { return m_speed; }
    void setSpeed(double speed);
    /// Whether steps that move nothing are passed over.
    bool skipsIdle() const { return m_skipsIdle; }
    void setSkipsIdle(bool skips);

    /// Gives the first position in (from, to] at which playing should pause, if there is one.
    using BreakFinder = std::function<std::optional<std::int64_t>(std::int64_t from, std::int64_t to)>;
    void setBreakFinder(BreakFinder finder) { m_breakFinder = std::move(finder); }

signals:
    void changed();

private:
    void jumpTo(std::int64_t position);
    std::int64_t positionAfter(std::int64_t steps) const;
    bool atFinalPosition() const;
    void tick();

    Workspace &m_workspace;
    QTimer m_timer;
    QElapsedTimer m_sinceTick;
    double m_owed = 0; ///< Steps that are due but not yet made.
    double m_speed = 2;
    bool m_skipsIdle = false;
    BreakFinder m_breakFinder;
};

} // namespace qpx
