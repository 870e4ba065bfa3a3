#pragma once

#include <QStringList>

#include <string_view>

namespace qpx {

/// UTF-8 without a mark, with \n for every line end.
struct DecodedText {
    QByteArray utf8;
    QStringList notes; ///< The encoding, where it had to be guessed.
};

/// Takes UTF-8, UTF-16, UTF-32 and legacy code pages. Throws InputError for bytes that are not text.
DecodedText decodeText(const QByteArray &bytes);

/// Turns typographic spaces and minus signs into their ASCII forms, and drops invisible characters.
QByteArray withPlainSigns(const QByteArray &utf8);

inline std::string_view viewOf(const QByteArray &bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

} // namespace qpx
