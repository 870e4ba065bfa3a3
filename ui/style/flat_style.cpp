#include "ui/style/flat_style.h"

#include "ui/style/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace qpx {
namespace {

void drawFlatToolButton(const QStyleOption &option, QPainter &painter)
{
    const bool on = option.state.testFlag(QStyle::State_On);
    const bool pressed = option.state.testFlag(QStyle::State_Sunken);
    const bool hovered = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    const QColor tint = option.palette.color(QPalette::Active, on ? QPalette::Highlight : QPalette::ButtonText);
    const double rest = on ? 0.18 : 0.06;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(on ? QPen(withAlpha(tint, 0.5)) : QPen(Qt::NoPen));
    painter.setBrush(withAlpha(tint, rest + (hovered ? 0.04 : 0) + (pressed ? 0.1 : 0)));
    painter.drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 4, 4);
    painter.restore();
}

QRect lowestRowsOf(const QRect &rect, int rows)
{
    return rect.adjusted(0, rect.height() - rows, 0, 0);
}

} // namespace

FlatStyle::FlatStyle()
    : QProxyStyle("fusion")
{
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    switch (element) {
    case PE_FrameTabBarBase:
    case PE_FrameTabWidget:
        return;
    case PE_IndicatorDockWidgetResizeHandle:
        if (option->state.testFlag(State_MouseOver))
            painter->fillRect(option->rect, withAlpha(option->palette.highlight().color(), 0.3));
        return;
    case PE_PanelButtonTool:
        drawFlatToolButton(*option, *painter);
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const
{
    const QPalette &palette = option->palette;
    switch (element) {
    case CE_ToolBar:
        return;
    case CE_TabBarTabShape:
        if (option->state.testFlag(State_Selected))
            painter->fillRect(lowestRowsOf(option->rect, 2), palette.color(QPalette::Active, QPalette::Highlight));
        return;
    case CE_TabBarTabLabel: {
        QStyleOptionTab tab = *static_cast<const QStyleOptionTab *>(option);
        if (!tab.state.testAnyFlags(State_Selected | State_MouseOver))
            tab.palette.setColor(QPalette::WindowText, palette.placeholderText().color());
        QProxyStyle::drawControl(element, &tab, painter, widget);
        return;
    }
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(option->rect, palette.base());
        painter->fillRect(lowestRowsOf(option->rect, 1), palette.mid());
        return;
    default:
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_TabBarTabHSpace:
        return 20;
    case PM_TabBarTabVSpace:
        return 9;
    case PM_TabBarTabShiftVertical:
    case PM_TabBarBaseOverlap:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

} // namespace qpx
