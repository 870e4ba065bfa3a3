#include "ui/style/theme.h"

#include "ui/style/flat_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QSettings>
#include <QWidget>

#include <array>

namespace qpx {

Theme Theme::light()
{
    return {.dark = false,
            .scale = 1,
            .background = QColor(0xffffff),
            .panel = QColor(0xf1f3f6),
            .ink = QColor(0x1b2430),
            .muted = QColor(0x5f6b7a),
            .grid = QColor(0xe4e8ee),
            .region = QColor(0xdcebf9),
            .contour = QColor(0xa3adba),
            .accent = QColor(0x2563eb),
            .good = QColor(0x0b7a55),
            .warning = QColor(0xa15c00),
            .bad = QColor(0xc2281e)};
}

Theme Theme::night()
{
    return {.dark = true,
            .scale = 1,
            .background = QColor(0x171b22),
            .panel = QColor(0x232933),
            .ink = QColor(0xe8ecf2),
            .muted = QColor(0x9aa5b5),
            .grid = QColor(0x2d3441),
            .region = QColor(0x20364f),
            .contour = QColor(0x5c6879),
            .accent = QColor(0x6ea8ff),
            .good = QColor(0x4fd1a1),
            .warning = QColor(0xf2b54a),
            .bad = QColor(0xff8078)};
}

Theme Theme::print()
{
    Theme theme = light();
    theme.panel = theme.background;
    theme.ink = Qt::black;
    return theme;
}

Theme Theme::preferred()
{
    const bool darkDesktop = QApplication::palette().color(QPalette::Window).lightnessF() < 0.5F;
    return QSettings().value("dark", darkDesktop).toBool() ? night() : light();
}

void Theme::prefer(const Theme &theme)
{
    QSettings().setValue("dark", theme.dark);
}

QColor Theme::constraint(Index index) const
{
    // After the palettes of Okabe and Ito and of Tol, darkened or lightened to be legible as text.
    static constexpr std::array<QRgb, 8> onLight{0x0072b2, 0xd55e00, 0x008a65, 0xb4558f,
                                                 0xa87900, 0x4b3aa8, 0x2b93b8, 0x882255};
    static constexpr std::array<QRgb, 8> onDark{0x56b4e9, 0xff8f45, 0x2fcb9b, 0xe596c4,
                                                0xe6c440, 0xa99bff, 0x9ee3ee, 0xee6f86};
    return (dark ? onDark : onLight)[index % std::ssize(onLight)];
}

QColor Theme::run(int index) const
{
    // From the far end, where small problems have no constraint.
    constexpr std::array<Index, 5> order{5, 4, 7, 6, 2};
    return constraint(order[index % std::ssize(order)]);
}

QFont Theme::font(double relativeSize) const
{
    QFont result = QApplication::font();
    result.setPointSizeF(result.pointSizeF() * scale * relativeSize);
    return result;
}

void applyToApplication(const Theme &theme)
{
    if (!dynamic_cast<FlatStyle *>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);

    // Inter has true subscripts and Greek at one weight with its digits.
    QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    font.setFamilies({"Inter", font.family(), "DejaVu Sans"});
    font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
    // Kerning and ligatures were a third of a frame's time. Scripts that need shaping still get it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    QApplication::setFont(font);

    QPalette palette(theme.panel, theme.panel);
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.background);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, theme.contour);
    }
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.background);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.grid);
    QApplication::setPalette(palette);
}

void setInk(QWidget &widget, const QColor &color)
{
    if (widget.testAttribute(Qt::WA_SetPalette) && widget.palette().color(QPalette::WindowText) == color)
        return;
    QPalette palette;
    palette.setColor(QPalette::WindowText, color);
    palette.setColor(QPalette::Text, color);
    widget.setPalette(palette);
}

QColor withAlpha(QColor color, double alpha)
{
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

} // namespace qpx
