#pragma once

#include "ui/plots/region/region_labels.h"
#include "ui/plots/region/region_scene.h"

namespace qpx {

/// The contours of Q. Returns the one through the point that the section passes through, which at an optimum is
/// drawn stronger.
std::vector<Polyline> paintContours(Canvas &canvas, const Section &section, bool throughOptimum);

/// A direction in which C is not positive, if it has one.
void paintFlatDirection(Canvas &canvas, RegionLabels &labels, const Section &section, const RegionScene &scene);

/// The optimality condition as arrows from x*: the active normals uᵢaᵢ, tip to tail, add up to −∇Q.
class ConditionArrows
{
public:
    struct Arrow {
        LineSegment line;
        QString name;
        QColor color;
    };

    /// The section must pass through the optimum, and u be optimal.
    ConditionArrows(const Section &section, const Vector &u, const RegionScene &scene, const Theme &theme);

    /// Empty where one normal alone is the sum.
    const std::vector<Arrow> &terms() const { return m_terms; }
    /// Absent where x* is out of view or no constraint pushes on it.
    const std::optional<Arrow> &sum() const { return m_sum; }

    void keepLabelsOff(RegionLabels &labels) const;
    void paint(Canvas &canvas) const;
    void label(RegionLabels &labels) const;

private:
    Point m_pixelSize;
    std::vector<Arrow> m_terms;
    std::optional<Arrow> m_sum;
};

} // namespace qpx
