#include "ui/panels/derivation/derivation.h"

#include "core/analysis/diagnosis/wording.h"
#include "ui/panels/runs/run_text.h"
#include "ui/style/math_text.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr double betweenMatrices = 1.1; // ems
constexpr double betweenTerms = 0.3;

/// A matrix, with dots where rows or columns are left out. Rows that belong to constraints take their colours.
Piece setMatrix(const Sheet &sheet, const NumberTable &numbers, bool allRows, bool allColumns,
                const std::vector<Index> &rowConstraints = {})
{
    const Typesetter &type = sheet.type();
    std::vector<Pieces> rows;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const Typesetter rowType =
            rowConstraints.empty() ? type : type.coloured(sheet.theme().constraint(rowConstraints[i]));
        Pieces &row = rows.emplace_back();
        for (const ExactNumber &number : numbers[i])
            row.push_back(rowType.number(number));
        if (!allColumns)
            row.push_back(type.text("⋯"));
    }
    if (!allRows) {
        rows.emplace_back(rows.front().size(), type.text("⋮"));
        if (!allColumns)
            rows.back().back() = type.text("⋱");
    }
    return type.matrix(rows);
}

Piece setColumn(const Sheet &sheet, const NumberList &numbers, bool allRows,
                const std::vector<Index> &rowConstraints = {})
{
    NumberTable column;
    for (const ExactNumber &number : numbers)
        column.push_back({number});
    return setMatrix(sheet, column, allRows, true, rowConstraints);
}

Piece setEqual(const Sheet &sheet, const QString &name, Piece value)
{
    return joined({sheet.type().text(name + " = "), std::move(value)});
}

Piece setMultiplier(const Sheet &sheet, Index constraint, const QString &power = {})
{
    return sheet.type().coloured(sheet.theme().constraint(constraint)).text(multiplierText(constraint) + power);
}

void writePhi(Sheet &sheet, const Excerpt &excerpt)
{
    Pieces terms{sheet.type().text("φ(u) =")};
    const auto add = [&](const ExactNumber &factor, const Piece &symbol) {
        if (factor.value != 0)
            terms.push_back(sheet.type().term(factor, symbol, terms.size() == 1));
    };
    const std::vector<Index> &shown = excerpt.constraints;
    for (std::size_t i = 0; i < shown.size(); ++i)
        add(excerpt.h[i], setMultiplier(sheet, shown[i]));
    for (std::size_t i = 0; i < shown.size(); ++i)
        add(excerpt.G[i][i], setMultiplier(sheet, shown[i], "²"));
    for (std::size_t i = 0; i < shown.size(); ++i) {
        for (std::size_t j = i + 1; j < shown.size(); ++j)
            add(excerpt.G[i][j].doubled(), joined({setMultiplier(sheet, shown[i]), setMultiplier(sheet, shown[j])}));
    }
    if (terms.size() == 1)
        terms.push_back(sheet.type().text("0"));
    if (!excerpt.allConstraints)
        terms.push_back(sheet.type().text("+ …"));
    sheet.flow(terms, betweenTerms, 2);
}

void writePrimalPoint(Sheet &sheet, const Excerpt &excerpt)
{
    const Typesetter &type = sheet.type();
    Pieces terms{setEqual(sheet, "x(u)", setColumn(sheet, excerpt.freeMinimum, excerpt.allVariables))};
    for (std::size_t i = 0; i < excerpt.directions.size(); ++i) {
        terms.push_back(joined({type.text("+"), setMultiplier(sheet, excerpt.constraints[i]),
                                setColumn(sheet, excerpt.directions[i], excerpt.allVariables)},
                               betweenTerms * type.em()));
    }
    if (!excerpt.allConstraints)
        terms.push_back(type.text("+ …"));
    sheet.flow(terms, betweenTerms, 2);
}

bool anyConstraintIs(const Model &model, Relation relation)
{
    return std::ranges::find(model.constraints, relation, &Constraint::relation) != model.constraints.end();
}

/// To follow "Ax ≤ b"; empty where there is no equality.
QString equalitiesRemark(const Model &model)
{
    std::vector<Index> rows;
    for (Index i = 0; i < std::ssize(model.constraints); ++i) {
        if (model.constraints[i].relation == Relation::Equal)
            rows.push_back(i + 1);
    }
    if (rows.empty())
        return {};
    const std::string numbers = listed(rows.size(), [&rows](std::size_t k) { return std::to_string(rows[k]); });
    return (rows.size() == 1 ? QObject::tr(", with = for ≤ in row %1") : QObject::tr(", with = for ≤ in rows %1"))
        .arg(QString::fromStdString(numbers));
}

/// Says which part of a large problem is shown.
QString excerptRemark(const Model &model, const Excerpt &excerpt)
{
    QStringList sentences;
    if (!excerpt.allVariables) {
        sentences << QObject::tr("The first %1 of %2 variables are shown.")
                         .arg(excerpt.variables)
                         .arg(countText(model.problem->variableCount()));
    }
    if (!excerpt.allConstraints) {
        QStringList numbers;
        for (const Index i : excerpt.constraints)
            numbers << QString::number(i + 1);
        sentences << QObject::tr("The rows are those of constraints %1 of %2: the selected ones, then those with the "
                                 "largest multipliers.")
                         .arg(numbers.join(", "), countText(std::ssize(model.constraints)));
    }
    return sentences.join(u' ');
}

} // namespace

void writeStandardForm(Sheet &sheet, const Model &model, const Excerpt &excerpt)
{
    const bool maximised = model.problem->sense == Sense::Maximize;
    sheet.paragraph(QObject::tr("Minimise %1 = pᵀx + xᵀCx%2 subject to Ax ≤ b%3.")
                        .arg(maximised ? "−Q(x)" : "Q(x)", model.problem->constant != 0 ? " + const" : "",
                             equalitiesRemark(model)));
    Pieces data{setEqual(sheet, "C", setMatrix(sheet, excerpt.C, excerpt.allVariables, excerpt.allVariables)),
                setEqual(sheet, "p", setColumn(sheet, excerpt.p, excerpt.allVariables))};
    if (!excerpt.constraints.empty()) {
        data.push_back(
            setEqual(sheet, "A",
                     setMatrix(sheet, excerpt.A, excerpt.allConstraints, excerpt.allVariables, excerpt.constraints)));
        data.push_back(setEqual(sheet, "b", setColumn(sheet, excerpt.b, excerpt.allConstraints, excerpt.constraints)));
    }
    sheet.flow(data, betweenMatrices);
    sheet.remark(anyConstraintIs(model, Relation::AtLeast)
                     ? QObject::tr("No factor ½ stands before xᵀCx. Each ≥ is multiplied by −1.")
                     : QObject::tr("No factor ½ stands before xᵀCx."));
}

void writeDual(Sheet &sheet, const Model &model, const Excerpt &excerpt)
{
    if (!model.dual) {
        sheet.paragraph(QObject::tr("This problem has no dual in this form.") + u' ' + reasonText(model, model.exact));
        return;
    }
    if (model.problem->sense == Sense::Maximize)
        sheet.remark(QObject::tr("Maximising Q is minimising −Q, so C and p here are those of −Q."));
    Pieces data{setEqual(sheet, "C⁻¹", setMatrix(sheet, excerpt.inverse, excerpt.allVariables, excerpt.allVariables))};
    if (excerpt.constraints.empty()) {
        sheet.paragraph(QObject::tr("Without constraints there are no multipliers, and x = −½C⁻¹p."));
        data.push_back(setEqual(sheet, "x", setColumn(sheet, excerpt.freeMinimum, excerpt.allVariables)));
        sheet.flow(data, betweenMatrices);
        return;
    }

    sheet.paragraph(anyConstraintIs(model, Relation::Equal)
                        ? QObject::tr("Minimise φ(u) = hᵀu + uᵀGu over u ≥ 0, where an equality's multiplier may have "
                                      "either sign.")
                        : QObject::tr("Minimise φ(u) = hᵀu + uᵀGu over u ≥ 0."));
    sheet.remark(QObject::tr("Here h = ½AC⁻¹p + b and G = ¼AC⁻¹Aᵀ."));
    const bool all = excerpt.allConstraints;
    data.push_back(setEqual(sheet, "h", setColumn(sheet, excerpt.h, all, excerpt.constraints)));
    data.push_back(setEqual(sheet, "G", setMatrix(sheet, excerpt.G, all, all, excerpt.constraints)));
    sheet.flow(data, betweenMatrices);
    if (const QString remark = excerptRemark(model, excerpt); !remark.isEmpty())
        sheet.remark(remark);
    writePhi(sheet, excerpt);

    sheet.remark(QObject::tr("Each u gives a point, x(u) = −½C⁻¹(Aᵀu + p), and a bound."));
    writePrimalPoint(sheet, excerpt);
    const bool maximised = model.problem->sense == Sense::Maximize;
    if (excerpt.freeValue.value == 0)
        return sheet.flow({sheet.type().text(maximised ? "Q* ≤ φ(u)" : "Q* ≥ −φ(u)")}, betweenTerms);
    sheet.flow({sheet.type().text(maximised ? "Q* ≤" : "Q* ≥"), sheet.type().number(excerpt.freeValue),
                sheet.type().text(maximised ? "+ φ(u)" : "− φ(u)")},
               betweenTerms);
}

} // namespace qpx
