#pragma once

#include "ui/export/figure.h"

namespace qpx {

enum class FigureFormat { Png, Svg, Pdf };

/// Of a picture that is to be sharp on paper and on dense screens.
inline constexpr int sharpPixelsPerDot = 2;

/// By the extension of a file's name.
std::optional<FigureFormat> figureFormatFor(const QString &path);

/// The whole file. `size` is in pixels, of which a vector picture has 96 to the inch; the figure is stretched to it.
/// It waits as waitUntil() does.
QByteArray figureBytes(Figure &figure, FigureFormat format, const QSize &size, const std::stop_token &stop = {});

/// As a sharp picture, and as SVG for the programs that prefer it.
void copyToClipboard(Figure &figure);

} // namespace qpx
