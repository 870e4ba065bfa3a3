#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class DualView : public QWidget
{
    Q_OBJECT

public:
    explicit DualView(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
