#include "core/formats/algebra/outline.h"

#include "core/formats/algebra/misspelling.h"
#include "core/formats/algebra/plain_text.h"
#include "core/problem/limits.h"

#include <cmath>

namespace qpx::algebra {
namespace {

/// Turns the statements of a draft into the rows and bounds of a problem.
class Assembler
{
public:
    explicit Assembler(Outline &outline)
        : m_outline(outline)
        , m_variables(outline.variables)
        , m_lb(m_variables.names.size())
        , m_ub(m_variables.names.size())
    {
    }

    void run()
    {
        const Draft &draft = m_outline.draft;
        if (m_variables.names.isEmpty())
            throw Fault(QStringLiteral("The problem has no variables."), draft.objectiveSpan);
        if (!std::isfinite(draft.objective.constant))
            throw Fault(QStringLiteral("The objective must be finite."), draft.objectiveSpan);
        const Polynomial objective = inVariables(std::move(m_outline.draft.objective), 2);
        for (Statement &statement : m_outline.draft.statements) {
            for (const Comparison &comparison : statement.comparisons)
                place(statement, comparison);
        }
        fill(objective);
    }

private:
    struct Row {
        Polynomial terms;
        double lower, upper;
        QString name;
    };

    [[noreturn]] void refuseDegree(const Term &term, int degree, int allowed) const
    {
        QString cause = excerpt(m_outline.tokens.text, term.span);
        if (degree > term.degree() || m_productSpans.contains(term.span.begin))
            cause += QStringLiteral(", read as a product of variables,");
        cause += allowed == 1
                     ? QStringLiteral(" is not linear: it has degree %1. Constraints must be linear.").arg(degree)
                     : QStringLiteral(" has degree %1. The objective can have degree 2 at most.").arg(degree);
        throw Fault(cause, term.span);
    }

    /// The same polynomial with variables for its factors, in place of symbols.
    Polynomial inVariables(Polynomial polynomial, int allowedDegree)
    {
        for (Term &term : polynomial.terms) {
            const Term written = term;
            term.factors.fill(Term::none);
            for (int k = 0; k < written.degree(); ++k) {
                const Variables::Meaning &meaning = m_variables.meanings[written.factors[k]];
                const int degree = term.degree() + std::max(1, int(meaning.factors.size()));
                if (degree > highestDegree)
                    refuseDegree(written, degree, allowedDegree);
                if (meaning.factors.empty())
                    term.multiplyBy(meaning.variable);
                else
                    m_productSpans.insert(term.span.begin);
                for (const int factor : meaning.factors)
                    term.multiplyBy(factor);
            }
        }
        polynomial.collect();
        std::erase_if(polynomial.terms, [](const Term &term) { return term.coefficient == 0; });
        for (const Term &term : polynomial.terms) {
            if (term.degree() > allowedDegree)
                refuseDegree(term, term.degree(), allowedDegree);
            if (!std::isfinite(term.coefficient))
                throw Fault(QStringLiteral("This coefficient is beyond the range of numbers."), term.span);
        }
        return polynomial;
    }

    void place(Statement &statement, const Comparison &comparison)
    {
        const auto *bare = comparison.bareSymbol == Term::none ? nullptr : &m_variables.meanings[comparison.bareSymbol];
        if (!bare || !bare->factors.empty())
            return addRow(statement, comparison, inVariables(comparison.terms, 1), statement.comparisons.size() > 1);
        for (const int j : bare->family.empty() ? std::vector{bare->variable} : bare->family) {
            // A variable has one bound on each side; a further one is a row.
            if (!statement.label.isEmpty() || (comparison.lower && m_lb[j]) || (comparison.upper && m_ub[j])) {
                addRow(statement, comparison, Polynomial::ofSymbol(j, {}),
                       statement.comparisons.size() > 1 || !bare->family.empty());
                continue;
            }
            if (comparison.lower) {
                m_lb[j] = comparison.lower;
                addOrigin(statement, {Origin::Kind::LowerBound, j}, statement.off);
            }
            if (comparison.upper) {
                m_ub[j] = comparison.upper;
                addOrigin(statement, {Origin::Kind::UpperBound, j}, statement.off && !comparison.equality);
            }
        }
    }

    void addOrigin(Statement &statement, Origin origin, bool off)
    {
        statement.origins.push_back(origin);
        if (off)
            m_switchedOff.insert(origin);
    }

    void addRow(Statement &statement, const Comparison &comparison, Polynomial terms, bool oneOfSeveral)
    {
        requireWithinLimits(m_variables.names.size(), std::ssize(m_rows) + 1);
        addOrigin(statement, {Origin::Kind::Row, std::ssize(m_rows)}, statement.off);
        QString name = statement.label;
        if (oneOfSeveral && !name.isEmpty())
            name += u' ' + QString::number(statement.origins.size());
        m_rows.push_back(
            {std::move(terms), comparison.lower.value_or(-infinity), comparison.upper.value_or(infinity), name});
    }

    void fill(const Polynomial &objective)
    {
        Problem &problem = m_outline.problem = Problem::blank(m_variables.names.size(), std::ssize(m_rows));
        problem.sense = m_outline.draft.sense;
        problem.constant = objective.constant;
        problem.switchedOff = std::move(m_switchedOff);
        for (const Term &term : objective.terms) {
            const int i = term.factors[0], j = term.factors[1];
            if (j == Term::none)
                problem.p(i) = term.coefficient;
            else
                problem.C(i, j) = problem.C(j, i) = i == j ? term.coefficient : term.coefficient / 2;
        }
        for (Index j = 0; j < problem.variableCount(); ++j) {
            problem.variableNames[j] = m_variables.names[j].toStdString();
            problem.lb(j) = m_lb[j].value_or(-infinity);
            problem.ub(j) = m_ub[j].value_or(infinity);
        }
        for (Index i = 0; i < problem.rowCount(); ++i) {
            for (const Term &term : m_rows[i].terms.terms)
                problem.A(i, term.factors[0]) = term.coefficient;
            problem.lower(i) = m_rows[i].lower;
            problem.upper(i) = m_rows[i].upper;
            problem.rowNames[i] = m_rows[i].name.toStdString();
        }
    }

    Outline &m_outline;
    const Variables &m_variables;
    std::vector<Row> m_rows;
    std::vector<std::optional<double>> m_lb, m_ub;
    std::set<Origin> m_switchedOff;
    std::set<int> m_productSpans; ///< Where a term begins that holds a name such as xy.
};

Outline readOutline(const QString &text, const ReadControl &control)
{
    Outline outline;
    outline.tokens = tokenize(text, control.stop);
    outline.draft = readDraft(outline.tokens, control);
    outline.variables = findVariables(outline.tokens, outline.draft);
    Assembler(outline).run();
    return outline;
}

/// Whether the keyword in place of the words leaves their line without a fault. Else they may well be names.
bool curesItsLine(const Misspelling &slip, QString text, const std::stop_token &stop)
{
    text.replace(slip.span.begin, slip.span.length(), slip.keyword);
    try {
        readOutline(text, {stop, {}});
        return true;
    } catch (const Fault &fault) {
        return fault.span().begin > endOfLine(text, slip.span.begin);
    }
}

/// A misspelt keyword is read as names, and the fault that follows from that would only puzzle.
Fault tracedToMisspelling(const Fault &fault, const QString &text, const std::stop_token &stop)
{
    const Tokens tokens = tokenize(text, stop);
    std::optional<Misspelling> slip = misspeltSense(tokens);
    if (!slip) {
        slip = misspeltKeywordInLine(tokens, fault.span().begin);
        if (!slip || !curesItsLine(*slip, text, stop))
            return fault;
    }
    return {QStringLiteral("%1 is not a keyword. Did you mean “%2”?").arg(excerpt(text, slip->span), slip->keyword),
            slip->span};
}

} // namespace

Outline outlineOf(const QString &text, const ReadControl &control)
{
    try {
        return readOutline(text, control);
    } catch (const Fault &fault) {
        throw tracedToMisspelling(fault, text, control.stop).placedIn(text);
    }
}

std::optional<Outline> outlineIfValid(const QString &text)
{
    try {
        return readOutline(text, {});
    } catch (const Fault &) {
        return {};
    } catch (const InputError &) {
        return {};
    }
}

} // namespace qpx::algebra
