#include "core/solver/active_set/refinement.h"

#include <cmath>

namespace qpx {
namespace {

/// Each pass gains at least six digits up to a condition number of 1e10.
constexpr int refinementPasses = 4;
/// After a correction below this share of x, the next would be rounding.
constexpr double finalCorrection = 1e-11;

bool isForceRounding(const DualProblem &dual, const Vector &imbalance, const Vector &x)
{
    constexpr double roundingShare = 1e-14;
    const Vector &units = dual.factor().units();
    const double forces = x.cwiseProduct(units).norm() + dual.problem().p.cwiseQuotient(units).norm();
    return imbalance.cwiseQuotient(units).norm() <= roundingShare * forces;
}

/// Where the minimum over the working set is the origin, x has no size to be accurate relative to, and refining would
/// only make its rounding smaller and smaller.
bool snapToOrigin(const DualProblem &dual, const WorkingSet &working, Vector &x, Vector &u)
{
    constexpr double leakOfRounding = 1e-22; // What one refinement leaves of a rounding error, as a share of p.
    Index forces = 0;
    for (Index k = 0; k < working.size(); ++k) {
        if (dual.normals().b(working.constraint(k)) != 0)
            return false;
        forces += u(working.constraint(k)) != 0 ? 1 : 0;
    }
    const Vector &units = dual.factor().units();
    const double pull = dual.problem().p.cwiseQuotient(units).norm();
    if (pull == 0 && forces == (u.array() != 0).count())
        u.setZero();
    else if (!std::isfinite(pull) || !(x.cwiseProduct(units).norm() <= leakOfRounding * pull))
        return false;
    x.setZero();
    return true;
}

/// A variable that is held at a bound takes its very value.
void snapToBounds(const DualProblem &dual, const WorkingSet &working, Vector &x)
{
    for (Index k = 0; k < working.size(); ++k) {
        const Constraint &constraint = dual.constraints()[working.constraint(k)];
        if (constraint.isBound())
            x(constraint.origin.index) = constraint.limit;
    }
}

} // namespace

double refineOnWorkingSet(const DualProblem &dual, WorkingSet &working, bool holdStill, Vector &x, Vector &u)
{
    const Cholesky &factor = dual.factor();
    Vector uChange(working.size());
    double moved = 0;
    for (int pass = 0; pass < refinementPasses;) {
        Vector xChange = dual.imbalance(x, u);
        if (holdStill && isForceRounding(dual, xChange, x))
            xChange.setZero();
        factor.forward(xChange.data(), {0, xChange.size()});
        for (Index k = 0; k < working.size(); ++k)
            uChange(k) = dual.normals().slack(working.constraint(k), x);
        working.solveCorrection(xChange, uChange);
        factor.backward(xChange);

        double share = 1;
        Index blocking = -1;
        for (Index k = 0; k < working.size(); ++k) {
            const Index i = working.constraint(k);
            if (!dual.isFree(i) && u(i) + share * uChange(k) < 0) {
                share = u(i) / -uChange(k);
                blocking = k;
            }
        }
        x += share * xChange;
        const double correction = xChange.cwiseProduct(factor.units()).norm();
        moved += correction;
        for (Index k = 0; k < working.size(); ++k) {
            const Index i = working.constraint(k);
            u(i) = k == blocking ? 0 : dual.clip(i, u(i) + share * uChange(k));
        }
        if (blocking >= 0)
            working.drop(blocking);
        else if (correction <= finalCorrection * x.cwiseProduct(factor.units()).norm())
            break;
        else
            ++pass;
    }
    if (snapToOrigin(dual, working, x, u))
        return infinity;
    snapToBounds(dual, working, x);
    return moved;
}

} // namespace qpx
