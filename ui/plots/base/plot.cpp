// What a Plot shows, and when. plot_layout.cpp places the axes; plot_input.cpp has the mouse and the keyboard.

#include "ui/plots/base/plot.h"

#include <QPicture>

namespace qpx {

Plot::Plot(Workspace &workspace, const QString &key, QWidget *parent)
    : QCustomPlot(parent)
    , m_workspace(workspace)
{
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMinimumMargins({});
    axisRect()->setMinimumSize(1, 1);
    for (QCPAxis *axis : {xAxis, yAxis}) {
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        axis->setNumberFormat("g"); // Else an "e" in a name is set as a power of ten.
        axis->setSubTicks(false);
        axis->setPadding(0);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }

    connect(&workspace, &Workspace::runsChanged, this, &Plot::invalidate);
    connect(&workspace, &Workspace::modelChanged, this, &Plot::invalidate);
    connect(&workspace, &Workspace::themeChanged, this, &Plot::invalidate);
    connect(&workspace, &Workspace::fractionsChanged, this, &Plot::invalidate);
    connect(&workspace, &Workspace::gestureEnded, this, &Plot::invalidate);
    connect(&workspace, &Workspace::highlightChanged, this, &Plot::redraw);
    connect(&workspace, &Workspace::cursorMoved, this, qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::loaded, this, &Plot::invalidate);
    connect(&workspace, &Workspace::loaded, this, &Plot::readZoom);
    connect(&workspace, &Workspace::viewStateChanged, this, [this](const QString &changed) {
        if (changed == m_zoomKey)
            readZoom();
    });
    setKey(key);
}

QSize Plot::minimumSizeHint() const
{
    return {120, 70};
}

QSize Plot::sizeHint() const
{
    return {400, 260};
}

void Plot::invalidate()
{
    m_contentStale = true;
    redraw();
}

void Plot::redraw()
{
    for (Plot *plot : {this, m_above, m_below}) {
        if (plot && !plot->m_layoutStale) {
            plot->m_layoutStale = true;
            plot->update();
        }
    }
}

void Plot::setEqualScales(bool equal)
{
    m_equalScales = equal;
    redraw();
}

void Plot::stackAbove(Plot &lower)
{
    m_below = &lower;
    lower.m_above = this;
    xAxis->setTickLabels(false);
    connect(&lower, &QObject::destroyed, this, [this] { m_below = nullptr; });
    connect(this, &QObject::destroyed, &lower, [&lower] { lower.m_above = nullptr; });
}

void Plot::setHome(const Box &home)
{
    if (!m_holdsStill || !m_workspace.inGesture() || !m_appliedTheme)
        m_home = home;
    redraw();
}

void Plot::setAxes(const QString &horizontalTitle, const QString &verticalTitle, AxisScale horizontal,
                   AxisScale vertical)
{
    xAxis->setLabel(horizontalTitle);
    yAxis->setLabel(verticalTitle);
    m_horizontalScale = horizontal;
    m_verticalScale = vertical;
    redraw();
}

void Plot::setMessage(const QString &message)
{
    m_message = message;
    redraw();
}

void Plot::setCaption(const QString &caption)
{
    m_heading.caption = caption;
    redraw();
}

void Plot::setLegend(std::vector<LegendEntry> entries)
{
    m_heading.legend = std::move(entries);
    redraw();
}

bool Plot::requireDual()
{
    if (!model().dual) {
        setMessage(model().exact.status == Status::NotPositiveDefinite
                       ? tr("C is not %1, so there is no dual to descend.").arg(model().problem->definiteness())
                       : tr("No method can start on this problem; the result says why."));
    } else if (model().constraints.empty()) {
        setMessage(
            tr("There are no constraints, so there are no multipliers: the unconstrained optimum is the answer."));
    }
    return m_message.isEmpty();
}

std::vector<Tick> Plot::ticks(Qt::Orientation orientation, double low, double high, double count) const
{
    return axisTicks(orientation == Qt::Horizontal ? m_horizontalScale : m_verticalScale, low, high, count);
}

void Plot::refreshContent()
{
    const bool themed = m_appliedTheme == theme();
    if (themed && !m_contentStale)
        return;
    m_contentStale = false;
    m_layoutStale = true;
    m_message.clear();
    m_heading = {};
    if (m_workspace.run() && currentRun().recording.model)
        rebuild();
    else
        m_message = tr("Solving…");
    if (!themed)
        applyTheme();
}

void Plot::applyTheme()
{
    const Theme &colors = m_appliedTheme.emplace(theme());
    for (QCPAxis *axis : {xAxis, yAxis}) {
        axis->setBasePen(QPen(colors.contour, colors.scale));
        axis->setTickPen(axis->basePen());
        axis->setTickLength(0, qRound(3 * colors.scale));
        axis->setTickLabelPadding(qRound(3 * colors.scale));
        axis->setTickLabelFont(plotFont(colors, 0.92));
        axis->setTickLabelColor(colors.muted);
        axis->setLabelFont(plotFont(colors, 1.08));
        axis->setLabelColor(colors.ink);
        axis->setLabelPadding(axis == xAxis ? 0 : qRound(3 * colors.scale));
        axis->grid()->setPen(QPen(faded(colors, colors.grid, 0.7), 1));
    }
}

void Plot::prepare()
{
    for (Plot *plot : {this, m_above, m_below}) {
        if (plot)
            plot->refreshContent();
    }
    if (!m_layoutStale)
        return;
    arrange();
    if (Plot *partner = m_above ? m_above : m_below) {
        // Each takes the wider of the two margins.
        const int before = partner->m_wantedMargin;
        partner->arrange();
        if (partner->m_wantedMargin != before)
            arrange();
    }
}

void Plot::paintAxes(QCPPainter &painter)
{
    painter.save();
    draw(&painter);
    painter.restore();
}

void Plot::paintLowerLayer(QPainter &painter)
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (m_message.isEmpty()) {
        m_heading.paint(painter, theme());
        painter.setClipRect(m_view.area.toRect(), Qt::IntersectClip);
        Canvas canvas(painter, m_view, theme(), m_labels.emplace(m_view, theme()));
        paintStatic(canvas);
    } else {
        painter.setFont(plotFont(theme(), 1.08));
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(16, 2, -16, -2), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    }
    painter.restore();
}

void Plot::paintUpperLayer(QPainter &painter)
{
    if (!m_message.isEmpty())
        return;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setClipRect(m_view.area.toRect(), Qt::IntersectClip);
    Labels labels = *m_labels;
    Canvas canvas(painter, m_view, theme(), labels);
    paintCursor(canvas);
    labels.paint(painter);
    painter.restore();
}

void Plot::paintReadout(QPainter &painter) const
{
    const QFont font = plotFont(theme(), 0.92);
    const QRectF room = m_view.area.adjusted(4, 4, -4, -4);
    const QMarginsF padding(6, 3, 6, 3);
    QRectF box = QFontMetricsF(font).boundingRect(room - padding, Qt::TextWordWrap, m_readout) + padding;
    box.moveTopRight(room.topRight());
    if (box.adjusted(-24, -24, 24, 24).contains(m_pointer))
        box.moveBottomLeft(room.bottomLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().contour);
    painter.setBrush(withAlpha(theme().background, 0.94));
    painter.drawRoundedRect(box, 4, 4);
    painter.setFont(font);
    painter.setPen(theme().ink);
    painter.drawText(box - padding, Qt::TextWordWrap | Qt::TextDontClip, m_readout);
}

void Plot::paintEvent(QPaintEvent * /*event*/)
{
    prepare();
    // Read each time, since the window may have moved to another screen.
    const double ratio = devicePixelRatioF();
    if (m_pictureStale || m_picture.devicePixelRatio() != ratio) {
        m_pictureStale = false;
        if (m_picture.size() != size() * ratio)
            m_picture = QPixmap(size() * ratio);
        m_picture.setDevicePixelRatio(ratio);
        m_picture.fill(theme().background);
        QCPPainter painter(&m_picture);
        painter.setMode(QCPPainter::pmNoCaching);
        if (m_message.isEmpty())
            paintAxes(painter);
        paintLowerLayer(painter);
    }

    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    paintUpperLayer(painter);
    if (!m_readout.isEmpty() && m_message.isEmpty())
        paintReadout(painter);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme().accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void Plot::paintFigure(QPainter &painter)
{
    m_layoutStale = m_layoutStale || viewport() != rect();
    prepare();
    painter.fillRect(rect(), theme().background);
    if (m_message.isEmpty()) {
        // QCustomPlot draws only with a painter of its own class, so its part is recorded and played back.
        QPicture axes;
        QCPPainter recorder(&axes);
        recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        paintAxes(recorder);
        recorder.end();
        painter.save();
        const double playback = static_cast<double>(painter.device()->logicalDpiX()) / axes.logicalDpiX();
        painter.scale(1 / playback, 1 / playback);
        painter.drawPicture(0, 0, axes);
        painter.restore();
    }
    paintLowerLayer(painter);
    paintUpperLayer(painter);
    m_pictureStale = true;
}

void Plot::resizeEvent(QResizeEvent * /*event*/)
{
    redraw();
}

} // namespace qpx
