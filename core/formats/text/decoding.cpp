#include "core/formats/text/decoding.h"

#include "core/formats/text/scanning.h"
#include "core/problem/input_error.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

namespace qpx {
namespace {

constexpr std::size_t encodingSampleBytes = 1 << 16;

bool isHighByte(char c)
{
    return static_cast<unsigned char>(c) >= 0x80;
}

bool isAllAscii(std::string_view text)
{
    char all = 0;
    for (const char c : text)
        all = static_cast<char>(all | c);
    return !isHighByte(all);
}

std::optional<QByteArray> transcoded(const QByteArray &bytes, QStringDecoder decoder)
{
    if (!decoder.isValid())
        return {};
    const QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text.toUtf8());
}

std::optional<QByteArray> transcoded(const QByteArray &bytes, const char *encoding)
{
    return transcoded(bytes, QStringDecoder(encoding, QStringDecoder::Flag::Stateless));
}

/// A problem is mostly digits and signs, so UTF-16 without a mark shows as a zero in every other byte.
const char *wideEncodingOf(std::string_view bytes)
{
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE"))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF"))
        return "UTF-16BE";
    bytes = bytes.substr(0, encodingSampleBytes);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    const auto [few, many] = std::minmax(zeros[0], zeros[1]);
    if (many <= bytes.size() / 8 || few > many / 8)
        return nullptr;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

QByteArray detectedCharset(const std::string &sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    return QByteArray(uchardet_get_charset(detector.get())).toUpper();
}

/// The code pages to try, best first. Statistics need many letters; on a few, they would take the ² and ½ of a
/// Western formula for letters of another script. So a short text is Cyrillic if it has whole words beyond ASCII,
/// and else Western.
QList<QByteArray> likelyCodePages(std::string_view bytes)
{
    constexpr int lettersInAWord = 3;
    constexpr int lettersForStatistics = 60;
    std::string sample;
    while (!bytes.empty() && sample.size() < encodingSampleBytes) {
        if (const std::string_view line = takeLine(bytes); !isAllAscii(line))
            sample.append(line.substr(0, encodingSampleBytes)).push_back('\n');
    }
    int letters = 0;
    int run = 0;
    bool hasWords = false;
    for (const char c : sample) {
        const bool letter =
            isHighByte(c)
            && std::string_view("\x96\x97\xA0\xB2\xB3\xB7\xBC\xBD\xBE\xD7").find(c) == std::string_view::npos;
        run = letter ? run + 1 : 0;
        letters += letter ? 1 : 0;
        hasWords = hasWords || run >= lettersInAWord;
    }
    const QByteArray usual = hasWords ? "WINDOWS-1251" : "WINDOWS-1252";
    const QByteArray detected = detectedCharset(sample);
    const bool distinctive =
        hasWords && isOneOf(viewOf(detected), {"KOI8-R", "IBM866", "SHIFT_JIS", "GB18030", "BIG5"});
    const bool nearUsual = isOneOf(viewOf(detected), {"", "ISO-8859-1", "ISO-8859-15", "MAC-CYRILLIC"});
    if (distinctive || (letters >= lettersForStatistics && !nearUsual))
        return {detected, usual, "ISO-8859-1"};
    return {usual, "ISO-8859-1"};
}

void unifyLineEnds(QByteArray &text)
{
    if (!text.contains('\r'))
        return;
    char *out = text.data();
    bool afterReturn = false;
    for (const char c : std::as_const(text)) {
        if (c != '\n' || !afterReturn)
            *out++ = c == '\r' ? '\n' : c;
        afterReturn = c == '\r';
    }
    text.truncate(out - text.constData());
}

void requireNoZeroByte(const QByteArray &text)
{
    if (text.contains('\0'))
        throw InputError("This is not text, nor a .mat or .npz file. Save the problem as text, CSV or JSON.");
}

DecodedText decodeNarrow(QByteArray bytes)
{
    while (bytes.endsWith('\0'))
        bytes.chop(1);
    requireNoZeroByte(bytes);
    if (isAllAscii(viewOf(bytes)))
        return {bytes, {}};
    if (const std::optional<QByteArray> text = transcoded(bytes, "UTF-8"))
        return {*text, {}};
    if (bytes.startsWith("\xEF\xBB\xBF"))
        throw InputError("The file is marked as UTF-8, but holds other bytes. Save it again as UTF-8.");
    for (const QByteArray &codePage : likelyCodePages(viewOf(bytes))) {
        if (const std::optional<QByteArray> text = transcoded(bytes, codePage.constData())) {
            const QString name = QString::fromLatin1(codePage).replace("WINDOWS", "Windows");
            return {*text, {QString("The text is not UTF-8, and was read as %1.").arg(name)}};
        }
    }
    throw InputError("The encoding of the text is unknown. Save it as UTF-8.");
}

} // namespace

DecodedText decodeText(const QByteArray &bytes)
{
    DecodedText text;
    if (const char *encoding = wideEncodingOf(viewOf(bytes))) {
        const std::optional<QByteArray> utf8 = transcoded(bytes, encoding);
        if (!utf8)
            throw InputError(std::string("The file looks like ") + encoding + " text, but is damaged or cut short.");
        requireNoZeroByte(*utf8);
        text.utf8 = *utf8;
    } else {
        text = decodeNarrow(bytes);
    }
    if (text.utf8.endsWith('\x1A')) // DOS ends a file so.
        text.utf8.chop(1);
    unifyLineEnds(text.utf8);
    return text;
}

QByteArray withPlainSigns(const QByteArray &utf8)
{
    if (isAllAscii(viewOf(utf8)))
        return utf8;
    QString text = QString::fromUtf8(utf8);
    text.removeIf([](QChar c) { return c == u'\u200B' || c == u'\u200E' || c == u'\u200F' || c == u'\uFEFF'; });
    for (QChar &c : text) {
        if (c.unicode() < 0x80)
            continue;
        if (c == u'−' || c == u'–')
            c = u'-';
        else if (c == u'\u2028' || c == u'\u2029' || c == u'\u0085')
            c = u'\n';
        else if (c.isSpace())
            c = u' ';
    }
    return text.toUtf8();
}

} // namespace qpx
