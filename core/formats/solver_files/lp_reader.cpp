#include "core/formats/solver_files/lp_reader.h"

#include "core/formats/file_terms.h"
#include "core/formats/read_progress.h"
#include "core/formats/solver_files/lp_tokens.h"
#include "core/formats/solver_files/sparse_model.h"
#include "core/formats/text/scanning.h"

#include <cmath>

namespace qpx {
namespace {

Relation turnedAround(Relation relation)
{
    if (relation == Relation::Equal)
        return relation;
    return relation == Relation::AtMost ? Relation::AtLeast : Relation::AtMost;
}

class LpReader
{
public:
    LpReader(std::string_view text, const ReadControl &control)
        : m_tokens(text)
        , m_size(text.size())
        , m_progress(control, text.size())
    {
    }

    Reading read()
    {
        readObjective();
        while (m_tokens.peek().kind != Kind::End) {
            if (!m_tokens.peek().endsSection() || m_tokens.peek().kind == Kind::Objective)
                m_tokens.refuse("+, - or a section such as Subject To");
            if (m_tokens.peek().kind == Kind::EndOfText)
                refuse("The file ends without End, so it may have been cut short.");
            readSection(m_tokens.take());
        }
        m_tokens.take();
        if (m_tokens.peek().kind != Kind::EndOfText)
            m_notes << "The text after End was ignored.";
        for (const SparseModel::Variable &variable : m_model.variables) {
            if (variable.upper < 0 && !variable.lowerGiven) {
                m_notes << QString::fromStdString(inQuotes(variable.name)
                                                  + " has a negative upper bound, and keeps the lower bound 0.");
                break;
            }
        }
        return {m_model.toProblem(), {}, "CPLEX LP: x ≥ 0 unless bounded otherwise", m_notes};
    }

private:
    using Kind = LpToken::Kind;
    static constexpr int objectiveRow = -1;

    struct Terms {
        double constant = 0;
        bool hasVariables = false;
    };

    int line() const { return m_tokens.peek().line; }
    [[noreturn]] void refuse(const std::string &cause) const { throw InputError(cause, Place::inText(line())); }
    bool atVariable() const { return m_tokens.peek().kind == Kind::Name && !m_tokens.peek().isLabel; }
    bool atSign() const { return m_tokens.peek().is('+') || m_tokens.peek().is('-'); }
    bool atRelation() const { return m_tokens.peek().kind == Kind::Relation; }

    double takeSigns()
    {
        double sign = 1;
        while (atSign())
            sign *= m_tokens.take().is('-') ? -1 : 1;
        return sign;
    }

    double takeSignedNumber()
    {
        const double sign = takeSigns();
        if (m_tokens.peek().kind != Kind::Number)
            m_tokens.refuse("a number");
        return sign * m_tokens.take().number;
    }

    /// The signs and the number before a variable. Tells whether there was a number.
    bool takeFactor(double &factor)
    {
        factor = takeSigns();
        if (m_tokens.peek().kind != Kind::Number)
            return false;
        factor *= m_tokens.take().number;
        return true;
    }

    int takeVariable(double factor = 1)
    {
        m_progress.reach(m_size - m_tokens.remaining());
        if (!atVariable())
            m_tokens.refuse("a variable");
        if (!std::isfinite(factor))
            refuse("A coefficient must be finite.");
        const LpToken name = m_tokens.take();
        return m_model.variable(name.text, name.line);
    }

    Relation takeRelation()
    {
        if (!atRelation())
            m_tokens.refuse("<=, >= or =");
        return *relationFrom(m_tokens.take().text);
    }

    void readObjective()
    {
        if (m_tokens.peek().kind != Kind::Objective)
            m_tokens.refuse("Minimize or Maximize");
        m_model.sense = *senseFrom(m_tokens.take().text);
        if (m_tokens.peek().isLabel)
            m_tokens.take();
        if (!m_tokens.peek().endsSection())
            m_model.constant = readTerms(objectiveRow).constant;
    }

    Terms readTerms(int row)
    {
        Terms terms;
        do {
            double factor = 1;
            const bool hasNumber = takeFactor(factor);
            if (m_tokens.peek().is('[') && row != objectiveRow)
                refuse("The row " + rowTitle(row) + " is a quadratic constraint. Constraints must be linear.");
            if (!hasNumber && m_tokens.take('[')) {
                readProducts(factor);
            } else if (hasNumber && !m_tokens.take('*') && !atVariable()) {
                terms.constant += factor;
            } else {
                const int j = takeVariable(factor);
                terms.hasVariables = true;
                if (row == objectiveRow)
                    m_model.variables[j].cost += factor;
                else
                    m_model.addEntry({row, j, factor});
            }
        } while (atSign());
        return terms;
    }

    std::string rowTitle(int row) const
    {
        return m_model.rows[row].name.empty() ? std::to_string(row + 1) : inQuotes(m_model.rows[row].name);
    }

    void readProducts(double sign)
    {
        const std::size_t first = m_model.products.size();
        while (!m_tokens.take(']')) {
            if (m_model.products.size() > first && !atSign())
                m_tokens.refuse("+, - or ]");
            double factor = 1;
            if (takeFactor(factor))
                m_tokens.take('*');
            const int i = takeVariable(factor);
            int j = i;
            if (m_tokens.take('*'))
                j = takeVariable();
            else if (!m_tokens.take('^') || takeSignedNumber() != 2)
                refuse("Each term in [ … ] must be a square, x ^ 2, or a product, x * y.");
            m_model.products.push_back({i, j, sign * factor});
        }
        if (!m_tokens.take('/')) {
            m_notes = QStringList{"The quadratic part has no / 2 after its ], and was taken as it stands."};
            return;
        }
        if (takeSignedNumber() != 2)
            refuse("The quadratic part must end in ] / 2.");
        for (std::size_t k = first; k < m_model.products.size(); ++k)
            m_model.products[k].value /= 2;
    }

    void readSection(const LpToken &keyword)
    {
        while (!m_tokens.peek().endsSection()) {
            if (keyword.kind == Kind::Constraints)
                readConstraint();
            else if (keyword.kind == Kind::Bounds)
                readBound();
            else
                refuse(inQuotes(m_tokens.peek().text) + " is listed under " + std::string(keyword.text)
                       + ", among the integer or otherwise discrete variables. Variables must be continuous.");
        }
    }

    void readConstraint()
    {
        const std::string_view name = m_tokens.peek().isLabel ? m_tokens.take().text : "";
        const int row = m_model.addRow(name, line());
        SparseModel::Row &limits = m_model.rows[row];
        const Terms left = atRelation() ? Terms{} : readTerms(row);
        Relation relation = takeRelation();
        int lastLine = line();
        if (left.hasVariables || !variablesFollow()) {
            applyRelation(relation, takeSignedNumber() - left.constant, limits.lower, limits.upper);
        } else {
            const Terms middle = readTerms(row);
            applyRelation(turnedAround(relation), left.constant - middle.constant, limits.lower, limits.upper);
            lastLine = 0;
            if (atRelation()) {
                lastLine = line();
                relation = takeSecondRelation(relation);
                applyRelation(relation, takeSignedNumber() - middle.constant, limits.lower, limits.upper);
            }
        }
        // Else "x <= 2 y" would begin a new row with y.
        const LpToken &next = m_tokens.peek();
        if (next.line == lastLine && !next.isLabel && !next.endsSection())
            m_tokens.refuse("the end of the row after its right side, which must be one number");
    }

    bool variablesFollow() const
    {
        LpTokens ahead = m_tokens;
        const int first = ahead.peek().line;
        while (ahead.peek().line == first && (ahead.peek().kind == Kind::Number || ahead.peek().kind == Kind::Sign))
            ahead.take();
        return ahead.peek().kind == Kind::Name && !ahead.peek().isLabel && ahead.peek().line == first;
    }

    Relation takeSecondRelation(Relation first)
    {
        if (first == Relation::Equal || relationFrom(m_tokens.peek().text) != first)
            refuse("The two relations of a range must both be <= or both be >=.");
        return takeRelation();
    }

    void readBound()
    {
        std::optional<Relation> leading;
        double limit = 0;
        if (!atVariable()) {
            limit = takeSignedNumber();
            leading = takeRelation();
        }
        const std::size_t known = m_model.variables.size();
        SparseModel::Variable &variable = m_model.variables[takeVariable()];
        if (m_model.variables.size() > known && !m_sawLoneBound) {
            m_sawLoneBound = true;
            m_notes << QString::fromStdString(inQuotes(variable.name)
                                              + " is bounded, but stands nowhere else in the problem.");
        }
        const auto bound = [&variable](Relation relation, double value) {
            applyRelation(relation, value, variable.lower, variable.upper);
            variable.lowerGiven = variable.lowerGiven || relation != Relation::AtMost;
        };
        if (leading) {
            bound(turnedAround(*leading), limit);
            if (!atRelation())
                return;
        } else if (sameWord(m_tokens.peek().text, "free")) {
            m_tokens.take();
            bound(Relation::AtLeast, -infinity);
            bound(Relation::AtMost, infinity);
            return;
        }
        const Relation relation = leading ? takeSecondRelation(*leading) : takeRelation();
        bound(relation, takeSignedNumber());
    }

    LpTokens m_tokens;
    std::size_t m_size;
    ReadProgress m_progress;
    SparseModel m_model;
    QStringList m_notes;
    bool m_sawLoneBound = false;
};

} // namespace

Reading readLp(std::string_view text, const ReadControl &control)
{
    return LpReader(text, control).read();
}

} // namespace qpx
