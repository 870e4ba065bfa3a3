#pragma once

#include "core/problem/problem.h"

#include <QStringList>

namespace qpx {

struct Session;

/// The problem in the format that the extension of `fileName` names: .qp, .json, .qps, .mps, .lp or .m.
/// Only .qp keeps constraints that are switched off. Throws InputError for any other extension.
QByteArray writeProblem(const Problem &problem, const QString &fileName);
/// Writes a session's problem to a file, in the user's own text where that is a .qp. Tells what the file lacks, in
/// sentences. Throws InputError, and then leaves an old file whole.
QStringList saveProblem(const Session &session, const QString &path);
bool canWriteProblem(const QString &fileName);
/// For a dialog that saves a problem: "Algebra (*.qp);;JSON (*.json);;…".
QString writableFilesFilter();

// For "Copy as". Names stay text: in comments, strings or escaped.

/// Arrays for qpsolvers, with the call that solves them.
QString numpyText(const Problem &problem);
/// The script that a .m file holds.
QString matlabText(const Problem &problem);
/// A display that needs only amsmath.
QString latexText(const Problem &problem);

} // namespace qpx
