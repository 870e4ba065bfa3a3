#include "ui/panels/result/offer_button.h"

#include "ui/style/math_text.h"

namespace qpx {

OfferButton::OfferButton(Workspace &workspace)
    : m_workspace(workspace)
{
    setObjectName("remedy");
    hide();
    connect(this, &QPushButton::clicked, this, [this] {
        const std::function<void()> deed = m_deed;  // It may bring on the next offer.
        if (deed && !m_workspace.runner().behind()) // Else the offer was for another problem.
            deed();
    });
}

void OfferButton::offer(const QString &text, const QString &explanation, std::function<void()> deed)
{
    m_deed = std::move(deed);
    setText(text);
    setToolTip(explanation);
    setHidden(!m_deed);
}

void OfferButton::offerFor(const Run &run)
{
    const Model &model = *run.recording.model;
    const Result &result = run.recording.result;
    if (result.flatness && !result.flatness->indefinite) {
        const double shift = result.flatness->shift;
        offer((model.problem->sense == Sense::Minimize ? tr("Add %1·I to C") : tr("Subtract %1·I from C"))
                  .arg(numberText(shift)),
              tr("Makes C barely definite, and turns to the active-set method, since the others would crawl. "
                 "Undo takes both back."),
              [this, shift] { makeDefinite(shift); });
    } else if (!result.conflict.empty()) {
        offer(tr("Select the conflict"), tr("Lights the constraints that cannot hold together in every view."),
              [this, conflict = result.conflict] { m_workspace.select(conflict); });
    } else if (model.hasOptimum() && result.status != Status::Optimal) {
        offer(tr("Finish exactly"), tr("Goes on from the last step with the active-set method."), [this] {
            m_workspace.moveCursorToEnd();
            m_workspace.finishExactly();
        });
    } else {
        offer({}, {}, {});
    }
}

void OfferButton::makeDefinite(double shift)
{
    Problem problem = *m_workspace.problem();
    problem.C.diagonal().array() += problem.senseSign() * shift;
    Options options = m_workspace.plan().options;
    options.method = MethodKind::ActiveSet;
    m_workspace.beginGesture(tr("Make C definite"));
    m_workspace.editProblem(std::move(problem), {});
    m_workspace.setOptions(options);
    m_workspace.endGesture();
}

} // namespace qpx
