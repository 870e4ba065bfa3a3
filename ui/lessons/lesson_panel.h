#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class LessonPanel : public QWidget
{
    Q_OBJECT

public:
    explicit LessonPanel(Workspace &workspace, QWidget *parent = nullptr);
};

} // namespace qpx
