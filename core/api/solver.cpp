#include "core/api/qpx/solver.h"

#include "core/api/translation.h"
#include "core/problem/input_error.h"
#include "core/solver/solve.h"
#include "core/solver/solver.h"

#include <stdexcept>

namespace qpx::api {
namespace {

/// InputError is hidden inside the library, so callers get a type that they can name.
template <typename Given>
auto checked(const Given &given)
{
    try {
        return fromApi(given);
    } catch (const InputError &error) {
        throw std::invalid_argument(error.what());
    }
}

} // namespace

Result solve(const Problem &problem, const Options &options)
{
    const auto inner = checked(problem);
    return toApi(qpx::solve(inner, checked(options)), constraintsOf(*inner));
}

struct Solver::State {
    std::shared_ptr<const Model> model;
    std::optional<qpx::Solver> run; ///< Absent where the model has no dual.
};

Solver::Solver(const Problem &problem, const Options &options)
    : m_state(std::make_unique<State>())
{
    const qpx::Options innerOptions = checked(options);
    m_state->model = prepareModel(checked(problem));
    if (m_state->model->dual)
        m_state->run.emplace(m_state->model->dual, innerOptions);
}

Solver::Solver(Solver &&other) noexcept = default;
Solver &Solver::operator=(Solver &&other) noexcept = default;
Solver::~Solver() = default;

std::optional<Step> Solver::step()
{
    if (!m_state->run || m_state->run->finished())
        return std::nullopt;
    return toApi(m_state->run->step());
}

std::vector<double> Solver::u() const
{
    return toApi(m_state->run ? m_state->run->u() : Vector());
}

std::vector<double> Solver::x() const
{
    return toApi(m_state->run ? m_state->run->x() : Vector());
}

Result Solver::result() const
{
    const Model &model = *m_state->model;
    return toApi(m_state->run ? m_state->run->result(model.exact) : model.exact, model.constraints);
}

} // namespace qpx::api
