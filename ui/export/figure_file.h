#pragma once

#include "ui/export/figure.h"

namespace qpx {

enum class FigureFormat { Png, Svg, Pdf };

/// By the extension of a file's name.
std::optional<FigureFormat> figureFormatFor(const QString &path);

/// The whole file. `size` is in pixels, of which a vector picture has 96 to the inch; the figure is stretched to it.
QByteArray figureBytes(Figure &figure, FigureFormat format, const QSize &size);

/// As a sharp picture, and as SVG for the programs that prefer it.
void copyToClipboard(Figure &figure);

} // namespace qpx
