#include "ui/editors/clipboard_actions.h"

namespace qpx {

void addClipboardActions(QMenu & /*menu*/, Workspace & /*workspace*/, QWidget & /*window*/) {}

} // namespace qpx
