#include "core/formats/algebra/draft.h"

#include "core/formats/algebra/comparisons.h"
#include "core/formats/algebra/numerals.h"
#include "core/problem/limits.h"

#include <QHash>

#include <algorithm>
#include <set>

namespace qpx::algebra {
namespace {

/// The grammar of statements, over that of expressions.
class DraftReader : private ExpressionParser
{
public:
    DraftReader(Tokens &tokens, const ReadControl &control)
        : ExpressionParser(tokens)
        , m_source(tokens)
        , m_control(control)
    {
    }

    Draft run()
    {
        const int sense = findSense();
        while (findInLine(position(), [](const Token &) { return false; }) < sense)
            readLineAboveObjective();
        readObjective(sense);
        while (peek().kind != Kind::End)
            readNext();
        return std::move(m_draft);
    }

private:
    /// The first such token from here, or else the end of the line.
    int findInLine(int from, bool (*wanted)(const Token &)) const
    {
        while (!tokenAt(from).isLineEnd() && !wanted(tokenAt(from)))
            ++from;
        return from;
    }
    bool lineHas(int from, bool (*wanted)(const Token &)) const { return wanted(tokenAt(findInLine(from, wanted))); }
    static bool isInequality(const Token &t) { return t.kind == Kind::AtMost || t.kind == Kind::AtLeast; }

    /// Each kind of assumption is told once, where it is first made.
    void note(const char *sentence, Span span)
    {
        if (m_noted.insert(sentence).second)
            m_draft.notes << QStringLiteral("Line %1: ").arg(placeOf(m_source.text, span).line)
                                 + QString::fromUtf8(sentence).arg(excerpt(m_source.text, span));
    }

    [[noreturn]] void reject(const char *cause, Span span) const
    {
        throw Fault(QString::fromUtf8(cause).replace(QStringLiteral("%1"), excerpt(m_source.text, span)), span);
    }

    void recordTokensFrom(int first)
    {
        for (int i = first; i < position(); ++i) {
            if (tokenAt(i).kind == Kind::Name)
                m_draft.nameTokens.push_back(i);
            else if (tokenAt(i).kind == Kind::Number && tokenAt(i).span.length() > 2)
                m_draft.numberTokens.push_back(i);
        }
    }

    /// A title may hold "minimum" too, so a line with a square on it, or after it, is preferred.
    int findSense() const
    {
        std::optional<int> wordy;
        const auto isMathematics = [](const Token &t) {
            return t.isPower() || t.kind == Kind::Plus || isInequality(t);
        };
        for (int line = 0; tokenAt(line).kind != Kind::End;) {
            const int sense = findInLine(line, [](const Token &t) { return t.isSense(); });
            if (tokenAt(sense).isSense() && lineHas(line, isMathematics))
                return sense;
            if (tokenAt(sense).isSense())
                wordy = sense;
            else if (wordy && lineHas(line, isInequality))
                break;
            line = findInLine(sense, [](const Token &) { return false; }) + 1;
        }
        if (!wordy)
            reject("There is no objective. Start it with “minimize” or “maximize”, as in: minimize x^2 + y^2",
                   tokenAt(0).span);
        return *wordy;
    }

    void readLineAboveObjective()
    {
        const int first = position();
        const int end = findInLine(first, [](const Token &) { return false; });
        const bool compares = lineHas(first, isInequality);
        const std::size_t statements = m_draft.statements.size();
        const std::size_t names = m_draft.nameTokens.size();
        if (compares || peek().kind == Kind::Declare
            || lineHas(first, [](const Token &t) { return t.kind == Kind::Equal || t.kind == Kind::In; })) {
            try {
                while (position() <= end)
                    readNext();
                return;
            } catch (const Fault &) {
                if (compares)
                    throw;
                m_draft.statements.resize(statements);
                m_draft.nameTokens.resize(names);
            }
        }
        moveTo(end);
        if (end > first)
            note("%1 is taken as a title.", spanFrom(first));
        next();
    }

    /// Passes over "f(x, y) =", "z =" or "cost:".
    void skipObjectiveName()
    {
        int i = position() + int(peek().kind == Kind::LineEnd);
        if (tokenAt(i++).kind != Kind::Name)
            return;
        if (tokenAt(i).kind == Kind::Open)
            i = findInLine(i, [](const Token &t) { return t.kind == Kind::Close || t.isSign() || t.isRelation(); }) + 1;
        const bool named = tokenAt(i).kind == Kind::Equal || tokenAt(i).kind == Kind::Colon;
        if (named && (tokenAt(i - 1).kind == Kind::Close || tokenAt(i - 1).kind == Kind::Name))
            moveTo(i + 1);
    }

    void readObjective(int sense)
    {
        m_draft.sense = tokenAt(sense).kind == Kind::Minimize ? Sense::Minimize : Sense::Maximize;
        m_draft.senseSpan = tokenAt(sense).span;
        const bool senseFollows = sense > 0 && tokenAt(sense - 1).kind == Kind::Arrow;
        if (senseFollows && peek().isSign() && !m_draft.notes.isEmpty())
            reject("An objective that ends in “→ min” must stand on one line.", peek().span);
        if (!senseFollows) {
            const int first = position();
            if (findInLine(first, isInequality) < sense)
                reject("Start the objective on a line of its own.", m_draft.senseSpan);
            moveTo(sense);
            if (sense > first && peek(-1).kind == Kind::Minus)
                reject("Put the minus sign inside the objective.", peek(-1).span);
            if (sense > first)
                note("%1 is taken as a title.", spanFrom(first));
            next();
            if (!accept(Kind::Colon))
                accept(Kind::Stop);
        }
        skipObjectiveName();
        const int first = position();
        Side side = readSide(Continuation::UnlessItCompares);
        recordTokensFrom(first);
        m_draft.objective = std::move(side.value);
        m_draft.objectiveSpan = side.span;
        if (senseFollows && !(accept(Kind::Arrow) && accept(tokenAt(sense).kind)))
            refuseNext();
        if (peek().isRelation())
            reject("The objective cannot hold %1. Start each constraint on a new line.", peek().span);
        readRemark(nullptr);
        requireEnd();
    }

    void requireEnd()
    {
        while (m_openLists > 0 && accept(Kind::Close))
            --m_openLists;
        if (!peek().isSeparator() && peek().kind != Kind::SubjectTo && peek().kind != Kind::Off)
            refuseNext();
    }

    /// Whether the bracket that comes next holds constraints, as in Python's [x >= 0, y >= 0].
    bool opensList() const
    {
        int depth = 0;
        for (int i = position(); depth <= maxNesting; ++i) {
            const Token &token = tokenAt(i);
            depth += int(token.kind == Kind::Open) - int(token.kind == Kind::Close);
            if (depth <= 0 || token.kind == Kind::End)
                return false;
            if (token.isRelation())
                return depth == 1 && (peek().index != u'(' || (i > 0 && closesInLine(i)));
        }
        return false;
    }
    bool closesInLine(int from) const
    {
        return lineHas(from, [](const Token &t) { return t.kind == Kind::Close; });
    }

    void readNext()
    {
        if (m_control.stop.stop_requested())
            throw InputError("Reading was cancelled.");
        constexpr int tokensPerReport = 1 << 16;
        if (m_control.progress && position() > m_reported + tokensPerReport) {
            m_reported = position();
            m_control.progress(double(position()) / double(m_source.list.size()));
        }
        if (peek().isSeparator()) {
            if (next().isLineEnd())
                m_off = false;
        } else if (peek().kind == Kind::SubjectTo) {
            m_draft.subjectToTokens.push_back(position());
            next();
            accept(Kind::Colon);
        } else if (m_openLists > 0 && accept(Kind::Close)) {
            --m_openLists;
        } else if (opensList()) {
            next();
            ++m_openLists;
        } else if (peek().kind == Kind::Declare && !comparesFrom(position())) {
            readDeclaration();
        } else {
            readStatement();
        }
    }

    void readDeclaration()
    {
        const int first = position();
        next();
        accept(Kind::Colon);
        if (peek().kind != Kind::Name)
            refuseNext();
        const std::vector<Side> names = readList(readSide(Continuation::Never));
        if (names[0].bareSymbol == Term::none)
            reject("%1 is not a name. Part the variables with commas.", names[0].span);
        requireEnd();
        recordTokensFrom(first);
        for (const Side &name : names)
            m_draft.declared.push_back(name.bareSymbol);
        m_draft.declarations.push_back(spanFrom(first));
    }

    /// "1.", "1)", "(1)" or "a)" before a constraint.
    void skipNumbering()
    {
        const int first = position();
        const int open = int(peek().kind == Kind::Open);
        const bool closed = peek(open + 1).kind == Kind::Close;
        const bool numbered = peek(open).kind == Kind::Number ? closed || (!open && peek(1).kind == Kind::Stop)
                                                              : peek(open).kind == Kind::Name && closed && !open;
        const Token &after = peek(open + 2);
        const bool startsSide = after.kind == Kind::Name || after.kind == Kind::Number || after.kind == Kind::Open
                                || after.kind == Kind::Minus || after.kind == Kind::Fraction;
        if (numbered && after.spaced && startsSide) {
            moveTo(first + open + 2);
            note("%1 is taken as the number of a constraint, not as a part of it.", spanFrom(first));
        }
    }

    QString labelOf(int first, int last) const
    {
        const Token &token = tokenAt(first);
        if (first == last && token.kind == Kind::Name && m_source.text[token.span.begin] == u'"')
            return m_source.symbols[token.index].key;
        return Span{token.span.begin, tokenAt(last).span.end}.of(m_source.text).simplified();
    }

    void readRemark(Statement *statement)
    {
        const int first = position();
        const int length = remarkLength();
        if (length == 0)
            return;
        moveTo(first + length);
        for (int i = first; i < position(); ++i) {
            if (tokenAt(i).kind == Kind::Name)
                m_draft.trailingLabelTokens.push_back(i);
        }
        if (statement && statement->label.isEmpty() && tokenAt(first + 1).kind == Kind::Name)
            statement->label = labelOf(first + 1, first + length - 2);
        note("%1 is taken as a label, not as a factor.", spanFrom(first));
    }

    void readStatement()
    {
        const int first = position();
        Statement statement;
        statement.marked = accept(Kind::Off);
        statement.off = m_off = m_off || statement.marked;
        skipNumbering();
        const int colon = findInLine(
            position(), [](const Token &t) { return t.kind == Kind::Colon || t.isRelation() || t.isSeparator(); });
        if (tokenAt(colon).kind == Kind::Colon && colon > position() && (!peek().isSense() || comparesFrom(colon))) {
            statement.label = labelOf(position(), colon - 1);
            moveTo(colon + 1);
            if (peek().isLineEnd())
                return note("%1 is taken as a heading.", spanFrom(first));
        }
        if (peek().isSense())
            reject("%1 starts a second objective, and a problem has only one.", peek().span);
        const int body = position();
        const Chain chain = readChain();
        if (chain.relations.empty())
            return requireEnd();
        recordTokensFrom(body);
        statement.body = spanFrom(body);
        readRemark(&statement);
        statement.whole = spanFrom(first);
        requireEnd();
        statement.comparisons = comparisonsOf(chain);
        if (statement.comparisons[0].terms.isConstant())
            note("%1 compares numbers alone.", statement.body);
        m_draft.statements.push_back(std::move(statement));
    }

    /// Has no relations where it only says that variables are free.
    Chain readChain()
    {
        const int first = position();
        Chain chain;
        chain.places.push_back(readList(readSide(Continuation::Always)));
        if (peek().kind == Kind::LineEnd && peek(1).isRelation())
            next();
        if (accept(Kind::Free))
            return chain;
        if (accept(Kind::In))
            return readMembership(std::move(chain));
        if (peek().isSeparator())
            reject("%1 is not a constraint: it needs <=, >= or =. Start a remark with #.", spanFrom(first));
        if (!peek().isRelation())
            refuseNext();
        bool brokenAfterRelation = false;
        while (peek().isRelation()) {
            if (brokenAfterRelation)
                reject("A number or a variable is missing after %1.", chain.relations.back().span);
            chain.relations.push_back(next());
            brokenAfterRelation = peek().kind == Kind::LineEnd;
            if (chain.relations.back().strict)
                note("%1 is read as allowing equality too: < as ≤, and > as ≥.", chain.relations.back().span);
            const Side side = readSide(Continuation::Never);
            const bool afterNumber = chain.relations.size() == 1 && chain.places[0][0].value.isConstant();
            chain.places.push_back(afterNumber && listFollows(side, first) ? readList(side) : std::vector{side});
        }
        return chain;
    }

    /// After "0 <= x": whether ", y" goes on with a list or starts the next constraint.
    bool listFollows(const Side &side, int first) const
    {
        if (side.bareSymbol == Term::none || peek().kind != Kind::Comma)
            return false;
        if (peek(1).kind == Kind::Ellipsis)
            return true;
        int names = 0;
        while (peek(2 * names).kind == Kind::Comma && peek(2 * names + 1).kind == Kind::Name)
            ++names;
        const Token &after = peek(2 * names);
        const bool sameRelation = after.kind == peek(-2).kind && after.kind != Kind::Equal;
        if (sameRelation && names == 1 && peek(3).kind != Kind::Name)
            reject("%1 may bound both variables on both sides, or each on one. Give each variable its own line.",
                   {tokenAt(first).span.begin, peek(3).span.end});
        return names > 0 && (after.isSeparator() || (sameRelation && names > 1));
    }

    std::vector<Side> readList(Side first)
    {
        std::vector<Side> list{std::move(first)};
        while (list[0].bareSymbol != Term::none && peek().kind == Kind::Comma) {
            const bool elided = peek(1).kind == Kind::Ellipsis;
            const int ahead = elided ? 2 + int(peek(2).kind == Kind::Comma) : 1;
            const Token &name = peek(ahead);
            if (name.kind != Kind::Name)
                break;
            moveTo(position() + ahead + 1);
            if (elided)
                fillList(list, name);
            list.push_back({Polynomial::ofSymbol(name.index, name.span), name.span, name.index});
        }
        return list;
    }

    /// Adds the names that "x1, ..., x5" leaves out.
    void fillList(std::vector<Side> &list, const Token &last)
    {
        const auto [stem, from] = splitIndex(m_source.symbols[list.back().bareSymbol].key);
        const auto [lastStem, to] = splitIndex(m_source.symbols[last.index].key);
        const Span span{list.back().span.begin, last.span.end};
        if (stem != lastStem || from < 0 || to <= from)
            reject("%1 does not count upwards, as x1, ..., x5 does.", span);
        m_namesFilled += to - from;
        if (to - from >= maxVariables || m_namesFilled > 10 * maxVariables)
            reject("%1 names too many variables. The limit is 5,000.", span);
        for (qsizetype i = m_symbols.size(); i < std::ssize(m_source.symbols); ++i)
            m_symbols.insert(m_source.symbols[i].key, int(i));
        for (int k = from + 1; k < to; ++k) {
            const QString key = stem + QString::number(k);
            const int symbol = m_symbols.value(key, int(m_source.symbols.size()));
            if (symbol == std::ssize(m_source.symbols))
                m_source.symbols.push_back({key, key, false});
            list.push_back({Polynomial::ofSymbol(symbol, span), span, symbol});
        }
    }

    /// After "x ∈": an interval, or the real numbers.
    Chain readMembership(Chain chain)
    {
        if (accept(Kind::Reals) || (peek().kind == Kind::Name && m_source.symbols[next().index].key == u"R")) {
            if (!accept(Kind::Superscript) && accept(Kind::Caret))
                moveTo(position() + (peek().kind == Kind::Open ? 3 : 1));
            return chain;
        }
        if (!accept(Kind::Open) || peek(-1).index == u'{')
            reject("Variables are real numbers, and can be held only to an interval such as [0, 4].", peek(-1).span);
        chain.places.insert(chain.places.begin(), {readSide(Continuation::Never)});
        if (!accept(Kind::Comma) && !accept(Kind::Stop))
            reject("An interval has two ends with a comma and a space between them, as in [0, 4].", peek(-1).span);
        chain.places.push_back({readSide(Continuation::Never)});
        if (!accept(Kind::Close))
            refuseNext();
        chain.relations.assign(2, Token{.kind = Kind::AtMost, .span = peek(-1).span});
        return chain;
    }

    Tokens &m_source;
    const ReadControl &m_control;
    Draft m_draft;
    std::set<std::string_view> m_noted;
    QHash<QString, int> m_symbols;
    std::int64_t m_namesFilled = 0;
    int m_openLists = 0, m_reported = 0;
    bool m_off = false;
};

} // namespace

Draft readDraft(Tokens &tokens, const ReadControl &control)
{
    return DraftReader(tokens, control).run();
}

} // namespace qpx::algebra
