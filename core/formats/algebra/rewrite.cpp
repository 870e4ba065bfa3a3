#include "core/formats/algebra/algebra.h"

#include "core/formats/algebra/outline.h"
#include "core/formats/algebra/phrases.h"
#include "core/formats/algebra/plain_text.h"
#include "core/formats/algebra/text_edits.h"

#include <algorithm>

namespace qpx {
namespace algebra {
namespace {

constexpr Index gone = -1;

Index positionOfName(const Problem &problem, const std::string &name)
{
    const auto found = std::ranges::find(problem.variableNames, name);
    return found == problem.variableNames.end() ? gone : found - problem.variableNames.begin();
}

/// Gives the new name to each variable that kept its place and lost its name.
QString withVariablesRenamed(const Outline &outline, const Problem &problem)
{
    const Problem &old = outline.problem;
    QString text = outline.tokens.text;
    if (old.variableCount() != problem.variableCount() || old.variableNames == problem.variableNames)
        return text;
    const Phrases phrases(problem);
    const auto renamed = [&](int j) {
        return j >= 0 && positionOfName(problem, old.variableNames[j]) == gone
               && positionOfName(old, problem.variableNames[j]) == gone;
    };
    for (auto i = outline.draft.nameTokens.rbegin(); i != outline.draft.nameTokens.rend(); ++i) {
        const Token &token = outline.tokens.list[*i];
        const Variables::Meaning &meaning = outline.variables.meanings[token.index];
        const std::vector<int> factors = meaning.factors.empty() ? std::vector{meaning.variable} : meaning.factors;
        if (std::ranges::none_of(factors, renamed))
            continue;
        QStringList names;
        for (const int j : factors)
            names << phrases.variable(j);
        text.replace(token.span.begin, token.span.length(), names.join(u' '));
    }
    return text;
}

/// Copies the old text from start to end, and writes anew what no longer holds.
class Rewriter
{
public:
    enum class Reach { ChangedStatements, AllStatements };

    Rewriter(const Outline &outline, const Problem &problem, Reach reach)
        : m_text(outline.tokens.text)
        , m_draft(outline.draft)
        , m_old(outline.problem)
        , m_new(problem)
        , m_phrases(problem)
        , m_keepsText(reach == Reach::ChangedStatements)
        , m_boundsToWrite(m_phrases.writtenBounds())
        , m_edits(m_text)
    {
        for (Index j = 0; j < m_old.variableCount(); ++j) {
            m_variables.push_back(positionOfName(m_new, m_old.variableNames[j]));
            if (m_variables[j] != gone && m_keepsText)
                m_phrases.spell(m_variables[j], outline.variables.spellings[j]);
        }
        if (m_text.contains(u'≤') || m_text.contains(u'≥'))
            m_phrases.useTypesetRelations();
        alignRows();
    }

    QString run()
    {
        editDeclarations();
        editObjective();
        for (const Statement &statement : m_draft.statements)
            editStatement(statement);
        addNewStatements();
        return m_edits.editedText();
    }

private:
    /// Whether old coefficients, with the variables moved to their new places, are the new ones.
    bool sameCoefficients(const Vector &before, const Vector &after) const
    {
        Vector moved = Vector::Zero(after.size());
        for (Index j = 0; j < before.size(); ++j) {
            if (m_variables[j] != gone)
                moved(m_variables[j]) = before(j);
            else if (before(j) != 0)
                return false;
        }
        return moved == after;
    }

    bool sameTerms(Index before, Index after) const
    {
        return sameCoefficients(m_old.A.row(before), m_new.A.row(after));
    }
    bool sameLimits(Index before, Index after) const
    {
        return m_old.lower(before) == m_new.lower(after) && m_old.upper(before) == m_new.upper(after);
    }
    bool sameRow(Index before, Index after) const
    {
        return sameLimits(before, after) && m_old.rowNames[before] == m_new.rowNames[after] && sameTerms(before, after);
    }

    /// Rows keep their order. Where there are fewer, those go whose successors are found again.
    void alignRows()
    {
        Index surplus = m_old.rowCount() - m_new.rowCount();
        for (Index i = 0; i < m_old.rowCount(); ++i) {
            bool removed = m_rowsKept == m_new.rowCount();
            if (!removed && surplus > 0 && !sameRow(i, m_rowsKept)) {
                for (Index later = i + 1; later <= i + surplus && !removed; ++later)
                    removed = sameRow(later, m_rowsKept);
            }
            surplus -= Index(removed);
            m_rows.push_back(removed ? gone : m_rowsKept++);
        }
    }

    void editDeclarations()
    {
        if (m_keepsText && m_old.variableNames == m_new.variableNames
            && (!m_draft.declarations.empty() || sameObjective() || !m_phrases.needsDeclaration()))
            return;
        for (const Span &span : m_draft.declarations) {
            const bool first = &span == &m_draft.declarations.front();
            m_edits.replace(span, first ? m_phrases.declaration() : QString());
        }
        if (m_draft.declarations.empty() && m_phrases.needsDeclaration()) {
            const int start = m_edits.startOfLine(std::min(m_draft.senseSpan.begin, m_draft.objectiveSpan.begin));
            m_edits.replace({start, start}, m_phrases.declaration() + m_edits.lineEnd());
        }
    }

    bool sameObjective() const
    {
        if (m_old.constant != m_new.constant || !sameCoefficients(m_old.p, m_new.p)
            || (m_old.C.array() != 0).count() != (m_new.C.array() != 0).count())
            return false;
        for (Index j = 0; j < m_old.variableCount(); ++j) {
            if (m_variables[j] != gone && !sameCoefficients(m_old.C.col(j), m_new.C.col(m_variables[j])))
                return false;
        }
        return true;
    }

    void editObjective()
    {
        if (m_old.sense != m_new.sense) {
            QString word = m_new.sense == Sense::Minimize ? QStringLiteral("minimize") : QStringLiteral("maximize");
            const QString written = m_draft.senseSpan.of(m_text);
            if (written.size() == 3 || written.endsWith(u"ise"))
                word = word.left(3) + written.mid(3);
            m_edits.replace(m_draft.senseSpan, word);
        }
        if (!m_keepsText || !sameObjective())
            m_edits.replace(m_draft.objectiveSpan, m_phrases.objective());
    }

    Origin moved(Origin origin) const
    {
        return {origin.kind, (origin.kind == Origin::Kind::Row ? m_rows : m_variables)[origin.index]};
    }

    static std::pair<double, double> limitsOf(const Problem &problem, Origin origin)
    {
        const Index i = origin.index;
        if (origin.kind == Origin::Kind::Row)
            return {problem.lower(i), problem.upper(i)};
        return origin.kind == Origin::Kind::LowerBound ? std::pair(problem.lb(i), infinity)
                                                       : std::pair(-infinity, problem.ub(i));
    }

    /// The statement's body with at most its limits changed, where that is enough.
    std::optional<QString> keptBody(const Statement &statement) const
    {
        const Comparison &comparison = statement.comparisons[0];
        bool unchanged = true;
        double lower = -infinity, upper = infinity;
        for (const Origin &origin : statement.origins) {
            const Origin now = moved(origin);
            if (!m_keepsText || now.index == gone
                || (now.kind == Origin::Kind::Row && !sameTerms(origin.index, now.index)))
                return {};
            const auto limits = limitsOf(m_new, now);
            unchanged = unchanged && limits == limitsOf(m_old, origin);
            lower = std::max(lower, limits.first);
            upper = std::min(upper, limits.second);
        }
        QString body = statement.body.of(m_text);
        if (unchanged)
            return body;
        const bool single =
            statement.comparisons.size() == 1 && statement.origins.front().index == statement.origins.back().index;
        if (!single || comparison.lower.has_value() != (lower > -infinity)
            || comparison.upper.has_value() != (upper < infinity) || comparison.equality != (lower == upper))
            return {};
        std::vector<std::pair<Span, double>> numbers;
        if (comparison.lower && *comparison.lower != lower)
            numbers.emplace_back(comparison.lowerSpan, lower);
        if (comparison.upper && *comparison.upper != upper && !comparison.equality)
            numbers.emplace_back(comparison.upperSpan, upper);
        if (numbers.size() == 2 && numbers[0].first.begin < numbers[1].first.begin)
            std::swap(numbers[0], numbers[1]);
        for (const auto &[span, value] : numbers) {
            if (span.empty())
                return {};
            body.replace(span.begin - statement.body.begin, span.length(), printNumber(value));
        }
        return body;
    }

    /// What the statement is to become: nothing, one phrase or several.
    std::vector<Phrase> phrasesFor(const Statement &statement)
    {
        std::vector<Phrase> phrases;
        std::set<Origin> bounds;
        std::set<bool> offStates;
        bool sameNames = true;
        for (const Origin &origin : statement.origins) {
            const Origin now = moved(origin);
            if (now.index == gone)
                continue;
            const bool twinOfEquality = now.kind == Origin::Kind::UpperBound && statement.comparisons[0].equality
                                        && m_new.lb(now.index) == m_new.ub(now.index);
            if (!twinOfEquality)
                offStates.insert(m_new.switchedOff.contains(now));
            if (now.kind == Origin::Kind::Row) {
                phrases.push_back(m_phrases.row(now.index));
                sameNames = sameNames && m_old.rowNames[origin.index] == m_new.rowNames[now.index];
            } else if (m_boundsToWrite.erase(now) > 0) {
                bounds.insert(now);
            }
        }
        const std::optional<QString> body = offStates.size() == 1 ? keptBody(statement) : std::nullopt;
        const bool oneRow = statement.origins.size() == 1 && phrases.size() == 1;
        if (sameNames && (body || oneRow)) {
            QString before = Span{statement.whole.begin, statement.body.begin}.of(m_text);
            if (statement.marked)
                before = (before + u'.').mid(qstrlen("#off")).trimmed().chopped(1); // Keeps the blanks after a name.
            return {{before + (body ? *body : m_phrases.rowBody(m_rows[statement.origins[0].index]))
                         + Span{statement.body.end, statement.whole.end}.of(m_text),
                     *offStates.begin()}};
        }
        // Without a name, a variable alone would become a bound.
        if (const QString label = oneRow ? m_phrases.label(m_rows[statement.origins[0].index]) : QString();
            body && oneRow && (statement.comparisons[0].bareSymbol == Term::none || !label.isEmpty()))
            return {{label + *body, *offStates.begin()}};
        for (Phrase &bound : m_phrases.bounds(bounds))
            phrases.push_back(std::move(bound));
        return phrases;
    }

    void editStatement(const Statement &statement)
    {
        const int line = m_edits.startOfLine(statement.whole.begin);
        QString text;
        for (const Phrase &phrase : phrasesFor(statement)) {
            // "#off" holds to the end of its line, so what is on must leave that line.
            const bool offInForce = m_lineSwitchedOff == line;
            const bool breaks = (offInForce && !phrase.off) || (!text.isEmpty() && phrase.off != offInForce);
            if (breaks)
                text += m_edits.breakBefore(statement.whole.begin);
            else if (!text.isEmpty())
                text += ", ";
            if (phrase.off && !offInForce)
                text += "#off ";
            text += phrase.text;
            m_lineSwitchedOff = phrase.off ? line : -1;
        }
        if (text != statement.whole.of(m_text))
            m_edits.replace(statement.whole, text);
    }

    void addNewStatements()
    {
        Span last = m_draft.objectiveSpan, lastRow = {};
        for (const Statement &statement : m_draft.statements) {
            if (statement.whole.end > last.end)
                last = statement.whole;
            if (std::ranges::any_of(statement.origins, [](Origin o) { return o.kind == Origin::Kind::Row; }))
                lastRow = statement.whole;
        }
        const bool firstConstraint = last.end == m_draft.objectiveSpan.end;
        const std::vector<Phrase> bounds = m_phrases.bounds(m_boundsToWrite);
        const auto insertAfter = [&](Span statement, const QString &text) {
            int end = endOfLine(m_text, statement.end);
            if (firstConstraint) {
                for (end = int(m_text.size()); m_text[end - 1].isSpace();)
                    --end;
            }
            m_edits.replace({end, end}, text);
        };
        const auto addAfter = [&](Span statement, const Phrase &phrase) {
            const QString lead = firstConstraint ? m_edits.lineEnd() + "  " : m_edits.breakBefore(statement.begin);
            insertAfter(statement, lead + (phrase.off ? "#off " : "") + phrase.text);
        };
        if (firstConstraint && m_draft.subjectToTokens.empty() && (m_rowsKept < m_new.rowCount() || !bounds.empty()))
            insertAfter(last, m_edits.lineEnd() + "subject to");
        for (Index i = m_rowsKept; i < m_new.rowCount(); ++i)
            addAfter(lastRow.empty() ? last : lastRow, m_phrases.row(i));
        for (const Phrase &bound : bounds)
            addAfter(last, bound);
    }

    const QString &m_text;
    const Draft &m_draft;
    const Problem &m_old, &m_new;
    Phrases m_phrases;
    bool m_keepsText;
    std::set<Origin> m_boundsToWrite;
    std::vector<Index> m_variables, m_rows; ///< Where each old one is now.
    Index m_rowsKept = 0;
    int m_lineSwitchedOff = -1;
    TextEdits m_edits;
};

} // namespace
} // namespace algebra

QString rewriteAlgebra(const QString &text, const Problem &problem)
{
    using namespace algebra;
    std::optional<Outline> outline = outlineIfValid(text);
    if (outline && outline->problem == problem)
        return text;
    if (outline) {
        const QString renamed = withVariablesRenamed(*outline, problem);
        if (auto renamedOutline = renamed == text ? std::nullopt : outlineIfValid(renamed))
            outline = std::move(renamedOutline);
        // Each attempt is read back, so that no quirk of the user's text can change the problem.
        for (const auto reach : {Rewriter::Reach::ChangedStatements, Rewriter::Reach::AllStatements}) {
            QString rewritten = Rewriter(*outline, problem, reach).run();
            if (const auto result = outlineIfValid(rewritten); result && result->problem == problem)
                return rewritten;
        }
    }
    QString comments;
    for (const Span &comment : tokenize(text).comments)
        comments += comment.of(text) + u'\n';
    return comments + printAlgebra(problem);
}

} // namespace qpx
