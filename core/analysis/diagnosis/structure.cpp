#include "core/analysis/diagnosis/structure.h"

#include "core/analysis/convergence/patternless_vector.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>

namespace qpx {
namespace {

/// Rows that agree to this, relatively, are one row written twice: a few roundings of a scaled copy.
constexpr double sameRowTolerance = 1e-12;
/// Rows whose prints differ by more than this cannot agree, even with thousands of entries.
constexpr double samePrintTolerance = 1e-10;
/// Multiplications for proving rows redundant by solving a problem for each, and a net under that estimate.
constexpr double redundancyProofWork = 3e8;
constexpr std::chrono::seconds redundancyProofTime{1};

struct RowPrint {
    double print;  ///< A product of the unit normal with fixed numbers: equal for parallel rows.
    double offset; ///< b over the length of the normal.
    Index index;
};

std::vector<RowPrint> sortedRowPrints(const Model &model)
{
    const Vector probe = patternlessVector(model.problem->variableCount());
    std::vector<RowPrint> prints;
    for (Index i = 0; i < model.dual->size(); ++i) {
        const Vector a = normal(*model.problem, model.constraints[i]);
        if (const double length = a.stableNorm(); length > 0)
            prints.push_back({a.dot(probe) / length, model.constraints[i].b() / length, i});
    }
    std::ranges::sort(prints, {}, &RowPrint::print);
    return prints;
}

/// Entry by entry, so that a variable in small units still tells two rows apart.
bool haveSameNormal(const Model &model, Index i, Index j)
{
    const Vector a = normal(*model.problem, model.constraints[i]).stableNormalized();
    const Vector b = normal(*model.problem, model.constraints[j]).stableNormalized();
    return ((a - b).array().abs() <= sameRowTolerance * a.array().abs()).all();
}

void classifyParallel(const Model &model, const std::vector<RowPrint> &family, ParallelRows &found)
{
    const double tightest = std::ranges::min(family, {}, &RowPrint::offset).offset;
    std::vector<Index> equalities, inequalities;
    for (const RowPrint &row : family) {
        const bool free = model.dual->isFree(row.index);
        if (row.offset - tightest <= sameRowTolerance * std::abs(tightest))
            (free ? equalities : inequalities).push_back(row.index);
        else if (!free)
            found.looser.push_back(row.index);
    }
    for (std::vector<Index> *group : {&equalities, &inequalities}) {
        std::ranges::sort(*group);
        if (group->size() > 1)
            found.duplicates.push_back(std::move(*group));
    }
}

bool isImpliedByBounds(const Problem &problem, const Constraint &constraint)
{
    if (constraint.isBound())
        return false;
    const Vector a = normal(problem, constraint);
    double most = 0;
    for (Index j = 0; j < a.size(); ++j) {
        if (a[j] == 0)
            continue;
        if (problem.switchedOff.contains({a[j] > 0 ? Origin::Kind::UpperBound : Origin::Kind::LowerBound, j})
            || problem.switchedOff.contains({Origin::Kind::LowerBound, j}))
            return false;
        most += a[j] * (a[j] > 0 ? problem.ub[j] : problem.lb[j]);
    }
    return most < constraint.b();
}

/// Asks for a feasible point on the boundary.
bool isOutOfReach(const Model &model, const Constraint &constraint, const std::stop_token &stop)
{
    auto pinned = std::make_shared<Problem>(*model.problem);
    const Index at = constraint.origin.index;
    if (constraint.isBound()) {
        pinned->lb[at] = pinned->ub[at] = constraint.limit;
        pinned->switchedOff.erase({Origin::Kind::LowerBound, at});
    } else {
        pinned->lower[at] = pinned->upper[at] = constraint.limit;
    }
    return prepareModel(std::move(pinned), stop)->exact.status == Status::Infeasible;
}

/// The largest eigenvalue of a symmetric positive definite map; leaves its eigenvector in `vector`.
double largestEigenvalue(const std::function<Vector(const Vector &)> &map, Vector &vector, const std::stop_token &stop)
{
    constexpr double work = 2e8;
    const auto n = static_cast<double>(vector.size());
    const auto rounds = static_cast<int>(std::clamp(work / (n * n), 4.0, 40.0));
    vector = patternlessVector(vector.size());
    double value = 1;
    for (int round = 0; round < rounds && !stop.stop_requested(); ++round) {
        vector = map(vector);
        value = vector.stableNorm();
        vector /= value;
    }
    return value;
}

} // namespace

ParallelRows parallelRows(const Model &model, const std::stop_token &stop)
{
    constexpr std::size_t mostFamiliesPerPrint = 8; // Keeps rows that are all nearly parallel from costing m².
    const std::vector<RowPrint> prints = sortedRowPrints(model);
    ParallelRows found;
    for (std::size_t next = 0; next < prints.size() && !stop.stop_requested();) {
        std::vector<std::vector<RowPrint>> families;
        const double first = prints[next].print;
        for (; next < prints.size() && prints[next].print - first <= samePrintTolerance; ++next) {
            const auto family = std::ranges::find_if(families, [&](const std::vector<RowPrint> &each) {
                return haveSameNormal(model, each.front().index, prints[next].index);
            });
            if (family != families.end())
                family->push_back(prints[next]);
            else if (families.size() < mostFamiliesPerPrint)
                families.push_back({prints[next]});
        }
        for (const std::vector<RowPrint> &family : families)
            classifyParallel(model, family, found);
    }
    std::ranges::sort(found.duplicates);
    std::ranges::sort(found.looser);
    return found;
}

std::vector<Index> redundantRows(const Model &model, const ParallelRows &parallel, const std::stop_token &stop)
{
    constexpr double solveOverhead = 20; // Of a small solve with its verdict, over the bare count of multiplications.
    const auto m = static_cast<double>(model.dual->size());
    const auto n = static_cast<double>(model.dual->variableCount());
    const bool provable = m * (m + n) * (n + solveOverhead) * (n + solveOverhead) <= redundancyProofWork;
    const auto deadline = std::chrono::steady_clock::now() + redundancyProofTime;

    std::vector<Index> redundant;
    for (Index i = 0; i < model.dual->size() && !stop.stop_requested(); ++i) {
        const Constraint &constraint = model.constraints[i];
        if (model.exact.states[i] != ConstraintState::Inactive || model.dual->isFree(i))
            continue;
        if (std::ranges::binary_search(parallel.looser, i) || isImpliedByBounds(*model.problem, constraint)
            || (provable && std::chrono::steady_clock::now() < deadline && isOutOfReach(model, constraint, stop)))
            redundant.push_back(i);
    }
    return redundant;
}

Conditioning conditioningOf(const Model &model, const std::stop_token &stop)
{
    const Matrix &C = model.problem->C;
    Vector flattest(C.rows());
    // That of UCU, for a diagonal U.
    const auto conditionIn = [&](const Vector &units) {
        const auto stretch = [&](const Vector &v) -> Vector {
            const Vector scaled = units.cwiseProduct(v);
            return units.cwiseProduct(C * scaled);
        };
        const auto shrink = [&](const Vector &v) -> Vector {
            return model.dual->solveC(v.cwiseQuotient(units)).cwiseQuotient(units);
        };
        const double largest = largestEigenvalue(stretch, flattest, stop);
        return largest * largestEigenvalue(shrink, flattest, stop);
    };
    Conditioning conditioning;
    conditioning.rescaled = conditionIn(C.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse());
    conditioning.asGiven = conditionIn(Vector::Ones(C.rows()));

    constexpr double noticeableShare = 0.3;
    const double threshold = noticeableShare * flattest.cwiseAbs().maxCoeff();
    for (Index j = 0; j < flattest.size(); ++j) {
        if (std::abs(flattest[j]) >= threshold)
            conditioning.flatVariables.push_back(j);
    }
    std::ranges::stable_sort(conditioning.flatVariables, {}, [&](Index j) { return -std::abs(flattest[j]); });
    return conditioning;
}

} // namespace qpx
