#include "ui/plots/heatmap/heatmap_plot.h"

#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace qpx {
namespace {

constexpr int shadeCount = 24;
constexpr double violationDecades = 9; ///< The range of the colours. Less than that is no violation to speak of.

} // namespace

HeatmapPlot::HeatmapPlot(Workspace &workspace, QWidget *parent)
    : TimePlot(workspace, "heatmap", parent)
{
    setAccessibleName(tr("Heat map of the constraints by sweep"));
    yAxis->grid()->setVisible(false);
    connect(&workspace, &Workspace::highlightChanged, this, [this] {
        if (this->workspace().selection() != m_selection)
            invalidate();
    });
}

void HeatmapPlot::setQuantity(Quantity quantity)
{
    if (std::exchange(m_quantity, quantity) != quantity)
        invalidate();
}

void HeatmapPlot::resizeEvent(QResizeEvent * /*event*/)
{
    invalidate();
}

/// As many as fit; but of a problem that does not fit, no long tail of multipliers that never move.
Index HeatmapPlot::rowsToShow(const Ranking &ranking) const
{
    constexpr Index leastShown = 6;
    constexpr Index idleShown = 2;
    const Index m = std::ssize(ranking.order);
    const double line = QFontMetricsF(plotFont(theme(), 0.92)).height();
    const Index fitting = std::clamp<Index>(static_cast<Index>(height() / line - 5.5), 1, m);
    if (fitting == m || m_quantity == Quantity::Violation)
        return fitting;
    return std::min(fitting, std::max(ranking.moving + idleShown, leastShown));
}

void HeatmapPlot::orderRows()
{
    Ranking ranking = rankConstraints(currentRun().recording);
    m_shownRows = rowsToShow(ranking);
    m_rows = std::move(ranking.order);
    m_selection = workspace().selection();
    const auto fitting = static_cast<std::size_t>(m_shownRows);
    if (isZoomed())
        return;
    // Selected constraints that would be out of sight take the last places in sight.
    const auto selected = [this](Index i) { return std::ranges::find(m_selection, i) != m_selection.end(); };
    const auto hidden = static_cast<std::size_t>(std::count_if(m_rows.begin() + fitting, m_rows.end(), selected));
    if (hidden > 0)
        std::stable_partition(m_rows.begin() + (fitting - std::min(fitting, m_selection.size())), m_rows.end(),
                              selected);
}

void HeatmapPlot::rebuild()
{
    if (!requireDual())
        return;
    // A sweep of the active-set method is no unit of work.
    countSweeps(currentRun().plan.options.method != MethodKind::ActiveSet);
    m_points = countsSweeps() ? sweepEnds(history()) : history();
    orderRows();

    double worst = 0;
    for (const auto &point : currentRun().recording.history)
        worst = std::isfinite(point->sample.violation) ? std::max(worst, point->sample.violation) : worst;
    m_topDecade = worst > 0 ? std::ceil(std::log10(worst)) : 0;

    describe();
    setAxes(timeTitle(), {});
    const Box cells{{edgeBefore(0), 0.5 - static_cast<double>(m_shownRows)}, {edgeBefore(m_points.size()), 0.5}};
    setHome(cells.padded(0.018, 0));
}

void HeatmapPlot::describe()
{
    std::vector<LegendEntry> entries;
    const auto swatch = [&](const QString &text, int shade) {
        entries.push_back({text, shadeColor(shade), Qt::NoPen, Marker::Square});
    };
    QString what;
    if (m_quantity == Quantity::Multiplier) {
        what = tr("Multipliers");
        swatch(tr("small"), 2);
        swatch(tr("its largest"), shadeCount);
    } else {
        what = tr("Violations");
        for (const int decadesDown : {8, 4, 0}) {
            const double value = std::pow(10, m_topDecade - decadesDown);
            swatch(numberText(value, 1), shadeOf(value, 0));
        }
    }
    entries.push_back({tr("enters"), theme().ink, Qt::NoPen, Marker::Up});
    entries.push_back({tr("leaves"), theme().ink, Qt::NoPen, Marker::Down});
    const std::vector<Run> &runs = workspace().runs();
    for (int k = 0; k < std::ssize(runs); ++k) {
        const History &points = runs[k].recording.history;
        if (&runs[k] != workspace().run() && !points.empty()
            && timeOf(points.back()->sample) <= timeOf(m_points.back()->sample))
            entries.push_back({tr("end of %1").arg(planText(runs[k].plan)), theme().run(k), runDash(k)});
    }
    setLegend(std::move(entries));
    const Index m = std::ssize(m_rows);
    setCaption(m_shownRows < m ? tr("%1 of %2 constraints, the busiest first").arg(what, countText(m)) : what);
}

double HeatmapPlot::valueOf(const Iterate &point, Index constraint) const
{
    if (m_quantity == Quantity::Multiplier)
        return std::abs(point.u(constraint));
    const double slack = point.slack(constraint);
    return model().dual->isFree(constraint) ? std::abs(slack) : std::max(0.0, -slack);
}

int HeatmapPlot::shadeOf(double value, double largest) const
{
    if (!(value > 0))
        return 0;
    const double share =
        m_quantity == Quantity::Multiplier ? value / largest : 1 + (std::log10(value) - m_topDecade) / violationDecades;
    return share > 0 ? static_cast<int>(std::ceil(std::min(share, 1.0) * shadeCount)) : 0;
}

QColor HeatmapPlot::shadeColor(int shade) const
{
    const QColor full = m_quantity == Quantity::Multiplier ? theme().accent : theme().bad;
    return faded(theme(), full, 0.1 + 0.8 * shade / shadeCount);
}

/// A column reaches back to the one before, over any sweeps that the history passes over.
double HeatmapPlot::edgeBefore(std::size_t point) const
{
    return coordinateOf(point == 0 ? -0.5 : timeOf(m_points[point - 1]->sample) + 0.5);
}

std::vector<HeatmapPlot::Column> HeatmapPlot::columnsInView() const
{
    std::vector<Column> columns;
    double left = edgeBefore(0);
    for (std::size_t k = 0; k < m_points.size() && left < view().box.high.x(); ++k) {
        const double right = edgeBefore(k + 1);
        if (right - left < view().pixelSize().x() && k + 1 < m_points.size())
            continue;
        if (right > view().box.low.x())
            columns.push_back({left, right, m_points[k].get()});
        left = right;
    }
    return columns;
}

/// The first row that reaches into a range of y, and the one after the last.
std::pair<Index, Index> HeatmapPlot::rowsBetween(double low, double high) const
{
    const auto row = [this](double value) { return static_cast<Index>(std::clamp<double>(value, 0, m_rows.size())); };
    return {row(std::floor(0.5 - high)), row(std::ceil(0.5 - low))};
}

void HeatmapPlot::paintRow(Canvas &canvas, Index row, Index rowSpan, const std::vector<Column> &columns) const
{
    const Index i = m_rows[row];
    double largest = 0;
    for (std::size_t k = 0; m_quantity == Quantity::Multiplier && k < m_points.size(); ++k)
        largest = std::max(largest, valueOf(*m_points[k], i));
    const double pixel = view().pixelSize().y();
    const double top = 0.5 - static_cast<double>(row);
    const double bottom = top - static_cast<double>(rowSpan) + (pixel < 1.0 / 6 ? pixel : 0);

    // Columns of one shade make one box, which reaches a pixel under the next lest a seam show in a vector picture.
    int shade = 0;
    double left = 0;
    for (std::size_t k = 0; k <= columns.size() && !columns.empty(); ++k) {
        const int next = k < columns.size() ? shadeOf(valueOf(*columns[k].point, i), largest) : 0;
        if (next == shade)
            continue;
        const double right = k < columns.size() ? columns[k].left : columns.back().right;
        if (shade > 0)
            canvas.fillBox({{left, bottom}, {right + (next > 0 ? view().pixelSize().x() : 0), top}}, shadeColor(shade));
        shade = next;
        left = right;
    }
}

void HeatmapPlot::paintSetChanges(Canvas &canvas, Index row) const
{
    const double radius = std::clamp(0.27 / view().pixelSize().y() / theme().scale, 2.0, 4.5);
    // Where marks would overlap, the latest is shown: it tells how things stand afterwards.
    double free = infinity;
    const std::vector<SetChange> changes = activeSetChanges(m_points, m_rows[row]);
    for (const SetChange &change : std::views::reverse(changes)) {
        const double x = coordinateOf(m_points[change.point]->sample);
        if (x > free)
            continue;
        canvas.marker({x, -static_cast<double>(row)}, change.enters ? Marker::Up : Marker::Down, theme().ink, radius);
        free = x - 2.4 * radius * theme().scale * view().pixelSize().x();
    }
}

void HeatmapPlot::paintStatic(Canvas &canvas)
{
    const std::vector<Column> columns = columnsInView();
    const auto [first, end] = rowsBetween(view().box.low.y(), view().box.high.y());
    const double rowPixels = 1 / view().pixelSize().y();
    const auto rowSpan = static_cast<Index>(std::clamp<double>(std::ceil(2 / rowPixels), 1, m_rows.size()));
    for (Index row = first; row < end; row += rowSpan)
        paintRow(canvas, row, std::min(rowSpan, end - row), columns);
    for (Index row = first; row < end && rowPixels >= 7; ++row)
        paintSetChanges(canvas, row);

    const std::vector<Run> &runs = workspace().runs();
    for (int k = 0; k < std::ssize(runs); ++k) {
        if (&runs[k] != workspace().run() && !runs[k].recording.history.empty()) {
            canvas.verticalLine(coordinateOf(runs[k].recording.history.back()->sample), runPen(canvas, k));
        }
    }
}

void HeatmapPlot::paintCursor(Canvas &canvas)
{
    const double now = timeOf(workspace().iterate()->sample);
    const double right = coordinateOf(now + 0.5);
    const double bottom = 0.5 - static_cast<double>(m_rows.size());
    paintVeil(canvas, right);
    const Point inset = view().pixelSize();
    canvas.outline({{std::min(coordinateOf(now - 0.5), right - inset.x()), bottom}, {right - inset.x(), 0.5}},
                   canvas.pen(theme().ink, 1));

    // Each row has its constraint's colour at its start, and all around when it is lit.
    const auto [first, end] = rowsBetween(view().box.low.y(), view().box.high.y());
    const bool roomy = inset.y() < 1.0 / 5;
    const Box &box = view().box;
    for (Index row = first; row < end; ++row) {
        const double top = 0.5 - static_cast<double>(row);
        const QColor color = theme().constraint(m_rows[row]);
        if (roomy)
            canvas.fillBox({{box.low.x(), top - 1 + inset.y()}, {box.low.x() + 3 * theme().scale * inset.x(), top}},
                           color);
        if (workspace().isLit(m_rows[row])) {
            canvas.outline(
                {{box.low.x() + inset.x(), top - 1 + inset.y()}, {box.high.x() - inset.x(), top - inset.y() / 2}},
                canvas.pen(color, 2));
        }
    }
}

std::vector<Tick> HeatmapPlot::ticks(Qt::Orientation orientation, double low, double high, double count) const
{
    if (orientation == Qt::Horizontal)
        return TimePlot::ticks(orientation, low, high, count);
    const QFontMetricsF metrics(yAxis->tickLabelFont());
    const auto [first, end] = rowsBetween(low + 0.5, high - 0.5);
    const double namesThatFit = std::max(1.0, 3.4 * count); // `count` leaves three lines for each.
    const auto stride =
        static_cast<Index>(std::clamp<double>(std::ceil((high - low) / namesThatFit), 1, m_rows.size()));
    std::vector<Tick> marks;
    for (Index row = first; row < end; row += stride) {
        const QString tag = constraintTag(*workspace().model(), m_rows[row]);
        marks.push_back({-static_cast<double>(row), metrics.elidedText(tag, Qt::ElideRight, 0.28 * width())});
    }
    return marks;
}

Hit HeatmapPlot::hitAt(const QPointF &pixel) const
{
    const QRectF &area = view().area;
    const Point point = view().toPoint(pixel);
    const auto [row, end] = rowsBetween(point.y(), point.y());
    if (row == end || pixel.y() < area.top() || pixel.y() > area.bottom())
        return {};
    const Index i = m_rows[row];
    Hit hit{.constraint = i, .readout = constraintTag(*workspace().model(), i)};
    const auto column = std::ranges::lower_bound(m_points, timeAt(point.x()) - 0.5, {},
                                                 [this](const auto &each) { return timeOf(each->sample); });
    if (pixel.x() < area.left() || column == m_points.end())
        return hit;
    const Iterate &iterate = **column;
    hit.position = positionAt(pixel);
    hit.readout +=
        "\n" + momentText(iterate.sample) + "\n"
        + tr("%1 = %2, slack %3").arg(multiplierText(i), numberText(iterate.u(i)), numberText(iterate.slack(i)));
    return hit;
}

} // namespace qpx
