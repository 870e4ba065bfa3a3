#pragma once

#include "core/formats/session.h"
#include "core/trace/recorder.h"

namespace qpx::test {

/// A value behind a number in a lesson. It converts from any arithmetic type, so that lists may mix them.
struct Stated {
    template <typename Number>
    Stated(Number number)
        : value(static_cast<double>(number))
    {
    }
    double value;
};

/// Empty if the words hold exactly these numbers, in order. A whole number or a fraction must be the value, and a
/// decimal its rounding. Numbers that only name something, as in "step 2", do not count.
QString faultsInNumbers(const QString &words, const std::vector<Stated> &values);

/// A built-in lesson, solved, under names short enough to list its numbers.
class LessonFacts
{
public:
    explicit LessonFacts(const QString &stem);

    /// Empty if each page states just these values, and any problem that it prints is the lesson's own.
    QString faults(const std::vector<std::vector<Stated>> &pages) const;

    // The problem as written, and its dual.
    const Model &model() const { return *m_model; }
    Index variables() const { return m_model->problem->variableCount(); }
    Index constraints() const { return std::ssize(m_model->constraints); }
    Index variable(const std::string &name) const;
    double C(Index i, Index j) const { return m_model->problem->C(i, j); }
    double a(Index i, Index j) const { return coefficients(*m_model->problem, m_model->constraints[i])(j); }
    double b(Index i) const { return m_model->constraints[i].limit; }
    double h(Index i) const { return m_model->dual->h(i); }
    double G(Index i, Index j) const { return m_model->dual->G(i, j); }
    Vector direction(Index i) const { return m_model->dual->direction(i); }
    Index violatedAtStart() const { return (at(0).slack.array() < 0).count(); }
    /// The g of a last term (xₙ − g)².
    double goal() const { return -m_model->problem->p(variables() - 1) / 2; }

    // The optimum.
    double x(Index j) const { return m_model->exact.x(j); }
    double u(Index i) const { return m_model->exact.u(i); }
    double slack(Index i) const { return m_model->exact.slack(i); }
    double Q() const { return m_model->exact.objective; }
    /// An entry of −∇Q.
    double pull(Index j) const;
    /// How many constraints in [first, last) have a multiplier.
    Index carrying(Index first = 0, std::optional<Index> last = {}) const;
    Index conflictSize() const { return std::ssize(m_model->exact.conflict); }

    // The runs.
    const Options &options(int run) const { return m_session.runs[run].plan.options; }
    const Result &result(int run) const { return m_runs[run].result; }
    Iterate at(std::int64_t position, int run = 0) const { return m_runs[run].at(position); }
    Step step(std::int64_t position, int run = 0) const { return m_runs[run].trace.step(position); }
    double bound(std::int64_t position, int run = 0) const;
    std::int64_t steps(int run = 0) const { return result(run).counters.steps; }
    std::int64_t sweeps(int run = 0) const { return result(run).counters.sweeps; }
    std::int64_t evaluations(int run) const { return result(run).counters.evaluations; }
    int ierr(int run = 0) const { return qpx::ierr(result(run).status); }
    double distance(int run) const { return (result(run).x - m_model->exact.x).norm(); }
    /// The sweep in which a multiplier falls to 0 for good.
    std::int64_t firstSweepWithout(Index i, int run) const;

    // The changes that the questions propose. These have no runs.
    LessonFacts with(Index constraint, double limit) const;
    LessonFacts edited(const QString &from, const QString &to) const;
    /// With the multiple of I that the result offers.
    LessonFacts shifted() const;

private:
    explicit LessonFacts(Problem problem);

    Session m_session;
    std::shared_ptr<const Model> m_model;
    std::vector<Recording> m_runs;
};

} // namespace qpx::test
