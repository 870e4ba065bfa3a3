#pragma once

#include "core/problem/constraint.h"

#include <memory>

namespace qpx {

/// The dual: minimise φ(u) = hᵀu + uᵀGu over u ≥ 0, with h = ½AC⁻¹p + b and G = ¼AC⁻¹Aᵀ.
/// C and p are those of the objective as minimised. Safe to read from any thread; G is never formed.
class DualProblem
{
public:
    const Problem &problem() const;
    const std::vector<Constraint> &constraints() const;
    Index size() const;
    Index variableCount() const;

    /// An equality's multiplier has no sign.
    bool isFree(Index i) const;
    double h(Index i) const;
    double G(Index i, Index j) const;
    /// 2Gᵢᵢ, the second derivative of φ along uᵢ. Zero for a zero row.
    double curvature(Index i) const;

    /// x(0), the unconstrained minimum.
    const Vector &freeMinimum() const;
    /// x(u) = −½C⁻¹(Aᵀu + p).
    Vector x(const Vector &u) const;
    /// ∂x/∂uᵢ = −½C⁻¹aᵢ.
    Vector direction(Index i) const;
    /// b − Ax, which at x(u) is ∇φ(u).
    Vector slacks(const Vector &x) const;
    double phi(const Vector &u) const;
    /// The bound on the optimum that a value of φ proves, in the user's sense and with the constant.
    double dualBound(double phi) const;
    /// C⁻¹v.
    Vector solveC(const Vector &v) const;
};

} // namespace qpx
