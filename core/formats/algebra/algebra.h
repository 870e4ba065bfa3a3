#pragma once

#include "core/formats/reading.h"

#include <optional>

namespace qpx {

/// Throws an InputError with the line, column and length of the fault.
Reading parseAlgebra(const QString &text, const ReadControl &control = {});

/// Text that parses to exactly this problem, whatever its names and their order.
QString printAlgebra(const Problem &problem);

/// Whether the problem is small enough for a person to read as text. Quick at any size.
bool fitsAlgebra(const Problem &problem);

/// Changes valid text so that it parses to `problem`, keeping comments, layout and every statement that still holds.
QString rewriteAlgebra(const QString &text, const Problem &problem);

/// Where the objective is typed as a sum of squares such as 2(x - 1)^2 + y^2, the text with their centre moved, to 12
/// digits. Weights and a constant stay as typed. Absent for any other objective, and for text with a fault.
std::optional<QString> recentredAlgebra(const QString &text, const Vector &centre);

/// One number as a person types it: 1/3, 0,5, 2e-3, sqrt(2), -inf. Throws InputError.
double parseNumber(const QString &text);
/// The most readable text that parses to exactly this number: 0.25, 1/3, 100000, 1e-08, inf.
QString printNumber(double value);

} // namespace qpx
