#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class StepPanel : public QWidget
{
    Q_OBJECT

public:
    explicit StepPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
