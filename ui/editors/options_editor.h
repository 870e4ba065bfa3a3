#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class OptionsEditor : public QWidget
{
    Q_OBJECT

public:
    explicit OptionsEditor(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
