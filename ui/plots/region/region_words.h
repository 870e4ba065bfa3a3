#pragma once

#include "core/analysis/geometry/plane_choice.h"
#include "ui/plots/region/region_scene.h"

#include <QCoreApplication>

namespace qpx {

/// What the picture of the feasible region says in words.
class RegionWords
{
    Q_DECLARE_TR_FUNCTIONS(RegionWords)

public:
    /// The point that a slice passes through.
    enum class Through { Optimum, FinalPoint, Iterate, NearestPoint, Origin };

    static QString axisTitle(const Problem &problem, const ChosenPlane::Axis &axis);
    /// What is a slice and what a projection; empty where the plane is the whole space.
    static QString sliceCaption(const Problem &problem, const ChosenPlane &chosen, Through through, bool circles);
    static QString freeOptimumName(const Problem &problem);
    /// Why there is no answer, if there is none.
    static QString fault(const Model &model);
    /// What the shading alone does not tell.
    static QStringList remarks(const Section &section, const RegionScene &scene);
    /// x, Q(x) and the slacks at a point of the plane: all, or else the named one and those that matter most there.
    static QString readout(const Section &section, const Viewport &view, const Point &z, std::optional<Index> named);
};

} // namespace qpx
