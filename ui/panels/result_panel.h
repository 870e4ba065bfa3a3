#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class ResultPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ResultPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
