#include "core/formats/algebra/phrases.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/algebra/variables.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace qpx::algebra {
namespace {

QString quotedName(QString name)
{
    std::ranges::replace_if(name, endsLine, QChar(u' '));
    return u'"' + name.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

/// With the right name after it, as in a product, such a word would read as "subject to".
bool opensKeywordPhrase(const QString &word)
{
    static const QStringList openers{"subject", "subjected", "such", "при"};
    return openers.contains(word, Qt::CaseInsensitive);
}

void appendTerm(QString &sum, double coefficient, const QString &factors)
{
    if (coefficient == 0)
        return;
    if (coefficient < 0)
        sum += sum.isEmpty() ? "-" : " - ";
    else if (!sum.isEmpty())
        sum += " + ";
    if (factors.isEmpty() || std::abs(coefficient) != 1) {
        sum += printNumber(std::abs(coefficient));
        if (!factors.isEmpty())
            sum += u' ';
    }
    sum += factors;
}

} // namespace

Phrases::Phrases(const Problem &problem)
    : m_problem(problem)
{
    QHash<QString, int> bearers;
    for (const std::string &name : problem.variableNames) {
        m_spellings << QString::fromStdString(name);
        m_keys << keyOfPlainName(m_spellings.back());
        ++bearers[m_keys.back()];
    }
    for (qsizetype j = 0; j < m_keys.size(); ++j) {
        // Beside a bare e, a number such as 1e-08 would be ambiguous.
        if (m_keys[j].isEmpty() || m_keys[j] == u"e" || opensKeywordPhrase(m_keys[j])
            || (m_keys[j] != m_spellings[j] && bearers[m_keys[j]] > 1)) {
            m_keys[j] = m_spellings[j];
            m_spellings[j] = quotedName(m_spellings[j]);
        }
    }
}

void Phrases::useTypesetRelations()
{
    m_atMost = QStringLiteral(" ≤ ");
    m_atLeast = QStringLiteral(" ≥ ");
}

QString Phrases::objective() const
{
    const Index n = m_problem.variableCount();
    QString sum;
    for (Index j = 0; j < n; ++j) {
        appendTerm(sum, m_problem.C(j, j), variable(j) + "^2");
        for (Index i = j + 1; i < n; ++i) {
            if (m_problem.C(i, j) != 0)
                appendTerm(sum, 2 * m_problem.C(i, j), variable(j) + u' ' + variable(i));
        }
    }
    for (Index j = 0; j < n; ++j)
        appendTerm(sum, m_problem.p(j), variable(j));
    appendTerm(sum, m_problem.constant, {});
    return sum.isEmpty() ? QStringLiteral("0") : sum;
}

QString Phrases::limited(const QString &middle, std::optional<double> lower, std::optional<double> upper) const
{
    if (!lower)
        return middle + m_atMost + printNumber(upper.value_or(infinity));
    if (!upper)
        return middle + m_atLeast + printNumber(*lower);
    if (*lower == *upper && std::isfinite(*lower))
        return middle + " = " + printNumber(*lower);
    return printNumber(*lower) + m_atMost + middle + m_atMost + printNumber(*upper);
}

QString Phrases::label(Index row) const
{
    const QString name = QString::fromStdString(m_problem.rowNames[row]);
    if (name.isEmpty())
        return {};
    const bool plain = std::ranges::none_of(name.split(u' '), [](const QString &word) {
        return keyOfPlainName(word).isEmpty() || opensKeywordPhrase(word);
    });
    return (plain ? name : quotedName(name)) + ": ";
}

QString Phrases::rowBody(Index row) const
{
    QString sum;
    for (Index j = 0; j < m_problem.variableCount(); ++j)
        appendTerm(sum, m_problem.A(row, j), variable(j));
    if (sum.isEmpty())
        sum = "0 " + variable(0);
    else if (m_problem.rowNames[row].empty() && m_problem.A.row(row).sum() == 1
             && (m_problem.A.row(row).array() != 0).count() == 1)
        sum.prepend("1 "); // The variable alone would be a bound.
    const double lower = m_problem.lower(row), upper = m_problem.upper(row);
    return limited(sum, lower > -infinity ? std::optional(lower) : std::nullopt,
                   upper < infinity ? std::optional(upper) : std::nullopt);
}

Phrase Phrases::row(Index row) const
{
    return {label(row) + rowBody(row), m_problem.switchedOff.contains({Origin::Kind::Row, row})};
}

std::set<Origin> Phrases::writtenBounds() const
{
    std::set<Origin> origins;
    for (Index j = 0; j < m_problem.variableCount(); ++j) {
        const Origin lower{Origin::Kind::LowerBound, j}, upper{Origin::Kind::UpperBound, j};
        if (m_problem.lb(j) > -infinity || m_problem.switchedOff.contains(lower))
            origins.insert(lower);
        if (m_problem.ub(j) < infinity || m_problem.switchedOff.contains(upper))
            origins.insert(upper);
    }
    return origins;
}

std::vector<Phrase> Phrases::bounds(const std::set<Origin> &origins) const
{
    struct Limits {
        std::optional<double> lower, upper;
        bool off;
        QStringList names;
    };
    std::vector<Limits> groups;
    const auto add = [&](Index j, std::optional<double> lower, std::optional<double> upper, bool off) {
        constexpr int longestList = 8;
        const bool joins = !groups.empty() && !(lower && upper) && groups.back().lower == lower
                           && groups.back().upper == upper && groups.back().off == off
                           && groups.back().names.size() < longestList;
        if (!joins)
            groups.push_back({lower, upper, off, {}});
        groups.back().names << variable(j);
    };
    for (Index j = 0; j < m_problem.variableCount(); ++j) {
        const Origin lower{Origin::Kind::LowerBound, j}, upper{Origin::Kind::UpperBound, j};
        const bool lowerOff = m_problem.switchedOff.contains(lower), upperOff = m_problem.switchedOff.contains(upper);
        const bool fixed = m_problem.lb(j) == m_problem.ub(j) && std::isfinite(m_problem.lb(j));
        if (origins.contains(lower) && origins.contains(upper) && (fixed ? !upperOff : lowerOff == upperOff)) {
            add(j, m_problem.lb(j), m_problem.ub(j), lowerOff);
            continue;
        }
        if (origins.contains(lower))
            add(j, m_problem.lb(j), {}, lowerOff);
        if (origins.contains(upper))
            add(j, {}, m_problem.ub(j), upperOff);
    }
    std::vector<Phrase> phrases;
    phrases.reserve(groups.size());
    for (const Limits &group : groups)
        phrases.push_back({limited(group.names.join(QStringLiteral(", ")), group.lower, group.upper), group.off});
    return phrases;
}

bool Phrases::needsDeclaration() const
{
    if (!std::is_sorted(m_keys.begin(), m_keys.end(), naturallyBefore))
        return true;
    const QSet<QString> keys(m_keys.begin(), m_keys.end());
    for (Index j = 0; j < m_problem.variableCount(); ++j) {
        if (m_problem.p(j) == 0 && (m_problem.C.col(j).array() == 0).all())
            return true;
        for (qsizetype length = 1; length < m_keys[j].size(); ++length) {
            if (m_keys[j][length].isLetter() && keys.contains(m_keys[j].left(length)))
                return true; // It might be read as a product.
        }
    }
    return false;
}

QString Phrases::declaration() const
{
    return "variables " + m_spellings.join(QStringLiteral(", "));
}

} // namespace qpx::algebra
