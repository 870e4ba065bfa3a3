#include "core/analysis/diagnosis/problem_findings.h"

#include "core/analysis/convergence/settling.h"
#include "core/analysis/convergence/sweep_spectrum.h"
#include "core/analysis/diagnosis/structure.h"
#include "core/problem/count_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// From here on, single precision keeps hardly a digit of x.
constexpr double illConditionedFrom = 1e6;
/// Conditioning that no choice of units removes bends the angles between rows, and matters sooner.
constexpr double illConditionedRescaledFrom = 1e4;
constexpr double digitsOfADouble = 16;

Finding withRemedy(Finding finding, std::optional<Remedy> remedy)
{
    if (remedy)
        finding.remedies.push_back(std::move(*remedy));
    return finding;
}

/// All but the first of each group.
std::vector<Index> spareCopies(const ParallelRows &parallel)
{
    std::vector<Index> spare;
    for (const std::vector<Index> &group : parallel.duplicates)
        spare.insert(spare.end(), group.begin() + 1, group.end());
    std::ranges::sort(spare);
    return spare;
}

Finding duplicatesFinding(const Model &model, const ParallelRows &parallel, const Wording &wording)
{
    Finding finding{Finding::Kind::Duplicates, "Duplicate constraints", {}, {}, {}};
    const auto &groups = parallel.duplicates;
    for (const std::vector<Index> &group : groups)
        finding.constraints.insert(finding.constraints.end(), group.begin(), group.end());
    finding.text = capitalised(wording.constraints(groups.front())) + " say the same";
    if (groups.size() > 1)
        finding.text += ", as do those of " + counted(static_cast<std::int64_t>(groups.size()) - 1, "more group");
    const bool shared = std::ranges::any_of(finding.constraints, [&](Index i) { return model.exact.u[i] != 0; });
    finding.text += shared ? ". Copies can share a multiplier in any way, so u* is not unique, though x* is."
                           : ". Each copy costs a step in every sweep.";
    return finding;
}

std::optional<Finding> dependenceFinding(const Model &model, const std::vector<Index> &copies, const Wording &wording,
                                         const std::stop_token &stop)
{
    std::vector<Index> tight = tightConstraints(model);
    std::erase_if(tight, [&](Index i) { return std::ranges::binary_search(copies, i); });
    const std::optional<SweepSpectrum> spectrum = SweepSpectrum::of(*model.dual, tight, stop);
    if (!spectrum || spectrum->rank() == std::ssize(tight))
        return std::nullopt;
    const std::vector<Index> rows = spectrum->dependentRows();
    return Finding{Finding::Kind::Dependent,
                   "Dependent constraints",
                   counted(std::ssize(tight), "constraint") + " meet at x* but span only "
                       + counted(spectrum->rank(), "direction") + ": among " + wording.constraints(rows)
                       + ", one is a combination of the others. So u* need not be unique, though x* is: compare "
                         "solvers by x, not by u.",
                   rows,
                   {}};
}

Finding redundancyFinding(const Model &model, const std::vector<Index> &rows, const Wording &wording)
{
    return {Finding::Kind::Redundant,
            "Redundant constraints",
            "The others imply " + wording.constraints(rows) + ", which no feasible point touches. That is "
                + std::to_string(rows.size()) + " of the " + counted(model.dual->size(), "step") + " in every sweep.",
            rows,
            {}};
}

std::optional<Finding> weakActivityFinding(const Model &model, const std::vector<Index> &explained,
                                           const Wording &wording)
{
    std::vector<Index> rows = tightConstraints(model);
    std::erase_if(rows, [&](Index i) {
        return model.exact.states[i] != ConstraintState::WeaklyActive || model.dual->isFree(i)
               || std::ranges::binary_search(explained, i);
    });
    if (rows.empty())
        return std::nullopt;
    return Finding{Finding::Kind::WeaklyActive,
                   "Weakly active constraints",
                   "At x*, both the slack and the multiplier are 0 for " + wording.constraints(rows)
                       + ". Such a constraint can enter and leave for ever, so do not wait for the active set to "
                         "stand still before stopping.",
                   rows,
                   {}};
}

std::optional<Finding> conditioningFinding(const Model &model, const Wording &wording, const std::stop_token &stop)
{
    const Conditioning found = conditioningOf(model, stop);
    const double best = std::min(found.asGiven, found.rescaled);
    const bool inherent = best >= illConditionedRescaledFrom;
    if (!inherent && found.asGiven < illConditionedFrom)
        return std::nullopt;
    const auto roughly = [&wording](double value) {
        const double unit = std::pow(10.0, std::floor(std::log10(value)));
        return wording.number(std::isfinite(value) ? std::round(value / unit) * unit : value);
    };
    const auto flatName = [&](std::size_t k) { return model.problem->variableNames[found.flatVariables[k]]; };
    constexpr std::size_t mostFlatVariables = 5; // More than these say only that the direction is spread out.
    std::string text = "C has a condition number of about " + roughly(found.asGiven);
    if (found.flatVariables.size() <= mostFlatVariables)
        text += ", and is flattest along " + listed(found.flatVariables.size(), flatName);
    text += ". ";
    text += inherent
                ? "No choice of units cures that. Constraints at right angles may be nearly parallel in the metric "
                  "of C, and rounding may spoil the last "
                      + counted(std::lround(std::min(std::log10(best), digitsOfADouble)), "digit") + " of x."
                : "Rescaling the variables makes it " + roughly(found.rescaled)
                      + ", so units are the cause. It would not change the number of sweeps.";
    return Finding{Finding::Kind::IllConditioned, "Ill-conditioned C", std::move(text), {}, {}};
}

} // namespace

std::vector<Finding> problemFindings(const Model &model, RemedySearch &search, const Wording &wording,
                                     const std::stop_token &stop)
{
    std::vector<Finding> findings;
    const auto add = [&findings](std::optional<Finding> finding) {
        if (finding)
            findings.push_back(std::move(*finding));
    };
    const ParallelRows parallel = parallelRows(model, stop);
    const std::vector<Index> copies = spareCopies(parallel);
    std::vector<Index> duplicated;
    if (!copies.empty()) {
        add(withRemedy(duplicatesFinding(model, parallel, wording), search.without(copies)));
        duplicated = findings.back().constraints;
        std::ranges::sort(duplicated);
    }
    add(dependenceFinding(model, copies, wording, stop));
    if (const std::vector<Index> rows = redundantRows(model, parallel, stop); !rows.empty())
        add(withRemedy(redundancyFinding(model, rows, wording), search.without(rows)));
    add(weakActivityFinding(model, duplicated, wording));
    add(conditioningFinding(model, wording, stop));
    return findings;
}

} // namespace qpx
