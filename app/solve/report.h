#pragma once

#include "core/analysis/diagnosis/diagnosis.h"

#include <QByteArray>

namespace qpx {

/// What `solve` has found.
struct Report {
    std::shared_ptr<const Problem> problem;
    Options options;
    Result result;
    std::optional<Diagnosis> diagnosis;
};

/// For a person.
QByteArray reportText(const Report &report);
/// One JSON object, with the keys of docs/command-line.md.
QByteArray reportJson(const Report &report);

} // namespace qpx
