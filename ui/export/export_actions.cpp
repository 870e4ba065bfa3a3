#include "ui/export/export_actions.h"

namespace qpx {

void addExportActions(QMenu & /*menu*/, Workspace & /*workspace*/, QWidget & /*window*/) {}

} // namespace qpx
