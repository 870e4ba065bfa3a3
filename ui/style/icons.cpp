#include "ui/style/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace qpx {
namespace {

constexpr double glyphGrid = 20;

void drawUndoArrow(QPainter &painter)
{
    QPainterPath arrow({4, 8});
    arrow.lineTo(12, 8);
    arrow.arcTo({8, 8, 8, 8}, 90, -180);
    arrow.lineTo(8, 16);
    painter.drawPath(arrow);
    painter.drawPolyline(QPolygonF({{7.5, 4.5}, {4, 8}, {7.5, 11.5}}));
}

void drawGlyph(QPainter &painter, Glyph glyph)
{
    const auto solid = [&painter](const QList<QPointF> &corners) {
        painter.setBrush(painter.pen().color());
        painter.drawPolygon(QPolygonF(corners));
    };
    const auto line = [&painter](const QList<QPointF> &points) { painter.drawPolyline(QPolygonF(points)); };
    if (glyph == Glyph::Redo || glyph == Glyph::Start || glyph == Glyph::Back) {
        painter.translate(glyphGrid, 0);
        painter.scale(-1, 1);
    }
    switch (glyph) {
    case Glyph::Open:
        line({{15, 9}, {15, 6}, {9, 6}, {7.5, 4}, {2.5, 4}, {2.5, 16}, {15, 16}, {18, 9}, {5.5, 9}, {2.5, 16}});
        break;
    case Glyph::Save:
        line({{3.5, 3.5}, {14, 3.5}, {16.5, 6}, {16.5, 16.5}, {3.5, 16.5}, {3.5, 3.5}});
        line({{6.5, 16.5}, {6.5, 11}, {13.5, 11}, {13.5, 16.5}});
        line({{6.5, 3.5}, {6.5, 7}, {12, 7}});
        break;
    case Glyph::Undo:
    case Glyph::Redo:
        drawUndoArrow(painter);
        break;
    case Glyph::Options:
        for (const QPointF knob : {QPointF(13, 5), QPointF(7, 10), QPointF(12, 15)}) {
            line({{3, knob.y()}, {17, knob.y()}});
            painter.setBrush(painter.pen().color());
            painter.drawEllipse(knob, 1.3, 1.3);
        }
        break;
    case Glyph::Back:
    case Glyph::Forward:
        line({{7.5, 4.5}, {13, 10}, {7.5, 15.5}});
        break;
    case Glyph::Sweep:
        line({{4.5, 4.5}, {10, 10}, {4.5, 15.5}});
        line({{10.5, 4.5}, {16, 10}, {10.5, 15.5}});
        break;
    case Glyph::Start:
    case Glyph::End:
        line({{5, 4.5}, {10.5, 10}, {5, 15.5}});
        line({{14.5, 4.5}, {14.5, 15.5}});
        break;
    case Glyph::Play:
        solid({{6, 4}, {16, 10}, {6, 16}});
        break;
    case Glyph::Pause:
        solid({{5.5, 4.5}, {7.5, 4.5}, {7.5, 15.5}, {5.5, 15.5}});
        solid({{12.5, 4.5}, {14.5, 4.5}, {14.5, 15.5}, {12.5, 15.5}});
        break;
    case Glyph::Down:
        line({{4.5, 7.5}, {10, 13}, {15.5, 7.5}});
        break;
    case Glyph::Enlarge:
        line({{11, 3.5}, {16.5, 3.5}, {16.5, 9}});
        line({{9, 16.5}, {3.5, 16.5}, {3.5, 11}});
        break;
    case Glyph::Present:
        painter.drawRoundedRect(QRectF(2.5, 3.5, 15, 10), 1, 1);
        line({{7, 17}, {10, 13.5}, {13, 17}});
        break;
    case Glyph::Close:
        line({{5.5, 5.5}, {14.5, 14.5}});
        line({{14.5, 5.5}, {5.5, 14.5}});
        break;
    }
}

class GlyphEngine : public QIconEngine
{
public:
    explicit GlyphEngine(Glyph glyph)
        : m_glyph(glyph)
    {
    }

    QIconEngine *clone() const override { return new GlyphEngine(m_glyph); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QColor ink = QApplication::palette().color(group, QPalette::ButtonText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / glyphGrid, rect.height() / glyphGrid);
        painter->setPen(QPen(ink, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(Qt::NoBrush);
        drawGlyph(*painter, m_glyph);
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    Glyph m_glyph;
};

} // namespace

QIcon glyphIcon(Glyph glyph)
{
    return QIcon(new GlyphEngine(glyph));
}

} // namespace qpx
