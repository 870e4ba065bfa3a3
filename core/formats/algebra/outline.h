#pragma once

#include "core/formats/algebra/variables.h"

namespace qpx::algebra {

/// A problem, and where each part of it stands in its text.
struct Outline {
    Tokens tokens;
    Draft draft; ///< With the origins of each statement filled in.
    Variables variables;
    Problem problem;
};

/// Throws an InputError with the line, column and length of the fault.
Outline outlineOf(const QString &text, const ReadControl &control = {});
std::optional<Outline> outlineIfValid(const QString &text);

} // namespace qpx::algebra
