#pragma once

#include "core/api/qpx/solver.h"
#include "core/solver/model.h"
#include "core/solver/options.h"

// The installed types stay as they are from release to release; the inner ones are free to change.
namespace qpx {

/// Throws InputError where the problem cannot be used.
std::shared_ptr<const Problem> fromApi(const api::Problem &given);
/// Throws InputError where an option is out of its range.
Options fromApi(const api::Options &given);

std::vector<double> toApi(const Vector &vector);
api::Step toApi(const Step &step);
api::Result toApi(const Result &result, const std::vector<Constraint> &constraints);

} // namespace qpx
