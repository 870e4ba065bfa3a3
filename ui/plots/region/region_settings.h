#pragma once

#include "core/analysis/geometry/plane_choice.h"

namespace qpx {

class Workspace;

/// The user's choices for the picture of the feasible region. The session keeps each switch under its member's name.
struct RegionSettings {
    static constexpr const char *key = "region";

    bool equalScales = true;
    bool contours = true;
    bool condition = true; ///< At the answer, −∇Q as the sum of the active normals.
    bool circles = false;  ///< The coordinates in which the contours are circles.
    bool snap = true;
    bool wholePath = false; ///< Frame all of the path, even if that makes a speck of the region.
    bool throughIterate = false;
    PlaneRequest plane; ///< Kept as "plane", which is "path" or two variables from 0, and "othersFollow".

    static RegionSettings of(const Workspace &workspace);
};

} // namespace qpx
