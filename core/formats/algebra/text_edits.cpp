#include "core/formats/algebra/text_edits.h"

#include <algorithm>

namespace qpx::algebra {

TextEdits::TextEdits(const QString &text)
    : m_text(text)
    , m_lineEnd(text.contains(u"\r\n") ? "\r\n" : "\n")
{
}

int TextEdits::startOfLine(int position) const
{
    while (position > 0 && !endsLine(m_text[position - 1]))
        --position;
    return position;
}

QString TextEdits::breakBefore(int position) const
{
    constexpr int deepestIndent = 12;
    QString indent = Span{startOfLine(position), position}.of(m_text);
    std::ranges::replace_if(indent, [](QChar c) { return c != u'\t'; }, QChar(u' '));
    return m_lineEnd + (indent.size() > deepestIndent ? QStringLiteral("  ") : indent);
}

/// Takes with a removed statement its comma, and its line if nothing else is there.
void TextEdits::tidyAfterRemoval(QString &result, int &copied) const
{
    const auto isFiller = [](QChar c) { return !endsLine(c) && (c.isSpace() || c == u',' || c == u';'); };
    while (copied < m_text.size() && isFiller(m_text[copied]))
        ++copied;
    if (copied < m_text.size() && !endsLine(m_text[copied]))
        return;
    while (!result.isEmpty() && isFiller(result.back()))
        result.chop(1);
    if (result.endsWith(m_lineEnd))
        result.chop(m_lineEnd.size());
}

QString TextEdits::editedText()
{
    std::stable_sort(m_edits.begin(), m_edits.end(),
                     [](const Edit &left, const Edit &right) { return left.span.begin < right.span.begin; });
    QString result;
    int copied = 0;
    for (const Edit &edit : m_edits) {
        if (edit.span.begin > copied)
            result += Span{copied, edit.span.begin}.of(m_text);
        result += edit.text;
        copied = std::max(copied, edit.span.end);
        if (edit.text.isEmpty())
            tidyAfterRemoval(result, copied);
    }
    return result + m_text.mid(copied);
}

} // namespace qpx::algebra
