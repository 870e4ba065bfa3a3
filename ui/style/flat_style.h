#pragma once

#include <QProxyStyle>

namespace qpx {

/// Fusion, which follows the palette on every desktop, with quiet tabs, headers and tool buttons.
/// Style sheets could do the same, but they stop a change of palette from reaching the widgets around them.
class FlatStyle : public QProxyStyle
{
public:
    FlatStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override;
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const override;
};

} // namespace qpx
