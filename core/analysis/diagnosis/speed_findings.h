#pragma once

#include "core/analysis/convergence/settling.h"
#include "core/analysis/convergence/sweep_spectrum.h"
#include "core/analysis/diagnosis/finding.h"
#include "core/analysis/diagnosis/stall.h"
#include "core/analysis/diagnosis/wording.h"

namespace qpx {

// The ways in which coordinate descent is slow, in words. None has its remedies yet.

/// At these rates a digit takes four sweeps, which a controller feels, and ten, which anyone does.
inline constexpr double zigzagRate = 0.56;
inline constexpr double slowZigzagRate = 0.8;

/// "0.990", or "about 0.990".
std::string rateWords(const SweepSpectrum::Mode &mode);

enum class ZigzagCause { Angles, Omega };
/// The mode must have rows.
Finding zigzagFinding(const DualProblem &dual, const SweepSpectrum::Mode &mode, ZigzagCause cause,
                      const Wording &wording);
Finding stallFinding(const Stall &stall, const Wording &wording);
/// Absent unless finding the active set takes much of the run's `lastSweep` sweeps.
std::optional<Finding> settlingFinding(const Settling &settling, std::int64_t lastSweep, const Wording &wording);
/// MNP1R spent its first sweeps on shortening its probes.
Finding longProbesFinding(std::int64_t idleSweeps, double fstep, const Wording &wording);

} // namespace qpx
