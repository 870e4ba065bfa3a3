#pragma once

#include "core/solver/model.h"
#include "core/solver/options.h"

#include <span>

namespace qpx {

class Method;
struct MethodState;

/// Drives one method over one dual, a move at a time or at full speed, and applies the stop rules.
/// The same calls give the same iterates, bit for bit.
class Solver
{
public:
    Solver(std::shared_ptr<const DualProblem> dual, const Options &options);
    Solver(Solver &&other) noexcept;
    Solver &operator=(Solver &&other) noexcept;
    ~Solver();

    bool finished() const;
    Stop stop() const;
    const Counters &counters() const;
    const Vector &u() const;
    /// x(u), as exactly as the method knows it.
    Vector x() const;
    double phi() const;
    /// Roughly, the multiplications in one step.
    Index stepWork() const;
    /// Where a sweep visits each coordinate once: how many the sweep under way has visited.
    std::optional<Index> turn() const;
    /// The coordinate of each turn up to the last one taken; empty where that is the turn itself.
    std::span<const Index> visitingOrder() const;

    /// A solver that will make the same steps as this one, with no time limit. Only where there is a turn().
    Solver fork() const;
    /// At most the memory that a fork takes.
    std::size_t forkBytes() const;

    /// Makes one move. The run must not be finished; the record is valid until the next call.
    const Step &step();
    /// Minimises φ along a coordinate of the caller's choice, out of turn. Also takes up a finished run again.
    const Step &stepAlong(Index coordinate);
    /// Makes up to `steps` moves without describing them.
    void advance(std::int64_t steps, const std::stop_token &stop = {});
    /// Goes on from the current u with the active-set method, also after the run has finished.
    void switchToExact();

    /// The verdict on the current point. `exact` supplies the true distance, or the proof that there is no solution.
    /// Its `seconds` are left for the caller to fill in.
    Result result(const Result &exact) const;

private:
    Solver() = default;
    template <typename Work>
    void underTimeLimit(const Work &work);
    const Step &completeStep();

    std::shared_ptr<const DualProblem> m_dual;
    std::unique_ptr<MethodState> m_run;
    std::unique_ptr<Method> m_method;
    Step m_step;
    Vector m_previousU;
    double m_seconds = 0; ///< Counted only under a time limit.
};

} // namespace qpx
