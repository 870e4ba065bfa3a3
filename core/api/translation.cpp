#include "core/api/translation.h"

#include "core/problem/input_error.h"

namespace qpx {
namespace {

void copyLimits(const std::vector<double> &given, Vector &limits)
{
    if (!given.empty())
        limits = Vector::Map(given.data(), std::ssize(given));
}

MethodKind innerMethod(api::Method method)
{
    switch (method) {
    case api::Method::ActiveSet:
        return MethodKind::ActiveSet;
    case api::Method::Mnp1r:
        return MethodKind::Mnp1r;
    case api::Method::Hildreth:
        return MethodKind::Hildreth;
    case api::Method::Gradient:
        return MethodKind::Gradient;
    }
    throw InputError("There is no such method.");
}

Order innerOrder(api::Order order)
{
    switch (order) {
    case api::Order::Cyclic:
        return Order::Cyclic;
    case api::Order::Greedy:
        return Order::Greedy;
    case api::Order::Random:
        return Order::Random;
    }
    throw InputError("There is no such order.");
}

api::Status outerStatus(Status status)
{
    switch (status) {
    case Status::Optimal:
        return api::Status::Optimal;
    case Status::Approximate:
        return api::Status::Approximate;
    case Status::Limit:
        return api::Status::Limit;
    case Status::Infeasible:
        return api::Status::Infeasible;
    case Status::NotPositiveDefinite:
        return api::Status::NotPositiveDefinite;
    case Status::Failed:
        break;
    }
    return api::Status::Failed;
}

api::Relation outerRelation(Relation relation)
{
    if (relation == Relation::Equal)
        return api::Relation::Equal;
    return relation == Relation::AtLeast ? api::Relation::AtLeast : api::Relation::AtMost;
}

} // namespace

std::shared_ptr<const Problem> fromApi(const api::Problem &given)
{
    const Index n = std::ssize(given.p);
    if (n == 0)
        throw InputError("p is empty, so the problem has no variables.");
    const auto wrongSize = [n](const std::string &name, std::size_t size, const std::string &expected) {
        return InputError(name + " has " + std::to_string(size) + " entries, but p has " + std::to_string(n) + ", so "
                          + name + " needs " + expected + ".");
    };
    if (std::ssize(given.C) != n * n)
        throw wrongSize("C", given.C.size(), std::to_string(n * n));
    if (std::ssize(given.A) % n != 0)
        throw wrongSize("A", given.A.size(), std::to_string(n) + " for each row");
    const Index m = std::ssize(given.A) / n;

    auto problem = std::make_shared<Problem>(Problem::blank(n, m));
    problem->sense = given.sense == api::Sense::Maximize ? Sense::Maximize : Sense::Minimize;
    problem->C = RowMatrix::Map(given.C.data(), n, n);
    problem->p = Vector::Map(given.p.data(), n);
    problem->constant = given.constant;
    problem->A = RowMatrix::Map(given.A.data(), m, n);
    copyLimits(given.lower, problem->lower);
    copyLimits(given.upper, problem->upper);
    copyLimits(given.lb, problem->lb);
    copyLimits(given.ub, problem->ub);
    validate(*problem);
    return problem;
}

Options fromApi(const api::Options &given)
{
    Options options;
    options.method = innerMethod(given.method);
    options.xe = given.xe;
    options.fe = given.fe;
    options.fstep = given.fstep;
    options.ipar = given.ipar;
    options.maxk = given.maxk;
    options.order = innerOrder(given.order);
    options.omega = given.omega;
    options.seed = given.seed;
    options.maxSweeps = given.maxSweeps;
    options.timeLimit = given.timeLimit;
    options.start = given.start;
    validate(options);
    return options;
}

std::vector<double> toApi(const Vector &vector)
{
    return {vector.data(), vector.data() + vector.size()};
}

api::Step toApi(const Step &step)
{
    return {.constraint = step.coordinate < 0 ? std::nullopt : std::optional<std::size_t>(step.coordinate),
            .before = step.before,
            .after = step.after,
            .moved = step.moved(),
            .phi = step.phi};
}

api::Result toApi(const Result &result, const std::vector<Constraint> &constraints)
{
    std::vector<api::Constraint> owners;
    owners.reserve(constraints.size());
    for (const Constraint &constraint : constraints) {
        owners.push_back({constraint.isBound(), static_cast<std::size_t>(constraint.origin.index),
                          outerRelation(constraint.relation)});
    }
    const Residuals &residuals = result.residuals;
    return {.status = outerStatus(result.status),
            .reason = result.reason,
            .ierr = ierr(result.status),
            .x = toApi(result.x),
            .objective = result.objective,
            .residuals = {residuals.feasibility, residuals.stationarity, residuals.sign, residuals.complementarity},
            .distance = result.distance,
            .constraints = std::move(owners),
            .u = toApi(result.u),
            .slack = toApi(result.slack),
            .conflict = {result.conflict.begin(), result.conflict.end()},
            .steps = result.counters.steps,
            .sweeps = result.counters.sweeps,
            .evaluations = result.counters.evaluations};
}

} // namespace qpx
