#pragma once

#include "core/formats/reading.h"

namespace qpx {

/// Throws InputError if a stop has been requested.
void requireNoStop(const std::stop_token &stop);

/// Reports how far a reader has come, and ends it on request. Cheap enough to call for every number.
class ReadProgress
{
public:
    ReadProgress(const ReadControl &control, std::size_t total);

    /// Throws InputError if a stop has been requested.
    void reach(std::size_t position)
    {
        if (position >= m_next)
            report(position);
    }
    void requireNoStop() const { qpx::requireNoStop(m_control.stop); }

private:
    void report(std::size_t position);

    const ReadControl &m_control;
    std::size_t m_total;
    std::size_t m_next = 0;
};

} // namespace qpx
