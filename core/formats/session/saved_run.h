#pragma once

#include "core/formats/session.h"
#include "core/formats/session/json_field.h"

namespace qpx {

QJsonObject savedRun(const SavedRun &run);
/// An option that is absent takes its default.
SavedRun restoredRun(const JsonField &field, const Problem &problem);

} // namespace qpx
