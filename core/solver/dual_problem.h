#pragma once

#include "core/problem/constraint.h"
#include "core/solver/factor/normals.h"

#include <atomic>
#include <memory>
#include <mutex>

namespace qpx {

class RoundNormals;

/// The dual: minimise φ(u) = hᵀu + uᵀGu over u ≥ 0, with h = ½AC⁻¹p + b and G = ¼AC⁻¹Aᵀ.
/// C and p are those of the objective as minimised. Safe to read from any thread; G is never formed.
class DualProblem
{
public:
    /// `factor` is that of 2C. prepareModel() checks that a problem has a dual, and makes it.
    DualProblem(std::shared_ptr<const Problem> problem, std::vector<Constraint> constraints, Cholesky factor);
    ~DualProblem();

    const Problem &problem() const { return *m_problem; }
    const std::vector<Constraint> &constraints() const { return m_constraints; }
    Index size() const { return m_normals.size(); }
    Index variableCount() const { return m_factor.size(); }

    /// An equality's multiplier has no sign.
    bool isFree(Index i) const { return m_normals.isEquality(i); }
    /// The nearest value that uᵢ may take.
    double clip(Index i, double u) const { return u > 0 || isFree(i) ? u : 0; }
    double h(Index i) const;
    double G(Index i, Index j) const;
    /// 2Gᵢᵢ, the second derivative of φ along uᵢ. Zero for a zero row.
    double curvature(Index i) const;

    /// x(0), the unconstrained minimum.
    const Vector &freeMinimum() const { return m_freeMinimum; }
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
    /// y(u) = Lᵀx(u) = −L⁻¹(Aᵀu + p), where 2C = LLᵀ.
    Vector y(const Vector &u) const;
    /// 2Cx + p + Aᵀu, which is zero at x(u).
    Vector imbalance(const Vector &x, const Vector &u) const;

    const Cholesky &factor() const { return m_factor; }
    const Normals &normals() const { return m_normals; }
    /// Made on first use, since the active-set method does without.
    const RoundNormals &roundNormals() const;
    /// Makes them now, unless a stop is requested meanwhile.
    bool prepareRoundNormals(const std::stop_token &stop) const;

private:
    void addNormals(const Vector &u, Vector &sum) const;

    std::shared_ptr<const Problem> m_problem;
    std::vector<Constraint> m_constraints;
    Cholesky m_factor;
    Normals m_normals;
    Vector m_freeMinimum;
    mutable std::mutex m_roundMutex;
    mutable std::unique_ptr<const RoundNormals> m_round;
    mutable std::atomic<bool> m_roundReady = false;
};

} // namespace qpx
