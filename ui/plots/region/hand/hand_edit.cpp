#include "ui/plots/region/hand/hand_edit.h"

#include "core/analysis/geometry/snapping.h"
#include "core/formats/algebra/algebra.h"
#include "ui/workspace/workspace.h"

#include <algorithm>

namespace qpx {
namespace {

Index constraintWrittenAt(const Problem &problem, const Origin &origin)
{
    const std::vector<Constraint> constraints = constraintsOf(problem);
    return std::ranges::find(constraints, origin, &Constraint::origin) - constraints.begin();
}

} // namespace

HandEdit::HandEdit(Workspace &workspace, Plane plane, const Grip &grip)
    : m_workspace(workspace)
    , m_start(workspace.model())
    , m_startText(workspace.text())
    , m_startSelection(workspace.selection())
    , m_plane(std::move(plane))
    , m_grip(grip)
    , m_place(grip.place)
{
}

Point HandEdit::inVariables(const Point &z) const
{
    return asPoint(m_plane.lift(z, Vector::Zero(2)));
}

/// An objective that is typed as a sum of squares stays one while its centre is dragged.
std::optional<QString> HandEdit::recentredText(const Aim &aim) const
{
    if (m_grip.kind != Grip::Kind::FreeMinimum || !m_startText)
        return {};
    const Point centre = roundestNear(aim.place, aim.leeway);
    return recentredAlgebra(*m_startText, Eigen::Vector2d(centre.x(), centre.y()));
}

std::optional<Index> HandEdit::reshape(Problem &problem, const Aim &aim) const
{
    const std::vector<Constraint> &constraints = m_start->constraints;
    const Point pivot = inVariables(m_grip.pivot);
    const Point start = inVariables(m_grip.place);
    switch (m_grip.kind) {
    case Grip::Kind::Edge:
        moveEdge(problem, constraints[m_grip.first], aim);
        return m_grip.first;
    case Grip::Kind::Turn: {
        const Origin origin = turnEdge(problem, constraints[m_grip.first], pivot, start - pivot, aim);
        return origin == constraints[m_grip.first].origin ? m_grip.first : constraintWrittenAt(problem, origin);
    }
    case Grip::Kind::Vertex:
        moveVertex(problem, constraints[m_grip.first], constraints[m_grip.second], aim);
        break;
    case Grip::Kind::FreeMinimum:
        moveFreeMinimum(problem, aim);
        break;
    case Grip::Kind::ContourAxis:
        reshapeContour(problem, m_grip.height, m_grip.across, aim);
        break;
    case Grip::Kind::NewEdge:
        if (const std::optional<Origin> origin = drawConstraint(problem, {start, aim.leeway}, aim, pivot))
            return constraintWrittenAt(problem, *origin);
        break;
    }
    return {};
}

void HandEdit::moveTo(const Point &place, const Point &leeway)
{
    if (!m_begun)
        m_workspace.beginGesture(m_grip.title());
    m_begun = true;
    m_place = place;
    const Point alongFirst = inVariables({leeway.x(), 0});
    const Point alongSecond = inVariables({0, leeway.y()});
    const Aim aim{inVariables(place),
                  {std::hypot(alongFirst.x(), alongSecond.x()), std::hypot(alongFirst.y(), alongSecond.y())}};
    try {
        Problem problem = *m_start->problem;
        const std::optional<Index> held = reshape(problem, aim);
        if (const std::optional<QString> text = recentredText(aim))
            m_workspace.editText(*text);
        else if (problem != *m_workspace.problem())
            m_workspace.editProblem(std::move(problem), m_grip.title());
        m_workspace.hover({});
        m_workspace.select(held ? std::vector{*held} : m_startSelection);
    } catch (const InputError &error) {
        emit m_workspace.notice(QString::fromStdString(error.cause()));
    }
}

void HandEdit::finish(bool abandoned)
{
    if (!m_begun)
        return;
    if (abandoned) {
        m_workspace.abandonGesture();
        m_workspace.select(m_startSelection);
    } else {
        m_workspace.endGesture();
    }
}

} // namespace qpx
