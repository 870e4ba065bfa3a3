#include "core/formats/algebra/span.h"

namespace qpx::algebra {

InputError Fault::placedIn(const QString &text) const
{
    return InputError(what(), placeOf(text, m_span));
}

bool endsLine(QChar character)
{
    return character == u'\n' || character == u'\r' || character == QChar::LineSeparator
           || character == QChar::ParagraphSeparator;
}

Place placeOf(const QString &text, Span span)
{
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < span.begin; ++i) {
        if (!endsLine(text[i]))
            continue;
        if (text[i] != u'\n' || i == 0 || text[i - 1] != u'\r')
            ++line;
        lineStart = i + 1;
    }
    return Place::inText(line, span.begin - lineStart + 1, std::max(1, span.length()));
}

QString excerpt(const QString &text, Span span)
{
    constexpr int longest = 40;
    const QString shown = text.mid(span.begin, std::min(span.length(), longest)).simplified();
    return u'“' + shown + (span.length() > longest ? QStringLiteral("…”") : QStringLiteral("”"));
}

} // namespace qpx::algebra
