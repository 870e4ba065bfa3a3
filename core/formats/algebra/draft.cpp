#include "core/formats/algebra/draft.h"

#include "core/formats/algebra/comparisons.h"
#include "core/formats/read_progress.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <set>

namespace qpx::algebra {
namespace {

/// The grammar of statements, over that of chains.
class DraftReader : private ChainParser
{
public:
    DraftReader(Tokens &tokens, const ReadControl &control)
        : ChainParser(tokens)
        , m_source(tokens)
        , m_progress(control, tokens.list.size())
    {
    }

    Draft run()
    {
        const int sense = findSense();
        while (lineEndFrom(position()) < sense)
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
    int lineEndFrom(int from) const
    {
        return findInLine(from, [](const Token &) { return false; });
    }
    static bool endsSide(const Token &t) { return t.isRelation() || t.isSeparator() || t.kind == Kind::SubjectTo; }
    static bool isInequality(const Token &t) { return t.kind == Kind::AtMost || t.kind == Kind::AtLeast; }

    /// Each kind of assumption is told once, where it is first made.
    void note(const char *sentence, Span span)
    {
        if (m_noted.insert(sentence).second)
            m_draft.notes << QStringLiteral("Line %1: ").arg(placeOf(m_source.text, span).line)
                                 + QString::fromUtf8(sentence).arg(excerpt(m_source.text, span));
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
            const bool namesConstraint =
                tokenAt(sense + 1).kind == Kind::Colon && isInequality(tokenAt(findInLine(sense, endsSide)));
            const bool candidate = tokenAt(sense).isSense() && !namesConstraint;
            if (candidate && lineHas(line, isMathematics))
                return sense;
            if (candidate)
                wordy = sense;
            else if (wordy && lineHas(line, isInequality))
                break;
            line = lineEndFrom(sense) + 1;
        }
        if (!wordy)
            refuse("There is no objective. Start it with “minimize” or “maximize”, as in: minimize x^2 + y^2",
                   tokenAt(0).span);
        return *wordy;
    }

    void readLineAboveObjective()
    {
        const int first = position();
        const int end = lineEndFrom(first);
        const bool equates = lineHas(first, [](const Token &t) { return t.kind == Kind::Equal || t.kind == Kind::In; });
        const bool compares = lineHas(first, isInequality)
                              || (equates && lineHas(first, [](const Token &t) { return t.kind == Kind::Plus; }));
        const std::size_t statements = m_draft.statements.size();
        const std::size_t names = m_draft.nameTokens.size();
        if (compares || equates || peek().kind == Kind::Declare) {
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
        m_titleHasPower = lineHas(first, [](const Token &t) { return t.isPower(); });
        moveTo(end);
        if (end > first)
            note("%1 is taken as a title.", spanFrom(first));
        next();
    }

    void readObjective(int sense)
    {
        m_draft.sense = tokenAt(sense).kind == Kind::Minimize ? Sense::Minimize : Sense::Maximize;
        m_draft.senseSpan = tokenAt(sense).span;
        const bool senseFollows = sense > 0 && tokenAt(sense - 1).kind == Kind::Arrow;
        if (senseFollows && m_titleHasPower)
            refuse("An objective that ends in “→ min” must stand on one line.", peek().span);
        if (!senseFollows) {
            const int first = position();
            if (findInLine(first, isInequality) < sense)
                refuse("Start the objective on a line of its own.", m_draft.senseSpan);
            moveTo(sense);
            if (sense > first && peek(-1).kind == Kind::Minus)
                refuse("Put the minus sign inside the objective.", peek(-1).span);
            if (sense > first)
                note("%1 is taken as a title.", spanFrom(first));
            next();
            if (!accept(Kind::Colon))
                accept(Kind::Stop);
        }
        moveTo(position() + objectiveNameLength(*this));
        const int first = position();
        Side side = readSide(Continuation::UnlessItCompares);
        recordTokensFrom(first);
        m_draft.objective = std::move(side.value);
        m_draft.objectiveSpan = side.span;
        if (senseFollows && !(accept(Kind::Arrow) && accept(tokenAt(sense).kind)))
            refuseNext();
        if (peek().isRelation())
            refuse("The objective cannot hold %1. Start each constraint on a new line.", peek().span);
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
        m_progress.reach(position());
        if (peek().isSeparator()) {
            if (next().isLineEnd())
                m_off = false;
        } else if (peek().kind == Kind::SubjectTo) {
            m_draft.subjectToTokens.push_back(position());
            m_draft.endsLikeLp = next().span.of(m_source.text).toLower() == u"end";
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
            refuse("%1 is not a name. Part the variables with commas.", names[0].span);
        requireEnd();
        recordTokensFrom(first);
        for (const Side &name : names)
            m_draft.declared.push_back(name.bareSymbol);
        m_draft.declarations.push_back(spanFrom(first));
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

    /// The variable that stands alone in a chain, if one does.
    static int subjectOf(const Chain &chain)
    {
        return std::max(chain.places[0][0].bareSymbol, chain.places[1][0].bareSymbol);
    }

    /// "x + y <= 2 x, y >= 0" may have lost the line end after the 2, and surely has if x stands on the left too.
    void checkProductBeforeList(const Chain &chain)
    {
        const Token &number = peek(-2), &name = peek(-1);
        const bool endsInProduct = number.kind == Kind::Number && name.kind == Kind::Name && name.spaced
                                   && (peek(-3).isRelation() || (peek(-3).isSign() && peek(-4).isRelation()));
        const bool listFollows = peek().kind == Kind::Comma && peek(1).kind == Kind::Name
                                 && (peek(2).kind == Kind::Comma || isInequality(peek(2)));
        if (!endsInProduct || !listFollows)
            return;
        const Span span{number.span.begin, name.span.end};
        const auto isName = [&name](const Term &term) { return term.factors[0] == name.index; };
        if (std::ranges::any_of(chain.places[0][0].value.terms, isName))
            refuse("%1 may be a product, or end one constraint and start the next. Put * or a comma in it.", span);
        note("%1 is read as a product. If a new constraint starts within it, put a comma there.", span);
    }

    /// A line that ends without a relation may be the start of a long sum, or have lost its right side.
    void noteJoinedLines(int body)
    {
        const int end = findInLine(body, endsSide);
        if (end > body && tokenAt(end).kind == Kind::LineEnd && tokenAt(end + 1).isSign() && end < position())
            note("%1 has no relation, so it is read as one constraint with the next line.",
                 {tokenAt(body).span.begin, tokenAt(end - 1).span.end});
    }

    void readStatement()
    {
        const int first = position();
        Statement statement;
        statement.marked = accept(Kind::Off);
        statement.off = m_off = m_off || statement.marked;
        if (const int length = numberingLength(*this); length > 0) {
            moveTo(position() + length);
            note("%1 is taken as the number of a constraint, not as a part of it.", spanFrom(position() - length));
        }
        if (const int length = constraintFunctionLength(*this); length > 0) {
            statement.label = labelOf(position(), position());
            moveTo(position() + length);
        }
        const int colon = findInLine(
            position(), [](const Token &t) { return t.kind == Kind::Colon || t.isRelation() || t.isSeparator(); });
        if (tokenAt(colon).kind == Kind::Colon && colon > position() && (!peek().isSense() || comparesFrom(colon))) {
            statement.label = labelOf(position(), colon - 1);
            moveTo(colon + 1);
            if (peek().isLineEnd())
                return note("%1 is taken as a heading.", spanFrom(first));
        }
        if (peek().isSense())
            refuse("%1 starts a second objective, and a problem has only one.", peek().span);
        const int body = position();
        const Chain chain = readChain();
        if (chain.relations.empty())
            return requireEnd();
        for (const Token &relation : chain.relations) {
            if (relation.strict)
                note("%1 is read as allowing equality too: < as ≤, and > as ≥.", relation.span);
        }
        noteJoinedLines(body);
        recordTokensFrom(body);
        statement.body = spanFrom(body);
        readRemark(&statement);
        checkProductBeforeList(chain);
        if (const std::optional<IndexRange> range = indexRangeOf(subjectOf(chain), *this, m_source)) {
            m_draft.indexRanges.push_back(*range);
            moveTo(position() + range->length);
        }
        statement.whole = spanFrom(first);
        requireEnd();
        statement.comparisons = comparisonsOf(chain);
        if (statement.comparisons[0].terms.isConstant())
            note("%1 compares numbers alone.", statement.body);
        m_draft.statements.push_back(std::move(statement));
    }

    const Tokens &m_source;
    ReadProgress m_progress;
    Draft m_draft;
    std::set<std::string_view> m_noted;
    int m_openLists = 0;
    bool m_off = false;
    bool m_titleHasPower = false; ///< Then its last line may be the start of the objective.
};

} // namespace

Draft readDraft(Tokens &tokens, const ReadControl &control)
{
    return DraftReader(tokens, control).run();
}

} // namespace qpx::algebra
