#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class RunsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit RunsPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
