#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class DerivationPanel : public QWidget
{
    Q_OBJECT

public:
    explicit DerivationPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
