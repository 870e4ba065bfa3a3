#include "core/analysis/convergence/rate.h"

#include "core/analysis/convergence/settling.h"
#include "core/analysis/convergence/sweep_spectrum.h"

#include <algorithm>
#include <cmath>

namespace qpx {

double PredictedRate::errorAt(double position) const
{
    return from.error * std::pow(rate, (position - static_cast<double>(from.position)) / stepsInSweep);
}

bool sweepsCyclically(const Options &options)
{
    return options.method == MethodKind::Mnp1r
           || (options.method == MethodKind::Hildreth && options.order == Order::Cyclic);
}

double relaxationOf(const Options &options)
{
    return options.method == MethodKind::Hildreth ? options.omega : 1;
}

std::optional<PredictedRate> predictRate(const Recording &recording, const Options &options,
                                         const std::stop_token &stop)
{
    if (!recording.model || !recording.model->dual || !recording.model->hasOptimum() || !sweepsCyclically(options))
        return std::nullopt;
    const DualProblem &dual = *recording.model->dual;
    const Settling settling = settlingOf(recording);
    const auto anchor = std::find_if(settling.settled.begin(), settling.settled.end(), [&](const Sample &sample) {
        return sample.position > 0 && sample.position % dual.size() == 0 && sample.error > 0;
    });
    if (anchor == settling.settled.end())
        return std::nullopt;
    const std::optional<SweepSpectrum> spectrum = SweepSpectrum::of(dual, settling.active, stop);
    const double rate = spectrum ? spectrum->slowestMode(relaxationOf(options), stop).rate : 0;
    if (rate < vanishingRate || stop.stop_requested())
        return std::nullopt;
    return PredictedRate{rate, static_cast<double>(dual.size()), *anchor};
}

} // namespace qpx
