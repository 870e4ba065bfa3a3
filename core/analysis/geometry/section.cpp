#include "core/analysis/geometry/section.h"

namespace qpx {
namespace {

/// A tilted plane keeps constraints only as well as the solver found its directions. A constraint that changes by
/// less than this, relative to the sizes of its row and of the direction, runs parallel to it.
constexpr double parallelShare = 1e-9;
/// A violation that is this small, relative to the limit and to x, does not count as missing the region.
constexpr double missTolerance = 1e-8;

Constraint switchedOn(Constraint constraint)
{
    constraint.enabled = true;
    return constraint;
}

} // namespace

std::vector<Boundary> boundariesIn(const Problem &problem, const std::vector<Constraint> &constraints,
                                   const Plane &plane)
{
    const auto &[first, second] = plane.directions;
    const std::array<Vector, 2> rates{problem.A * first, problem.A * second};
    const bool tilted = problem.variableCount() > 2 && (first.array() != 0).count() + (second.array() != 0).count() > 2;
    const Point noise = parallelShare * Point(first.norm(), second.norm());

    std::vector<Boundary> boundaries;
    boundaries.reserve(constraints.size());
    for (const Constraint &constraint : constraints) {
        const Index i = constraint.origin.index;
        Point rate = constraint.isBound() ? Point(first(i), second(i)) : Point(rates[0](i), rates[1](i));
        if (tilted) {
            const double size = constraint.isBound() ? 1 : problem.A.row(i).norm();
            if (std::abs(rate.x()) <= size * noise.x() && std::abs(rate.y()) <= size * noise.y())
                rate = {0, 0};
        }
        boundaries.push_back(
            {{switchedOn(constraint).sign() * rate, 0}, constraint.relation == Relation::Equal, constraint.enabled});
    }
    return boundaries;
}

Section::Section(std::shared_ptr<const Model> model, Plane plane)
    : m_model(std::move(model))
    , m_plane(std::move(plane))
    , m_boundaries(boundariesIn(*m_model->problem, m_model->constraints, m_plane))
{
    const Problem &problem = *m_model->problem;
    const auto &[first, second] = m_plane.directions;
    m_bentDirections = {problem.C * first, problem.C * second};
    m_objective.form = {first.dot(m_bentDirections[0]), first.dot(m_bentDirections[1]),
                        second.dot(m_bentDirections[1])};

    if (m_model->hasOptimum()) {
        // Active constraints meet exactly in the picture, whatever rounding left of their slacks.
        const Result &exact = m_model->exact;
        Vector slacks = exact.slack;
        for (Index i = 0; i < slacks.size(); ++i) {
            if (exact.states[i] != ConstraintState::Inactive)
                slacks(i) = 0;
        }
        moveThrough(exact.x, slacks, exact.objective);
        return;
    }
    const Vector x = m_model->dual ? m_model->dual->freeMinimum() : Vector(Vector::Zero(problem.variableCount()));
    Vector slacks(std::ssize(m_boundaries));
    for (Index i = 0; i < slacks.size(); ++i)
        slacks(i) = slack(problem, m_model->constraints[i], x);
    moveThrough(x, slacks, problem.objective(x));
}

void Section::moveThrough(const Vector &x, const Vector &slacks, double objective)
{
    const Problem &problem = *m_model->problem;
    m_through = x;
    m_objectiveAtAnchor = objective;
    m_objective.anchor = m_plane.project(x);
    for (const int k : {0, 1})
        m_objective.gradient(k) = problem.p.dot(m_plane.directions[k]) + 2 * x.dot(m_bentDirections[k]);

    const double size = x.lpNorm<Eigen::Infinity>();
    m_missed = 0;
    for (Index i = 0; i < std::ssize(m_boundaries); ++i) {
        const Constraint &constraint = m_model->constraints[i];
        Boundary &boundary = m_boundaries[i];
        const double room = constraint.enabled ? slacks(i) : slack(problem, switchedOn(constraint), x);
        boundary.half.offset = room + dot(boundary.half.normal, m_objective.anchor);
        if (boundary.enabled && !boundary.half.hasLine()) {
            const double violation = boundary.isEquality ? std::abs(room) : -room;
            m_missed += violation == infinity || violation > missTolerance * (std::abs(constraint.limit) + size);
        }
    }
}

} // namespace qpx
