#include "core/formats/algebra/symbol_uses.h"

#include "core/formats/algebra/misspelling.h"

#include <QHash>
#include <QSet>

#include <utility>

namespace qpx::algebra {
namespace {

enum class TermsOf { Objective, Row, Bound };

void gatherTerms(std::vector<SymbolUse> &uses, const Polynomial &polynomial, TermsOf owner)
{
    for (const Term &term : polynomial.terms) {
        const int degree = term.degree();
        for (int k = 0; k < degree; ++k) {
            SymbolUse &use = uses[term.factors[k]];
            if (!std::exchange(use.used, true))
                use.first = term.span; // A name that "x1, ..., x5" leaves out has no token.
            (owner == TermsOf::Objective ? use.inObjective : use.inConstraint) = true;
            use.inQuadraticTerm |= owner == TermsOf::Objective && degree > 1;
            use.outsideBounds |= owner != TermsOf::Bound;
        }
    }
}

/// A misspelt name, or a unit after a number, shows as a variable that the objective lacks.
QStringList checkStrangers(const std::vector<int> &variables, const std::vector<SymbolUse> &uses, const Tokens &tokens)
{
    constexpr int mostNamed = 5;
    QHash<QString, QString> byLook{{QStringLiteral("0"), QStringLiteral("0")}};
    for (const int symbol : variables) {
        if (uses[symbol].inObjective)
            byLook.insert(lookOfName(tokens.symbols[symbol].key), tokens.symbols[symbol].spelling);
    }
    QStringList strangers;
    Span first;
    for (const int symbol : variables) {
        const Symbol &name = tokens.symbols[symbol];
        if (uses[symbol].inObjective || uses[symbol].declared)
            continue;
        if (const QString meant = byLook.value(lookOfName(name.key)); !meant.isEmpty() && !name.quoted)
            throw Fault(QStringLiteral("“%1” is not in the objective. Did you mean “%2”? If it is a variable of its "
                                       "own, list it after “variables”.")
                            .arg(name.spelling, meant),
                        uses[symbol].first);
        if (first.empty())
            first = uses[symbol].first;
        strangers << name.spelling;
    }
    if (strangers.isEmpty())
        return {};
    return {QStringLiteral("Line %1: Read as a variable, though not in the objective: %2%3")
                .arg(QString::number(placeOf(tokens.text, first).line),
                     strangers.mid(0, mostNamed).join(QStringLiteral(", ")), strangers.size() > mostNamed ? "…" : ".")};
}

/// Copying often turns x1² into x12, which then stands in a linear term of the objective and nowhere else.
QStringList checkFallenSquares(const std::vector<int> &variables, const std::vector<SymbolUse> &uses,
                               const Tokens &tokens)
{
    QSet<QString> keys;
    for (const int symbol : variables)
        keys.insert(tokens.symbols[symbol].key);
    for (const int symbol : variables) {
        const SymbolUse &use = uses[symbol];
        const QString &key = tokens.symbols[symbol].key;
        if (!use.declared && !use.inQuadraticTerm && !use.inConstraint && key.endsWith(u'2')
            && keys.contains(key.chopped(1)))
            return {QStringLiteral("Line %1: “%2” is read as a variable of its own. For a square, write %3^2.")
                        .arg(QString::number(placeOf(tokens.text, use.first).line), key, key.chopped(1))};
    }
    return {};
}

} // namespace

std::vector<SymbolUse> symbolUsesOf(const Tokens &tokens, const Draft &draft)
{
    std::vector<SymbolUse> uses(tokens.symbols.size());
    for (const int i : draft.nameTokens) {
        const Token &after = tokens.list[i + 1];
        SymbolUse &use = uses[tokens.list[i].index];
        if (!std::exchange(use.used, true))
            use.first = tokens.list[i].span;
        use.withoutPower |= !after.isPower();
        (after.kind == Kind::Open && !after.spaced ? use.called : use.uncalled) = true;
    }
    for (const int symbol : draft.declared)
        uses[symbol].used = uses[symbol].declared = true;
    gatherTerms(uses, draft.objective, TermsOf::Objective);
    for (const Statement &statement : draft.statements) {
        for (const Comparison &comparison : statement.comparisons)
            gatherTerms(uses, comparison.terms, comparison.bareSymbol == Term::none ? TermsOf::Row : TermsOf::Bound);
    }
    return uses;
}

QStringList checkForMistypedNames(const std::vector<int> &variables, const std::vector<SymbolUse> &uses,
                                  const Tokens &tokens)
{
    return checkStrangers(variables, uses, tokens) + checkFallenSquares(variables, uses, tokens);
}

} // namespace qpx::algebra
