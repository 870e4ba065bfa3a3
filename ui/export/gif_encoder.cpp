#include "ui/export/gif_encoder.h"

#include "core/problem/input_error.h"

#include <QHash>

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <vector>

namespace qpx {
namespace {

constexpr int gifUnchanged = 255; ///< The transparent index, through which the frame before shows.

int squaredColorDistance(QRgb a, QRgb b)
{
    const int red = qRed(a) - qRed(b);
    const int green = qGreen(a) - qGreen(b);
    const int blue = qBlue(a) - qBlue(b);
    return red * red + green * green + blue * blue;
}

/// The pixels of an image that differ from those of the one before.
struct FrameChange {
    QRect bounds;
    QHash<QRgb, int> counts;
};

FrameChange frameChange(const QImage &before, const QImage &image)
{
    FrameChange change;
    for (int y = 0; y < image.height(); ++y) {
        const auto *old = reinterpret_cast<const QRgb *>(before.constScanLine(y));
        const auto *row = reinterpret_cast<const QRgb *>(image.constScanLine(y));
        int first = -1, last = -1;
        for (int x = 0; x < image.width(); ++x) {
            if (row[x] == old[x])
                continue;
            ++change.counts[row[x]];
            first = first < 0 ? x : first;
            last = x;
        }
        if (first >= 0)
            change.bounds |= QRect(QPoint(first, y), QPoint(last, y));
    }
    return change;
}

/// Chooses up to 255 of the colours, each time the one that is worst served for its frequency. Flat areas thus keep
/// their exact colours, and only the soft edges of lines are approximated. `counts` becomes each colour's index.
std::vector<QRgb> reduceToPalette(QHash<QRgb, int> &counts)
{
    struct Shade {
        QRgb color;
        std::int64_t count;
        int distance = 3 * 256 * 256;
        int index = 0;
    };
    std::vector<Shade> shades;
    for (auto each = counts.cbegin(); each != counts.cend(); ++each)
        shades.push_back({each.key(), each.value()});
    std::ranges::sort(shades, {}, &Shade::color); // The order of a hash differs from run to run.

    std::vector<QRgb> palette;
    while (std::ssize(palette) < std::min<std::ptrdiff_t>(gifUnchanged, std::ssize(shades))) {
        const QRgb chosen = std::ranges::max(shades, {}, [](const Shade &s) { return s.count * s.distance; }).color;
        for (Shade &shade : shades) {
            if (const int distance = squaredColorDistance(shade.color, chosen); distance < shade.distance) {
                shade.distance = distance;
                shade.index = static_cast<int>(palette.size());
            }
        }
        palette.push_back(chosen);
    }
    for (const Shade &shade : shades)
        counts[shade.color] = shade.index;
    return palette;
}

int appendGifBytes(GifFileType *file, const GifByteType *bytes, int count)
{
    try {
        static_cast<QByteArray *>(file->UserData)->append(reinterpret_cast<const char *>(bytes), count);
        return count;
    } catch (const std::bad_alloc &) {
        return 0; // No exception may pass through the C library.
    }
}

} // namespace

void GifEncoder::Closer::operator()(GifFileType *file) const
{
    EGifCloseFile(file, nullptr);
}

GifEncoder::GifEncoder(const QSize &size)
    : m_shown(size, QImage::Format_ARGB32)
    , m_file(EGifOpen(&m_bytes, appendGifBytes, nullptr))
{
    if (!m_file || m_shown.isNull())
        throw InputError("There is not enough memory for an animation of this size.");
    m_shown.fill(Qt::transparent); // Unlike every pixel of the first frame.
    EGifSetGifVersion(m_file.get(), true);
    require(EGifPutScreenDesc(m_file.get(), size.width(), size.height(), 8, 0, nullptr));

    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> endlessly{1, 0, 0};
    require(EGifPutExtensionLeader(m_file.get(), APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(m_file.get(), looping.size(), looping.data()));
    require(EGifPutExtensionBlock(m_file.get(), endlessly.size(), endlessly.data()));
    require(EGifPutExtensionTrailer(m_file.get()));
}

void GifEncoder::require(int status) const
{
    if (status != GIF_OK) {
        const char *cause = GifErrorString(m_file->Error);
        throw InputError(std::string("The animation could not be encoded: ") + (cause ? cause : "unknown cause") + ".");
    }
}

void GifEncoder::addFrame(const QImage &image, int milliseconds)
{
    if (image.size() != m_shown.size())
        throw InputError("The picture changed its size during the animation.");
    const QImage frame = image.convertToFormat(QImage::Format_RGB32);
    FrameChange change = frameChange(m_shown, frame);
    const QRect bounds = change.bounds.isEmpty() ? QRect(0, 0, 1, 1) : change.bounds;
    std::array<GifColorType, 256> colors{};
    std::ranges::transform(reduceToPalette(change.counts), colors.begin(), [](QRgb color) {
        return GifColorType{GifByteType(qRed(color)), GifByteType(qGreen(color)), GifByteType(qBlue(color))};
    });
    const ColorMapObject palette{static_cast<int>(colors.size()), 8, false, colors.data()};

    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, milliseconds / 10, gifUnchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    require(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    require(EGifPutImageDesc(m_file.get(), bounds.x(), bounds.y(), bounds.width(), bounds.height(), false, &palette));

    std::vector<GifPixelType> line(bounds.width());
    for (int y = bounds.top(); y <= bounds.bottom(); ++y) {
        const auto *old = reinterpret_cast<const QRgb *>(m_shown.constScanLine(y)) + bounds.x();
        const auto *row = reinterpret_cast<const QRgb *>(frame.constScanLine(y)) + bounds.x();
        for (int x = 0; x < bounds.width(); ++x)
            line[x] = static_cast<GifPixelType>(row[x] == old[x] ? gifUnchanged : change.counts.value(row[x]));
        require(EGifPutLine(m_file.get(), line.data(), bounds.width()));
    }
    m_shown = frame;
}

QByteArray GifEncoder::finish()
{
    m_file.reset();
    return m_bytes;
}

} // namespace qpx
