#include "ui/export/svg_picture.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPaintEngine>
#include <QPainterPath>
#include <QXmlStreamWriter>

#include <optional>

namespace qpx {
namespace {

constexpr int svgDotsPerInch = 96;

QString svgNumber(double value)
{
    return QString::number(value, 'g', 6);
}

QString svgPathData(const QPainterPath &path)
{
    QString data;
    QPointF start;
    for (int k = 0; k < path.elementCount(); ++k) {
        const QPainterPath::Element element = path.elementAt(k);
        data += QLatin1Char("MLC "[element.type]) + svgNumber(element.x) + ',' + svgNumber(element.y);
        if (element.isMoveTo())
            start = element;
        else if (QPointF(element) == start && (k + 1 == path.elementCount() || path.elementAt(k + 1).isMoveTo()))
            data += 'Z';
    }
    return data;
}

/// Without the characters that XML cannot hold.
QString svgText(QString text)
{
    return text.removeIf([](QChar c) { return c.unicode() < 0x20 || c.unicode() >= 0xfffe; });
}

} // namespace

/// QPainter turns rectangles, lines and ellipses into paths, and gradients and patterns into images.
class SvgPicture::Engine : public QPaintEngine
{
public:
    Engine(const QSize &size, QString title)
        : QPaintEngine(PaintEngineFeatures(AllFeatures)
                       & ~(LinearGradientFill | RadialGradientFill | ConicalGradientFill | PatternBrush | BrushStroke
                           | PerspectiveTransform | PorterDuff))
        , m_size(size)
        , m_title(std::move(title))
    {
    }

    const QByteArray &bytes() const { return m_bytes; }
    Type type() const override { return SVG; }
    void updateState(const QPaintEngineState & /*state*/) override {}

    bool begin(QPaintDevice * /*device*/) override
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(0);
        m_xml.writeStartDocument();
        m_xml.writeStartElement("svg");
        m_xml.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
        m_xml.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
        writeNumber("width", m_size.width());
        writeNumber("height", m_size.height());
        m_xml.writeAttribute("viewBox", QString("0 0 %1 %2").arg(m_size.width()).arg(m_size.height()));
        m_xml.writeTextElement("title", svgText(m_title));
        return true;
    }

    bool end() override
    {
        m_xml.writeEndDocument();
        return true;
    }

    void drawPath(const QPainterPath &path) override { writeShape(path, state->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        if (mode != PolylineMode)
            path.closeSubpath();
        writeShape(path, mode == PolylineMode ? QBrush() : state->brush());
    }

    void drawPixmap(const QRectF &target, const QPixmap &pixmap, const QRectF &source) override
    {
        QBuffer png;
        png.open(QIODevice::WriteOnly);
        pixmap.copy(source.toAlignedRect()).save(&png, "PNG");
        startElement("image");
        writeRect(target);
        m_xml.writeAttribute("preserveAspectRatio", "none");
        m_xml.writeAttribute("xlink:href", "data:image/png;base64," + QString::fromLatin1(png.data().toBase64()));
        m_xml.writeEndElement();
    }

    void drawTextItem(const QPointF &baseline, const QTextItem &item) override
    {
        if (item.text().isEmpty()) { // Bare glyphs, which become outlines.
            QPaintEngine::drawTextItem(baseline, item);
            return;
        }
        const QFont font = item.font();
        const QFontInfo actual(font);
        startElement("text");
        writeNumber("x", baseline.x());
        writeNumber("y", baseline.y());
        writeColor("fill", state->pen().color());
        m_xml.writeAttribute(
            "font-family", QString("'%1', %2").arg(actual.family(), actual.fixedPitch() ? "monospace" : "sans-serif"));
        writeNumber("font-size", font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * svgDotsPerInch / 72);
        if (font.weight() != QFont::Normal)
            writeNumber("font-weight", font.weight());
        if (font.italic())
            m_xml.writeAttribute("font-style", "italic");
        writeNumber("textLength", item.width()); // It keeps its room where the reader lacks the font.
        m_xml.writeAttribute("lengthAdjust", "spacingAndGlyphs");
        m_xml.writeAttribute("xml:space", "preserve");
        m_xml.writeCharacters(svgText(item.text()));
        m_xml.writeEndElement();
    }

private:
    void writeNumber(const QString &name, double value) { m_xml.writeAttribute(name, svgNumber(value)); }

    void writeRect(const QRectF &rect)
    {
        writeNumber("x", rect.x());
        writeNumber("y", rect.y());
        writeNumber("width", rect.width());
        writeNumber("height", rect.height());
    }

    void writeColor(const QString &name, const QColor &color)
    {
        m_xml.writeAttribute(name, color.name());
        if (color.alpha() < 255)
            writeNumber(name + "-opacity", color.alphaF());
    }

    QList<QRectF> clipRectangles() const
    {
        const QRectF bounds = systemClip().isEmpty() ? QRect(QPoint(), m_size) : systemClip().boundingRect();
        if (!painter()->hasClipping())
            return {bounds};
        QList<QRectF> rectangles;
        for (const QRect &rect : painter()->clipRegion())
            rectangles << (bounds & state->transform().mapRect(QRectF(rect)));
        return rectangles;
    }

    /// Elements that share a clip share a group.
    void followClip()
    {
        const QList<QRectF> clip = clipRectangles();
        if (clip == m_clip)
            return;
        if (std::exchange(m_clip, clip))
            m_xml.writeEndElement();
        const QString id = QString("clip%1").arg(++m_clipCount);
        m_xml.writeStartElement("clipPath");
        m_xml.writeAttribute("id", id);
        for (const QRectF &rect : clip) {
            m_xml.writeEmptyElement("rect");
            writeRect(rect);
        }
        m_xml.writeEndElement();
        m_xml.writeStartElement("g");
        m_xml.writeAttribute("clip-path", "url(#" + id + ")");
    }

    void startElement(const QString &name)
    {
        followClip();
        m_xml.writeStartElement(name);
        if (const QTransform t = state->transform(); !t.isIdentity()) {
            QStringList entries;
            for (const double entry : {t.m11(), t.m12(), t.m21(), t.m22(), t.dx(), t.dy()})
                entries << svgNumber(entry);
            m_xml.writeAttribute("transform", "matrix(" + entries.join(' ') + ")");
        }
        if (state->opacity() < 1)
            writeNumber("opacity", state->opacity());
    }

    void writeStroke(const QPen &pen)
    {
        const double width = pen.widthF() > 0 ? pen.widthF() : 1;
        writeColor("stroke", pen.color());
        writeNumber("stroke-width", width);
        if (pen.capStyle() != Qt::FlatCap)
            m_xml.writeAttribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
        if (pen.joinStyle() != Qt::MiterJoin)
            m_xml.writeAttribute("stroke-linejoin", pen.joinStyle() == Qt::RoundJoin ? "round" : "bevel");
        QStringList dashes;
        for (const double dash : pen.dashPattern())
            dashes << svgNumber(dash * width);
        if (!dashes.isEmpty())
            m_xml.writeAttribute("stroke-dasharray", dashes.join(' '));
    }

    void writeShape(const QPainterPath &path, const QBrush &brush)
    {
        const bool filled = brush.style() != Qt::NoBrush;
        const bool stroked = state->pen().style() != Qt::NoPen;
        if (path.isEmpty() || !(filled || stroked))
            return;
        startElement("path");
        if (filled)
            writeColor("fill", brush.color());
        else
            m_xml.writeAttribute("fill", "none");
        if (filled && path.fillRule() == Qt::OddEvenFill)
            m_xml.writeAttribute("fill-rule", "evenodd");
        if (stroked)
            writeStroke(state->pen());
        m_xml.writeAttribute("d", svgPathData(path));
        m_xml.writeEndElement();
    }

    QSize m_size;
    QString m_title;
    QByteArray m_bytes;
    QXmlStreamWriter m_xml{&m_bytes};
    std::optional<QList<QRectF>> m_clip;
    int m_clipCount = 0;
};

SvgPicture::SvgPicture(const QSize &size, const QString &title)
    : m_size(size)
    , m_engine(std::make_unique<Engine>(size, title))
{
}

SvgPicture::~SvgPicture() = default;

const QByteArray &SvgPicture::bytes() const
{
    return m_engine->bytes();
}

QPaintEngine *SvgPicture::paintEngine() const
{
    return m_engine.get();
}

int SvgPicture::metric(PaintDeviceMetric metric) const
{
    constexpr double millimetresPerDot = 25.4 / svgDotsPerInch;
    switch (metric) {
    case PdmWidth:
        return m_size.width();
    case PdmHeight:
        return m_size.height();
    case PdmWidthMM:
        return qRound(m_size.width() * millimetresPerDot);
    case PdmHeightMM:
        return qRound(m_size.height() * millimetresPerDot);
    case PdmDepth:
        return 32;
    case PdmDevicePixelRatio:
        return 1;
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return svgDotsPerInch;
    default:
        return QPaintDevice::metric(metric);
    }
}

} // namespace qpx
