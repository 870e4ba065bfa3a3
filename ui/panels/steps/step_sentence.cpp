#include "ui/panels/steps/step_sentence.h"

#include "core/analysis/steps/move_kind.h"
#include "core/analysis/steps/rounding.h"
#include "ui/style/math_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace qpx {
namespace {

QString inBracketsIfCompound(const QString &number)
{
    return number.startsWith("−") || number.contains('/') || number.contains("×") ? "(" + number + ")" : number;
}

/// A bound is named by its formula, whose number is written like the others in the sentence.
QString constraintInSentence(const Model &model, Index i, bool inFractions)
{
    const Constraint &constraint = model.constraints[i];
    QString text = constraintText(model, i);
    if (inFractions && constraint.isBound())
        text.replace(numberText(constraint.limit) + ')', exactNumberText(recogniseFraction(constraint.limit)) + ')');
    return text;
}

/// The parts from which the sentences on one step are put together.
class StepWords
{
    Q_DECLARE_TR_FUNCTIONS(StepWords)

public:
    StepWords(const Workspace &workspace, const Fractions &fractions, Step step)
        : m_model(*workspace.run()->recording.model)
        , m_options(workspace.run()->plan.options)
        , m_step(std::move(step))
        , m_exact(fractions.step(workspace.cursor()))
        , m_problem(fractions.problem())
        , m_mereRounding(m_exact ? m_step.kind == StepKind::Move && m_exact->before == m_exact->after
                                 : isMereRounding(*m_model.dual, m_step))
        , m_digits(digitsTellingApart(m_step.before, m_mereRounding ? m_step.before : m_step.after))
        , m_steered(std::ranges::any_of(workspace.run()->plan.interventions, [&](const Intervention &intervention) {
            return intervention.afterStep + 1 == workspace.cursor();
        }))
    {
    }

    QString sentence() const
    {
        if (m_mereRounding)
            return stay();
        switch (m_step.kind) {
        case StepKind::Stay:
            return m_step.coordinate < 0 ? tr("No constraint is violated, so u stays.") : stay();
        case StepKind::Split:
            return tr("%1. No probe lowers φ, so %2 stays at %3.").arg(condition(), u(), before());
        case StepKind::Move:
            return m_step.moved() ? tr("%1, so %2 and %3.").arg(condition(), move(), fall()) : stay();
        case StepKind::Clipped:
            return tr("%1, so %2, the lowest it may go, and %3.").arg(condition(), move(), fall());
        case StepKind::BestProbe:
            return tr("%1. Rounding spoils the parabola, so the best probe is taken: %2 and %3.")
                .arg(condition(), move(), fall());
        case StepKind::Gradient:
            return tr("All of u moves downhill at once, with momentum: it changes in %1 of its %2 entries, and %3.")
                .arg(countText(std::ssize(m_step.others) + (m_step.before != m_step.after ? 1 : 0)),
                     countText(m_model.dual->size()), fall());
        case StepKind::Restart:
            return tr("The momentum would carry u uphill, so it is dropped, and %1.").arg(fall());
        case StepKind::Add:
            return tr("%1, so it joins the active set: %2 and %3.").arg(condition(), move(), fall());
        case StepKind::Drop:
            return tr("%1 leaves the active set, since its multiplier reaches 0 first: %2 and %3.")
                .arg(name(), move(), fall());
        }
        return {};
    }

    QString arithmetic() const
    {
        if (m_step.probeCount > 0)
            return probes();
        if (m_step.kind == StepKind::Add || m_step.kind == StepKind::Drop) {
            QStringList sentences;
            if (m_options.method != MethodKind::ActiveSet)
                sentences << tr("The active-set method has taken over, to finish exactly.");
            if (!m_step.others.empty()) {
                sentences << tr("The other multipliers move with it, so that the active constraints keep holding with "
                                "equality.");
            }
            return sentences.join(' ');
        }
        if (m_options.method == MethodKind::Hildreth && m_step.coordinate >= 0
            && m_model.dual->curvature(m_step.coordinate) > 0)
            return formula();
        return {};
    }

private:
    QString name() const { return constraintInSentence(m_model, m_step.coordinate, m_exact.has_value()); }
    QString u() const { return multiplierText(m_step.coordinate); }
    QString before() const { return m_exact ? exactNumberText(m_exact->before) : numberText(m_step.before, m_digits); }
    QString after() const { return m_exact ? exactNumberText(m_exact->after) : numberText(m_step.after, m_digits); }
    ExactNumber slack() const { return m_exact ? m_exact->slack : ExactNumber{m_mereRounding ? 0 : m_step.slack}; }

    QString condition() const
    {
        const Constraint &constraint = m_model.constraints[m_step.coordinate];
        const QString size = exactNumberText(slack().magnitude());
        if (!constraint.enabled)
            return tr("%1 is switched off").arg(name());
        if (slack().value == 0)
            return (m_mereRounding && !m_exact ? tr("%1 holds but for rounding") : tr("%1 holds exactly")).arg(name());
        if (slack().value < 0 || constraint.relation == Relation::Equal)
            return tr("%1 is violated by %2").arg(name(), size);
        return tr("%1 holds with %2 to spare").arg(name(), size);
    }

    QString stay() const
    {
        const Index i = m_step.coordinate;
        const bool mayFall = m_step.before != 0 || m_model.dual->isFree(i);
        QString words = tr("%1, so %2 stays at %3.");
        if (slack().value < 0 || (slack().value > 0 && mayFall)) {
            words = m_model.dual->curvature(i) > 0 ? tr("%1, too little to move %2 from %3.")
                                                   : tr("%1, but no variable appears in it, so %2 stays at %3.");
        }
        return words.arg(condition(), u(), before());
    }

    QString move() const
    {
        if (m_step.before == m_step.after)
            return tr("%1 stays at %2").arg(u(), before());
        return (m_step.after > m_step.before ? tr("%1 rises from %2 to %3") : tr("%1 falls from %2 to %3"))
            .arg(u(), before(), after());
    }

    QString fall() const
    {
        if (m_step.phiChange == 0)
            return tr("φ does not change");
        return (m_step.phiChange < 0 ? tr("φ falls by %1") : tr("φ rises by %1"))
            .arg(m_exact ? exactNumberText(m_exact->phiChange.magnitude()) : numberText(std::abs(m_step.phiChange)));
    }

    QString probes() const
    {
        const bool exact = m_exact && !m_exact->probes.empty();
        QStringList results;
        for (int k = 0; k < m_step.probeCount; ++k) {
            const Probe &rounded = m_step.probes[k];
            const ExactStep::Probe probe =
                exact ? m_exact->probes[k] : ExactStep::Probe{{rounded.u}, {rounded.phiChange}};
            results << tr("at %1, φ changes by %2%3")
                           .arg(exactNumberText(probe.u, digitsTellingApart(rounded.u, m_step.before)),
                                probe.phiChange.value > 0 ? "+" : "", exactNumberText(probe.phiChange));
        }
        QString text =
            tr("Probes with step %1: %2.")
                .arg(exact ? exactNumberText(m_exact->stepLength) : numberText(m_step.stepLength), results.join("; "));
        if (m_step.kind == StepKind::Split && m_options.ipar == 1)
            text += ' ' + tr("The step is divided by 4.");
        return text;
    }

    QString formula() const
    {
        const Index i = m_step.coordinate;
        const double omega = m_steered ? 1 : m_options.omega;
        const QString relaxation = m_exact ? exactNumberText(recogniseFraction(omega)) : numberText(omega);
        const QString diagonal =
            m_exact ? exactNumberText(m_problem->G(i, i)) : numberText(m_model.dual->curvature(i) / 2);
        const QString slope = exactNumberText(slack());
        const QString update =
            QString("%1 − %2%3 / (2 · %4)")
                .arg(before(), omega == 1 ? "" : relaxation + " · ", inBracketsIfCompound(slope), diagonal);
        return QString(m_model.dual->isFree(i) ? "%1 ← %2 = %3" : "%1 ← max(0, %2) = %3").arg(u(), update, after());
    }

    const Model &m_model;
    const Options &m_options;
    Step m_step;
    std::optional<ExactStep> m_exact;
    const ExactProblem *m_problem;
    bool m_mereRounding;
    int m_digits;
    bool m_steered;
};

QString startSentence(const Workspace &workspace, const Fractions &fractions)
{
    const Iterate *start = workspace.iterate();
    if (!start)
        return StepWords::tr("No step can be made, because this problem has no dual to descend on.");
    if (start->u.size() == 0)
        return StepWords::tr("There are no constraints, so the unconstrained optimum is the answer.");
    const QString origin = start->u.isZero(0) ? StepWords::tr("At u = 0, x is the unconstrained optimum.")
                                              : StepWords::tr("The run starts from the u that you chose.");
    const Model &model = *workspace.run()->recording.model;
    const std::optional<Index> worst = worstViolation(*model.dual, *start);
    const std::optional<ExactPoint> exact = fractions.point(0);
    if (!worst || (exact && exact->slack[*worst].value == 0))
        return origin + ' ' + StepWords::tr("No constraint is violated there.");
    const ExactNumber slack = exact ? exact->slack[*worst] : ExactNumber{start->slack(*worst)};
    return origin + ' '
           + StepWords::tr("%1 is violated most there, by %2.")
                 .arg(constraintInSentence(model, *worst, exact.has_value()), exactNumberText(slack.magnitude()));
}

} // namespace

QString stepSentence(const Workspace &workspace, const Fractions &fractions)
{
    if (!workspace.run())
        return {};
    std::optional<Step> step = workspace.step();
    return step ? StepWords(workspace, fractions, std::move(*step)).sentence() : startSentence(workspace, fractions);
}

QString stepArithmetic(const Workspace &workspace, const Fractions &fractions)
{
    std::optional<Step> step = workspace.step();
    return step ? StepWords(workspace, fractions, std::move(*step)).arithmetic() : QString();
}

QString stopSentence(const Run &run)
{
    const Options &options = run.plan.options;
    switch (run.recording.result.stop) {
    case Stop::Xe:
        return StepWords::tr("The run ends: no uᵢ changed by more than XE = %1 in this sweep.")
            .arg(numberText(options.xe));
    case Stop::Fe:
        return StepWords::tr("The run ends: φ changed by no more than FE = %1 in this sweep.")
            .arg(numberText(options.fe));
    case Stop::Exact:
        return StepWords::tr("The run ends: no constraint is violated.");
    case Stop::Evaluations:
        return StepWords::tr("The run ends: its MAXK = %1 evaluations are spent.").arg(countText(options.maxk));
    case Stop::Sweeps:
        return StepWords::tr("The run ends with sweep %1, the last that it is allowed.")
            .arg(countText(options.maxSweeps));
    case Stop::Time:
        return StepWords::tr("The run ends at its time limit.");
    case Stop::Unbounded:
        return StepWords::tr("The run ends: φ falls without bound, so no x is feasible.");
    case Stop::Breakdown:
        return StepWords::tr("The run ends: rounding has defeated the method.");
    case Stop::Running:
    case Stop::Interrupted:
        break;
    }
    return {};
}

} // namespace qpx
