#pragma once

#include "core/analysis/diagnosis/diagnosis.h"
#include "ui/workspace/workspace.h"

#include <QTimer>
#include <QWidget>

class QScrollArea;

namespace qpx {

/// Why the current run is slow or ends short, and remedies that start as new runs.
class DiagnosisPanel : public QWidget
{
    Q_OBJECT

public:
    explicit DiagnosisPanel(Workspace &workspace, QWidget *parent = nullptr);

    QSize minimumSizeHint() const override { return {160, 120}; }

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// The run that the findings, or the work under way, are about.
    struct Subject {
        std::weak_ptr<const Model> model;
        Plan plan;
        std::int64_t steps = -1;
        bool finished = false;
    };

    void followRun();
    void examine();
    void present(const QString &summary, const std::vector<Finding> &findings);

    Workspace &m_workspace;
    QScrollArea *m_scroll;
    Job m_job{this};
    QTimer m_patience; ///< With a run that goes on and on.
    Subject m_subject;
};

} // namespace qpx
