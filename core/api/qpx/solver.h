// The solver of QP Explorer, as a library. Needs C++17 and nothing but the standard library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#if defined(_GLIBCXX_DEBUG) || (defined(_GLIBCXX_USE_CXX11_ABI) && !_GLIBCXX_USE_CXX11_ABI)
#error "qpx passes std::vector and std::string, whose layout _GLIBCXX_DEBUG and the old string ABI change."
#endif

namespace qpx::api {

enum class Sense { Minimize, Maximize };

/// Minimise or maximise  constant + pᵀx + xᵀCx  subject to  lower ≤ Ax ≤ upper  and  lb ≤ x ≤ ub.
/// There is no factor ½. A list of limits may be empty, and a limit may be infinite. Equal limits make an equality.
struct Problem {
    Sense sense = Sense::Minimize;
    std::vector<double> C; ///< n × n, symmetric.
    std::vector<double> p; ///< Its length is n.
    double constant = 0;

    std::vector<double> A; ///< m × n, row after row.
    std::vector<double> lower, upper;
    std::vector<double> lb, ub;
};

enum class Method { ActiveSet, Mnp1r, Hildreth, Gradient };
enum class Order { Cyclic, Greedy, Random };

struct Options {
    Method method = Method::ActiveSet;
    double xe = 1e-8; ///< Stop when no multiplier changed by more than this in a sweep.
    double fe = 1e-9; ///< Stop when φ changed by no more than this in a sweep.

    double fstep = 1;               ///< MNP1R: the first step length.
    int ipar = 1;                   ///< MNP1R: 1 splits a failed step at once, 0 after an idle sweep.
    std::int64_t maxk = 10'000'000; ///< MNP1R: the most evaluations of φ.

    Order order = Order::Cyclic; ///< Hildreth.
    double omega = 1;            ///< Hildreth: relaxation, in (0, 2).
    std::uint32_t seed = 0;      ///< Hildreth: for the random order.

    std::int64_t maxSweeps = 1'000'000;
    std::optional<double> timeLimit; ///< Seconds.
    std::vector<double> start;       ///< The first multipliers, such as an earlier Result::u. Missing ones are 0.
};

enum class Relation { AtMost, AtLeast, Equal };

/// What one multiplier belongs to: a finite side of a row, a finite bound, or an equality.
struct Constraint {
    bool isBound = false;
    std::size_t index = 0; ///< Of the row of A, or of the bounded variable.
    Relation relation = Relation::AtMost;
};

enum class Status { Optimal, Approximate, Limit, Infeasible, NotPositiveDefinite, Failed };

/// The worst relative failure of each optimality condition.
struct Residuals {
    double feasibility = 0;
    double stationarity = 0;
    double sign = 0;
    double complementarity = 0;
};

struct Result {
    Status status = Status::Failed;
    std::string reason; ///< One sentence with the evidence, in UTF-8.
    int ierr = 4;       ///< MNP1R's code for the status: 0, 4 or 65.

    std::vector<double> x; ///< Empty where no method can start, as when C is not positive definite.
    double objective = 0;  ///< In the problem's own sense, with the constant.
    Residuals residuals;
    std::optional<double> distance; ///< ‖x − x*‖, where x* is known.

    std::vector<Constraint> constraints; ///< Rows in their order, then bounds; a lower side before an upper.
    std::vector<double> u;               ///< For each constraint; at least 0 for an inequality of either direction.
    std::vector<double> slack;           ///< For each constraint; negative where an inequality is violated.
    std::vector<std::size_t> conflict;   ///< If infeasible: constraints that cannot hold together.

    std::int64_t steps = 0;
    std::int64_t sweeps = 0;
    std::int64_t evaluations = 0;
};

/// Throws std::invalid_argument where the problem or an option cannot be used.
/// A problem that is infeasible, or not strictly convex, is a result.
Result solve(const Problem &problem, const Options &options = {});

/// One move of a method.
struct Step {
    std::optional<std::size_t> constraint; ///< The one worked on, where there is a single one.
    double before = 0, after = 0;          ///< Its multiplier.
    bool moved = false;                    ///< Whether any multiplier changed.
    double phi = 0;                        ///< The dual function after the move.
};

/// Runs a method one move at a time. It keeps its own copy of the problem.
class Solver
{
public:
    /// Throws as solve() does.
    explicit Solver(const Problem &problem, const Options &options = {});
    Solver(Solver &&other) noexcept;
    Solver &operator=(Solver &&other) noexcept;
    ~Solver();

    /// Makes one move, or returns nothing once the run has ended.
    std::optional<Step> step();

    std::vector<double> u() const;
    std::vector<double> x() const;
    /// The verdict on the point reached, at any moment of the run.
    Result result() const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace qpx::api
