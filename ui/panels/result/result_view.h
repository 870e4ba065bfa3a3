#pragma once

#include "ui/panels/result/result_table.h"

#include <QTableView>

namespace qpx {

/// Shows a ResultTable. Constraints are hovered and selected through the workspace, and Ctrl+C copies the table.
class ResultView : public QTableView
{
    Q_OBJECT

public:
    ResultView(Workspace &workspace, ResultTable::Subject subject);

    void refresh(const std::optional<ExactPoint> &exact);
    void copy() const;

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    void followHighlight();

    Workspace &m_workspace;
    ResultTable *m_table;
    bool m_ofConstraints;
    std::vector<Index> m_selection; ///< As last scrolled to.
};

} // namespace qpx
