#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class DiagnosisPanel : public QWidget
{
    Q_OBJECT

public:
    explicit DiagnosisPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
