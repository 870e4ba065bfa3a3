#pragma once

#include "core/analysis/exact/exact_run.h"
#include "ui/workspace/workspace.h"

namespace qpx {

/// "−69/34", "2"; or in decimals where the fraction is too long.
QString exactNumberText(const ExactNumber &number, int digits = 4);
/// "(13/17, 18/17)", cut short with "…" after `most` entries.
QString exactVectorText(const std::vector<ExactNumber> &vector, Index most = 6);

/// The current run's numbers as fractions. Each answer is absent while the workspace prefers decimals, and where no
/// short fraction exists. A view keeps one as a member and asks it whenever it redraws: it notices changes of the
/// problem and the run by itself, and is quick enough for a drag.
class Fractions
{
public:
    explicit Fractions(const Workspace &workspace);

    /// Null where the answers are absent.
    const ExactProblem *problem() const;
    /// x*, u*, the slacks and Q*, proved in exact arithmetic.
    std::optional<ExactPoint> optimum() const;
    std::optional<ExactPoint> point(std::int64_t position) const;
    /// The step that led to a position.
    std::optional<ExactStep> step(std::int64_t position) const;

private:
    ExactRun *replay() const;

    const Workspace &m_workspace;
    mutable std::weak_ptr<const Model> m_model;
    mutable std::shared_ptr<const ExactProblem> m_problem;
    mutable Plan m_plan;
    mutable std::unique_ptr<ExactRun> m_replay;
};

} // namespace qpx
