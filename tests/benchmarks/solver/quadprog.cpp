#include "tests/benchmarks/solver/quadprog.h"

#include "core/problem/constraint.h"

#include <dlfcn.h>

#include <algorithm>
#include <array>

namespace qpx::bench {
namespace {

using Qpgen2 = void (*)(double *D, double *d, int *leadingD, int *n, double *x, double *multipliers, double *value,
                        double *A, double *b, int *leadingA, int *m, int *equalities, int *active, int *activeCount,
                        int *iterations, double *work, int *error);

Qpgen2 qpgen2()
{
    static void *const library = dlopen("/usr/lib/R/site-library/quadprog/libs/quadprog.so", RTLD_LAZY);
    static const auto function = library ? reinterpret_cast<Qpgen2>(dlsym(library, "qpgen2_")) : nullptr;
    return function;
}

} // namespace

bool Quadprog::isInstalled()
{
    return qpgen2() != nullptr;
}

Quadprog::Quadprog(const Problem &problem)
    : m_D(2 * problem.senseSign() * problem.C)
    , m_d(-problem.senseSign() * problem.p)
{
    std::vector<Constraint> constraints = constraintsOf(problem);
    const auto inequalities = std::stable_partition(constraints.begin(), constraints.end(),
                                                    [](const Constraint &c) { return c.relation == Relation::Equal; });
    m_equalities = static_cast<int>(inequalities - constraints.begin());
    const Index n = problem.variableCount();
    const Index m = std::ssize(constraints);
    m_A.resize(n, m);
    m_b.resize(m);
    for (Index i = 0; i < m; ++i) {
        m_A.col(i) = -normal(problem, constraints[i]);
        m_b(i) = -constraints[i].b();
    }
    const Index rank = std::min(n, m);
    m_x.resize(n);
    m_multipliers.resize(m);
    m_work.resize(2 * n + rank * (rank + 5) / 2 + 2 * m + 1);
    m_active.resize(m);
}

bool Quadprog::solve()
{
    m_factor = m_D;
    m_rightSide = m_d;
    int n = static_cast<int>(m_d.size());
    int m = static_cast<int>(m_b.size());
    int activeCount = 0;
    int error = 0;
    std::array<int, 2> iterations{};
    double value = 0;
    qpgen2()(m_factor.data(), m_rightSide.data(), &n, &n, m_x.data(), m_multipliers.data(), &value, m_A.data(),
             m_b.data(), &n, &m, &m_equalities, m_active.data(), &activeCount, iterations.data(), m_work.data(),
             &error);
    return error == 0;
}

} // namespace qpx::bench
