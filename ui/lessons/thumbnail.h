#pragma once

#include "core/formats/session.h"
#include "ui/style/theme.h"

#include <QImage>

namespace qpx {

/// A wordless picture of a session: region, contours and path for two variables, else the entries of x* as bars.
/// It solves the problem, and may be called on any thread.
QImage thumbnail(const Session &session, const Theme &theme, QSize size, double pixelRatio,
                 const std::stop_token &stop = {});

} // namespace qpx
