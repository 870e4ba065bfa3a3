#include "core/solver/methods/sweep.h"

namespace qpx {

void Sweep::end(bool isTelling)
{
    const Options &options = m_run->options;
    if (!std::isfinite(m_run->phi))
        m_run->stop = Stop::Breakdown;
    else if (isTelling && m_largestChange <= options.xe)
        m_run->stop = Stop::Xe;
    else if (isTelling && std::abs(m_phiChange) <= options.fe)
        m_run->stop = Stop::Fe;
    else if (m_run->counters.sweeps >= options.maxSweeps)
        m_run->stop = Stop::Sweeps;
    m_turn = 0;
    m_underWay = false;
    m_largestChange = m_phiChange = 0;
}

} // namespace qpx
