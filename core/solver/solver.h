#pragma once

#include "core/solver/model.h"
#include "core/solver/options.h"

#include <functional>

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
    double phi() const;

    /// Makes one move. The run must not be finished; the record is valid until the next call.
    const Step &step();
    /// Minimises φ along a coordinate of the caller's choice, out of turn. Also takes up a finished run again.
    const Step &stepAlong(Index coordinate);
    /// Makes up to `steps` moves without describing them.
    void advance(std::int64_t steps, const std::stop_token &stop = {});
    /// Goes on from the current u with the active-set method, also after the run has finished.
    void switchToExact();

    /// The verdict on the current point. `exact` supplies the true distance, or the proof that there is no solution.
    /// Its `seconds` are those spent in advance(); step() reads the clock only under a time limit.
    Result result(const Result &exact) const;

private:
    void spend(double seconds);

    std::shared_ptr<const DualProblem> m_dual;
    std::unique_ptr<MethodState> m_run;
    std::unique_ptr<Method> m_method;
    Step m_step;
    Vector m_previousU;
    double m_seconds = 0;
};

/// The verdict of the active-set method, run from u = 0 with no limits.
Result solveExactly(std::shared_ptr<const DualProblem> dual, const std::stop_token &stop = {});

/// Hears how a long solve is going, a few times a second.
using SolveProgress = std::function<void(const Counters &counters, double phi)>;

/// Factorisation, run and verdict. A stop request ends it with the status Limit and the iterate reached.
Result solve(std::shared_ptr<const Problem> problem, const Options &options, const std::stop_token &stop = {},
             const SolveProgress &progress = {});

} // namespace qpx
