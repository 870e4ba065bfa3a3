#include "ui/workspace/fractions.h"

#include "core/analysis/convergence/rate.h"
#include "ui/style/math_text.h"

namespace qpx {
namespace {

/// Several views ask about each model, and during a drag there is a new one for every frame.
std::shared_ptr<const ExactProblem> sharedExactProblem(const std::shared_ptr<const Model> &model)
{
    thread_local std::weak_ptr<const Model> lastModel;
    thread_local std::shared_ptr<const ExactProblem> lastProblem;
    if (lastModel.lock() != model) {
        lastProblem = ExactProblem::of(*model);
        lastModel = model;
    }
    return lastProblem;
}

} // namespace

QString exactNumberText(const ExactNumber &number, int digits)
{
    if (!number.isShort())
        return numberText(number.value, digits);
    const QString numerator = QString::number(number.numerator).replace(u'-', u'−');
    return number.denominator == 1 ? numerator : numerator + u'/' + QString::number(number.denominator);
}

QString exactVectorText(const std::vector<ExactNumber> &vector, Index most)
{
    QStringList entries;
    for (Index i = 0; i < std::min<Index>(most, std::ssize(vector)); ++i)
        entries << exactNumberText(vector[i]);
    if (std::ssize(vector) > most)
        entries << QStringLiteral("…");
    return u'(' + entries.join(QStringLiteral(", ")) + u')';
}

Fractions::Fractions(const Workspace &workspace)
    : m_workspace(workspace)
{
}

const ExactProblem *Fractions::problem() const
{
    const Run *run = m_workspace.run();
    const std::shared_ptr<const Model> &model = run ? run->recording.model : m_workspace.model();
    if (!model || !m_workspace.fractions())
        return nullptr;
    if (model != m_model.lock()) {
        m_model = model;
        m_problem = sharedExactProblem(model);
        m_replay.reset();
    }
    return m_problem.get();
}

ExactRun *Fractions::replay() const
{
    const Run *run = m_workspace.run();
    if (!run || !problem())
        return nullptr;
    if (!m_replay || m_plan != run->plan) {
        m_plan = run->plan;
        m_replay = std::make_unique<ExactRun>(*m_problem, relaxationOf(m_plan.options));
    }
    return m_replay.get();
}

std::optional<ExactPoint> Fractions::optimum() const
{
    return problem() ? m_problem->optimum() : std::nullopt;
}

std::optional<ExactPoint> Fractions::point(std::int64_t position) const
{
    return replay() ? m_replay->point(m_workspace.run()->recording.trace, position) : std::nullopt;
}

std::optional<ExactStep> Fractions::step(std::int64_t position) const
{
    return replay() ? m_replay->step(m_workspace.run()->recording.trace, position) : std::nullopt;
}

} // namespace qpx
