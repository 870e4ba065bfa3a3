#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QSpinBox;
class QToolButton;

namespace qpx {

class PlainLabel;

/// "What if my controller stops after K sweeps?": the error in x and the worst violation there.
class EarlyStopBox : public QWidget
{
    Q_OBJECT

public:
    EarlyStopBox(Workspace &workspace, QWidget *parent);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void readState();
    void refresh();
    void present(const Model &model, const Iterate &point);

    Workspace &m_workspace;
    QSpinBox *m_sweeps;
    QToolButton *m_go;
    PlainLabel *m_answer;
    Job m_job{this};
    std::int64_t m_position = 0; ///< Of the point described.

    // What the answer, or the work under way, is about.
    std::weak_ptr<const Model> m_model;
    Plan m_plan;
    int m_askedSweeps = -1;
};

} // namespace qpx
