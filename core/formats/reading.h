#pragma once

#include "core/problem/problem.h"

#include <QStringList>

#include <functional>
#include <stop_token>

namespace qpx {

/// A problem, and how it was read.
struct Reading {
    Problem problem;
    QString algebra;   ///< The user's own text, where the input was algebra.
    QString format;    ///< Such as "JSON, MATLAB convention: C = H/2".
    QStringList notes; ///< Whatever else had to be assumed, as sentences.
};

struct ReadControl {
    std::stop_token stop;                 ///< On a request, the reader throws InputError.
    std::function<void(double)> progress; ///< From 0 to 1, on the reading thread. May be empty.
};

// Each throws an InputError that names the file, the place and the cause.

/// The bytes of a file within the size limit.
QByteArray readFileBytes(const QString &path);
/// The extension of `fileName`, which may be empty, is a hint; the content decides where it does not settle the format.
Reading readProblem(const QByteArray &bytes, const QString &fileName, const ReadControl &control = {});

/// For a dialog that opens files.
QString readableFilesFilter();

} // namespace qpx
