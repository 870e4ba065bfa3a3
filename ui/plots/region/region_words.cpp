#include "ui/plots/region/region_words.h"

#include "core/analysis/geometry/snapping.h"
#include "ui/style/math_text.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr std::size_t mostSlacksRead = 6;
constexpr std::size_t mostConflictsNamed = 8;

/// Enough significant digits to tell one pixel from the next.
int digitsAt(const Viewport &view, const Point &z)
{
    const double pixels = std::max(std::abs(z.x()) / view.pixelSize().x(), std::abs(z.y()) / view.pixelSize().y());
    return int(std::clamp(std::ceil(std::log10(pixels + 1)), 4.0, 15.0));
}

} // namespace

QString RegionWords::axisTitle(const Problem &problem, const ChosenPlane::Axis &axis)
{
    if (axis.isVariable)
        return variableText(problem, axis.number);
    return axis.number == 0 ? tr("main direction of the path") : tr("second direction of the path");
}

QString RegionWords::sliceCaption(const Problem &problem, const ChosenPlane &chosen, Through through, bool circles)
{
    if (problem.variableCount() <= 2)
        return circles ? tr("In the coordinates y = √(2C) x the contours are circles, and each step is perpendicular "
                            "to its edge.")
                       : QString();
    const std::array points{tr("x*"), tr("the final x"), tr("the current iterate"),
                            tr("the feasible point nearest the origin"), tr("the origin")};
    const QString &point = points[std::size_t(through)];
    QString slice = tr("Slice through %1").arg(point);
    if (chosen.others == ChosenPlane::Others::KeepEqualities)
        slice += tr(", tilted to keep the equalities");
    else if (chosen.others == ChosenPlane::Others::StayFeasible)
        slice += tr(", tilted to enter the region");
    else if (chosen.axes[0].isVariable && chosen.axes[1].isVariable)
        slice += tr(", other variables fixed");
    if (through == Through::Origin || through == Through::NearestPoint)
        return slice + ".";
    if (circles)
        return slice + tr(", scaled so that the contours are circles. The path is a projection in the metric of C.");
    // A plane of variables is chosen once, when the run has hardly begun, so its share says nothing of the whole path.
    if (chosen.axes[0].isVariable && chosen.axes[1].isVariable)
        return slice + tr(". The path is a projection.");
    return slice + tr(". The path is a projection (%1% of its movement).").arg(qRound(100 * chosen.pathShare));
}

QString RegionWords::freeOptimumName(const Problem &problem)
{
    return problem.sense == Sense::Minimize ? tr("unconstrained minimum") : tr("unconstrained maximum");
}

QString RegionWords::fault(const Model &model)
{
    const Result &exact = model.exact;
    if (exact.status == Status::NotPositiveDefinite)
        return tr("C is not %1, so no method can start.").arg(model.problem->definiteness());
    if (exact.status != Status::Infeasible)
        return {};
    if (exact.conflict.size() == 1)
        return tr("No feasible point: constraint %1 can never hold.").arg(exact.conflict[0] + 1);
    if (exact.conflict.empty() || exact.conflict.size() > mostConflictsNamed)
        return tr("No feasible point: %1 constraints cannot hold together.").arg(countText(std::ssize(exact.conflict)));
    QStringList numbers;
    for (const Index i : exact.conflict)
        numbers << QString::number(i + 1);
    const QString last = numbers.takeLast();
    return tr("No feasible point: constraints %1 and %2 cannot hold together.").arg(numbers.join(", "), last);
}

QStringList RegionWords::remarks(const Section &section, const RegionScene &scene)
{
    QStringList remarks;
    const bool isSlice = section.isSlice();
    const Extent extent = scene.region.extent;
    if (section.model().exact.status == Status::Infeasible)
        return remarks;
    if (section.missedCount() == 1)
        remarks << tr("This slice misses the region: a constraint fails all over it.");
    else if (section.missedCount() > 1)
        remarks << tr("This slice misses the region: %1 constraints fail all over it.")
                       .arg(countText(section.missedCount()));
    else if (extent == Extent::Nothing)
        remarks << (isSlice ? tr("No point of this slice in view is feasible.") : tr("No point in view is feasible."));
    else if (extent == Extent::OnePoint)
        remarks << (isSlice ? tr("This slice meets the region in a single point.")
                            : tr("The region is a single point."));
    else if (extent == Extent::Segment)
        remarks << (isSlice ? tr("This slice meets the region along a line.") : tr("The region lies along a line."));
    if (scene.crossingCount > Index(mostSceneLines))
        remarks << tr("Of %1 constraints in view, those that matter are drawn.").arg(countText(scene.crossingCount));
    return remarks;
}

QString RegionWords::readout(const Section &section, const Viewport &view, const Point &z, std::optional<Index> named)
{
    const Problem &problem = *section.model().problem;
    const int digits = digitsAt(view, z);
    const double objective = section.objectiveAtAnchor() + section.objective()(z);
    QStringList lines{"x = " + vectorText(section.lift(z), digits, 4), "Q(x) = " + numberText(objective, digits)};
    if (problem.variableCount() > 4)
        lines.prepend(tr("In the slice at %1").arg(vectorText(asVector(z), digits)));
    for (const Index i : tightestAt(section.boundaries(), z, mostSlacksRead, named)) {
        const Boundary &boundary = section.boundaries()[i];
        // No more digits than the pointer has.
        const double slack =
            roundestNear(boundary.half.slack(z), dot(boundary.half.normal.cwiseAbs(), view.pixelSize()) / 100);
        const bool violated = slack < 0 || (boundary.isEquality && slack > 0);
        const QString line = violated ? tr("slack %1 = %2, violated") : tr("slack %1 = %2");
        lines << line.arg(QString::number(i + 1), numberText(slack, 3));
    }
    if (named)
        lines.prepend(constraintTag(section.model(), *named));
    return lines.join('\n');
}

} // namespace qpx
