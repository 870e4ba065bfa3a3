#include "ui/plots/region/objective_painting.h"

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

/// Its normal stands upright on the slice, so it has no arrow.
bool anyTermLeavesThePlane(const Section &section, const Vector &u)
{
    for (Index i = 0; i < u.size(); ++i) {
        if (u(i) != 0 && section.boundaries()[i].half.normal == Point(0, 0))
            return true;
    }
    return false;
}

} // namespace

QString improvingGradientText(const Problem &problem)
{
    return problem.sense == Sense::Minimize ? "−∇Q" : "∇Q";
}

void paintFlatDirection(Canvas &canvas, const Section &section, const RegionScene &scene)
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
    const LineSegment line{scene.view.fromScreen(scene.view.onScreen(centre) - arm),
                           scene.view.fromScreen(scene.view.onScreen(centre) + arm)};
    const QColor color = canvas.theme().bad;
    canvas.arrow(centre, line.from, canvas.pen(color, 2));
    canvas.arrow(centre, line.to, canvas.pen(color, 2));
    Labels &labels = canvas.labels();
    labels.avoidLine(line, 3);
    QString text = flatness->indefinite ? QObject::tr("wrong curvature") : QObject::tr("no curvature");
    if (flatness->direction.size() > 2)
        text = QObject::tr("%1, projected").arg(text);
    if (!labels.along(text, line, centre, color))
        labels.beside(text, line.to, color);
}

ConditionArrows::ConditionArrows(const Section &section, const Vector &u, const RegionScene &scene, const Theme &theme)
    : m_view(scene.view)
{
    const Point optimum = section.objective().anchor;
    const std::vector<NormalTerm> terms = normalTerms(section, u, m_view.pixelSize());
    Polyline joints{{0, 0}};
    double reach = 0;
    for (const NormalTerm &term : terms) {
        joints.emplace_back(joints.back() + term.arrow);
        reach = std::max(reach, length(joints.back()));
    }
    if (!std::isnormal(reach) || !scene.view.box.contains(optimum))
        return;

    // As large as fits, up to a fifth of the plot.
    const Point start = scene.view.onScreen(optimum);
    const double side = std::min(scene.view.area.width(), scene.view.area.height());
    double size = (terms.size() == 1 ? 0.17 : 0.26) * side;
    const auto placed = [&](const Point &joint) { return scene.view.fromScreen(start + size / reach * joint); };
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
    const QString gradient = improvingGradientText(*section.model().problem);
    m_sum = {{optimum, placed(joints.back())}, gradient, theme.ink};
    if (terms.size() == 1) {
        m_sum = {m_sum->line, gradient + " = " + m_terms[0].name, m_terms[0].color};
        m_terms.clear();
    }
    if (anyTermLeavesThePlane(section, u))
        m_sum->name = QObject::tr("%1 within this slice").arg(m_sum->name);
}

void ConditionArrows::keepLabelsOff(Labels &labels) const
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

void ConditionArrows::label(Labels &labels) const
{
    const auto pixelsAt = [this](const LineSegment &line, double first, double second, double third) {
        return std::array{m_view.toPixel(line.at(first)), m_view.toPixel(line.at(second)),
                          m_view.toPixel(line.at(third))};
    };
    if (m_sum)
        labels.beside(m_sum->name, pixelsAt(m_sum->line, 0.85, 1, 0.6), m_sum->color, QFont::DemiBold);
    for (const Arrow &term : m_terms) {
        if (m_view.pixelsBetween(term.line.from, term.line.to) >= shortestNamedArrow)
            labels.beside(term.name, pixelsAt(term.line, 0.5, 0.7, 0.3), term.color);
    }
}

} // namespace qpx
