#pragma once

#include "ui/workspace/fractions.h"

#include <QWidget>

namespace qpx {

class PlainLabel;

/// The step at the cursor in words and numbers, beside φ along its line.
class StepPanel : public QWidget
{
    Q_OBJECT

public:
    explicit StepPanel(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void dress();
    void refresh();
    QString pointText() const;

    Workspace &m_workspace;
    Fractions m_fractions;
    PlainLabel *m_sentence, *m_arithmetic, *m_point, *m_stop;
    QWidget *m_plot;
};

} // namespace qpx
