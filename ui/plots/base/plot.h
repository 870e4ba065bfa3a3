#pragma once

#include "ui/plots/base/canvas.h"
#include "ui/plots/base/plot_heading.h"
#include "ui/plots/base/ticks.h"
#include "ui/workspace/workspace.h"

#include <qcustomplot.h>

namespace qpx {

/// What lies under the pointer.
struct Hit {
    std::optional<Index> constraint = {};      ///< Hovering lights it; a click selects it, and with Ctrl adds it.
    std::optional<std::int64_t> position = {}; ///< A click moves the cursor there.
    QString readout = {};                      ///< Plain lines, shown in a corner.
    Qt::CursorShape pointer = Qt::ArrowCursor; ///< The arrow becomes a hand where a click does something.
};

/// The base of every plot. QCustomPlot draws the axes and the grid; a subclass paints on them in two layers, so that
/// moving the cursor costs only the upper one.
///
/// Nothing is computed until it is to be shown, and then once for any number of changes:
///
///     runs, theme, fractions, invalidate()        → rebuild(), paintStatic(), paintCursor()
///     zoom, size, highlight, redraw()             →            paintStatic(), paintCursor()
///     cursor moved, update()                      →                           paintCursor()
///
/// The wheel, + and − zoom; a drag or Ctrl+Shift with an arrow pans; a double-click or Home refits.
class Plot : public QCustomPlot
{
    Q_OBJECT

public:
    /// The user's zoom is kept in the session under `key` + ".zoom", unless `key` is empty.
    Plot(Workspace &workspace, const QString &key, QWidget *parent);

    Workspace &workspace() const { return m_workspace; }
    const Theme &theme() const { return m_workspace.theme(); }

    /// Does whatever is pending, so that view() and message() are current even before the next paint.
    void prepare();
    const Viewport &view() const { return m_view; }
    const QString &message() const { return m_message; }
    const QString &caption() const { return m_heading.caption; }
    const std::vector<LegendEntry> &legendEntries() const { return m_heading.legend; }
    const QString &readout() const { return m_readout; }

    void invalidate();
    void redraw();
    /// Shows a box as if the user had zoomed to it.
    void zoomTo(const Box &box);
    /// Forgets the user's zoom.
    virtual void refit();
    bool isZoomed() const { return m_zoom.has_value(); }
    void setEqualScales(bool equal);
    /// Shares the horizontal axis of the plot below, which alone shows its numbers.
    void stackAbove(Plot &lower);

    /// Paints the plot at its present size onto any device, as vectors where the device has them.
    void paintFigure(QPainter &painter);

    QSize minimumSizeHint() const override;
    QSize sizeHint() const override;

protected:
    /// For rebuild() and all that follows it.
    const Run &currentRun() const { return *m_workspace.run(); }
    const Model &model() const { return *currentRun().recording.model; }

    /// Reads the workspace, and calls the setters below. Called only while the current run has a model.
    virtual void rebuild() = 0;
    /// These three are called only after rebuild(), and only while there is no message.
    virtual void paintStatic(Canvas &canvas) = 0;
    virtual void paintCursor(Canvas & /*canvas*/) {}
    virtual Hit hitAt(const QPointF & /*pixel*/) const { return {}; }
    /// view() has been worked out anew, and is about to be painted.
    virtual void viewPlaced() {}
    /// `count` is as many as fit.
    virtual std::vector<Tick> ticks(Qt::Orientation orientation, double low, double high, double count) const;

    /// A press of the left button: return true to take the drag that may follow, which otherwise pans.
    /// If the pointer does not move, the drag ends as abandoned and click() follows. Esc abandons it too.
    virtual bool beginDrag(const QPointF & /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) { return false; }
    virtual void dragTo(const QPointF & /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) {}
    virtual void endDrag(bool /*abandoned*/) {}
    /// Acts on hitAt(), and clears the selection where there is nothing.
    virtual void click(const QPointF &pixel, Qt::KeyboardModifiers modifiers);
    /// How far what is dragged may be shifted along each axis to reach a round number. With Ctrl it is finer.
    Point snappingLeeway(Qt::KeyboardModifiers modifiers) const;

    /// What to show unless the user has zoomed. During a gesture the view holds still, and follows afterwards.
    void setHome(const Box &home);
    /// For a plot with several systems of coordinates, each of which keeps a zoom of its own.
    void setKey(const QString &key);
    /// For a plot whose range is a result rather than a place: it follows its home during a gesture too.
    void followGestures() { m_holdsStill = false; }
    void setAxes(const QString &horizontalTitle, const QString &verticalTitle, AxisScale horizontal = AxisScale::Linear,
                 AxisScale vertical = AxisScale::Linear);
    /// Shown in place of the plot. It is cleared before each rebuild(), as are the caption and the legend.
    void setMessage(const QString &message);
    /// Sets the message and returns false if the current run has no dual.
    bool requireDual();
    void setCaption(const QString &caption);
    void setLegend(std::vector<LegendEntry> entries);

    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    struct Press {
        QPointF pixel;
        Viewport view;
        bool taken = false; ///< By the subclass.
        bool moved = false;
    };
    /// What a click changes, and the second click of a double-click takes back.
    struct BeforeClick {
        std::int64_t cursor = 0;
        std::vector<Index> selection;
    };

    void refreshContent();
    void applyTheme();
    Box wantedBox(const QSizeF &size) const;
    int placeVerticalTicks(const Box &box, double length);
    void placeHorizontalTicks();
    void arrange();
    void paintAxes(QCPPainter &painter);
    void paintLowerLayer(QPainter &painter);
    void paintUpperLayer(QPainter &painter);
    void paintReadout(QPainter &painter) const;

    void readZoom();
    void setZoom(const std::optional<Box> &zoom);
    void zoomAbout(const QPointF &pixel, double factorX, double factorY);
    void panBy(const Viewport &from, const QPointF &pixels);
    Hit hitOrLegendAt(const QPointF &pixel);
    void showHit(const Hit &hit);
    void abandonDrag();

    Workspace &m_workspace;
    QString m_zoomKey;
    Plot *m_above = nullptr;
    Plot *m_below = nullptr;

    Box m_home{{0, 0}, {1, 1}};
    std::optional<Box> m_zoom;
    bool m_equalScales = false;
    bool m_holdsStill = true;
    AxisScale m_horizontalScale = AxisScale::Linear;
    AxisScale m_verticalScale = AxisScale::Linear;
    QString m_message;
    PlotHeading m_heading;

    bool m_contentStale = true;
    bool m_layoutStale = true;
    bool m_pictureStale = true;
    std::optional<Theme> m_appliedTheme;
    Viewport m_view;
    int m_wantedMargin = 0;
    QPixmap m_picture;              ///< The axes and the static layer.
    std::optional<Labels> m_labels; ///< Those of the static layer.

    std::optional<Press> m_press;
    std::optional<BeforeClick> m_beforeClick;
    QPointF m_pointer;
    QString m_readout;
    bool m_hovering = false; ///< The workspace's hovered constraint is this plot's doing.
};

} // namespace qpx
