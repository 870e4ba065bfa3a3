#pragma once

#include "ui/plots/region/hand/hand_edit.h"
#include "ui/plots/region/region_plot.h"

namespace qpx {

/// The region plot with its handles: it turns the mouse and the keyboard into edits and steps.
class HandPlot : public RegionPlot
{
    Q_OBJECT

public:
    /// What a press of the button does. With Shift, Move draws on open ground and steps along a constraint.
    enum class Tool { Move, Draw, Step };

    HandPlot(Workspace &workspace, QWidget *parent);

    Tool tool() const { return m_tool; }
    void setTool(Tool tool);
    /// What can be done where the pointer is.
    QString hint() const;

    /// Those in view, where the problem can be dragged: it has two variables and its text is valid.
    std::vector<Grip> grips(Grip::Kind kind) const;
    /// Takes a grip for the arrow keys: one of the selected constraint if there is one; when repeated, the next.
    void takeByKeyboard(Grip::Kind kind);
    /// Makes an edit that, like a drag, leaves the view where it is.
    void editInPlace(Problem problem, const QString &description);

signals:
    /// The tool or the hint.
    void handChanged();

protected:
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    bool beginDrag(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;
    void dragTo(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;
    void endDrag(bool abandoned) override;
    void click(const QPointF &pixel, Qt::KeyboardModifiers modifiers) override;

    bool event(QEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    bool canDrag() const;
    std::vector<Grip> shownHandles() const;
    std::optional<Grip> gripAt(const QPointF &pixel) const;
    void moveHand(const Point &place, Qt::KeyboardModifiers modifiers);
    void paintHeld(Canvas &canvas) const;
    bool takesKey(const QKeyEvent &event) const;

    Tool m_tool = Tool::Move;
    std::optional<HandEdit> m_edit;
    QPointF m_grabOffset;                 ///< From the pointer to the grip, so that taking it does not shift it.
    std::optional<std::size_t> m_keyGrip; ///< Which of its kind the keyboard holds.
    std::optional<QPointF> m_hoverPixel;
    bool m_editing = false; ///< The problem is being changed from here.
};

} // namespace qpx
