#pragma once

#include "ui/plots/base/canvas.h"
#include "ui/plots/region/region_scene.h"

namespace qpx {

/// “−∇Q” for a minimum, “∇Q” for a maximum.
QString improvingGradientText(const Problem &problem);

/// A direction in which C is not positive, if it has one.
void paintFlatDirection(Canvas &canvas, const Section &section, const RegionScene &scene);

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

    void keepLabelsOff(Labels &labels) const;
    void paint(Canvas &canvas) const;
    void label(Labels &labels) const;

private:
    Viewport m_view;
    std::vector<Arrow> m_terms;
    std::optional<Arrow> m_sum;
};

} // namespace qpx
