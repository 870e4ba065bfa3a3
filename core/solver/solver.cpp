#include "core/solver/solver.h"

#include "core/solver/active_set/active_set.h"
#include "core/solver/methods/cyclic_hildreth.h"
#include "core/solver/methods/gradient.h"
#include "core/solver/methods/hildreth.h"
#include "core/solver/methods/mnp1r.h"
#include "core/solver/stopwatch.h"
#include "core/solver/verdict/verdict.h"

namespace qpx {
namespace {

std::unique_ptr<Method> makeMethod(const DualProblem &dual, MethodState &run)
{
    // With no constraint there is nothing to sweep, and the active-set method sees that at once.
    switch (dual.size() == 0 ? MethodKind::ActiveSet : run.options.method) {
    case MethodKind::Mnp1r:
        return std::make_unique<Mnp1r>(dual, run);
    case MethodKind::Hildreth:
        if (run.options.order == Order::Cyclic)
            return std::make_unique<CyclicHildreth>(dual, run);
        return std::make_unique<Hildreth>(dual, run);
    case MethodKind::Gradient:
        return std::make_unique<Gradient>(dual, run);
    case MethodKind::ActiveSet:
        break;
    }
    return std::make_unique<ActiveSet>(dual, run);
}

std::unique_ptr<MethodState> startingState(const DualProblem &dual, const Options &options)
{
    validate(options);
    auto run = std::make_unique<MethodState>();
    run->options = options;
    run->u.setZero(dual.size());
    for (Index i = 0; i < std::min<Index>(dual.size(), std::ssize(options.start)); ++i) {
        if (dual.normals().length(i) > 0)
            run->u(i) = dual.clip(i, options.start[i]);
    }
    if (!options.start.empty())
        run->phi = dual.phi(run->u);
    run->options.start = {}; // So that a fork need not copy it.
    return run;
}

} // namespace

Solver::Solver(std::shared_ptr<const DualProblem> dual, const Options &options)
    : m_dual(std::move(dual))
    , m_run(startingState(*m_dual, options))
    , m_method(makeMethod(*m_dual, *m_run))
{
}

Solver::Solver(Solver &&other) noexcept = default;
Solver &Solver::operator=(Solver &&other) noexcept = default;
Solver::~Solver() = default;

bool Solver::finished() const
{
    return m_run->stop != Stop::Running;
}

Stop Solver::stop() const
{
    return m_run->stop;
}

const Counters &Solver::counters() const
{
    return m_run->counters;
}

const Vector &Solver::u() const
{
    return m_run->u;
}

Vector Solver::x() const
{
    return m_method->x();
}

double Solver::phi() const
{
    return m_run->phi;
}

Index Solver::stepWork() const
{
    constexpr Index overhead = 16; // What a visit to a row costs, beside its entries.
    const bool visitsAllRows = m_method->movesSeveral() || (!turn() && m_run->options.order == Order::Greedy);
    return (m_dual->variableCount() + overhead) * (visitsAllRows ? m_dual->size() + 1 : 1);
}

std::optional<Index> Solver::turn() const
{
    return m_method->turn();
}

std::span<const Index> Solver::visitingOrder() const
{
    return m_method->visitingOrder();
}

Solver Solver::fork() const
{
    Solver twin;
    twin.m_dual = m_dual;
    twin.m_run = std::make_unique<MethodState>(*m_run);
    twin.m_run->options.timeLimit.reset();
    twin.m_method = m_method->fork(*twin.m_run);
    return twin;
}

std::size_t Solver::forkBytes() const
{
    // u, y, and MNP1R's two vectors of step lengths or Hildreth's order.
    const auto numbers = static_cast<std::size_t>(3 * m_dual->size() + m_dual->variableCount());
    return sizeof(Solver) + sizeof(MethodState) + sizeof(Mnp1r) + numbers * sizeof(double);
}

template <typename Work>
void Solver::underTimeLimit(const Work &work)
{
    const std::optional<double> &limit = m_run->options.timeLimit;
    if (!limit)
        return work();
    const Stopwatch stopwatch;
    work();
    m_seconds += stopwatch.seconds();
    if (!finished() && m_seconds >= *limit)
        m_run->stop = Stop::Time;
}

const Step &Solver::completeStep()
{
    ++m_run->counters.steps;
    m_step.phi = phi();
    m_step.counters = counters();
    return m_step;
}

const Step &Solver::step()
{
    const bool several = m_method->movesSeveral();
    if (several)
        m_previousU = u();
    underTimeLimit([this] { m_method->step(m_step); });
    m_step.others.clear();
    for (Index i = 0; several && i < u().size(); ++i) {
        if (i != m_step.coordinate && u()(i) != m_previousU(i))
            m_step.others.push_back({i, u()(i)});
    }
    return completeStep();
}

const Step &Solver::stepAlong(Index coordinate)
{
    m_step = {};
    DualPoint point(*m_dual, *m_run);
    point.look(coordinate, m_step);
    if (point.curvature(coordinate) > 0) {
        const double vertex = m_step.before - m_step.slack / point.curvature(coordinate);
        const double value = m_dual->clip(coordinate, vertex);
        if (value != m_step.before)
            point.moveTo(value, value == vertex ? StepKind::Move : StepKind::Clipped, m_step);
    }
    m_run->stop = Stop::Running;
    m_method->resume(m_step);
    return completeStep();
}

void Solver::advance(std::int64_t steps, const std::stop_token &stop)
{
    // A batch is about a tenth of a millisecond of work, so that looking at the clock costs nothing.
    constexpr Index batchWork = 500'000;
    const std::int64_t batch = 1 + batchWork / stepWork();
    for (; steps > 0 && !finished() && !stop.stop_requested(); steps -= batch)
        underTimeLimit([&] { m_run->counters.steps += m_method->advance(std::min(steps, batch), m_step); });
}

void Solver::switchToExact()
{
    m_run->options = exactOptions();
    m_run->stop = Stop::Running;
    m_method = makeMethod(*m_dual, *m_run);
    m_step = {};
}

Result Solver::result(const Result &exact) const
{
    Result result;
    result.stop = stop();
    result.counters = counters();
    result.x = x();
    result.u = u();
    result.conflict = m_method->conflict();
    judge(*m_dual, exact, result);
    return result;
}

} // namespace qpx
