#pragma once

#include "core/solver/step.h"

#include <QElapsedTimer>

namespace qpx {

/// One line on a terminal's standard error, rewritten in place and erased at the end.
/// Shows nothing in a pipe or a file, nor for a solve that ends in a moment.
class ProgressLine
{
public:
    ProgressLine();
    ~ProgressLine();
    ProgressLine(const ProgressLine &) = delete;
    ProgressLine &operator=(const ProgressLine &) = delete;

    /// Serves as a SolveProgress.
    void operator()(const Counters &counters, double phi);

private:
    QElapsedTimer m_clock;
    bool m_onTerminal;
    bool m_shown = false;
};

} // namespace qpx
