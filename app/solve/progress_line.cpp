#include "app/solve/progress_line.h"

#include "core/problem/count_text.h"
#include "core/problem/number_text.h"

#include <cstdio>
#include <unistd.h>

namespace qpx {
namespace {

constexpr qint64 firstProgressMilliseconds = 500;
constexpr const char *eraseProgressLine = "\r\x1b[K";

} // namespace

ProgressLine::ProgressLine()
    : m_onTerminal(isatty(STDERR_FILENO) != 0)
{
    m_clock.start();
}

ProgressLine::~ProgressLine()
{
    if (m_shown)
        std::fputs(eraseProgressLine, stderr);
}

void ProgressLine::operator()(const Counters &counters, double phi)
{
    constexpr int phiDigits = 10;
    if (!m_onTerminal || m_clock.elapsed() < firstProgressMilliseconds)
        return;
    m_shown = true;
    std::fprintf(stderr, "%s%lld s, %s, φ = %s (Ctrl-C stops)", eraseProgressLine, m_clock.elapsed() / 1000,
                 counted(counters.sweeps, "sweep").c_str(), roundedText(phi, phiDigits).c_str());
}

} // namespace qpx
