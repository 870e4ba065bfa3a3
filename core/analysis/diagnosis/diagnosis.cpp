#include "core/analysis/diagnosis/diagnosis.h"

#include "core/analysis/convergence/rate.h"
#include "core/analysis/convergence/settling.h"
#include "core/analysis/convergence/sweep_spectrum.h"
#include "core/analysis/diagnosis/problem_findings.h"
#include "core/analysis/diagnosis/speed_findings.h"
#include "core/analysis/steps/rounding.h"
#include "core/problem/count_text.h"

#include <algorithm>

namespace qpx {
namespace {

/// Of errorScale(): a run that stops further from x* has stopped early.
constexpr double earlyStopShare = 1e-5;

bool endedByTolerance(const Result &result)
{
    return result.stop == Stop::Xe || result.stop == Stop::Fe;
}

Diagnosis diagnoseWithoutOptimum(const Recording &recording, const Plan &plan, const Wording &wording,
                                 const std::stop_token &stop)
{
    const Model &model = *recording.model;
    Diagnosis diagnosis;
    diagnosis.summary = "There is no optimum to converge to.";
    if (model.exact.status == Status::NotPositiveDefinite) {
        diagnosis.summary = "No method can start.";
        diagnosis.findings.push_back({Finding::Kind::NotPositiveDefinite,
                                      std::string("C is not ") + model.problem->definiteness(),
                                      wording.reason(model.exact),
                                      {},
                                      {}});
    } else if (model.exact.status == Status::Infeasible) {
        const std::vector<Index> &conflict = model.exact.conflict;
        std::string text = "No point meets " + wording.constraints(conflict)
                           + (conflict.size() > 1 ? " together, so φ falls without bound." : ".");
        if (endedByTolerance(recording.result)) {
            text += " The stop rule fired all the same, after " + counted(recording.result.counters.sweeps, "sweep")
                    + ": a solver that trusts it would report success.";
        }
        diagnosis.findings.push_back({Finding::Kind::Infeasible, "Infeasible", std::move(text), conflict,
                                      conflictRemedies(model, plan, wording, stop)});
    } else {
        diagnosis.summary =
            "The optimum is not known, so the run cannot be measured against it. " + wording.reason(model.exact);
    }
    return diagnosis;
}

/// Examines a run on a problem that has an optimum.
class Examination
{
public:
    Examination(const Recording &recording, const Plan &plan, const Wording &wording, const std::stop_token &stop)
        : m_recording(recording)
        , m_model(*recording.model)
        , m_plan(plan)
        , m_wording(wording)
        , m_stop(stop)
        , m_last(recording.history.back()->sample)
        , m_settling(settlingOf(recording))
        , m_search(m_model, plan, knownOutcome(), wording, stop)
    {
    }

    Diagnosis carryOut()
    {
        m_diagnosis.distance = m_last.error;
        findRate();
        m_diagnosis.summary = summary();
        if (movesOneCoordinate(m_plan.options.method))
            examineSpeed();
        else
            compareWithHildreth();
        if (m_plan.options.method == MethodKind::Mnp1r)
            examineFirstProbes();
        examineEnd();
        offerExactMethod();
        std::ranges::move(problemFindings(m_model, m_search, m_wording, m_stop),
                          std::back_inserter(m_diagnosis.findings));
        if (m_diagnosis.findings.empty())
            m_diagnosis.summary += " Nothing stands out.";
        return std::move(m_diagnosis);
    }

private:
    std::optional<Trial> knownOutcome() const
    {
        const Result &result = m_recording.result;
        if (!m_recording.finished || !m_plan.interventions.empty())
            return std::nullopt;
        return Trial{result.counters, m_last.error, isStopRule(result.stop)};
    }

    void findRate()
    {
        const std::optional<SweepSpectrum> spectrum = SweepSpectrum::of(*m_model.dual, m_settling.active, m_stop);
        if (!spectrum)
            return;
        const double omega = relaxationOf(m_plan.options);
        m_mode = spectrum->slowestMode(omega, m_stop);
        if (m_mode.rows.size() == 2)
            std::ranges::sort(m_mode.rows);
        if (omega != 1 && spectrum->slowestMode(1, m_stop).rate < m_mode.rate)
            m_cause = ZigzagCause::Omega;
        m_diagnosis.rate = m_mode.rate;
        m_diagnosis.omega = spectrum->bestOmega(m_stop);
        m_diagnosis.slowConstraints = m_mode.rows;
        if (sweepsCyclically(m_plan.options) && m_plan.interventions.empty())
            m_diagnosis.measuredRate = measuredRate(m_recording, m_settling);
    }

    std::string summary() const
    {
        const auto active = std::ssize(m_settling.active);
        if (active == 0)
            return "No constraint is active: the unconstrained minimum is the answer.";
        std::string text =
            "Active at x*: " + std::to_string(active) + " of " + counted(m_model.dual->size(), "constraint");
        if (!m_diagnosis.rate)
            return text + ", too many to predict the rate.";
        if (*m_diagnosis.rate < vanishingRate && m_diagnosis.measuredRate.value_or(0) >= zigzagRate)
            return text + ", too near to dependent to predict the rate. It measures "
                   + rateText(*m_diagnosis.measuredRate) + ".";
        if (*m_diagnosis.rate < vanishingRate)
            return text + ". Once the active set is found, one cyclic sweep all but reaches x*.";
        text += ". With those, a cyclic sweep multiplies the error by " + rateWords(m_mode);
        if (m_diagnosis.measuredRate)
            text += " (measured: " + rateText(*m_diagnosis.measuredRate) + ")";
        return text + ".";
    }

    std::optional<Finding> zigzagFrom(double leastRate) const
    {
        if (m_mode.rate < leastRate || m_mode.rows.empty())
            return std::nullopt;
        return zigzagFinding(*m_model.dual, m_mode, m_cause, m_wording);
    }

    /// Whether another order has come as near to x* in half the sweeps that the cyclic rate would take.
    bool outpacesCyclicOrder() const
    {
        const double gained = m_last.error / m_recording.history.front()->sample.error;
        return !sweepsCyclically(m_plan.options) && gained < std::pow(m_mode.rate, 2 * m_last.sweep);
    }

    void examineSpeed()
    {
        std::vector<Finding> &findings = m_diagnosis.findings;
        const std::optional<Stall> stall =
            findStall(m_recording, m_settling.settled.empty() ? m_last.position : m_settling.settled.front().position);
        const bool mostlyStalled = stall && 2 * stall->sweeps >= m_last.sweep;
        if (mostlyStalled)
            findings.push_back(stallFinding(*stall, m_wording));
        if (std::optional<Finding> zigzag = zigzagFrom(zigzagRate); zigzag && !outpacesCyclicOrder())
            findings.push_back(std::move(*zigzag));
        if (stall && !mostlyStalled)
            findings.push_back(stallFinding(*stall, m_wording));
        if (std::optional<Finding> settling = settlingFinding(m_settling, m_last.sweep, m_wording);
            settling && !mostlyStalled)
            findings.push_back(std::move(*settling));
        if (!findings.empty())
            findings.front().remedies = m_search.faster(m_diagnosis.omega.value_or(1), m_plan.options.method);
    }

    void examineFirstProbes()
    {
        constexpr std::int64_t noteworthyIdleSweeps = 5;
        const Iterate &start = *m_recording.history.front();
        if (!worstViolation(*m_model.dual, start))
            return;
        const bool moved = m_recording.history.back()->u != start.u;
        const std::int64_t idle = (moved ? m_recording.trace.nextMove(0) - 1 : m_last.position) / m_model.dual->size();
        if (idle < (moved ? noteworthyIdleSweeps : 1))
            return;
        Finding finding = longProbesFinding(idle, m_plan.options.fstep, m_wording);
        if (std::optional<Remedy> remedy = m_search.shorterProbes(start))
            finding.remedies.push_back(std::move(*remedy));
        std::vector<Finding> &findings = m_diagnosis.findings;
        findings.insert(2 * idle >= m_last.sweep ? findings.begin() : findings.end(), std::move(finding));
    }

    void compareWithHildreth()
    {
        std::optional<Finding> zigzag = zigzagFrom(slowZigzagRate);
        if (!zigzag)
            return;
        Plan hildreth{.options = {}, .dropped = m_plan.dropped, .interventions = {}};
        hildreth.options.method = MethodKind::Hildreth;
        hildreth.options.xe = m_plan.options.xe;
        hildreth.options.fe = m_plan.options.fe;
        zigzag->title = "Coordinate descent would zigzag";
        RemedySearch search(m_model, hildreth, std::nullopt, m_wording, m_stop);
        zigzag->remedies = search.faster(*m_diagnosis.omega, m_plan.options.method);
        m_diagnosis.findings.push_back(std::move(*zigzag));
    }

    void examineEnd()
    {
        const Result &result = m_recording.result;
        if (!m_recording.finished || result.status == Status::Optimal
            || m_last.error <= earlyStopShare * errorScale(m_model))
            return;
        const bool byRule = endedByTolerance(result);
        std::string text = byRule ? (result.stop == Stop::Xe ? "XE" : "FE") : "A limit";
        if (result.stop == Stop::Breakdown)
            text = "Rounding";
        text += " ended the run after " + counted(m_last.sweep, "sweep") + ", " + m_wording.number(m_last.error)
                + " from x*";

        const Iterate &last = *m_recording.history.back();
        std::vector<Index> worst;
        if (const std::optional<Index> i = worstViolation(*m_model.dual, last)) {
            worst = {*i};
            text += " and with " + m_wording.constraints(worst) + " violated by "
                    + m_wording.number(std::abs(last.slack(*i)));
        }
        text += byRule ? ". Small changes show that a run is slow, not that it has arrived." : ".";
        Finding finding{byRule ? Finding::Kind::EarlyStop : Finding::Kind::CutShort,
                        byRule ? "The stop rule fired early" : "Cut short",
                        std::move(text),
                        worst,
                        {}};
        if (std::optional<Remedy> remedy = byRule ? m_search.tighter() : m_search.longer())
            finding.remedies.push_back(std::move(*remedy));
        m_diagnosis.findings.push_back(std::move(finding));
    }

    /// Once, with the last trouble.
    void offerExactMethod()
    {
        std::optional<Remedy> remedy = m_search.exactMethod();
        if (remedy && !m_diagnosis.findings.empty())
            m_diagnosis.findings.back().remedies.push_back(std::move(*remedy));
    }

    const Recording &m_recording;
    const Model &m_model;
    const Plan &m_plan;
    const Wording &m_wording;
    const std::stop_token &m_stop;
    Sample m_last;
    Settling m_settling;
    RemedySearch m_search;
    Diagnosis m_diagnosis;
    SweepSpectrum::Mode m_mode;
    ZigzagCause m_cause = ZigzagCause::Angles;
};

} // namespace

Diagnosis diagnose(const Recording &recording, const Plan &plan, const Wording &wording, const std::stop_token &stop)
{
    if (!recording.model->dual || !recording.model->hasOptimum())
        return diagnoseWithoutOptimum(recording, plan, wording, stop);
    return Examination(recording, plan, wording, stop).carryOut();
}

} // namespace qpx
