#pragma once

#include "core/formats/reading.h"

namespace qpx::test {

/// The objective and each constraint as aᵀx ≤ b or aᵀx = b, in the order of the multipliers and without names.
/// Two problems with the same meaning have the same solution and multipliers.
QString meaningOf(const Problem &problem);
QString meaningOfAlgebra(const QString &algebra);
/// The meaning of what is read, or "Refused: " and the message.
QString meaningOfFile(const QByteArray &bytes, const QString &fileName);

/// The worked example in algebra.
extern const char *const productionPlan;

// A table of files. Each row is read, and must mean what some algebra does, or be refused.

void addFileColumns();
/// `note`, if given, must stand in the format or a note.
void expectRead(const char *row, const QString &fileName, const QByteArray &bytes, const QString &algebra,
                const QString &note = {});
/// Each of the `parts`, which are separated by |, must stand in the message.
void expectRefused(const char *row, const QString &fileName, const QByteArray &bytes, const QString &parts);
void checkFileRow();

} // namespace qpx::test
