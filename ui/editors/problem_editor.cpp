#include "ui/editors/problem_editor.h"

namespace qpx {

ProblemEditor::ProblemEditor(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
