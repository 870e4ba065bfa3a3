#include "ui/export/figure_file.h"

#include "ui/export/svg_picture.h"
#include "ui/export/waiting.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>

namespace qpx {
namespace {

constexpr int figureDotsPerInch = 96;

QByteArray figureAsPng(Figure &figure, const QSize &size, const std::stop_token &stop)
{
    QImage image = figure.image(size);
    // So that a document shows it at the figure's own size, however sharp it is.
    constexpr double inchesPerMetre = 1 / 0.0254;
    const int dotsPerMetre = qRound(figureDotsPerInch * inchesPerMetre * size.width() / figure.size().width());
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    const auto compress = [image](const std::stop_token &) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        if (!image.save(&buffer, "PNG"))
            throw std::bad_alloc();
        return buffer.data();
    };
    return computeAside(compress, stop);
}

QByteArray figureAsSvg(Figure &figure, const QSize &size)
{
    SvgPicture picture(size, figure.title());
    QPainter painter(&picture);
    figure.paint(painter, QRect(QPoint(), size));
    painter.end();
    return picture.bytes();
}

QByteArray figureAsPdf(Figure &figure, const QSize &size)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(figure.title());
    writer.setCreator("QP Explorer");
    writer.setResolution(figureDotsPerInch);
    // Qt rounds a page to whole points.
    const QSize points = size * (72.0 / figureDotsPerInch);
    writer.setPageLayout({QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    figure.paint(painter, QRectF(QPointF(), QSizeF(points) * (figureDotsPerInch / 72.0)));
    painter.end();
    return buffer.data();
}

} // namespace

std::optional<FigureFormat> figureFormatFor(const QString &path)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "png")
        return FigureFormat::Png;
    if (extension == "svg")
        return FigureFormat::Svg;
    if (extension == "pdf")
        return FigureFormat::Pdf;
    return {};
}

QByteArray figureBytes(Figure &figure, FigureFormat format, const QSize &size, const std::stop_token &stop)
{
    figure.complete(stop);
    if (format == FigureFormat::Png)
        return figureAsPng(figure, size, stop);
    return format == FigureFormat::Svg ? figureAsSvg(figure, size) : figureAsPdf(figure, size);
}

void copyToClipboard(Figure &figure)
{
    auto data = std::make_unique<QMimeData>();
    data->setImageData(figure.image(sharpPixelsPerDot * figure.size()));
    data->setData("image/svg+xml", figureAsSvg(figure, figure.size()));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace qpx
