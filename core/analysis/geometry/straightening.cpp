#include "core/analysis/geometry/straightening.h"

#include <algorithm>

namespace qpx {

Polyline straightened(const Polyline &line, double tolerance)
{
    Polyline kept;
    for (std::size_t start = 0; start < line.size();) {
        kept.push_back(line[start]);
        // Each point passed narrows the fan of directions in which a chord from the start may go.
        double headingX = 0, headingY = 0, reached = 0;
        double least = -infinity, most = infinity;
        std::size_t end = start + 1;
        for (std::size_t k = start + 1; k < line.size(); ++k) {
            const double dx = line[k].x() - line[start].x();
            const double dy = line[k].y() - line[start].y();
            if (reached == 0) {
                end = k;
                const double distance = std::sqrt(dx * dx + dy * dy);
                if (distance <= tolerance)
                    continue;
                headingX = dx / distance;
                headingY = dy / distance;
            }
            const double along = dx * headingX + dy * headingY;
            const double across = dy * headingX - dx * headingY;
            if (along < reached || across < least * along || across > most * along)
                break;
            least = std::max(least, (across - tolerance) / along);
            most = std::min(most, (across + tolerance) / along);
            reached = along;
            end = k;
        }
        start = end;
    }
    return kept;
}

} // namespace qpx
