#include "ui/editors/tables/problem_cells.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/file_terms.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

struct CellWords {
    Q_DECLARE_TR_FUNCTIONS(Cells)
};

/// Absent for a range.
std::optional<Relation> relationOfRow(const Problem &problem, Index row)
{
    if (problem.lower(row) == -infinity)
        return Relation::AtMost;
    if (problem.upper(row) == infinity)
        return Relation::AtLeast;
    return problem.lower(row) == problem.upper(row) ? std::optional(Relation::Equal) : std::nullopt;
}

void limitRow(Problem &problem, Index row, Relation relation, double limit)
{
    problem.lower(row) = -infinity;
    problem.upper(row) = infinity;
    applyRelation(relation, limit, problem.lower(row), problem.upper(row));
}

[[noreturn]] void refuseCell(const Problem &problem, Cell cell, const QString &cause)
{
    throw InputError(cause.toStdString(), Place::inCell(cellName(problem, cell).toStdString()));
}

double numberForCell(const Problem &problem, Cell cell, const QString &text)
{
    try {
        return parseNumber(text);
    } catch (const InputError &error) {
        refuseCell(problem, cell, QString::fromStdString(error.cause()));
    }
}

void setNameCell(Problem &problem, Cell cell, const QString &text)
{
    const std::string name = text.simplified().toStdString();
    if (cell.table == Table::Constraints) {
        problem.rowNames[cell.row] = name;
        return;
    }
    if (name.empty())
        refuseCell(problem, cell, CellWords::tr("A variable needs a name."));
    if (name != problem.variableNames[cell.row] && std::ranges::count(problem.variableNames, name) > 0)
        refuseCell(problem, cell, CellWords::tr("Another variable is called “%1”.").arg(text.simplified()));
    problem.variableNames[cell.row] = name;
}

void setRelationCell(Problem &problem, Cell cell, const QString &text)
{
    const std::optional<Relation> relation = relationFrom(text.toStdString());
    if (!relation && text != "∈" && text.compare("in", Qt::CaseInsensitive) != 0)
        refuseCell(problem, cell,
                   CellWords::tr("“%1” is not a relation. Use <=, >=, =, or “in” for a range.").arg(text));
    const Index i = cell.row;
    const double lower = problem.lower(i), upper = problem.upper(i);
    if (relation == relationOfRow(problem, i))
        return;
    const bool keepsLower = std::isfinite(lower) && (relation == Relation::AtLeast || !std::isfinite(upper));
    const double limit = keepsLower ? lower : std::isfinite(upper) ? upper : 0;
    if (relation) {
        limitRow(problem, i, *relation, limit);
    } else { // A new range keeps its one limit, and gets another to be edited.
        const double width = std::max(1.0, std::abs(limit));
        problem.lower(i) = keepsLower ? limit : limit - width;
        problem.upper(i) = keepsLower ? limit + width : limit;
    }
}

/// The two ends in "1..4", "1 to 4", "[1, 4]" or "[1; 4]".
QStringList endsOfRange(QString text)
{
    const bool bracketed = text.startsWith('[') && text.endsWith(']');
    if (bracketed)
        text = text.mid(1, text.size() - 2);
    for (const char *mark : {"...", "..", "…", " to ", ";", ", ", ","}) {
        if (text.contains(mark) && (bracketed || mark[0] != ','))
            return text.split(mark);
    }
    return {};
}

} // namespace

Index tableRows(const Problem &problem, Table table)
{
    return table == Table::Variables ? problem.variableCount() : problem.rowCount();
}

Index tableColumns(const Problem &problem, Table table)
{
    return firstMatrixColumn + problem.variableCount() + (table == Table::Variables ? 3 : 2);
}

Field fieldOf(const Problem &problem, Cell cell)
{
    const Index beyond = cell.column - firstMatrixColumn - problem.variableCount();
    if (cell.column < firstMatrixColumn)
        return Field::Name;
    if (cell.table == Table::Constraints)
        return beyond < 0 ? Field::A : beyond == 0 ? Field::Relation : Field::B;
    return beyond < 0 ? Field::C : beyond == 0 ? Field::P : beyond == 1 ? Field::Lower : Field::Upper;
}

std::optional<Origin> originOf(const Problem &problem, Cell cell)
{
    if (cell.table == Table::Constraints)
        return Origin{Origin::Kind::Row, cell.row};
    const Field field = fieldOf(problem, cell);
    if (field != Field::Lower && field != Field::Upper)
        return {};
    const bool lower = field == Field::Lower || problem.lb(cell.row) == problem.ub(cell.row);
    return Origin{lower ? Origin::Kind::LowerBound : Origin::Kind::UpperBound, cell.row};
}

QString cellName(const Problem &problem, Cell cell)
{
    const Index row = cell.row + 1;
    switch (fieldOf(problem, cell)) {
    case Field::Name:
        return (cell.table == Table::Variables ? CellWords::tr("Name of variable %1") : CellWords::tr("Name of row %1"))
            .arg(row);
    case Field::C:
        return QString("C(%1, %2)").arg(row).arg(cell.column);
    case Field::A:
        return QString("A(%1, %2)").arg(row).arg(cell.column);
    case Field::P:
        return QString("p(%1)").arg(row);
    case Field::B:
        return QString("b(%1)").arg(row);
    case Field::Lower:
        return CellWords::tr("Lower bound of %1").arg(QString::fromStdString(problem.variableNames[cell.row]));
    case Field::Upper:
        return CellWords::tr("Upper bound of %1").arg(QString::fromStdString(problem.variableNames[cell.row]));
    case Field::Relation:
        break;
    }
    return CellWords::tr("Relation of row %1").arg(row);
}

std::optional<double> cellNumber(const Problem &problem, Cell cell)
{
    const Index i = cell.row;
    switch (fieldOf(problem, cell)) {
    case Field::C:
        return problem.C(cell.column - firstMatrixColumn, i); // Along a stored column.
    case Field::A:
        return problem.A(i, cell.column - firstMatrixColumn);
    case Field::P:
        return problem.p(i);
    case Field::Lower:
        return problem.lb(i);
    case Field::Upper:
        return problem.ub(i);
    case Field::B:
        if (const std::optional<Relation> relation = relationOfRow(problem, i))
            return relation == Relation::AtLeast ? problem.lower(i) : problem.upper(i);
        break;
    case Field::Name:
    case Field::Relation:
        break;
    }
    return {};
}

QString cellText(const Problem &problem, Cell cell)
{
    if (const std::optional<double> number = cellNumber(problem, cell))
        return printNumber(*number);
    const Index i = cell.row;
    const Field field = fieldOf(problem, cell);
    if (field == Field::Name)
        return QString::fromStdString((cell.table == Table::Variables ? problem.variableNames : problem.rowNames)[i]);
    if (field == Field::B)
        return QString("[%1 .. %2]").arg(printNumber(problem.lower(i)), printNumber(problem.upper(i)));
    const std::optional<Relation> relation = relationOfRow(problem, i);
    return !relation ? "in" : relation == Relation::AtMost ? "<=" : relation == Relation::AtLeast ? ">=" : "=";
}

void setCell(Problem &problem, Cell cell, const QString &text)
{
    const Field field = fieldOf(problem, cell);
    const QString entry = text.trimmed();
    if (field == Field::Name) {
        setNameCell(problem, cell, entry);
    } else if (field == Field::Relation) {
        setRelationCell(problem, cell, entry);
    } else if (entry.isEmpty() && (field == Field::Lower || field == Field::Upper)) {
        setCell(problem, cell, field == Field::Lower ? -infinity : infinity);
    } else if (entry.isEmpty()) {
        refuseCell(problem, cell, CellWords::tr("This cell is empty. Write 0 if that is meant."));
    } else if (const QStringList ends = field == Field::B ? endsOfRange(entry) : QStringList(); ends.size() == 2) {
        const double lower = numberForCell(problem, cell, ends[0]), upper = numberForCell(problem, cell, ends[1]);
        problem.lower(cell.row) = lower;
        problem.upper(cell.row) = upper;
    } else {
        setCell(problem, cell, numberForCell(problem, cell, entry));
    }
}

void setCell(Problem &problem, Cell cell, double number)
{
    const Index i = cell.row, j = cell.column - firstMatrixColumn;
    const Field field = fieldOf(problem, cell);
    if (std::isinf(number) && (field == Field::C || field == Field::P || field == Field::A))
        refuseCell(problem, cell, CellWords::tr("A coefficient must be finite."));
    switch (field) {
    case Field::Name:
    case Field::Relation:
        return setCell(problem, cell, printNumber(number));
    case Field::C:
        problem.C(i, j) = problem.C(j, i) = number;
        break;
    case Field::A:
        problem.A(i, j) = number;
        break;
    case Field::P:
        problem.p(i) = number;
        break;
    case Field::Lower:
    case Field::Upper:
        (field == Field::Lower ? problem.lb : problem.ub)(i) = number;
        if (std::isinf(number))
            problem.switchedOff.erase({field == Field::Lower ? Origin::Kind::LowerBound : Origin::Kind::UpperBound, i});
        break;
    case Field::B:
        const std::optional<Relation> relation = relationOfRow(problem, i);
        if (!relation)
            refuseCell(problem, cell,
                       CellWords::tr("This row is a range. Give both ends, as in 1..4, or change its relation."));
        limitRow(problem, i, *relation, number);
    }
}

} // namespace qpx
