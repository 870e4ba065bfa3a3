#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class AlgebraEdit;

/// The strip beside the text that shows each constraint's number and colour, and the line of a fault.
class AlgebraGutter : public QWidget
{
    Q_OBJECT

public:
    AlgebraGutter(Workspace &workspace, AlgebraEdit &edit);

    int neededWidth() const;
    /// Empty while the constraint is out of sight.
    QRect chipOf(Index constraint) const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    struct Chip {
        QRect box;
        std::optional<Index> constraint; ///< Absent: "…", for those that have no room.
        bool off = false;
    };
    std::vector<Chip> visibleChips() const;
    std::optional<Index> constraintAt(QPoint point) const;
    int chipWidth() const;

    Workspace &m_workspace;
    AlgebraEdit &m_edit;
};

} // namespace qpx
