#include "core/analysis/geometry/contours.h"

#include "core/analysis/geometry/clipping.h"

#include <numbers>

namespace qpx {
namespace {

// The box is scaled to [−1, 1]² and turned to the axes of the form. There q = f(a) + g(b), and in each quadrant
// between the axes both terms are monotone, so the curve is a single arc. No step uses a far-away centre.

/// The turned square that holds the box.
constexpr double turnedReach = std::numbers::sqrt2;
/// The most that a chord may stray from its arc: a tenth of a pixel in a plot 1,000 pixels wide.
constexpr double chordTolerance = 2e-4;
constexpr int deepestSplit = 12;

/// slope·t + curvature·t² over an interval on which it is monotone.
struct MonotoneTerm {
    double slope = 0, curvature = 0;
    double lowest = 0, highest = 0; ///< The ends at which the value is least and greatest.

    double operator()(double t) const { return (slope + curvature * t) * t; }

    double inverse(double value) const
    {
        const double rise = value - (*this)(lowest);
        const double start = std::abs(slope + 2 * curvature * lowest);
        const double divisor = start + std::sqrt(std::max(0.0, start * start + 4 * curvature * rise));
        const double way = divisor > 0 ? std::clamp(2 * rise / divisor, 0.0, std::abs(highest - lowest)) : 0;
        return lowest + std::copysign(way, highest - lowest);
    }
};

std::vector<MonotoneTerm> monotoneTerms(double slope, double curvature)
{
    std::vector<MonotoneTerm> terms;
    const auto add = [&](double from, double to) {
        const bool rises = slope + curvature * (from + to) >= 0;
        terms.push_back({slope, curvature, rises ? from : to, rises ? to : from});
    };
    if (std::abs(slope) < 2 * turnedReach * std::abs(curvature)) {
        add(-turnedReach, -slope / (2 * curvature));
        add(-slope / (2 * curvature), turnedReach);
    } else {
        add(-turnedReach, turnedReach);
    }
    return terms;
}

/// The curve f(a) + g(b) = level within one quadrant.
struct QuadrantArc {
    MonotoneTerm f, g;
    double level = 0;

    Polyline points() const
    {
        if (level < f(f.lowest) + g(g.lowest) || level > f(f.highest) + g(g.highest))
            return {};
        const Point first = level - f(f.lowest) < g(g.highest) ? atA(f.lowest) : atB(g.highest);
        const Point last = level - f(f.highest) > g(g.lowest) ? atA(f.highest) : atB(g.lowest);
        Polyline line{first};
        extend(line, last, 0);
        return line;
    }

    Point atA(double a) const { return {a, g.inverse(level - f(a))}; }
    Point atB(double b) const { return {f.inverse(level - g(b)), b}; }

    void extend(Polyline &line, const Point &to, int depth) const
    {
        const Point from = line.back();
        const Point chord = to - from;
        const Point middle =
            std::abs(chord.x()) > std::abs(chord.y()) ? atA(from.x() + chord.x() / 2) : atB(from.y() + chord.y() / 2);
        const double area = cross(chord, middle - from);
        if (depth < deepestSplit && area * area > chordTolerance * chordTolerance * dot(chord, chord)) {
            extend(line, middle, depth + 1);
            extend(line, to, depth + 1);
        } else {
            line.push_back(to);
        }
    }
};

/// q, less its value at the centre of the box, over the box scaled to [−1, 1]².
Quadratic overUnitBox(const Quadratic &q, const Box &box)
{
    const double w = box.width() / 2;
    const double h = box.height() / 2;
    const Point gradient = q.gradientAt(box.centre());
    return {{0, 0}, 0, {gradient.x() * w, gradient.y() * h}, {q.form.xx * w * w, q.form.xy * w * h, q.form.yy * h * h}};
}

/// The least and greatest values over the box: at a corner, at a turning point along a side, or at the centre.
std::pair<double, double> rangeOverBox(const Quadratic &q, const Box &box)
{
    Polyline candidates = cornersOf(box);
    for (std::size_t k = 0; k < 4; ++k) {
        const LineSegment side{candidates[k], candidates[(k + 1) % 4]};
        const Point along = side.along();
        const double turn = -dot(q.gradientAt(side.from), along) / (2 * dot(along, q.form.times(along)));
        if (turn > 0 && turn < 1)
            candidates.push_back(side.at(turn));
    }
    if (const std::optional<Point> centre = q.centre(); centre && box.contains(*centre))
        candidates.push_back(*centre);
    std::pair range{q(candidates[0]), q(candidates[0])};
    for (const Point &z : candidates)
        range = {std::min(range.first, q(z)), std::max(range.second, q(z))};
    return range;
}

/// The numbers anchor + k·spacing between two ends, as differences from the anchor. The spacing is a power of 2
/// (times the anchor's own size, if `ringed`), so zooming adds or drops every other one.
std::vector<double> evenOffsets(double low, double high, double anchor, int count, bool ringed)
{
    const double unit = ringed && anchor > 0 ? anchor : 1;
    const double spacing = unit * std::exp2(std::ceil(std::log2((high - low) / count / unit)));
    std::vector<double> offsets;
    if (!(spacing > 0) || !std::isfinite(spacing))
        return offsets;
    const double first = std::ceil((low - anchor) / spacing);
    for (int k = 0; k <= count && anchor + (first + k) * spacing <= high; ++k)
        offsets.push_back((first + k) * spacing);
    return offsets;
}

} // namespace

std::vector<Polyline> contour(const Quadratic &q, double level, const Box &box)
{
    const Quadratic local = overUnitBox(q, box);
    const double size =
        length(local.gradient) + std::abs(local.form.xx) + std::abs(local.form.xy) + std::abs(local.form.yy);
    const double localLevel = (level - q(box.centre())) / size;
    if (!std::isfinite(localLevel) || !std::isfinite(size))
        return {};

    const auto [a, b] = local.form.axes();
    std::vector<Polyline> pieces;
    for (const MonotoneTerm &f : monotoneTerms(dot(local.gradient, a.direction) / size, a.value / size)) {
        for (const MonotoneTerm &g : monotoneTerms(dot(local.gradient, b.direction) / size, b.value / size)) {
            Polyline arc = QuadrantArc{f, g, localLevel}.points();
            for (Point &z : arc)
                z = z.x() * a.direction + z.y() * b.direction;
            for (Polyline &piece : clipPolyline(arc, boxAround({0, 0}, 1, 1)))
                pieces.push_back(std::move(piece));
        }
    }
    for (Polyline &piece : pieces) {
        for (Point &z : piece)
            z = box.centre() + Point{z.x() * box.width() / 2, z.y() * box.height() / 2};
    }
    return pieces;
}

std::vector<double> contourLevels(const Quadratic &q, const Box &box, double through, int count)
{
    const auto [low, high] = rangeOverBox(q, box);
    const std::optional<Point> centre = q.centre();
    std::vector<double> levels;
    // Rings are evenly spaced in √|q − q(centre)|. From far away that is the same as in q, which cancels less.
    constexpr double farAway = 1e6;
    if (centre && std::abs(low - q(*centre)) < farAway * (high - low)) {
        const double sign = q.form.xx > 0 ? 1 : -1;
        const auto radius = [&](double level) { return std::sqrt(std::max(0.0, sign * (level - q(*centre)))); };
        const double anchor = radius(through);
        const double inner = radius(sign > 0 ? low : high);
        for (const double offset : evenOffsets(inner, radius(sign > 0 ? high : low), anchor, count, true)) {
            if (anchor + offset > 0)
                levels.push_back(through + sign * offset * (2 * anchor + offset));
        }
    } else {
        for (const double offset : evenOffsets(low, high, through, count, false))
            levels.push_back(through + offset);
    }
    return levels;
}

} // namespace qpx
