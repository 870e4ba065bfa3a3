#include "ui/window/main_window.h"

namespace qpx {

MainWindow::MainWindow(Workspace & /*workspace*/) {}

void MainWindow::start(const QString & /*path*/) {}

} // namespace qpx
