#pragma once

#include "core/analysis/diagnosis/finding.h"
#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

/// One finding, with a button that lights its constraints and one for each remedy.
class FindingCard : public QWidget
{
    Q_OBJECT

public:
    FindingCard(Workspace &workspace, Finding finding, QWidget *parent);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLayout *makeTitleRow();
    QLayout *makeRemedyRow(const Remedy &remedy);

    Workspace &m_workspace;
    Finding m_finding;
};

} // namespace qpx
