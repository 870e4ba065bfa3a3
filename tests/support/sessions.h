#pragma once

#include "core/formats/algebra/algebra.h"
#include "tests/support/runs.h"
#include "ui/workspace/workspace.h"

// Inline, because only the tests of the ui link a workspace.
namespace qpx::test {

inline Session sessionRunning(Reading reading, const Plan &plan)
{
    Session session = sessionFor(std::move(reading));
    session.runs[0].plan = plan;
    return session;
}

inline Session sessionRunning(Problem problem, const Plan &plan)
{
    Reading reading;
    reading.problem = std::move(problem);
    return sessionRunning(std::move(reading), plan);
}

inline Session sessionRunning(Problem problem, MethodKind method = MethodKind::Hildreth)
{
    return sessionRunning(std::move(problem), planWith(method));
}

inline Session sessionRunning(const QString &algebra, MethodKind method = MethodKind::Hildreth)
{
    return sessionRunning(parseAlgebra(algebra), planWith(method));
}

/// Never ends: two constraints so nearly opposite that Hildreth's method needs some 10¹² sweeps.
inline Session endlessSession()
{
    return sessionRunning(parseAlgebra("min 0.5 x^2 + 0.5 y^2 - x\n0.000001 x + y <= 0\n0.000001 x - y <= 0"),
                          planOfSweeps(1'000'000'000'000));
}

/// Waits until the runs have ended or paused, and the views have followed.
inline void loadAndSettle(Workspace &workspace, const Session &session)
{
    workspace.load(session);
    workspace.settle();
}

/// Saves, opens something else, and opens what was saved.
inline void reopen(Workspace &workspace)
{
    const QByteArray saved = writeSession(workspace.session());
    loadAndSettle(workspace, sessionRunning(Workspace::blankText));
    loadAndSettle(workspace, readSession(saved));
}

} // namespace qpx::test
