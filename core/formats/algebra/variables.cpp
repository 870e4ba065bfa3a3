#include "core/formats/algebra/variables.h"

#include "core/formats/algebra/numerals.h"
#include "core/formats/algebra/symbol_uses.h"
#include "core/formats/algebra/vocabulary.h"
#include "core/problem/limits.h"

#include <QHash>

#include <algorithm>

namespace qpx::algebra {
namespace {

class VariableFinder
{
public:
    VariableFinder(const Tokens &tokens, const Draft &draft)
        : m_tokens(tokens)
        , m_draft(draft)
        , m_uses(symbolUsesOf(tokens, draft))
    {
        m_result.meanings.resize(m_uses.size());
    }

    Variables run()
    {
        separateProducts();
        const std::vector<int> families = takeFamilies();
        number();
        for (const int symbol : families)
            fillFamily(symbol);
        refuseSecondReadings();
        for (const IndexRange &range : m_draft.indexRanges)
            checkIndexRange(range);
        m_result.notes << checkForMistypedNames(m_order, m_uses, m_tokens);
        return std::move(m_result);
    }

private:
    const QString &key(int symbol) const { return m_tokens.symbols[symbol].key; }
    bool isPlainVariable(const QString &name) const
    {
        const auto found = m_variables.find(name);
        return found != m_variables.end() && !m_tokens.symbols[*found].quoted;
    }

    /// The ways to spell the name with exactly so many variables.
    void findSplits(const QString &name, int count, std::vector<int> &parts,
                    std::vector<std::vector<int>> &splits) const
    {
        for (qsizetype length = count == 1 ? name.size() : 1; length <= name.size() - count + 1; ++length) {
            const auto part = m_variables.find(name.left(length));
            if (part == m_variables.end())
                continue;
            parts.push_back(*part);
            if (count == 1)
                splits.push_back(parts);
            else
                findSplits(name.mid(length), count - 1, parts, splits);
            parts.pop_back();
        }
    }

    std::vector<std::vector<int>> splitsOf(const QString &name) const
    {
        constexpr qsizetype longestProduct = 64;
        std::vector<std::vector<int>> splits;
        std::vector<int> parts;
        for (int count = 2; count <= 3 && splits.empty() && name.size() <= longestProduct; ++count)
            findSplits(name, count, parts, splits);
        return splits;
    }

    QString productText(const std::vector<int> &parts) const
    {
        QStringList names;
        for (const int part : parts)
            names << key(part);
        return names.join(u'·');
    }

    /// Short names first, so that the parts of a name are settled before it.
    void separateProducts()
    {
        std::vector<std::pair<qsizetype, int>> byLength;
        for (int symbol = 0; symbol < std::ssize(m_uses); ++symbol) {
            if (m_uses[symbol].used)
                byLength.emplace_back(key(symbol).size(), symbol);
        }
        std::sort(byLength.begin(), byLength.end());
        bool productNoted = false, variableNoted = false;
        for (const auto &[length, symbol] : byLength) {
            SymbolUse &use = m_uses[symbol];
            const bool certain = use.declared || m_tokens.symbols[symbol].quoted;
            const auto splits = certain ? std::vector<std::vector<int>>{} : splitsOf(key(symbol));
            if (splits.empty() || (use.inQuadraticTerm && use.withoutPower)) {
                if (!splits.empty() && !std::exchange(variableNoted, true))
                    m_result.notes << QStringLiteral("%1 is read as a variable of its own, not as %2.")
                                          .arg(key(symbol), productText(splits[0]));
                m_variables.insert(key(symbol), symbol);
                if (m_variables.size() > 2 * maxVariables) // Some may yet turn out to stand for a family.
                    throw InputError("The problem has more than 5,000 variables, which is the limit.");
                continue;
            }
            if (splits.size() > 1)
                throw Fault(QStringLiteral("%1 may be %2 or %3. Write the product with *.")
                                .arg(key(symbol), productText(splits[0]), productText(splits[1])),
                            use.first);
            use.parts = splits[0];
            for (const int part : use.parts) {
                m_uses[part].inObjective |= use.inObjective;
                m_uses[part].inQuadraticTerm |= use.inObjective;
                m_uses[part].outsideBounds = m_uses[part].uncalled = true;
            }
            if (!std::exchange(productNoted, true))
                m_result.notes
                    << QStringLiteral("%1 is read as the product %2.").arg(key(symbol), productText(use.parts));
        }
    }

    QString familyStem(const QString &name) const
    {
        if (m_stems.contains(name) || !isIndexLetter(name.right(1)))
            return name;
        return name.chopped(name.chopped(1).endsWith(u'_') ? 2 : 1);
    }

    /// The x of "x >= 0", or x_i or xi, where only x1, x2… are in the objective.
    std::vector<int> takeFamilies()
    {
        for (const int symbol : std::as_const(m_variables)) {
            if (const auto [stem, index] = splitIndex(key(symbol)); index >= 0 && m_uses[symbol].inObjective)
                ++m_stems[stem];
        }
        std::vector<int> families;
        for (int symbol = 0; symbol < std::ssize(m_uses); ++symbol) {
            const SymbolUse &use = m_uses[symbol];
            if (use.used && !use.outsideBounds && !use.declared && isPlainVariable(key(symbol))
                && m_stems.value(familyStem(key(symbol))) > 1) {
                families.push_back(symbol);
                m_variables.remove(key(symbol));
            }
        }
        return families;
    }

    void fillFamily(int symbol)
    {
        std::vector<int> &family = m_result.meanings[symbol].family;
        for (int j = 0; j < std::ssize(m_order); ++j) {
            if (const auto [stem, index] = splitIndex(key(m_order[j])); index >= 0 && stem == familyStem(key(symbol)))
                family.push_back(j);
        }
        m_result.notes << QStringLiteral("%1 is taken to stand for each of %2 %3 %4.")
                              .arg(key(symbol), m_result.names[family.front()], family.size() > 2 ? "to" : "and",
                                   m_result.names[family.back()]);
    }

    /// x_1 keeps its spelling as its name; x₁ and x_{1} are called x1.
    QString nameOf(int symbol) const
    {
        const Symbol &name = m_tokens.symbols[symbol];
        const bool keepsSpelling = !name.quoted && name.spelling != name.key && !m_variables.contains(name.spelling)
                                   && !keyOfPlainName(name.spelling).isEmpty();
        return keepsSpelling ? name.spelling : name.key;
    }

    void number()
    {
        requireWithinLimits(m_variables.size(), 0);
        std::vector<int> rest(m_variables.begin(), m_variables.end());
        std::sort(rest.begin(), rest.end(),
                  [this](int left, int right) { return naturallyBefore(key(left), key(right)); });
        rest.insert(rest.begin(), m_draft.declared.begin(), m_draft.declared.end());
        for (const int symbol : rest) {
            if (m_result.meanings[symbol].variable >= 0)
                continue;
            m_result.meanings[symbol].variable = int(m_order.size());
            m_order.push_back(symbol);
            m_result.names << nameOf(symbol);
            m_result.spellings << m_tokens.symbols[symbol].spelling;
        }
        for (std::size_t symbol = 0; symbol < m_uses.size(); ++symbol) {
            for (const int part : m_uses[symbol].parts)
                m_result.meanings[symbol].factors.push_back(m_result.meanings[part].variable);
        }
    }

    void refuseSecondReadings() const
    {
        for (const int symbol : m_order) {
            if (m_uses[symbol].called && !m_uses[symbol].uncalled)
                throw Fault(QStringLiteral("%1(…) looks like a function, and only sqrt of a number can be used. For a "
                                           "product, write *.")
                                .arg(key(symbol)),
                            m_uses[symbol].first);
        }
        for (const int i : m_draft.trailingLabelTokens) {
            if (m_variables.contains(key(m_tokens.list[i].index)))
                throw Fault(QStringLiteral("This may be a label or a factor. For a product, write *."),
                            m_tokens.list[i].span);
        }
        for (const int i : m_draft.subjectToTokens) {
            const QString word = m_tokens.list[i].span.of(m_tokens.text);
            const bool midLine = i > 0 && !m_tokens.list[i - 1].isSeparator();
            if (isPlainVariable(word) || (midLine && word.size() == 2 && !splitsOf(word).empty()))
                throw Fault(QStringLiteral("%1 may mean “subject to” or variables here. Write “subject to” in full, "
                                           "a product with *, and such a name in quotation marks.")
                                .arg(word),
                            m_tokens.list[i].span);
        }
        for (const int i : m_draft.numberTokens)
            refuseExponentThatIsVariable(m_tokens.list[i].span);
    }

    /// 2e1 beside a variable e1, or 2e+3 beside e.
    void refuseExponentThatIsVariable(Span span) const
    {
        const QStringView number = QStringView(m_tokens.text).mid(span.begin, span.length());
        const qsizetype e = number.indexOf(u'e', 0, Qt::CaseInsensitive);
        if (e < 1 || e + 1 == number.size())
            return;
        const QString name = number.mid(e, isAsciiDigit(number[e + 1]) ? -1 : 1).toString();
        if (isPlainVariable(name))
            throw Fault(QStringLiteral("%1 may be one number, or hold the variable %2. Put a space before %2, or write "
                                       "the number with 10^.")
                            .arg(number.toString(), name),
                        span);
    }

    void checkIndexRange(const IndexRange &range) const
    {
        std::vector<int> indices;
        for (const int j : m_result.meanings[range.symbol].family)
            indices.push_back(splitIndex(key(m_order[j])).second);
        if (!range.covers(indices))
            throw Fault(QStringLiteral("A range of indices can only stand for all the numbered variables of the "
                                       "objective. Name the variables instead, as in x1, ..., x5 >= 0."),
                        range.span);
    }

    const Tokens &m_tokens;
    const Draft &m_draft;
    std::vector<SymbolUse> m_uses;
    QHash<QString, int> m_variables; ///< From key to symbol.
    QHash<QString, int> m_stems;     ///< How many variables of the objective have each stem before a number.
    std::vector<int> m_order;
    Variables m_result;
};

QStringView takeDigitRun(const QString &name, qsizetype &position)
{
    while (name[position] == u'0' && position + 1 < name.size() && isAsciiDigit(name[position + 1]))
        ++position;
    const qsizetype first = position;
    while (position < name.size() && isAsciiDigit(name[position]))
        ++position;
    return QStringView(name).mid(first, position - first);
}

} // namespace

Variables findVariables(const Tokens &tokens, const Draft &draft)
{
    return VariableFinder(tokens, draft).run();
}

bool naturallyBefore(const QString &left, const QString &right)
{
    qsizetype i = 0, j = 0;
    while (i < left.size() && j < right.size()) {
        if (isAsciiDigit(left[i]) && isAsciiDigit(right[j])) {
            const QStringView first = takeDigitRun(left, i), second = takeDigitRun(right, j);
            if (first != second)
                return first.size() == second.size() ? first < second : first.size() < second.size();
        } else if (const QChar first = left[i++].toCaseFolded(), second = right[j++].toCaseFolded(); first != second) {
            return first < second;
        }
    }
    return i == left.size() && j == right.size() ? left < right : i == left.size();
}

} // namespace qpx::algebra
