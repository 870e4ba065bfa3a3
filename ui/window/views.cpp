#include "ui/window/views.h"

#include "ui/editors/problem_editor.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/panels/derivation/derivation_panel.h"
#include "ui/panels/diagnosis/diagnosis_panel.h"
#include "ui/panels/result/result_panel.h"
#include "ui/panels/runs/runs_panel.h"
#include "ui/panels/steps/step_panel.h"
#include "ui/panels/steps/step_table_panel.h"
#include "ui/plots/convergence/convergence_view.h"
#include "ui/plots/dual/dual_view.h"
#include "ui/plots/heatmap/heatmap_view.h"
#include "ui/plots/region/region_view.h"

#include <QCoreApplication>

#include <array>

namespace qpx {
namespace {

template <typename View>
QWidget *makeView(Workspace &workspace, QWidget *parent)
{
    return new View(workspace, parent);
}

constexpr std::array allViewKinds{
    ViewKind{"problem", QT_TRANSLATE_NOOP("View", "Problem"), DockPlace::UpperLeft, ViewContent::Editor,
             &makeView<ProblemEditor>},
    ViewKind{"lesson", QT_TRANSLATE_NOOP("View", "Lesson"), DockPlace::UpperLeft, ViewContent::Editor,
             &makeView<LessonPanel>},
    ViewKind{"result", QT_TRANSLATE_NOOP("View", "Result"), DockPlace::LowerLeft, ViewContent::Report,
             &makeView<ResultPanel>},
    ViewKind{"region", QT_TRANSLATE_NOOP("View", "Feasible region"), DockPlace::UpperCentre, ViewContent::Plot,
             &makeView<RegionView>},
    ViewKind{"derivation", QT_TRANSLATE_NOOP("View", "Derivation"), DockPlace::UpperCentre, ViewContent::Plot,
             &makeView<DerivationPanel>},
    ViewKind{"diagnosis", QT_TRANSLATE_NOOP("View", "Diagnosis"), DockPlace::UpperCentre, ViewContent::Report,
             &makeView<DiagnosisPanel>},
    ViewKind{"step", QT_TRANSLATE_NOOP("View", "This step"), DockPlace::LowerCentre, ViewContent::Plot,
             &makeView<StepPanel>},
    ViewKind{"steps", QT_TRANSLATE_NOOP("View", "All steps"), DockPlace::LowerCentre, ViewContent::Report,
             &makeView<StepTablePanel>},
    ViewKind{"runs", QT_TRANSLATE_NOOP("View", "Compare runs"), DockPlace::LowerCentre, ViewContent::Report,
             &makeView<RunsPanel>},
    ViewKind{"dual", QT_TRANSLATE_NOOP("View", "Dual iterates"), DockPlace::UpperRight, ViewContent::Plot,
             &makeView<DualView>},
    ViewKind{"heatmap", QT_TRANSLATE_NOOP("View", "Heat map"), DockPlace::UpperRight, ViewContent::Plot,
             &makeView<HeatmapView>},
    ViewKind{"convergence", QT_TRANSLATE_NOOP("View", "Convergence"), DockPlace::LowerRight, ViewContent::Plot,
             &makeView<ConvergenceView>},
};

} // namespace

QString ViewKind::translatedTitle() const
{
    return QCoreApplication::translate("View", title);
}

std::span<const ViewKind> viewKinds()
{
    return allViewKinds;
}

const ViewKind *viewKind(const QString &key)
{
    const auto *found = std::ranges::find(allViewKinds, key, [](const ViewKind &kind) { return QString(kind.key); });
    return found == allViewKinds.end() ? nullptr : found;
}

} // namespace qpx
