#pragma once

#include "core/problem/problem.h"

namespace qpx::bench {

/// R's quadprog, called in its shared library without starting R.
class Quadprog
{
public:
    static bool isInstalled();

    /// Puts the problem in quadprog's form: minimise ½xᵀDx − dᵀx subject to Aᵀx ≥ b, equalities first.
    explicit Quadprog(const Problem &problem);

    /// Factorises and solves. False where quadprog reports an error.
    bool solve();
    const Vector &x() const { return m_x; }

private:
    Matrix m_D, m_A;
    Vector m_d, m_b;
    int m_equalities = 0;
    Matrix m_factor; ///< quadprog overwrites D and d, so each solve starts from a copy.
    Vector m_rightSide, m_x, m_multipliers, m_work;
    std::vector<int> m_active;
};

} // namespace qpx::bench
