#include "core/analysis/diagnosis/omega_scan.h"

#include "core/analysis/diagnosis/trial.h"
#include "core/solver/solver.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// Multiplications for each ω.
constexpr double omegaPointWork = 1e8;

std::optional<std::int64_t> sweepsToAccuracy(const Model &model, const Options &options, double reduction,
                                             const std::stop_token &stop)
{
    constexpr std::int64_t resolution = 100; // Looking costs as much as a sweep, so a long run looks at every 1%.
    const DualProblem &dual = *model.dual;
    Solver solver(model.dual, options);
    const auto error = [&] { return (dual.x(solver.u()) - model.exact.x).norm(); };
    const double target = reduction * error();
    while (error() > target) {
        if (solver.finished() || stop.stop_requested())
            return std::nullopt;
        solver.advance(dual.size() * (1 + solver.counters().sweeps / resolution), stop);
    }
    return solver.counters().sweeps;
}

} // namespace

OmegaScan scanOmega(const Model &model, Options options, double reduction, const std::stop_token &stop)
{
    OmegaScan scan;
    options.method = MethodKind::Hildreth;
    options.xe = options.fe = 0;
    options.maxSweeps = scan.mostSweeps = affordableSweeps(*model.dual, options, omegaPointWork);
    options.timeLimit = trialSeconds;
    const auto byOmega = [](const OmegaPoint &point, double omega) { return point.omega < omega; };
    const auto measure = [&](double omega) {
        const auto place = std::lower_bound(scan.points.begin(), scan.points.end(), omega, byOmega);
        if (place != scan.points.end() && place->omega == omega)
            return;
        options.omega = omega;
        scan.points.insert(place, {omega, sweepsToAccuracy(model, options, reduction, stop)});
    };
    for (int tenths = 2; tenths < 20; ++tenths)
        measure(tenths / 10.0);
    for (const double omega : {1.95, 1.98, 1.995})
        measure(omega);

    constexpr int refinements = 3;
    for (int round = 0; round < refinements; ++round) {
        const auto best = std::min_element(scan.points.begin(), scan.points.end(), [](const auto &a, const auto &b) {
            return a.sweeps.value_or(INT64_MAX) < b.sweeps.value_or(INT64_MAX);
        });
        if (!best->sweeps)
            break;
        const double below = (best->omega + (best == scan.points.begin() ? 0 : best[-1].omega)) / 2;
        const double above = (best->omega + (best + 1 == scan.points.end() ? 2 : best[1].omega)) / 2;
        measure(roundedOmega(below));
        measure(roundedOmega(above));
    }
    return scan;
}

double roundedOmega(double omega)
{
    constexpr double slack = 1e-6; // So that a round ω stays as it is.
    const double unit = std::pow(10.0, std::max(2.0, 1 - std::floor(std::log10(2 - omega))));
    return std::ceil(omega * unit - slack) / unit;
}

} // namespace qpx
