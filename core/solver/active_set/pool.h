#pragma once

#include "core/solver/active_set/working_set.h"
#include "core/solver/dual_problem.h"

#include <optional>

namespace qpx {

/// A constraint that waits to enter the working set.
struct Candidate {
    Index constraint = 0;
    const double *w = nullptr; ///< Its normal in round coordinates.
    IndexSpan span;
    double slack = 0;
};

/// The most violated constraints. Only these are turned into round coordinates, all in one block, and only these are
/// watched from step to step; the rest wait for the next scan.
class Pool
{
public:
    explicit Pool(const DualProblem &dual);

    /// What a scan found, as distances that do not depend on the scale of a row.
    struct Scan {
        double violation = 0; ///< The worst outside the working set; infinite for a multiplier left over from a start.
        double room = infinity; ///< The least by which any other constraint holds.
        double drift = 0;       ///< The worst slack inside it, which rounding alone has made.
    };

    /// Looks at every constraint, on the original data. `leniency` multiplies what passes as rounding.
    Scan scan(const Vector &x, const Vector &u, const WorkingSet &working, double leniency);

    /// Takes in the worst that the last scan found.
    void fill();
    /// Removes the most violated candidate, after y has moved by `shift` since the scan, and those no longer violated.
    std::optional<Candidate> take(const Vector &shift);

    /// Scans pass over a constraint that can be violated by rounding only, until it is recalled.
    void excuse(Index constraint);
    bool hasExcused() const { return !m_excused.empty(); }
    void recallExcused() { m_excused.clear(); }
    void clear();

private:
    struct Violation {
        Index constraint = 0;
        double urgency = 0;   ///< Infinite for an equality, or a multiplier left over from a start: these come first.
        double slack = 0;     ///< At the scan.
        double tolerance = 0; ///< A violation up to this is rounding.
        double inverseLength = 0; ///< 1/‖w‖.
    };

    void beginScan(const Vector &x, double leniency);
    double note(Index i, double slack, const Vector &x, bool leftOver);
    void sample(const Violation &violation);
    double keepMostUrgent();

    const DualProblem &m_dual;
    Index m_capacity;
    Index m_sampleSize;
    Vector m_slacks;
    double m_leniency = 1;
    double m_largest = 0;            ///< Of the variables at the scan, each in its own unit.
    double m_leastUrgency = 0;       ///< What a violation must beat to be kept.
    std::vector<Violation> m_sample; ///< Of those that do not: one in every m_sampleStride.
    Index m_sampleStride = 1;
    Index m_untilSampled = 1;
    std::vector<Violation> m_violations;
    std::vector<Index> m_waiting; ///< Places in m_violations, m_spans and m_normals.
    std::vector<IndexSpan> m_spans;
    std::vector<char> m_excused; ///< Empty while there is none.
    Matrix m_normals;
};

} // namespace qpx
