#include "core/formats/algebra/tokens.h"

#include "core/formats/algebra/numerals.h"
#include "core/formats/algebra/plain_text.h"
#include "core/formats/algebra/vocabulary.h"
#include "core/formats/read_progress.h"

#include <QHash>

#include <algorithm>
#include <optional>

namespace qpx::algebra {
namespace {

class Lexer
{
public:
    explicit Lexer(const QString &text)
        : m_plain(text)
        , m_text(m_plain.characters())
    {
        m_tokens.text = text;
    }

    Tokens run(const std::stop_token &stop)
    {
        while (m_position < m_text.size()) {
            requireNoStop(stop);
            m_start = m_position;
            readToken();
        }
        const int size = int(m_tokens.text.size());
        m_tokens.list.push_back({.span = {size, size}});
        return std::move(m_tokens);
    }

private:
    QChar at(int position) const { return position < m_text.size() ? m_text[position] : QChar(); }
    Kind lastKind() const { return m_tokens.list.empty() ? Kind::LineEnd : m_tokens.list.back().kind; }

    int afterBlanks(int position) const
    {
        while (at(position).isSpace() && !endsLine(at(position)) && at(position) != u'\v')
            ++position;
        return position;
    }

    /// Takes the phrase if it comes next. A blank in it stands for any number of blanks.
    bool take(std::u16string_view phrase)
    {
        int i = m_position;
        for (const char16_t c : phrase) {
            if (c == u' ')
                i = afterBlanks(i);
            else if (at(i++).toLower() != c)
                return false;
        }
        if (QChar(phrase.back()).isLetter() && continuesName(at(i)))
            return false;
        m_position = i;
        return true;
    }

    Token &add(Kind kind, double value = 0)
    {
        return m_tokens.list.emplace_back(Token{.kind = kind,
                                                .spaced = std::exchange(m_spaced, false),
                                                .span = m_plain.source(m_start, m_position),
                                                .value = value});
    }

    /// %1 in the complaint stands for the token's text.
    void complain(const QString &complaint)
    {
        if (m_tokens.complaints.isEmpty() || m_tokens.complaints.back() != complaint)
            m_tokens.complaints.push_back(complaint);
        add(Kind::Unusable).index = int(m_tokens.complaints.size()) - 1;
    }

    void addName(const QString &key, const QString &spelling, bool quoted)
    {
        int &number = m_symbolNumbers[key];
        if (number == 0) {
            m_tokens.symbols.push_back({key, spelling, quoted});
            number = int(m_tokens.symbols.size());
        }
        add(Kind::Name).index = number - 1;
    }

    void readToken()
    {
        const QChar c = at(m_position);
        if (endsLine(c) || c == u'\v' || c == u'\f' || c == u'\x85') {
            ++m_position;
            if (lastKind() != Kind::LineEnd)
                add(Kind::LineEnd);
        } else if (c.isSpace() || QStringView(u"&$~•◦▪●‣⎧⎨⎩⎪\x1A").contains(c)) {
            ++m_position;
            m_spaced = true;
        } else if (startsName(c)) {
            readWord();
        } else if (startsNumeral(m_text, m_position)) {
            const Numeral numeral = readNumeral(m_text, m_position);
            m_position = numeral.end;
            if (numeral.complaint.isEmpty())
                add(Kind::Number, numeral.value).decimalComma = numeral.decimalComma;
            else
                complain(numeral.complaint);
        } else if (c == u'#' && startsOffMarker(m_text, m_position)) {
            take(u"#off");
            add(Kind::Off);
        } else if (startsComment(m_text, m_position)) {
            m_position = endOfLine(m_text, m_position);
            m_tokens.comments.push_back(m_plain.source(m_start, m_position));
        } else if (c == u'"') {
            readQuoted();
        } else if (c == u'⁻' || raisedDigit(c) >= 0) {
            readRaised();
        } else {
            readSign();
        }
    }

    void readQuoted()
    {
        const int end = endOfQuoted(m_text, m_position);
        m_position = std::max(end, m_position + 1);
        const QString spelling = m_text.mid(m_start, m_position - m_start);
        if (spelling.size() <= 2)
            complain(QStringLiteral("A quoted name needs some text and a closing quotation mark."));
        else
            addName(spelling.mid(1, spelling.size() - 2).replace(QStringLiteral("\"\""), QStringLiteral("\"")),
                    spelling, true);
    }

    void readRaised()
    {
        const double sign = take(u"⁻") ? -1 : 1;
        if (raisedDigit(at(m_position)) < 0)
            return complain(QStringLiteral("A raised minus needs a raised number after it."));
        double value = 0;
        for (; raisedDigit(at(m_position)) >= 0; ++m_position)
            value = 10 * value + raisedDigit(at(m_position));
        add(Kind::Superscript, sign * value);
    }

    void readSign()
    {
        static constexpr std::pair<std::u16string_view, Kind> longSigns[] = {
            {u"< =", Kind::AtMost}, {u"=<", Kind::AtMost},    {u"> =", Kind::AtLeast}, {u"=>", Kind::AtLeast},
            {u"==", Kind::Equal},   {u":=", Kind::Equal},     {u"**", Kind::Caret},    {u".^", Kind::Caret},
            {u"->", Kind::Arrow},   {u"...", Kind::Ellipsis}, {u"./", Kind::Divide}};
        const QChar c = at(m_position);
        for (const auto &[sign, kind] : longSigns) {
            if (c == sign.front() && take(sign)) {
                add(kind);
                return;
            }
        }
        if (take(u"!=") || take(u"<>") || take(u"≠"))
            return complain(QStringLiteral("%1 cannot be a constraint. Use <=, >= or =."));
        ++m_position;
        if (c == u'.' && takesPointAsPartOfNumber())
            return;
        const std::optional<Kind> kind = kindOfSign(c);
        if (!kind)
            return refuseCharacter(c);
        Token &token = add(*kind, c == u'∞' ? infinity : 0);
        token.strict = c == u'<' || c == u'>';
        if (*kind == Kind::Open || *kind == Kind::Close)
            token.index = u"([{〖"[QStringView(u"([{〖)]}〗").indexOf(c) % 4];
    }

    /// Python's "2." and MATLAB's ".*", but not the "1." that numbers a constraint.
    bool takesPointAsPartOfNumber()
    {
        const int next = afterBlanks(m_position);
        if (m_spaced || lastKind() != Kind::Number || !QStringView(u"*/+-)]<>=").contains(at(next)))
            return at(m_position) == u'*';
        const std::size_t count = m_tokens.list.size();
        const bool startsLine =
            count == 1 || m_tokens.list[count - 2].isLineEnd() || m_tokens.list[count - 2].kind == Kind::SubjectTo;
        if (!startsLine || at(next) != u'-' || next == m_position)
            return true;
        if (!at(next + 1).isSpace())
            return false;
        complain(QStringLiteral("This point may end a number, or the numbering of a constraint. Write 1.0 or 1)."));
        return true;
    }

    void refuseCharacter(QChar c)
    {
        while (c == u'\\' && at(m_position).isLetter())
            ++m_position;
        if (QStringView(u"'’ᵀ⊤@").contains(c))
            complain(QStringLiteral("%1 belongs to matrix notation. Write the terms out, or enter the matrices."));
        else if (QStringView(u"|‖").contains(c))
            complain(QStringLiteral("Absolute values and norms cannot be used. Write the terms out."));
        else
            complain(QStringLiteral("%1 has no meaning here."));
    }

    void readWord()
    {
        for (const std::u16string_view phrase :
             {u"subject to the constraints", u"subject to constraints", u"subject to", u"subjected to", u"subject_to",
              u"subj. to", u"such that", u"s. t.", u"s.t", u"при ограничениях", u"при условиях"}) {
            if (take(phrase)) {
                add(Kind::SubjectTo);
                return;
            }
        }
        if (take(u"non-negative"))
            return complain(complaintAboutWord(QStringLiteral("nonnegative")));
        if (take(u"np.") || take(u"numpy.") || take(u"math."))
            return;
        const bool hasVariablesBelow = (take(u"min_") || take(u"max_") || take(u"minimize_") || take(u"maximize_")
                                        || take(u"minimise_") || take(u"maximise_"))
                                       && skipVariablesBelow();
        if (hasVariablesBelow) {
            add(at(m_start + 1).toLower() == u'i' ? Kind::Minimize : Kind::Maximize);
            return;
        }
        m_position = m_start;
        while (continuesName(at(m_position)) && (at(m_position) != u'_' || continuesName(at(m_position + 1))))
            ++m_position;
        const QString word = m_text.mid(m_start, m_position - m_start);
        const std::optional<Kind> reserved = kindOfWord(word);
        if (!reserved || !isKeywordHere(word.toLower(), *reserved))
            readName(word);
        else if (*reserved == Kind::Unusable)
            complain(complaintAboutWord(word));
        else
            add(*reserved == Kind::LineEnd ? Kind::SubjectTo : *reserved, *reserved == Kind::Number ? infinity : 0);
    }

    /// The x of min_x or min_{x ∈ ℝ²}. A condition there is not passed over.
    bool skipVariablesBelow()
    {
        if (!take(u"{")) {
            if (lastKind() != Kind::LineEnd)
                return false;
            const QChar variable = at(m_position++);
            return variable.isLetter() && at(m_position).isSpace()
                   && !QStringView(u"<>=≤≥+-:").contains(at(afterBlanks(m_position)));
        }
        constexpr int longestSubscript = 200;
        for (int depth = 1; depth > 0; ++m_position) {
            const QChar c = at(m_position);
            const bool inReals = c == u'∈' && QStringView(u"ℝR").contains(at(afterBlanks(m_position + 1)));
            if (m_position > m_start + longestSubscript)
                return false;
            if (!continuesName(c) && !inReals && !QStringView(u"{}, ℝ^…").contains(c))
                return false;
            depth += int(c == u'{') - int(c == u'}');
        }
        return true;
    }

    bool isKeywordHere(const QString &word, Kind kind) const
    {
        const QChar next = at(afterBlanks(m_position));
        const bool lineEnds = next.isNull() || next.isSpace() || next == u'#';
        if (kind == Kind::LineEnd)
            return lastKind() == Kind::LineEnd && (lineEnds || next == u':');
        if (kind == Kind::Declare)
            return lastKind() == Kind::LineEnd && (startsName(next) || next == u'"' || next == u':');
        if (kind == Kind::Free)
            return lastKind() == Kind::Name && (lineEnds || QStringView(u",;.").contains(next));
        if (kind == Kind::In)
            return lastKind() == Kind::Name && QStringView(u"[Rℝ").contains(next);
        if (word != u"st")
            return true;
        const bool afterOperator = lastKind() >= Kind::Plus && lastKind() <= Kind::Caret;
        const bool afterFactor = lastKind() == Kind::Number && !m_spaced;
        return !afterOperator && !afterFactor && lastKind() != Kind::Open && !QStringView(u"<>=≤≥^*²").contains(next);
    }

    /// Takes _1, _{1}, ₁, [1] or (1), and returns "_1".
    QString takeIndex()
    {
        const int start = m_position;
        QString index(u'_');
        if (isLowered(at(m_position))) {
            while (isLowered(at(m_position)))
                index += at(m_position++).decomposition();
            return index;
        }
        const bool braced = take(u"_{");
        if (braced || take(u"_(") || take(u"[") || take(u"(")) {
            const QChar close = braced ? u'}' : at(m_position - 1) == u'[' ? u']' : u')';
            for (QChar c; c = at(m_position), isAsciiDigit(c) || c == u',' || c == u' ' || (braced && continuesName(c));
                 ++m_position) {
                if (c != u' ')
                    index += c == u',' ? u'_' : c;
            }
            if (index.size() > 1 && at(m_position++) == close)
                return index;
        } else if (take(u"_") && isAsciiDigit(at(m_position))) {
            while (isAsciiDigit(at(m_position)))
                index += at(m_position++);
            return index;
        }
        m_position = start;
        return {};
    }

    void readName(const QString &word)
    {
        constexpr int longestName = 1000;
        if (word.size() > longestName)
            return complain(QStringLiteral("%1 is too long for a name. The limit is 1,000 characters."));
        const int afterWord = m_position;
        if ((take(u"^2") || take(u"^{2}") || take(u"²")) && (at(m_position) == u'_' || isLowered(at(m_position)))) {
            if (const QString index = takeIndex(); !index.isEmpty()) { // x^2_1
                const QString key = withoutIndexMarks(word + index);
                addName(key, key, false);
                add(Kind::Superscript, 2);
                return;
            }
        }
        m_position = afterWord;
        const QString index = takeIndex();
        addName(withoutIndexMarks(word + index), index.isEmpty() ? word : m_text.mid(m_start, m_position - m_start),
                false);
    }

    PlainText m_plain;
    const QString &m_text;
    Tokens m_tokens;
    QHash<QString, int> m_symbolNumbers; ///< From 1.
    int m_start = 0, m_position = 0;
    bool m_spaced = false;
};

} // namespace

Tokens tokenize(const QString &text, const std::stop_token &stop)
{
    return Lexer(text).run(stop);
}

QString keyOfPlainName(const QString &name)
{
    if (kindOfWord(name) || !std::ranges::all_of(name, continuesName))
        return {};
    const Tokens tokens = tokenize(name);
    const bool plain = tokens.list.size() == 2 && tokens.symbols.size() == 1 && tokens.symbols[0].spelling == name;
    return plain ? tokens.symbols[0].key : QString();
}

} // namespace qpx::algebra
