#pragma once

#include <QWidget>

namespace qpx {

/// Opens the manual that is compiled into the program, or raises it if it is open.
void showManual(QWidget &window);

} // namespace qpx
