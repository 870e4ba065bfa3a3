#pragma once

#include "core/formats/session/json_field.h"
#include "core/problem/problem.h"

namespace qpx {

/// A problem as a session keeps it: bit for bit, with its names and its switched-off constraints.
QJsonObject savedProblem(const Problem &problem);
Problem restoredProblem(const JsonField &field);

QJsonArray savedOrigins(const std::set<Origin> &origins);
std::set<Origin> restoredOrigins(const JsonField &field, const Problem &problem);

} // namespace qpx
