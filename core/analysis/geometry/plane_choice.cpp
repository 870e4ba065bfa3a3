#include "core/analysis/geometry/plane_choice.h"

#include "core/analysis/geometry/region.h"
#include "core/analysis/geometry/section.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <numeric>

namespace qpx {
namespace {

/// A coordinate that gains less than this for each unit that x moves is as good as fixed.
constexpr double leastMobility = 1e-4;
/// Two coordinates are tied together if their determinant is below this share of what it could be.
constexpr double leastIndependence = 1e-3;
/// A principal direction with less than this share of the path's spread is rounding.
constexpr double leastPathShare = 1e-20;
/// Enough for a picture: where two directions are slow to separate, either will do.
constexpr int principalIterations = 40;

/// A coordinate that might be shown, and the direction in which x would move with it.
struct AxisCandidate {
    ChosenPlane::Axis axis;
    Vector reader;
    Vector direction;
};

/// The points of the path, less its last.
std::vector<Vector> pathOffsets(const History &history)
{
    std::vector<Vector> offsets;
    for (const auto &point : history) {
        Vector offset = point->x - history.back()->x;
        if (offset.allFinite())
            offsets.push_back(std::move(offset));
    }
    return offsets;
}

double spreadOf(const std::vector<Vector> &offsets)
{
    return std::accumulate(offsets.begin(), offsets.end(), 0.0,
                           [](double sum, const Vector &offset) { return sum + offset.squaredNorm(); });
}

/// The two leading principal directions, by power iteration; fewer for a path that is straight or stands still.
std::vector<AxisCandidate> principalAxes(std::vector<Vector> offsets)
{
    std::vector<AxisCandidate> axes;
    const double whole = spreadOf(offsets);
    while (axes.size() < 2 && spreadOf(offsets) > leastPathShare * whole) {
        Vector direction = *std::ranges::max_element(offsets, {}, [](const Vector &v) { return v.squaredNorm(); });
        direction.normalize();
        for (int k = 0; k < principalIterations; ++k) {
            Vector next = Vector::Zero(direction.size());
            for (const Vector &offset : offsets)
                next += offset.dot(direction) * offset;
            direction = next.stableNormalized();
        }
        for (Vector &offset : offsets)
            offset -= offset.dot(direction) * direction;
        axes.push_back({{false, std::ssize(axes)}, direction, direction});
    }
    return axes;
}

/// The coordinates that may be shown, best first. There are at least two.
std::vector<AxisCandidate> axisCandidates(const Model &model, const std::vector<Vector> &offsets,
                                          const PlaneRequest &request)
{
    const Index n = model.problem->variableCount();
    std::vector<AxisCandidate> candidates;
    const auto addVariable = [&](Index j) {
        candidates.push_back({{true, j}, Vector::Unit(n, j), Vector::Unit(n, j)});
    };

    const auto [first, second] = request.variables;
    if (request.kind == PlaneRequest::Kind::GivenVariables && first != second && std::min(first, second) >= 0
        && std::max(first, second) < n) {
        addVariable(first);
        addVariable(second);
        return candidates;
    }
    if (request.kind == PlaneRequest::Kind::Path)
        candidates = principalAxes(offsets);

    Vector movement = Vector::Zero(n);
    for (const Vector &offset : offsets)
        movement = movement.cwiseMax(offset.cwiseAbs());
    if (model.hasOptimum()) // The same for every run, so the plane stays when the method changes.
        movement = (model.exact.x - model.dual->freeMinimum()).cwiseAbs();
    if (model.exact.flatness)
        movement = model.exact.flatness->direction.cwiseAbs();
    std::vector<Index> ranking(n);
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::stable_sort(ranking, [&](Index a, Index b) { return movement(a) > movement(b); });
    // Each trial solves a program of the problem's own size.
    const Index trials = std::min<Index>(n, n <= 200 ? 200 : 8);
    for (Index k = 0; k < trials; ++k)
        addVariable(ranking[k]);
    return candidates;
}

/// The directions d that keep the equalities, and if asked the active inequalities, with the objective ½‖d‖².
std::optional<Problem> coneOfDirections(const Model &model, bool withActive)
{
    std::vector<Index> rows;
    for (Index i = 0; i < std::ssize(model.constraints); ++i) {
        const Constraint &constraint = model.constraints[i];
        if (constraint.enabled && (constraint.relation == Relation::Equal || (withActive && model.isTightAtOptimum(i))))
            rows.push_back(i);
    }
    const Index n = model.problem->variableCount();
    if (rows.empty() || std::ssize(rows) > maxMatrixEntries / n)
        return std::nullopt;
    Problem cone = Problem::blank(n, std::ssize(rows));
    cone.C.diagonal().setConstant(0.5);
    cone.upper.setZero();
    for (Index k = 0; k < cone.rowCount(); ++k) {
        const Constraint &constraint = model.constraints[rows[k]];
        cone.A.row(k) = normal(*model.problem, constraint);
        if (constraint.relation == Relation::Equal)
            cone.lower(k) = 0;
    }
    return cone;
}

/// The direction of the cone nearest to the one wanted; zero if none is found.
Vector nearestInCone(Problem cone, const Vector &wanted, const std::stop_token &stop)
{
    cone.p = -wanted;
    const auto model = prepareModel(std::make_shared<const Problem>(std::move(cone)), stop);
    return model->hasOptimum() ? model->exact.x : Vector(Vector::Zero(wanted.size()));
}

bool moveIndependently(const AxisCandidate &a, const AxisCandidate &b)
{
    const double own = a.reader.dot(a.direction) * b.reader.dot(b.direction);
    return std::abs(own - a.reader.dot(b.direction) * b.reader.dot(a.direction)) > leastIndependence * std::abs(own);
}

/// The first two candidates that can move independently within the cone, or as many as there are.
std::vector<AxisCandidate> mobileAxes(const std::vector<AxisCandidate> &candidates, const Problem &cone,
                                      const std::stop_token &stop)
{
    const bool isSubspace = cone.lower == cone.upper;
    std::vector<AxisCandidate> found;
    for (AxisCandidate candidate : candidates) {
        for (const double sign : {1.0, -1.0}) {
            if (found.size() == 2 || stop.stop_requested())
                return found;
            if (sign < 0 && isSubspace)
                break;
            candidate.direction = nearestInCone(cone, sign * candidate.reader, stop);
            if (candidate.direction.norm() > leastMobility
                && (found.empty() || moveIndependently(found[0], candidate))) {
                found.push_back(candidate);
                break;
            }
        }
    }
    return found;
}

/// Makes up a pair from the candidates, and combines its directions so that each changes one coordinate alone.
ChosenPlane planeAlong(std::vector<AxisCandidate> pair, const std::vector<AxisCandidate> &candidates,
                       ChosenPlane::Others others)
{
    for (const AxisCandidate &candidate : candidates) {
        if (pair.empty() || (pair.size() == 1 && moveIndependently(pair[0], candidate)))
            pair.push_back(candidate);
    }
    if (pair.size() < 2) {
        pair = {candidates[0], candidates[1]};
        others = ChosenPlane::Others::Held;
    }
    const auto place = [&](const AxisCandidate &chosen) {
        // Two given variables keep their order; others stand in the problem's.
        const bool given = candidates.size() == 2 && chosen.axis.isVariable;
        return given ? Index(chosen.axis.number != candidates[0].axis.number) : chosen.axis.number;
    };
    if (pair[0].axis.isVariable && pair[1].axis.isVariable && place(pair[0]) > place(pair[1]))
        std::swap(pair[0], pair[1]);

    const AxisCandidate &a = pair[0];
    const AxisCandidate &b = pair[1];
    Plane plane{{}, {a.reader, b.reader}};
    const Point ofA = plane.project(a.direction);
    const Point ofB = plane.project(b.direction);
    const double determinant = cross(ofA, ofB);
    plane.directions[0] = ofB.y() / determinant * a.direction - ofA.y() / determinant * b.direction;
    plane.directions[1] = ofA.x() / determinant * b.direction - ofB.x() / determinant * a.direction;
    return {std::move(plane), {a.axis, b.axis}, others};
}

/// What the slice through the optimum shows of the region next to it. Without an optimum, only equalities count.
Extent extentAtOptimum(const Model &model, const Plane &plane)
{
    std::vector<Boundary> boundaries = boundariesIn(*model.problem, model.constraints, plane);
    for (Index i = 0; i < std::ssize(boundaries); ++i) {
        Boundary &boundary = boundaries[i];
        boundary.enabled = boundary.enabled && (boundary.isEquality || model.isTightAtOptimum(i));
    }
    return regionIn(boundaries, boxAround({0, 0}, 1, 1)).extent;
}

double shareKept(const Plane &plane, const std::vector<Vector> &offsets)
{
    const Vector &first = plane.readers[0];
    const Vector second = (plane.readers[1] - first.dot(plane.readers[1]) * first).normalized();
    double kept = 0;
    for (const Vector &offset : offsets)
        kept += std::pow(first.dot(offset), 2) + std::pow(second.dot(offset), 2);
    const double whole = spreadOf(offsets);
    return whole > 0 ? std::min(1.0, kept / whole) : 1;
}

} // namespace

ChosenPlane choosePlane(const Model &model, const History &history, const PlaneRequest &request,
                        const std::stop_token &stop)
{
    using enum ChosenPlane::Others;
    const Index n = model.problem->variableCount();
    if (n <= 2)
        return {Plane::ofVariables(n, 0, 1), {{{true, 0}, {true, n - 1}}}};

    const std::vector<Vector> offsets = pathOffsets(history);
    const std::vector<AxisCandidate> candidates = axisCandidates(model, offsets, request);
    ChosenPlane best = planeAlong({}, candidates, Held);
    for (const auto others : {KeepEqualities, StayFeasible}) {
        const Extent shown = extentAtOptimum(model, best.plane);
        if (!request.othersFollow || shown == Extent::Area)
            break;
        if (const std::optional<Problem> cone = coneOfDirections(model, others == StayFeasible)) {
            ChosenPlane tilted = planeAlong(mobileAxes(candidates, *cone, stop), candidates, others);
            if (extentAtOptimum(model, tilted.plane) > shown)
                best = std::move(tilted);
        }
    }
    best.pathShare = shareKept(best.plane, offsets);
    return best;
}

std::optional<Model> nearestPointModel(const Model &model, const std::stop_token &stop)
{
    Problem problem = *model.problem;
    problem.sense = Sense::Minimize;
    problem.C.setIdentity();
    problem.p.setZero();
    Model nearest = *prepareModel(std::make_shared<const Problem>(std::move(problem)), stop);
    nearest.exact.flatness = model.exact.flatness;
    return nearest.hasOptimum() ? std::optional(std::move(nearest)) : std::nullopt;
}

} // namespace qpx
