#pragma once

#include "core/analysis/geometry/reshaping.h"
#include "ui/plots/region/hand/grips.h"

namespace qpx {

/// One drag of a grip, by mouse or keyboard. Each move edits the problem as it was at the start, so rounding does not
/// pile up; all of them make one undo step.
class HandEdit
{
public:
    /// The workspace's model must be that of its problem, and have two variables.
    HandEdit(Workspace &workspace, Plane plane, const Grip &grip);

    const Grip &grip() const { return m_grip; }
    /// Where the hand has taken the grip.
    const Point &place() const { return m_place; }
    /// Whether it has moved, so that the workspace has a gesture open.
    bool begun() const { return m_begun; }

    /// `leeway` is how far snapping may shift the place along each axis of the plot.
    void moveTo(const Point &place, const Point &leeway);
    void finish(bool abandoned);

private:
    Point inVariables(const Point &z) const;
    std::optional<QString> recentredText(const Aim &aim) const;
    /// Returns the constraint that is being worked on, as the edited problem numbers it.
    std::optional<Index> reshape(Problem &problem, const Aim &aim) const;

    Workspace &m_workspace;
    std::shared_ptr<const Model> m_start;
    std::optional<QString> m_startText;
    std::vector<Index> m_startSelection;
    Plane m_plane;
    Grip m_grip;
    Point m_place;
    bool m_begun = false;
};

} // namespace qpx
