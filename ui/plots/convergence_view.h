#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class ConvergenceView : public QWidget
{
    Q_OBJECT

public:
    explicit ConvergenceView(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
