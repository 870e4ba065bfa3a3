#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class HeatmapView : public QWidget
{
    Q_OBJECT

public:
    explicit HeatmapView(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
