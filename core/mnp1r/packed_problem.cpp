#include "core/mnp1r/packed_problem.h"

#include "core/solver/solve.h"

namespace qpx {
namespace {

std::shared_ptr<Problem> problemWithPackedC(const std::vector<double> &packed, Index n, Index m)
{
    auto problem = std::make_shared<Problem>(Problem::blank(n, m));
    auto entry = packed.begin();
    for (Index i = 0; i < n; ++i) {
        for (Index j = 0; j <= i; ++j)
            problem->C(i, j) = problem->C(j, i) = *entry++;
    }
    return problem;
}

} // namespace

PackedAnswer solvePacked(const PackedProblem &packed, const Options &options)
{
    const Index n = std::ssize(packed.p);
    const Index m = std::ssize(packed.b);
    const auto problem = problemWithPackedC(packed.C, n, m);
    problem->p = Vector::Map(packed.p.data(), n);
    problem->A = Matrix::Map(packed.A.data(), m, n);
    problem->upper = Vector::Map(packed.b.data(), m);

    const Result result = solve(problem, options);
    PackedAnswer answer{.ierr = ierr(result.status),
                        .x = {result.x.begin(), result.x.end()},
                        .u = {},
                        .sweeps = result.counters.sweeps,
                        .evaluations = result.counters.evaluations};
    if (!answer.x.empty()) {
        // A row with bᵢ = ∞ is no constraint to the solver, but keeps its place in U.
        answer.u.resize(m);
        const std::vector<Constraint> constraints = constraintsOf(*problem);
        for (Index i = 0; i < result.u.size(); ++i)
            answer.u[constraints[i].origin.index] = result.u(i);
    }
    return answer;
}

std::optional<std::vector<double>> invertPacked(const std::vector<double> &packed, int n)
{
    const auto problem = problemWithPackedC(packed, n, 0);
    validate(*problem);
    const auto dual = factorModel(problem).dual;
    if (!dual)
        return std::nullopt;

    std::vector<double> inverse;
    inverse.reserve(packed.size());
    for (Index i = 0; i < n; ++i) {
        const Vector row = dual->solveC(Vector::Unit(n, i));
        inverse.insert(inverse.end(), row.data(), row.data() + i + 1);
    }
    return inverse;
}

} // namespace qpx
