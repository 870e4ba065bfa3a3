#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class ProblemEditor : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemEditor(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
