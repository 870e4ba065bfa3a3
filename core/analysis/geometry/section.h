#pragma once

#include "core/analysis/geometry/plane.h"
#include "core/analysis/geometry/quadratic.h"
#include "core/analysis/geometry/region.h"
#include "core/solver/model.h"

namespace qpx {

/// The directions of the constraints in a plane, each drawn through the point with the coordinates (0, 0).
/// Those that are switched off have the direction that they would have.
std::vector<Boundary> boundariesIn(const Problem &problem, const std::vector<Constraint> &constraints,
                                   const Plane &plane);

/// A problem restricted to a plane: a program in two variables.
class Section
{
public:
    /// Through the optimum; without one, through the unconstrained minimum or else the origin.
    Section(std::shared_ptr<const Model> model, Plane plane);

    /// Shifts the plane to pass through x, given the slacks and Q there. The time is linear in m and n.
    void moveThrough(const Vector &x, const Vector &slacks, double objective);

    const Model &model() const { return *m_model; }
    const Plane &plane() const { return m_plane; }
    const Vector &through() const { return m_through; }
    /// Whether there is more to the problem than this plane.
    bool isSlice() const { return m_through.size() > 2; }
    Vector lift(const Point &z) const { return m_plane.lift(z, m_through); }

    /// One for each constraint of the model.
    const std::vector<Boundary> &boundaries() const { return m_boundaries; }
    /// How many constraints run parallel to the plane and hold nowhere in it.
    Index missedCount() const { return m_missed; }
    /// Q in the user's sense, less its value at the point that the plane passes through, where it is anchored.
    const Quadratic &objective() const { return m_objective; }
    /// Q at that point.
    double objectiveAtAnchor() const { return m_objectiveAtAnchor; }

private:
    std::shared_ptr<const Model> m_model;
    Plane m_plane;
    std::array<Vector, 2> m_bentDirections; ///< C times each direction.
    Vector m_through;
    std::vector<Boundary> m_boundaries;
    Index m_missed = 0;
    Quadratic m_objective;
    double m_objectiveAtAnchor = 0;
};

} // namespace qpx
