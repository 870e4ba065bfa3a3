#include "ui/editors/options_editor.h"

namespace qpx {

OptionsEditor::OptionsEditor(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
