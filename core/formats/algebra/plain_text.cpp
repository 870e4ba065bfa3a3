#include "core/formats/algebra/plain_text.h"

#include <QHash>

#include <algorithm>

namespace qpx::algebra {
namespace {

QHash<QString, QString> makeLatexSymbols()
{
    QHash<QString, QString> symbols;
    const auto add = [&symbols](const char *commands, const QString &printed) {
        for (const QString &command : QString::fromLatin1(commands).split(u' '))
            symbols.insert(command, printed);
    };
    add("le leq leqslant leqq", "≤");
    add("ge geq geqslant geqq", "≥");
    add("lt", "<");
    add("gt", ">");
    add("ne neq", "≠");
    add("cdot times ast", "*");
    add("div", "/");
    add("infty", "∞");
    add("sqrt", "√");
    add("in", "∈");
    add("to rightarrow longrightarrow", "→");
    add("dots ldots cdots dotsc", "…");
    add("colon", ":");
    add("coloneqq", "=");
    add("land wedge", ";");
    add("cr newline", "\v");
    add("min argmin minimize", " min");
    add("max argmax maximize", " max");
    add("st", " s.t. ");
    add("quad qquad enspace thinspace hfill displaystyle textstyle nonumber notag arg", " ");
    add("limits nolimits big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr rm bf it", "");
    const QStringList greek = QStringLiteral("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
                                             "omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
                                  .split(u' ');
    for (int i = 0; i < greek.size(); ++i) {
        symbols.insert(greek[i], QChar(u'α' + i));
        symbols.insert(greek[i].front().toUpper() + greek[i].mid(1), QChar(u'Α' + i));
    }
    add("varepsilon", "ε");
    add("varphi", "φ");
    return symbols;
}

bool isOneOf(const QString &word, const char *words)
{
    return QString::fromLatin1(words).contains(u' ' + word + u' ');
}

/// Walks the text once, and writes what each piece stands for.
class Unsetter
{
public:
    Unsetter(const QString &text, QString &characters, std::vector<Span> &sources)
        : m_text(text)
        , m_characters(characters)
        , m_sources(sources)
    {
    }

    void run()
    {
        while (m_position < m_text.size()) {
            m_start = m_position;
            const QChar c = at(m_position);
            if (startsComment(m_text, m_position) && !startsOffMarker(m_text, m_position))
                copyUpTo(endOfLine(m_text, m_position));
            else if (c == u'"')
                copyUpTo(std::max(m_position + 1, endOfQuoted(m_text, m_position)));
            else if (c == u'\\')
                readCommand();
            else if (c == u'{' || c == u'}')
                readBrace();
            else
                readCharacter();
        }
    }

private:
    QChar at(int position) const { return position < m_text.size() ? m_text[position] : QChar(); }

    void write(QStringView printed)
    {
        m_characters += printed;
        m_sources.insert(m_sources.end(), printed.size(), {m_start, m_position});
    }

    void copyUpTo(int end)
    {
        while (m_position < end) {
            m_start = m_position++;
            write(QStringView(m_text).mid(m_start, 1));
        }
    }

    void skipBlanks()
    {
        while (at(m_position) == u' ')
            ++m_position;
    }

    /// Passes over a group that closes on its line, and returns what it holds.
    QString takeGroup(QChar open = u'{', QChar close = u'}')
    {
        constexpr int longestGroup = 200;
        if (at(m_position) != open)
            return {};
        int depth = 0;
        for (int i = m_position; i < m_position + longestGroup && !endsLine(at(i)); ++i) {
            depth += int(at(i) == open) - int(at(i) == close);
            if (depth == 0) {
                const int begin = std::exchange(m_position, i + 1) + 1;
                return m_text.mid(begin, i - begin);
            }
        }
        return {};
    }

    void readBrace()
    {
        if (QStringView(m_text).mid(m_position).startsWith(u"{,}")) {
            m_position += 3;
            write(u",");
        } else if (at(m_position++) == u'{') {
            m_braceIsSilent.push_back(false);
            write(u"{");
        } else {
            if (m_braceIsSilent.empty() || !m_braceIsSilent.back())
                write(u"}");
            if (!m_braceIsSilent.empty())
                m_braceIsSilent.pop_back();
        }
    }

    void readCharacter()
    {
        char32_t code = at(m_position++).unicode();
        if (QChar::isHighSurrogate(code) && at(m_position).isLowSurrogate())
            code = QChar::surrogateToUcs4(char16_t(code), at(m_position++).unicode());
        const QStringView written = QStringView(m_text).mid(m_start, m_position - m_start);
        const bool styled = (code >= 0x1D400 && code <= 0x1D7FF) || (code >= 0xFF01 && code <= 0xFF5E) || code == u'ℎ';
        if (styled)
            write(written.toString().normalized(QString::NormalizationForm_KC));
        else if (code == 0x2062) // Invisible times.
            write(u"*");
        else if (code == fractionMark)
            write(u"\uFFFD");
        else if (QChar::category(code) != QChar::Other_Format)
            write(written);
    }

    void readControlSymbol()
    {
        const QChar symbol = at(m_position++);
        if (symbol == u'\\') {
            const int after = m_position;
            const QString gap = takeGroup(u'[', u']');
            if (!isOneOf(gap.right(2), " pt mm cm em ex "))
                m_position = after;
            write(u"\v");
        } else if (endsLine(symbol)) { // Python's continuation.
            m_position += int(symbol == u'\r' && at(m_position) == u'\n');
            write(u" ");
        } else if (QStringView(u",;:! []()").contains(symbol)) {
            write(u" ");
        } else if (QStringView(u"{}_").contains(symbol)) {
            write(QStringView(&symbol, 1));
        } else {
            --m_position;
            write(u"\\");
        }
    }

    void readCommand()
    {
        static const QHash<QString, QString> symbols = makeLatexSymbols();
        ++m_position;
        while (at(m_position).unicode() < 128 && at(m_position).isLetter())
            ++m_position;
        const QString command = m_text.mid(m_start + 1, m_position - m_start - 1);
        if (command.isEmpty())
            readControlSymbol();
        else if (const auto symbol = symbols.find(command); symbol != symbols.end())
            write(*symbol);
        else if (isOneOf(command, " frac tfrac dfrac nicefrac sfrac "))
            readFraction();
        else if (isOneOf(command, " text textrm textbf textit textnormal mbox operatorname mathop "))
            openSilentGroup(u" ");
        else if (isOneOf(command, " mathrm mathit mathbf mathsf boldsymbol bm "))
            openSilentGroup(u"");
        else if (!readLayout(command))
            write(QStringView(m_text).mid(m_start, m_position - m_start));
    }

    void readFraction()
    {
        write(QStringView(&fractionMark, 1));
        skipBlanks();
        if (at(m_position).isDigit() && at(m_position + 1).isDigit()) { // \frac12
            m_position += 2;
            write(QStringLiteral("{%1}{%2}").arg(at(m_position - 2)).arg(at(m_position - 1)));
        }
    }

    void openSilentGroup(QStringView printed)
    {
        m_position += int(at(m_position) == u'*');
        skipBlanks();
        if (at(m_position) == u'{') {
            ++m_position;
            m_braceIsSilent.push_back(true);
        }
        write(printed);
    }

    bool readLayout(const QString &command)
    {
        if (command == u"left" || command == u"right") {
            if (at(m_position) == u'.') {
                ++m_position;
                write(command == u"left" ? u"{" : u"}");
            }
        } else if (command == u"begin") {
            if (isOneOf(takeGroup(), " array alignat alignat* alignedat tabular "))
                takeGroup();
            write(u" ");
        } else if (isOneOf(command, " end label tag hspace phantom hphantom ")) {
            takeGroup();
            write(u" ");
        } else if (command == u"mathbb") {
            write(takeGroup() == u"R" ? u"ℝ" : u"\\mathbb");
        } else if (command == u"underset") {
            return readUnderset();
        } else {
            return false;
        }
        return true;
    }

    /// \underset{x}{\min}. What stands below is dropped only if it is no more than a list of variables.
    bool readUnderset()
    {
        QString below = takeGroup();
        below.remove(QStringLiteral("\\in")).remove(QStringLiteral("\\mathbb{R}"));
        if (std::ranges::any_of(below, [](QChar c) { return QStringView(u"\\<>=≤≥[(+").contains(c); }))
            return false;
        openSilentGroup(u" ");
        return true;
    }

    const QString &m_text;
    QString &m_characters;
    std::vector<Span> &m_sources;
    std::vector<bool> m_braceIsSilent;
    int m_start = 0, m_position = 0;
};

} // namespace

PlainText::PlainText(const QString &text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 128 && c != u'\\' && c != u'{'; }))
        m_characters = text;
    else
        Unsetter(text, m_characters, m_sources).run();
}

Span PlainText::source(int begin, int end) const
{
    if (m_sources.empty())
        return {begin, end};
    return {m_sources[begin].begin, m_sources[end - 1].end};
}

bool startsComment(const QString &text, int position)
{
    const QChar c = text[position];
    if (c != u'%' && (c != u'/' || !QStringView(text).mid(position).startsWith(u"//")))
        return c == u'#';
    int before = position;
    while (before > 0 && text[before - 1].isSpace() && !endsLine(text[before - 1]))
        --before;
    if (before == 0 || endsLine(text[before - 1]) || QStringView(u"\\;\v\uFEFF").contains(text[before - 1]))
        return true;
    int word = position + (c == u'%' ? 1 : 2);
    while (word < text.size() && text[word] == u' ')
        ++word;
    return before < position && word + 1 < text.size() && text[word].isLetter() && text[word + 1].isLetter();
}

bool startsOffMarker(const QString &text, int position)
{
    const QStringView rest = QStringView(text).mid(position);
    if (!rest.startsWith(u"#off", Qt::CaseInsensitive) || rest.size() < 5 || !rest[4].isSpace())
        return false;
    const auto compares = [](QChar c) { return QStringView(u"<>=≤≥⩽⩾≦≧∈\\").contains(c); };
    bool quoted = false;
    for (const QChar c : rest.mid(1)) {
        quoted ^= c == u'"';
        if (endsLine(c) || (!quoted && (c == u'#' || compares(c))))
            return compares(c);
    }
    return false;
}

int endOfQuoted(const QString &text, int position)
{
    for (int i = position + 1; i < text.size() && !endsLine(text[i]); ++i) {
        if (text[i] != u'"')
            continue;
        if (i + 1 == text.size() || text[i + 1] != u'"')
            return i + 1;
        ++i; // A doubled mark stands for itself.
    }
    return -1;
}

int endOfLine(const QString &text, int position)
{
    while (position < text.size() && !endsLine(text[position]))
        ++position;
    return position;
}

} // namespace qpx::algebra
