#include "ui/plots/region/objective_painting.h"

#include "core/analysis/geometry/contours.h"
#include "ui/style/math_text.h"

#include <algorithm>

namespace qpx {
namespace {

/// Past this many, the smaller normals are drawn as one arrow.
constexpr std::size_t mostNormalArrows = 4;

/// In pixels. The name of a shorter one would seem to belong to its neighbour.
constexpr double shortestNamedArrow = 14;

/// uᵢaᵢ, in pixels up to a common factor.
struct NormalTerm {
    Index constraint = -1;
    Point arrow{0, 0};
};

/// Each stands at right angles to its edge on the screen, whatever the scales of the axes.
std::vector<NormalTerm> normalTerms(const Section &section, const Vector &u, const Point &pixelSize)
{
    std::vector<NormalTerm> terms;
    for (Index i = 0; i < u.size(); ++i) {
        const Point &normal = section.boundaries()[i].half.normal;
        if (u(i) != 0 && normal != Point(0, 0))
            terms.push_back({i, {u(i) * normal.x() * pixelSize.x(), -u(i) * normal.y() * pixelSize.y()}});
    }
    if (terms.size() > mostNormalArrows) {
        std::ranges::stable_sort(terms, {}, [](const NormalTerm &term) { return -length(term.arrow); });
        NormalTerm &others = terms[mostNormalArrows - 1];
        others.constraint = -1;
        for (std::size_t k = mostNormalArrows; k < terms.size(); ++k)
            others.arrow += terms[k].arrow;
        terms.resize(mostNormalArrows);
    }
    return terms;
}

} // namespace

std::vector<Polyline> paintContours(Canvas &canvas, const Section &section, bool throughOptimum)
{
    const Theme &theme = canvas.theme();
    const Box &box = canvas.viewport().box;
    const QPen faint(withAlpha(theme.contour, 0.75), 1);
    std::vector<Polyline> own;
    for (const double level : contourLevels(section.objective(), box, 0, drawnContourCount)) {
        std::vector<Polyline> pieces = contour(section.objective(), level, box);
        const bool isOwn = level == 0 && throughOptimum;
        for (const Polyline &piece : pieces)
            canvas.polyline(piece, isOwn ? canvas.pen(theme.muted, 1.3) : faint);
        if (level == 0)
            own = std::move(pieces);
    }
    return own;
}

void paintFlatDirection(Canvas &canvas, RegionLabels &labels, const Section &section, const RegionScene &scene)
{
    const std::optional<Flatness> &flatness = section.model().exact.flatness;
    if (!flatness)
        return;
    const Point direction = section.plane().project(flatness->direction);
    const Point pixel = scene.view.pixelSize();
    const Point onScreen = Point(direction.x() / pixel.x(), -direction.y() / pixel.y()).normalized();
    if (onScreen == Point(0, 0))
        return;
    const Point arm = 0.24 * std::min(scene.view.area.width(), scene.view.area.height()) * onScreen;
    const Point centre =
        scene.view.box.padded(-0.3, -0.3).contains(scene.middle()) ? scene.middle() : scene.view.box.centre();
    const LineSegment line{scene.fromScreen(scene.onScreen(centre) - arm),
                           scene.fromScreen(scene.onScreen(centre) + arm)};
    const QColor color = canvas.theme().bad;
    canvas.arrow(centre, line.from, canvas.pen(color, 2));
    canvas.arrow(centre, line.to, canvas.pen(color, 2));
    labels.avoidLine(line, 3);
    QString text = flatness->indefinite ? QObject::tr("wrong curvature") : QObject::tr("flat direction");
    if (flatness->direction.size() > 2)
        text = QObject::tr("%1, projected").arg(text);
    if (!labels.along(text, line, centre, color))
        labels.beside(text, line.to, color);
}

ConditionArrows::ConditionArrows(const Section &section, const Vector &u, const RegionScene &scene, const Theme &theme)
    : m_pixelSize(scene.view.pixelSize())
{
    const Point optimum = section.objective().anchor;
    const std::vector<NormalTerm> terms = normalTerms(section, u, m_pixelSize);
    Polyline joints{{0, 0}};
    double reach = 0;
    for (const NormalTerm &term : terms) {
        joints.emplace_back(joints.back() + term.arrow);
        reach = std::max(reach, length(joints.back()));
    }
    if (!std::isnormal(reach) || !scene.view.box.contains(optimum))
        return;

    // As large as fits, up to a fifth of the plot.
    const Point start = scene.onScreen(optimum);
    const double side = std::min(scene.view.area.width(), scene.view.area.height());
    double size = (terms.size() == 1 ? 0.17 : 0.26) * side;
    const auto placed = [&](const Point &joint) { return scene.fromScreen(start + size / reach * joint); };
    while (size > 0.1 * side
           && !std::ranges::all_of(joints, [&](const Point &joint) { return scene.view.box.contains(placed(joint)); }))
        size *= 0.9;

    for (std::size_t k = 0; k < terms.size(); ++k) {
        const Index i = terms[k].constraint;
        const LineSegment line{placed(joints[k]), placed(joints[k + 1])};
        if (i < 0)
            m_terms.push_back({line, QObject::tr("the others"), theme.muted});
        else
            m_terms.push_back({line, multiplierText(i) + "a" + subscriptText(i + 1), theme.constraint(i)});
    }
    const QString gradient = section.model().problem->sense == Sense::Minimize ? "−∇Q" : "∇Q";
    m_sum = {{optimum, placed(joints.back())}, gradient, theme.ink};
    if (terms.size() == 1) {
        m_sum = {m_sum->line, gradient + " = " + m_terms[0].name, m_terms[0].color};
        m_terms.clear();
    }
}

void ConditionArrows::keepLabelsOff(RegionLabels &labels) const
{
    for (const Arrow &term : m_terms)
        labels.avoidLine(term.line, 3);
    if (m_sum)
        labels.avoidLine(m_sum->line, 3);
}

void ConditionArrows::paint(Canvas &canvas) const
{
    for (const Arrow &term : m_terms)
        canvas.arrow(term.line.from, term.line.to, canvas.pen(term.color, 2));
    if (m_sum)
        canvas.arrow(m_sum->line.from, m_sum->line.to, canvas.pen(m_sum->color, 2.6));
}

void ConditionArrows::label(RegionLabels &labels) const
{
    if (m_sum)
        labels.beside(m_sum->name, m_sum->line.at(0.85), m_sum->color, true);
    for (const Arrow &term : m_terms) {
        if (length(term.line.along().cwiseQuotient(m_pixelSize)) >= shortestNamedArrow)
            labels.beside(term.name, term.line.at(0.5), term.color);
    }
}

} // namespace qpx
