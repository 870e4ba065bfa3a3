#pragma once

#include "ui/sheet/sheet.h"

namespace qpx {

/// Where the text stands on an A4 page, at 96 dots to the inch.
inline constexpr QRectF pageTextArea(72, 64, 650, 985);

/// A sheet of that width, broken into numbered pages.
QByteArray sheetAsPdf(const Sheet &sheet, const QString &title);

} // namespace qpx
