#pragma once

#include "core/solver/step.h"

#include <QElapsedTimer>
#include <QString>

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

    /// Whether show() would write now.
    bool due() const;
    void show(const Counters &counters, double phi);

private:
    QElapsedTimer m_clock;
    qint64 m_nextMilliseconds;
    bool m_onTerminal;
    bool m_shown = false;
};

} // namespace qpx
