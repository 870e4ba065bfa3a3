#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class StepTablePanel : public QWidget
{
    Q_OBJECT

public:
    explicit StepTablePanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
