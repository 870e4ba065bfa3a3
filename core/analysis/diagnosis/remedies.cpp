#include "core/analysis/diagnosis/remedies.h"

#include "core/analysis/convergence/settling.h"
#include "core/analysis/diagnosis/omega_scan.h"
#include "core/problem/count_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

constexpr std::chrono::seconds remedySearchTime{6};
/// Multiplications for one trial: about a tenth of a second, or up to ten times that to outlast a long run…
constexpr double remedyTrialWork = 4e8;
constexpr double longRemedyTrialWork = 4e9;
/// …by this factor, which tighter tolerances may need.
constexpr std::int64_t trialLengthFactor = 3;
/// A remedy must cut the sweeps by this factor, without ending more than `remedyErrorFactor` times further off…
constexpr double remedySweepFactor = 1.5;
/// …or end this many times nearer in no more sweeps.
constexpr double remedyErrorFactor = 3;
/// Of errorScale(): errors below this count as equal, since the verdict asks for no more.
constexpr double negligibleErrorShare = 1e-8;

Plan asHildreth(Plan plan)
{
    plan.options.method = MethodKind::Hildreth;
    return plan;
}

} // namespace

RemedySearch::RemedySearch(const Model &model, Plan plan, std::optional<Trial> known, const Wording &wording,
                           std::stop_token stop)
    : m_model(model)
    , m_plan(std::move(plan))
    , m_baseline(known)
    , m_wording(wording)
    , m_stop(std::move(stop))
    , m_deadline(std::chrono::steady_clock::now() + remedySearchTime)
    , m_negligibleError(negligibleErrorShare * errorScale(model))
{
    m_plan.interventions.clear();
}

const Trial &RemedySearch::baseline()
{
    if (!m_baseline)
        m_baseline = tryPlan(m_model, m_plan, affordableSweeps(*m_model.dual, m_plan.options, remedyTrialWork), m_stop);
    return *m_baseline;
}

std::optional<RemedySearch::Attempt> RemedySearch::attempt(const Plan &plan, std::int64_t mostSweeps)
{
    if (plan == m_plan || m_stop.stop_requested() || std::chrono::steady_clock::now() > m_deadline)
        return std::nullopt;
    Attempt result{plan, {}, baseline()};
    const std::int64_t affordable = std::clamp(trialLengthFactor * result.rival.counters.sweeps,
                                               affordableSweeps(*m_model.dual, plan.options, remedyTrialWork),
                                               affordableSweeps(*m_model.dual, plan.options, longRemedyTrialWork));
    result.trial = tryPlan(m_model, plan, std::min(affordable, mostSweeps), m_stop);
    if (!result.trial.finished && result.trial.counters.sweeps == mostSweeps
        && mostSweeps < result.rival.counters.sweeps)
        return std::nullopt;
    const std::int64_t sweeps = result.trial.counters.sweeps;
    if (result.trial.finished || sweeps >= result.rival.counters.sweeps)
        return result;

    auto known = std::find_if(m_shortBaselines.begin(), m_shortBaselines.end(),
                              [sweeps](const Trial &trial) { return trial.counters.sweeps == sweeps; });
    if (known == m_shortBaselines.end())
        known = m_shortBaselines.insert(known, tryPlan(m_model, m_plan, sweeps, m_stop));
    result.rival = *known;
    return result;
}

bool RemedySearch::isFaster(const Attempt &attempt) const
{
    return attempt.trial.finished && attempt.trial.counters.sweeps * remedySweepFactor <= attempt.rival.counters.sweeps
           && attempt.trial.error <= remedyErrorFactor * std::max(attempt.rival.error, m_negligibleError);
}

bool RemedySearch::isCloser(const Attempt &attempt) const
{
    return remedyErrorFactor * std::max(attempt.trial.error, m_negligibleError) <= attempt.rival.error;
}

std::optional<RemedySearch::Attempt> RemedySearch::bestOf(const std::vector<Plan> &plans)
{
    const auto cost = [this](const Attempt &each) {
        return isFaster(each) ? std::pair(0, static_cast<double>(each.trial.counters.sweeps))
                              : std::pair(1, each.trial.error);
    };
    std::optional<Attempt> best;
    for (const Plan &plan : plans) {
        const Trial &toBeat = best && isFaster(*best) ? best->trial : baseline();
        const std::optional<Attempt> next = attempt(plan, toBeat.counters.sweeps);
        if (next && (isFaster(*next) || isCloser(*next)) && (!best || cost(*next) < cost(*best)))
            best = next;
    }
    return best;
}

Remedy RemedySearch::remedy(std::string action, const Attempt &attempt) const
{
    const std::int64_t sweeps = attempt.trial.counters.sweeps;
    const std::int64_t rivalSweeps = attempt.rival.counters.sweeps;
    const std::string distance = m_wording.number(attempt.trial.error) + " from x*";
    std::string outcome = attempt.trial.finished ? "Ends after " + counted(sweeps, "sweep") + ", " + distance
                                                 : "After " + counted(sweeps, "sweep") + " it is " + distance;
    outcome += " (was ";
    if (sweeps != rivalSweeps)
        outcome += counted(rivalSweeps, "sweep") + ", ";
    outcome += m_wording.number(attempt.rival.error) + ").";
    return {std::move(action), std::move(outcome), attempt.plan};
}

std::vector<Remedy> RemedySearch::faster(double suggestedOmega, MethodKind inUse)
{
    const std::string lead = inUse == MethodKind::Hildreth ? "Use " : "Use Hildreth with ";
    std::vector<Remedy> remedies;

    // Theory speaks of the settled active set; on the way there, another ω may do better.
    std::vector<Plan> relaxed;
    for (const double omega : {roundedOmega(suggestedOmega), 1.9, 1.5, 1.98, 1.75, 1.25, 1.0}) {
        Plan plan = asHildreth(m_plan);
        plan.options.order = Order::Cyclic;
        plan.options.omega = omega;
        if (std::find(relaxed.begin(), relaxed.end(), plan) == relaxed.end())
            relaxed.push_back(std::move(plan));
    }
    if (const std::optional<Attempt> best = bestOf(relaxed)) {
        constexpr int omegaDigits = 12;
        const bool reorders = m_plan.options.order != Order::Cyclic;
        remedies.push_back(remedy(lead + "ω = " + m_wording.rounded(best->plan.options.omega, omegaDigits)
                                      + (reorders ? " in cyclic order" : ""),
                                  *best));
    }

    std::vector<Plan> reordered(2, asHildreth(m_plan));
    reordered[0].options.order = Order::Random;
    reordered[1].options.order = Order::Greedy;
    if (const std::optional<Attempt> best = bestOf(reordered)) {
        const Order order = best->plan.options.order;
        remedies.push_back(remedy(lead + "the " + std::string(orderName(order)) + " order", *best));
        if (order == Order::Greedy)
            remedies.back().outcome += " But each step costs as much as a cyclic sweep.";
    }
    return remedies;
}

std::optional<Remedy> RemedySearch::shorterProbes(const Iterate &start)
{
    const std::optional<Index> worst = mostViolated(*m_model.dual, start.slack);
    if (!worst)
        return std::nullopt;
    const double decade = std::floor(std::log10(std::abs(start.slack(*worst)) / m_model.dual->curvature(*worst)));
    std::vector<Plan> plans;
    for (const double exponent : {decade, decade - 2}) {
        if (const double fstep = std::pow(10.0, exponent); std::isnormal(fstep))
            plans.emplace_back(m_plan).options.fstep = fstep;
    }
    const std::optional<Attempt> best = bestOf(plans);
    if (!best)
        return std::nullopt;
    return remedy("Use FSTEP = " + m_wording.number(best->plan.options.fstep), *best);
}

std::optional<Remedy> RemedySearch::tighter()
{
    constexpr double enoughGain = 100;
    std::optional<Attempt> best;
    Plan plan = m_plan;
    // φ changes with the square of a step, so FE falls twice as many digits as XE.
    for (const double factor : {1e-3, 1e-6, 0.0}) {
        plan.options.xe = m_plan.options.xe * factor;
        plan.options.fe = m_plan.options.fe * factor * factor;
        const std::optional<Attempt> next = attempt(plan);
        if (!next)
            break;
        if (isCloser(*next) && (!best || next->trial.finished))
            best = next;
        if (!next->trial.finished || next->trial.error <= std::max(next->rival.error / enoughGain, m_negligibleError))
            break;
    }
    if (!best)
        return std::nullopt;
    const Options &options = best->plan.options;
    return remedy("Use XE = " + m_wording.number(options.xe) + ", FE = " + m_wording.number(options.fe), *best);
}

std::optional<Remedy> RemedySearch::longer()
{
    const Options usual;
    Plan plan = m_plan;
    plan.options.maxk = std::max(plan.options.maxk, usual.maxk);
    plan.options.maxSweeps = std::max(plan.options.maxSweeps, usual.maxSweeps);
    plan.options.timeLimit.reset();
    const std::optional<Attempt> result = attempt(plan);
    if (!result || !isCloser(*result))
        return std::nullopt;
    return remedy("Lift the limit", *result);
}

std::optional<Remedy> RemedySearch::exactMethod()
{
    if (m_plan.options.method == MethodKind::ActiveSet)
        return std::nullopt;
    Plan plan{.options = {}, .dropped = m_plan.dropped, .interventions = {}};
    plan.options.method = MethodKind::ActiveSet;
    // The model's own answer is that trial.
    return Remedy{"Use the active-set method", "Reaches x* in " + counted(m_model.exact.counters.steps, "step") + ".",
                  std::move(plan)};
}

std::optional<Remedy> RemedySearch::without(const std::vector<Index> &constraints)
{
    const std::set<Index> spare(constraints.begin(), constraints.end());
    std::set<Origin> needed;
    for (Index i = 0; i < m_model.dual->size(); ++i) {
        if (!spare.contains(i))
            needed.insert(m_model.constraints[i].origin);
    }
    Plan plan = m_plan;
    std::vector<Index> dropped;
    for (const Index i : spare) {
        if (const Origin origin = m_model.constraints[i].origin; !needed.contains(origin)) {
            plan.dropped.insert(origin);
            dropped.push_back(i);
        }
    }
    const std::optional<Attempt> result = attempt(plan);
    if (!result || result->trial.counters.sweeps > result->rival.counters.sweeps
        || result->trial.error > remedyErrorFactor * std::max(result->rival.error, m_negligibleError))
        return std::nullopt;
    return remedy("Drop "
                      + (dropped.size() == 1 ? m_wording.constraints(dropped) : counted(dropped.size(), "constraint")),
                  *result);
}

std::vector<Remedy> conflictRemedies(const Model &model, const Plan &plan, const Wording &wording,
                                     const std::stop_token &stop)
{
    constexpr std::size_t mostOffered = 3;
    const auto deadline = std::chrono::steady_clock::now() + remedySearchTime / 2;
    std::vector<Remedy> remedies;
    for (const Index i : model.exact.conflict) {
        if (remedies.size() == mostOffered || stop.stop_requested() || std::chrono::steady_clock::now() > deadline)
            break;
        Plan reduced{.options = plan.options, .dropped = plan.dropped, .interventions = {}};
        reduced.dropped.insert(model.constraints[i].origin);
        const std::shared_ptr<const Model> relieved = prepareModel(problemFor(model.problem, reduced), stop);
        if (!relieved->hasOptimum() || std::ranges::count(remedies, reduced, &Remedy::plan) > 0)
            continue;
        const double miss = std::abs(slack(*model.problem, model.constraints[i], relieved->exact.x));
        remedies.push_back({"Drop " + wording.constraints({i}),
                            "The rest have a solution, with Q* = " + wording.rounded(relieved->exact.objective, 4)
                                + (std::isfinite(miss) ? "; it violates this one by " + wording.number(miss) : "")
                                + ".",
                            std::move(reduced)});
    }
    return remedies;
}

} // namespace qpx
