#include "core/solver/active_set/dependence.h"

#include "core/solver/verdict/conditions.h"

#include <cmath>

namespace qpx {
namespace {

/// A z below this share of its terms may be all rounding, since transforming a normal loses up to √cond(C) · ε.
constexpr double doubtfulHeight = 1e-7;
/// What is left of a dependent normal, as a share of its terms: some hundred roundings.
constexpr double dependentRemainder = 1e-13;
/// The rounding in a sum of slacks, as a share of their terms.
constexpr double slackRounding = 1e-14;
/// Redundant constraints that were typed to ten or twelve digits disagree by this share of their limits.
constexpr double dataDisagreement = 1e-10;
/// In a proof, each column of Aᵀy must cancel to this share of its own terms, or to the rounding of all columns.
constexpr double proofCancellation = 1e-10;
constexpr double proofRounding = 1e-14;

/// aᵢ − Σ rₖaₖ.
Vector remainderOf(const DualProblem &dual, const WorkingSet &working, Index constraint, const Decomposition &parts)
{
    Vector remainder = Vector::Zero(dual.variableCount());
    dual.normals().add(constraint, 1, remainder);
    for (Index k = 0; k < working.size(); ++k) {
        if (parts.r(k) != 0)
            dual.normals().add(working.constraint(k), -parts.r(k), remainder);
    }
    return remainder;
}

double lengthOfTerms(const Normals &normals, const WorkingSet &working, Index constraint, const Decomposition &parts)
{
    double length = normals.length(constraint);
    for (Index k = 0; k < working.size(); ++k)
        length += std::abs(parts.r(k)) * normals.length(working.constraint(k));
    return length;
}

bool provesInfeasibility(const DualProblem &dual, const std::vector<Change> &y, double termLength)
{
    const Normals &normals = dual.normals();
    Vector sum = Vector::Zero(dual.variableCount());
    Vector terms = sum;
    double gap = 0;
    double gapTerms = 0;
    for (const auto &[i, weight] : y) {
        normals.add(i, weight, sum);
        normals.addMagnitude(i, weight, terms);
        gap += weight * normals.b(i);
        gapTerms += std::abs(weight * normals.b(i));
    }
    const Vector allowed = proofCancellation * terms + proofRounding * termLength * dual.factor().units();
    return gap < -slackRounding * gapTerms && (sum.array().abs() <= allowed.array()).all();
}

} // namespace

void settleDependence(const DualProblem &dual, const WorkingSet &working, Index constraint, Decomposition &parts)
{
    if (std::sqrt(parts.zSquared) > doubtfulHeight * parts.termLength)
        return;
    Vector remainder = remainderOf(dual, working, constraint, parts);
    dual.factor().forward(remainder.data(), {0, remainder.size()});
    working.correct(remainder, parts);
    if (std::sqrt(parts.zSquared) <= dependentRemainder * parts.termLength
        || remainderOf(dual, working, constraint, parts).cwiseQuotient(dual.factor().units()).norm()
               <= dependentRemainder * lengthOfTerms(dual.normals(), working, constraint, parts))
        parts.zSquared = 0;
}

ImpliedSlack impliedSlack(const DualProblem &dual, const WorkingSet &working, Index constraint,
                          const Decomposition &parts, const Vector &x)
{
    const Normals &normals = dual.normals();
    const double ownTerms = normals.magnitude(constraint, x);
    double value = normals.slack(constraint, x);
    double terms = ownTerms;
    double limits = std::abs(normals.b(constraint));
    for (Index k = 0; k < working.size(); ++k) {
        if (parts.r(k) == 0)
            continue;
        value -= parts.r(k) * normals.slack(working.constraint(k), x);
        terms += std::abs(parts.r(k)) * normals.magnitude(working.constraint(k), x);
        limits += std::abs(parts.r(k) * normals.b(working.constraint(k)));
    }
    const double spread = std::numeric_limits<double>::epsilon() * lengthOfTerms(normals, working, constraint, parts)
                          * x.cwiseProduct(dual.factor().units()).cwiseAbs().maxCoeff();
    const double rounding = slackRounding * terms + spread;
    const double disagreement = std::min(dataDisagreement * limits, optimalityTolerance / 2 * ownTerms);
    return {value, rounding, rounding + std::max(dependentRemainder * terms, disagreement)};
}

std::vector<Index> provenConflict(const DualProblem &dual, const WorkingSet &working, Index constraint, double sign,
                                  const Decomposition &parts)
{
    const Normals &normals = dual.normals();
    const double termLength = lengthOfTerms(normals, working, constraint, parts);
    // Weights that should be 0 come out as rounding of unknown size, so the smallest proof that holds is taken.
    for (const double negligible : {1e-7, 1e-10, 1e-13, 1e-16}) {
        std::vector<Change> y{{constraint, sign}};
        for (Index k = 0; k < working.size(); ++k) {
            const Index i = working.constraint(k);
            const double weight = -sign * parts.r(k);
            if ((normals.isEquality(i) ? std::abs(weight) : weight) * normals.length(i) > negligible * termLength)
                y.push_back({i, weight});
        }
        if (!provesInfeasibility(dual, y, termLength))
            continue;
        std::vector<Index> conflict(y.size());
        std::transform(y.begin(), y.end(), conflict.begin(), [](const Change &entry) { return entry.index; });
        std::sort(conflict.begin(), conflict.end());
        return conflict;
    }
    return {};
}

std::optional<Index> impossibleZeroRow(const Normals &normals)
{
    for (Index i = 0; i < normals.size(); ++i) {
        if (normals.length(i) == 0 && normals.violation(i, normals.b(i)) > zeroRowRounding)
            return i;
    }
    return std::nullopt;
}

} // namespace qpx
