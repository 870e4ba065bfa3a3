#pragma once

#include "core/problem/problem.h"

#include <QStringList>

namespace qpx::algebra {

/// One statement, and whether it belongs behind "#off".
struct Phrase {
    QString text;
    bool off = false;
};

/// Writes the parts of a problem as algebra.
class Phrases
{
public:
    explicit Phrases(const Problem &problem);

    /// Follows the user's own way with a name, such as x₁, or with the relations.
    void spell(Index variable, const QString &spelling) { m_spellings[variable] = spelling; }
    void useTypesetRelations();

    const QString &variable(Index index) const { return m_spellings[index]; }
    QString objective() const;
    QString label(Index row) const;
    QString rowBody(Index row) const;
    Phrase row(Index row) const;
    /// These lower and upper bounds, as ranges and lists where that is shorter.
    std::vector<Phrase> bounds(const std::set<Origin> &origins) const;
    /// The bounds that the text must hold.
    std::set<Origin> writtenBounds() const;
    /// Whether the variables would be misread, or come in another order, without a declaration.
    bool needsDeclaration() const;
    QString declaration() const;

private:
    QString limited(const QString &middle, std::optional<double> lower, std::optional<double> upper) const;

    const Problem &m_problem;
    QStringList m_keys, m_spellings;
    QString m_atMost = QStringLiteral(" <= "), m_atLeast = QStringLiteral(" >= ");
};

} // namespace qpx::algebra
