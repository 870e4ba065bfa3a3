#pragma once

class QMenu;
class QWidget;

namespace qpx {

class FileLoader;

/// Loading one matrix or vector from a file.
void addImportActions(QMenu &menu, FileLoader &loader, QWidget &window);

} // namespace qpx
