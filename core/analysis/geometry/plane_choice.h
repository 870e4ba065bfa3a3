#pragma once

#include "core/analysis/geometry/plane.h"
#include "core/trace/history.h"

#include <stop_token>

namespace qpx {

/// Which plane the user wants to see.
struct PlaneRequest {
    enum class Kind { BusiestVariables, GivenVariables, Path };
    Kind kind = Kind::BusiestVariables;
    std::array<Index, 2> variables{0, 1}; ///< For GivenVariables. Ignored unless the problem has two such.
    bool othersFollow = true;             ///< Whether the plane may tilt to show more of the region.

    friend bool operator==(const PlaneRequest &, const PlaneRequest &) = default;
};

struct ChosenPlane {
    /// What a coordinate measures.
    struct Axis {
        bool isVariable = true;
        Index number = 0; ///< Of the variable, or of the path's principal direction, from 0.
    };
    /// What the variables that are not shown do as one moves in the plane.
    enum class Others { Held, KeepEqualities, StayFeasible };

    Plane plane;
    std::array<Axis, 2> axes;
    Others others = Others::Held;
    double pathShare = 1; ///< Of the path's squared distances from its end, the part that the projection keeps.
};

/// Finds the plane. Where a plain slice through the optimum would cut the region in a point or a segment, it tilts as
/// little as will show an area. That solves a few small programs, so it is work for a worker thread if n > 2.
ChosenPlane choosePlane(const Model &model, const History &history, const PlaneRequest &request,
                        const std::stop_token &stop = {});

/// For slicing a problem whose C is not positive definite: the same constraints, with the feasible point nearest the
/// origin as the optimum, and C's flat direction kept. Absent if no point is feasible.
std::optional<Model> nearestPointModel(const Model &model, const std::stop_token &stop = {});

} // namespace qpx
