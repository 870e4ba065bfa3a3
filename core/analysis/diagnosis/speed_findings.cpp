#include "core/analysis/diagnosis/speed_findings.h"

#include "core/problem/count_text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace qpx {
namespace {

/// Fewer sweeps than this are not worth a finding.
constexpr std::int64_t noteworthySweeps = 20;

/// Names the two of the rows whose normals are nearest to one line.
std::string angleSentence(const DualProblem &dual, const std::vector<Index> &rows, const Wording &wording)
{
    std::vector<Index> pair;
    double cosine = 0;
    for (std::size_t a = 0; a < rows.size(); ++a) {
        for (std::size_t b = a + 1; b < rows.size(); ++b) {
            if (const double each = cosineBetween(dual, rows[a], rows[b]); std::abs(each) > std::abs(cosine)) {
                cosine = each;
                pair = {std::min(rows[a], rows[b]), std::max(rows[a], rows[b])};
            }
        }
    }
    const std::string angle = wording.number(std::acos(std::abs(cosine)) * 180 / std::numbers::pi) + "° from "
                              + (cosine < 0 ? "opposite" : "parallel");
    const std::string who = capitalised(wording.constraints(rows));
    const bool narrow = cosine * cosine >= slowZigzagRate;
    if (rows.size() == 1)
        return who + " sets the pace: the other active ones undo its steps.";
    if (!narrow && rows.size() > 2)
        return who + " set the pace: in the metric of C they are close to dependent, so their steps undo one another.";
    if (rows.size() == 2) {
        return who + (narrow ? " are only " : " are ") + angle + " in the metric of C, so each step undoes "
               + (narrow ? "most" : "part") + " of the other's.";
    }
    return who + " undo one another's steps; in the metric of C, " + wording.constraint(pair[0]) + " and "
           + wording.constraint(pair[1]) + " are only " + angle + ".";
}

} // namespace

std::string rateWords(const SweepSpectrum::Mode &mode)
{
    return (mode.estimated ? "about " : "") + rateText(mode.rate);
}

Finding zigzagFinding(const DualProblem &dual, const SweepSpectrum::Mode &mode, ZigzagCause cause,
                      const Wording &wording)
{
    constexpr double mostCountable = 1e18; // A rate of 1 takes for ever.
    const double sweepsPerDigit = std::min(std::numbers::ln10 / std::abs(std::log(mode.rate)), mostCountable);
    std::string text = cause == ZigzagCause::Omega
                           ? "At this ω, the steps along " + wording.constraints(mode.rows) + " miss their mark."
                           : angleSentence(dual, mode.rows, wording);
    text += " At the rate " + rateWords(mode) + ", each digit of x takes "
            + counted(std::llround(sweepsPerDigit), "sweep") + ".";
    return {
        Finding::Kind::Zigzag, mode.rate < slowZigzagRate ? "Zigzag" : "Slow zigzag", std::move(text), mode.rows, {}};
}

Finding stallFinding(const Stall &stall, const Wording &wording)
{
    std::string text = "From sweep " + std::to_string(stall.firstSweep) + " to " + std::to_string(stall.lastSweep)
                       + ", x stays " + wording.number(stall.error) + " from x* while "
                       + wording.constraints(stall.constraints) + " trade multipliers.";
    if (stall.drain) {
        text += " That of " + wording.constraint(stall.drain->constraint) + " must first drain from "
                + wording.number(stall.drain->from) + " to 0, at " + wording.number(stall.drain->perSweep)
                + " a sweep.";
    }
    if (stall.sweeps > stall.lastSweep - stall.firstSweep)
        text += " Such stalls take " + counted(stall.sweeps, "sweep") + " in all.";
    text += " A stop rule on the change in x would fire here.";
    return {Finding::Kind::Stall, "x stands still while u moves", std::move(text), stall.constraints, {}};
}

std::optional<Finding> settlingFinding(const Settling &settling, std::int64_t lastSweep, const Wording &wording)
{
    const bool settled = !settling.settled.empty();
    const std::int64_t sweeps = settled ? settling.settled.front().sweep : lastSweep;
    if (settling.latecomers.empty() || sweeps < noteworthySweeps || 2 * sweeps < lastSweep)
        return std::nullopt;
    const std::string who = wording.constraints(settling.latecomers);
    std::string text = settled
                           ? "Finding the active set takes about " + counted(sweeps, "sweep") + " of "
                                 + std::to_string(lastSweep) + "; the last to fall into place: " + who + "."
                           : "After " + counted(sweeps, "sweep") + " the active set is still wrong about " + who + ".";
    text += " Starting from the u of a similar problem can skip this phase.";
    return Finding{
        Finding::Kind::SlowSettling, "The active set is slow to settle", std::move(text), settling.latecomers, {}};
}

Finding longProbesFinding(std::int64_t idleSweeps, double fstep, const Wording &wording)
{
    return {Finding::Kind::LongProbes,
            "The first probes are too long",
            "Nothing moves for " + counted(idleSweeps, "sweep") + ". Probes from FSTEP = " + wording.number(fstep)
                + " overshoot along every violated constraint, so MNP1R can only shorten them.",
            {},
            {}};
}

} // namespace qpx
