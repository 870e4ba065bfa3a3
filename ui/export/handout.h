#pragma once

#include "ui/workspace/workspace.h"

namespace qpx {

/// Writes the worked solution of a session as a PDF: problem, dual, first steps, figures and answer.
/// It solves the session in a workspace of its own, and waits as waitUntil() does. Throws InputError if the file cannot
/// be written.
void writeHandout(const Session &session, const QString &path, const std::stop_token &stop = {});

} // namespace qpx
