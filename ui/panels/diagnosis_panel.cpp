#include "ui/panels/diagnosis_panel.h"

namespace qpx {

DiagnosisPanel::DiagnosisPanel(Workspace & /*workspace*/, QWidget *parent)
    : QWidget(parent)
{
}

} // namespace qpx
