#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class RegionView : public QWidget
{
    Q_OBJECT

public:
    explicit RegionView(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
