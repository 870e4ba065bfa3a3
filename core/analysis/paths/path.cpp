#include "core/analysis/paths/path.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace qpx {
namespace {

/// How far the point fᵀx(u) moves for a unit of each multiplier: −½ AC⁻¹f.
Vector pathWeights(const DualProblem &dual, const Vector &functional)
{
    const Vector pulled = -0.5 * dual.solveC(functional);
    const Problem &problem = dual.problem();
    Vector weights(dual.size());
    for (Index i = 0; i < dual.size(); ++i) {
        const Constraint &constraint = dual.constraints()[i];
        const Index k = constraint.origin.index;
        weights(i) = constraint.sign() * (constraint.isBound() ? pulled(k) : problem.A.row(k).dot(pulled));
    }
    return weights;
}

/// Of the points from `first` on, keeps the leftmost, lowest, rightmost, highest and last.
void reduceToOutline(std::vector<PathPoint> &points, std::size_t first)
{
    const std::span<const PathPoint> stretch = std::span(points).subspan(first);
    const auto [left, right] = std::ranges::minmax(stretch, {}, [](const PathPoint &each) { return each.point.x(); });
    const auto [low, high] = std::ranges::minmax(stretch, {}, [](const PathPoint &each) { return each.point.y(); });
    const std::array kept{left.position, right.position, low.position, high.position, stretch.back().position};
    const auto isDropped = [&kept](const PathPoint &each) { return std::ranges::count(kept, each.position) == 0; };
    points.erase(std::remove_if(points.begin() + first, points.end(), isDropped), points.end());
}

std::vector<PathPoint> pathPoints(const Recording &recording, const PathPlane &plane, const std::stop_token &stop,
                                  std::size_t mostExact)
{
    const DualProblem &dual = *recording.model->dual;
    const Trace &trace = recording.trace;
    const bool primal = plane.space == PathPlane::Space::Variables;
    const Vector horizontal = primal ? pathWeights(dual, plane.horizontal) : plane.horizontal;
    const Vector vertical = primal ? pathWeights(dual, plane.vertical) : plane.vertical;
    const Vector start = trace.u(0);

    std::vector<PathPoint> points{{plane.at(primal ? dual.x(start) : start), 0}};
    if (!points.front().point.allFinite())
        return {};
    double x = points.front().point.x();
    double y = points.front().point.y();
    const std::size_t stretchLength = 1 + 5 * static_cast<std::size_t>(trace.size()) / mostExact;
    std::size_t stretchStart = mostExact;
    const auto follow = [&](std::int64_t position, Index i, double before, double after) {
        const double dx = horizontal(i) * (after - before);
        const double dy = vertical(i) * (after - before);
        x += dx;
        y += dy;
        if ((dx == 0 && dy == 0) || !std::isfinite(x) || !std::isfinite(y))
            return;
        if (points.back().position == position) {
            points.pop_back();
        } else if (points.size() == stretchStart + stretchLength) {
            reduceToOutline(points, stretchStart);
            stretchStart = points.size();
        }
        points.push_back({{x, y}, position});
    };
    constexpr std::int64_t stepsBetweenChecks = 1 << 15;
    for (std::int64_t first = 1; first <= trace.size(); first += stepsBetweenChecks) {
        if (stop.stop_requested())
            return {};
        trace.forEachChange(first, std::min(trace.size(), first + stepsBetweenChecks - 1), follow);
    }
    return points;
}

double pixelsToBox(const Point &point, const Box &box, const Point &pixel)
{
    const double dx = std::max({box.low.x() - point.x(), point.x() - box.high.x(), 0.0}) / pixel.x();
    const double dy = std::max({box.low.y() - point.y(), point.y() - box.high.y(), 0.0}) / pixel.y();
    return std::sqrt(dx * dx + dy * dy);
}

} // namespace

PathPlane PathPlane::along(Space space, Index size, Index first, Index second)
{
    return {space, Vector::Unit(size, first), Vector::Unit(size, second)};
}

Point PathPlane::at(const Vector &v) const
{
    return {horizontal.dot(v), vertical.dot(v)};
}

bool operator==(const PathPlane &left, const PathPlane &right)
{
    return left.space == right.space && left.horizontal.size() == right.horizontal.size()
           && left.horizontal == right.horizontal && left.vertical == right.vertical;
}

Polyline lineThrough(std::span<const PathPoint> points)
{
    Polyline line;
    line.reserve(points.size());
    for (const PathPoint &point : points)
        line.push_back(point.point);
    return line;
}

Path::Path(const Recording &recording, const PathPlane &plane, const std::stop_token &stop, std::size_t mostExact)
    : Path(pathPoints(recording, plane, stop, mostExact))
{
}

Path::Path(std::vector<PathPoint> points)
    : m_points(std::move(points))
{
    if (m_points.empty())
        return;
    Stretch deepest = whole();
    while (!deepest.isLeaf())
        deepest = deepest.late();
    m_extremes.resize(deepest.node + 1);
    findExtremes(whole());
}

Path::Extremes Path::findExtremes(const Stretch &stretch)
{
    Extremes found{stretch.first, stretch.first, stretch.first, stretch.first};
    const auto consider = [&](std::size_t k) {
        for (const int axis : {0, 1}) {
            const double value = m_points[k].point(axis);
            if (value < m_points[found[axis]].point(axis))
                found[axis] = k;
            if (value > m_points[found[axis + 2]].point(axis))
                found[axis + 2] = k;
        }
    };
    if (stretch.isLeaf()) {
        for (std::size_t k = stretch.first; k <= stretch.last; ++k)
            consider(k);
    } else {
        std::ranges::for_each(findExtremes(stretch.early()), consider);
        std::ranges::for_each(findExtremes(stretch.late()), consider);
    }
    m_extremes[stretch.node] = found;
    return found;
}

Box Path::boundsOf(const Stretch &stretch) const
{
    const Extremes &k = m_extremes[stretch.node];
    return {{m_points[k[0]].point.x(), m_points[k[1]].point.y()}, {m_points[k[2]].point.x(), m_points[k[3]].point.y()}};
}

Box Path::bounds() const
{
    return m_points.empty() ? Box{} : boundsOf(whole());
}

const PathPoint &Path::at(std::int64_t position) const
{
    const auto after = std::ranges::upper_bound(m_points, position, {}, &PathPoint::position);
    return after == m_points.begin() ? *after : *std::prev(after);
}

/// How differently the two halves of a stretch lie, in pixels. A zigzag that stays in place has none, however wide,
/// and its extremes show all of it.
double Path::drift(const Stretch &stretch, const Point &pixel) const
{
    const Box early = boundsOf(stretch.early());
    const Box late = boundsOf(stretch.late());
    double most = 0;
    for (const int axis : {0, 1}) {
        const double shift = std::abs(early.low(axis) - late.low(axis)) + std::abs(early.high(axis) - late.high(axis));
        most = std::max(most, shift / pixel(axis));
    }
    return most;
}

std::vector<PathPoint> Path::thinned(const Box &view, const Point &pixel, std::size_t most) const
{
    if (m_points.empty())
        return {};
    struct Candidate {
        double drift;
        Stretch stretch;
        bool operator<(const Candidate &other) const { return drift < other.drift; }
    };
    std::priority_queue<Candidate> open;
    std::vector<std::size_t> kept{0};
    const auto consider = [&](const Stretch &stretch) {
        const Box box = boundsOf(stretch);
        // The chord of a stretch stays within its box, so one that is out of sight or tiny may stand for it.
        if (!box.meets(view) || (box.width() < pixel.x() && box.height() < pixel.y())) {
            kept.push_back(stretch.last);
        } else if (stretch.isLeaf()) {
            for (std::size_t k = stretch.first + 1; k <= stretch.last; ++k)
                kept.push_back(k);
        } else {
            open.push({drift(stretch, pixel), stretch});
        }
    };

    consider(whole());
    constexpr std::size_t usualExtremes = 3; // Of the five that stand for a stretch, some coincide.
    const bool allFit = m_points.size() <= most;
    while (!open.empty() && (allFit || kept.size() + usualExtremes * open.size() < most)) {
        const Stretch stretch = open.top().stretch;
        open.pop();
        consider(stretch.early());
        consider(stretch.late());
    }
    for (; !open.empty(); open.pop()) {
        const Stretch &stretch = open.top().stretch;
        kept.insert(kept.end(), m_extremes[stretch.node].begin(), m_extremes[stretch.node].end());
        kept.push_back(stretch.last);
    }

    std::ranges::sort(kept);
    kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
    std::vector<PathPoint> result;
    result.reserve(kept.size());
    for (const std::size_t k : kept)
        result.push_back(m_points[k]);
    return result;
}

std::optional<PathPoint> Path::nearest(const Point &target, const Point &pixel, double reach) const
{
    if (m_points.empty())
        return {};
    constexpr double sameDistance = 0.5; // Pixels: a later point must be visibly nearer to win.
    std::optional<PathPoint> best;
    double toBeat = reach;
    std::vector<Stretch> pending{whole()};
    while (!pending.empty()) {
        const Stretch stretch = pending.back();
        pending.pop_back();
        if (pixelsToBox(target, boundsOf(stretch), pixel) > toBeat)
            continue;
        if (!stretch.isLeaf()) {
            pending.push_back(stretch.late());
            pending.push_back(stretch.early());
            continue;
        }
        for (std::size_t k = stretch.first; k <= stretch.last; ++k) {
            const double distance = pixelsToBox(target, {m_points[k].point, m_points[k].point}, pixel);
            if (distance <= toBeat) {
                best = m_points[k];
                toBeat = distance - sameDistance;
            }
        }
    }
    return best;
}

} // namespace qpx
