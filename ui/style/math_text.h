#pragma once

#include "core/solver/model.h"
#include "core/trace/plan.h"

#include <QString>

namespace qpx {

// Mathematics as plain Unicode text. Names are the user's own words: never show these as markup.

/// "0.1538", "−2", "3.1×10⁻⁴", "∞".
QString numberText(double value, int digits = 4);
/// The fewest digits, from four, that tell two numbers apart.
int digitsTellingApart(double first, double second);
/// "1,000,000".
QString countText(std::int64_t count);
/// "(0.7647, 1.059)", cut short with "…" after `most` entries.
QString vectorText(const Vector &vector, int digits = 4, Index most = 6);
/// One of the solver's ASCII sentences, with its numbers, relations and numbered variables set as mathematics.
QString sentenceText(const std::string &sentence);
QString subscriptText(std::int64_t number);
QString superscriptText(std::int64_t number);

/// "x₁" for x1 or x_1; longer names stay as they are.
QString variableText(const Problem &problem, Index variable);
/// "u₁" for constraint 0.
QString multiplierText(Index constraint);
/// "2x₁ + 3x₂", cut short with "…" after `most` terms.
QString linearText(const Problem &problem, const Vector &row, Index most = 4);
QString relationText(Relation relation);
/// "2x₁ + 3x₂ ≤ 6".
QString formulaText(const Model &model, Index constraint);
/// Whether the user gave the constraint a name.
bool isNamed(const Model &model, Index constraint);
/// For a sentence: "Constraint 1", or "Constraint 1 (labour)", or "Constraint 3 (x₁ ≥ 0)".
QString constraintText(const Model &model, Index constraint);
/// For an edge, a row or a legend: "1: labour", or without a name "1: 2x₁ + 3x₂ ≤ 6".
QString constraintTag(const Model &model, Index constraint);

/// "MNP1R", "Hildreth", "Gradient", "Active set".
QString methodText(MethodKind method);
/// A run's name: its method, and whatever differs from the defaults.
QString planText(const Plan &plan);
QString statusText(const Problem &problem, Status status);

/// A tooltip that shows the text as it is.
QString plainToolTip(const QString &text);

} // namespace qpx
