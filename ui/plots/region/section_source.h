#pragma once

#include "core/analysis/geometry/section.h"
#include "ui/plots/region/region_settings.h"
#include "ui/workspace/runner.h"

namespace qpx {

class Plot;

/// Keeps the section that the settings ask for. That of a large problem is found on a worker thread.
class SectionSource
{
public:
    struct Found {
        ChosenPlane chosen;
        Section section;
    };

    /// The plot is invalidated when a section arrives.
    explicit SectionSource(Plot &plot);

    /// Null while the section for this run's problem is being found.
    const Found *follow(const Run &run, const RegionSettings &settings);

private:
    /// All that decides the section.
    struct Question {
        std::shared_ptr<const Model> model;
        PlaneRequest request;
        bool circles = false;

        std::optional<Plan> plan; ///< Only where the plane depends on the run,
        int progress = 0;         ///< and then it is found again each time the run has grown fourfold, and at its end.

        friend bool operator==(const Question &, const Question &) = default;
    };

    Plot &m_plot;
    Question m_asked;
    std::optional<Found> m_found;
    Job m_job;
};

} // namespace qpx
