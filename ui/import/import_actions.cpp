#include "ui/import/import_actions.h"

namespace qpx {

void addImportActions(QMenu & /*menu*/, Workspace & /*workspace*/, QWidget & /*window*/) {}

} // namespace qpx
