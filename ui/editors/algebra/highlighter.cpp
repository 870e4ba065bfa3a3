#include "ui/editors/algebra/highlighter.h"

#include "core/formats/algebra/tokens.h"

namespace qpx {

AlgebraHighlighter::AlgebraHighlighter(QTextDocument *document, const Theme &theme)
    : QSyntaxHighlighter(document)
    , m_theme(theme)
{
}

void AlgebraHighlighter::setTheme(const Theme &theme)
{
    if (std::exchange(m_theme, theme) != theme)
        rehighlight();
}

void AlgebraHighlighter::highlightBlock(const QString &line)
{
    using algebra::Kind;
    const auto paint = [this](algebra::Span span, const QColor &color, QFont::Weight weight = QFont::Normal) {
        QTextCharFormat format;
        format.setForeground(color);
        format.setFontWeight(weight);
        setFormat(span.begin, span.length(), format);
    };
    const algebra::Tokens tokens = algebra::tokenize(line);
    int statementStart = 0;
    for (const algebra::Token &token : tokens.list) {
        if (token.kind == Kind::Off) {
            paint({token.span.begin, int(line.size())}, m_theme.muted);
            paint(token.span, m_theme.warning, QFont::DemiBold);
            break;
        }
        const bool keyword =
            token.isSense() || token.kind == Kind::SubjectTo || token.kind == Kind::Declare || token.kind == Kind::Free;
        if (keyword || token.isRelation() || token.kind == Kind::In)
            paint(token.span, m_theme.accent, QFont::DemiBold);
        else if (token.kind == Kind::Number)
            paint(token.span, m_theme.good);
        else if (token.kind == Kind::Colon)
            paint({statementStart, token.span.end}, m_theme.ink, QFont::DemiBold);
        if (keyword || token.isRelation() || token.isSeparator())
            statementStart = token.span.end;
    }
    for (const algebra::Span &comment : tokens.comments)
        paint(comment, m_theme.muted);
}

} // namespace qpx
