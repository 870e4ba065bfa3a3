#pragma once

#include "core/analysis/geometry/box.h"
#include "core/trace/recorder.h"

#include <array>
#include <span>

namespace qpx {

/// Where a run is seen from: v = x(u), or v = u, appears at (horizontalᵀv, verticalᵀv).
struct PathPlane {
    enum class Space { Variables, Multipliers };
    Space space = Space::Variables;
    Vector horizontal, vertical;

    /// Along two of the `size` coordinates of a space.
    static PathPlane along(Space space, Index size, Index first, Index second);

    Point at(const Vector &v) const;

    friend bool operator==(const PathPlane &left, const PathPlane &right);
};

struct PathPoint {
    Point point;
    std::int64_t position = 0; ///< The first at which the run stands here.
};

Polyline lineThrough(std::span<const PathPoint> points);

/// The recorded steps of a run in a plane. Building it takes one pass over the trace; after that, the cost of a
/// picture depends on its size and not on the number of steps.
class Path
{
public:
    Path() = default;
    /// The recording must have a dual. On a stop request the path is left empty. After `mostExact` moves it keeps
    /// only the outline of each short stretch, so that it never has much more than twice as many points.
    Path(const Recording &recording, const PathPlane &plane, const std::stop_token &stop = {},
         std::size_t mostExact = 1 << 20);
    /// The points must be finite and in order of position.
    explicit Path(std::vector<PathPoint> points);

    /// The start, and each step that moved in the plane.
    const std::vector<PathPoint> &points() const { return m_points; }
    Box bounds() const;
    /// The point at any position. The path must not be empty.
    const PathPoint &at(std::int64_t position) const;

    /// About `most` of the points at the most, in order, whose line looks like the whole path's within `view`.
    /// `pixel` is the extent of a pixel along each axis.
    std::vector<PathPoint> thinned(const Box &view, const Point &pixel, std::size_t most = 800) const;
    /// The earliest of the points nearest to `target`, to within half a pixel, if any is within `reach` pixels.
    std::optional<PathPoint> nearest(const Point &target, const Point &pixel, double reach) const;

private:
    /// A node of a binary tree over the points, covering first…last. Neighbours share their end.
    struct Stretch {
        std::size_t node = 1, first = 0, last = 0;

        bool isLeaf() const { return last - first <= 8; }
        Stretch early() const { return {2 * node, first, (first + last) / 2}; }
        Stretch late() const { return {2 * node + 1, (first + last) / 2, last}; }
    };
    /// The leftmost, lowest, rightmost and highest point of a stretch.
    using Extremes = std::array<std::size_t, 4>;

    Stretch whole() const { return {1, 0, m_points.size() - 1}; }
    Extremes findExtremes(const Stretch &stretch);
    Box boundsOf(const Stretch &stretch) const;
    double drift(const Stretch &stretch, const Point &pixel) const;

    std::vector<PathPoint> m_points;
    std::vector<Extremes> m_extremes; ///< By node.
};

} // namespace qpx
