#pragma once

#include "ui/workspace/workspace.h"

#include <QMainWindow>

namespace qpx {

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace &workspace);
    void start(const QString &path);
};

} // namespace qpx
