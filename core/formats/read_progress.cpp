#include "core/formats/read_progress.h"

#include "core/problem/input_error.h"

#include <algorithm>

namespace qpx {

void requireNoStop(const std::stop_token &stop)
{
    if (stop.stop_requested())
        throw InputError("Reading was cancelled.");
}

ReadProgress::ReadProgress(const ReadControl &control, std::size_t total)
    : m_control(control)
    , m_total(std::max<std::size_t>(total, 1))
{
}

void ReadProgress::report(std::size_t position)
{
    constexpr std::size_t reports = 200;
    requireNoStop();
    if (m_control.progress)
        m_control.progress(std::min(1.0, static_cast<double>(position) / static_cast<double>(m_total)));
    m_next = position + m_total / reports + 1;
}

} // namespace qpx
