#pragma once

#include "core/formats/algebra/span.h"

#include <vector>

namespace qpx::algebra {

/// Stands in plain text for \frac, which has no character of its own.
inline constexpr char16_t fractionMark = 0xE000;

/// The user's text without its typesetting: LaTeX commands become the symbols that they print, the italic letters of
/// slides become ordinary ones, and invisible characters go. Comments and quoted names stay as they are.
class PlainText
{
public:
    explicit PlainText(const QString &text);

    const QString &characters() const { return m_characters; }
    /// Where the characters from `begin` to `end` stand in the user's text.
    Span source(int begin, int end) const;

private:
    QString m_characters;
    std::vector<Span> m_sources; ///< One for each character; empty if nothing had to change.
};

/// Whether a comment starts here. % and // count only before words, so that "5 %" never cuts a constraint short.
bool startsComment(const QString &text, int position);
/// Whether "#off" stands here, with a comparison after it.
bool startsOffMarker(const QString &text, int position);
/// The position after the quoted name that starts here, or −1 if it is not closed on its line.
int endOfQuoted(const QString &text, int position);
int endOfLine(const QString &text, int position);

} // namespace qpx::algebra
