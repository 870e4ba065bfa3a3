#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QScrollBar;
class QTableView;

namespace qpx {

class StepTableModel;

/// Every step of the current run, tied to the cursor. It costs the same for ten steps as for ten million.
class StepTablePanel : public QWidget
{
    Q_OBJECT

public:
    explicit StepTablePanel(Workspace &workspace, QWidget *parent = nullptr);

    QSize minimumSizeHint() const override { return {200, 80}; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    void setUpTable();
    int rowsInSight() const;
    std::int64_t rowsFrom(std::int64_t position, int rows) const;
    void followCursor();
    std::int64_t stepsPerScrollValue() const;
    void scrollTo(std::int64_t first);
    void loadRows();
    void measureColumns();
    void fitColumns();
    bool handleKey(const QKeyEvent &key);
    bool handleWheel(const QWheelEvent &wheel);
    void copyStep();

    Workspace &m_workspace;
    StepTableModel *m_model;
    QTableView *m_table;
    QScrollBar *m_scrollBar;
    std::int64_t m_first = 0; ///< The first position in sight.
    bool m_skipsIdle;
    int m_wheelAngle = 0; ///< Turned, but too little for a row.
    std::int64_t m_shownCursor = -1;
    std::vector<int> m_neededWidths; ///< The most so far in this run, so that columns hold still.
};

} // namespace qpx
