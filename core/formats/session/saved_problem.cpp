#include "core/formats/session/saved_problem.h"

#include <QtEndian>

#include <array>
#include <cmath>

namespace qpx {
namespace {

struct SavedOriginKind {
    Origin::Kind kind;
    const char *name;
};
constexpr std::array<SavedOriginKind, 3> savedOriginKinds{
    {{Origin::Kind::Row, "row"}, {Origin::Kind::LowerBound, "lowerBound"}, {Origin::Kind::UpperBound, "upperBound"}}};

/// Nobody reads a larger matrix, and Base64 is half the size of decimals and far quicker.
constexpr Index mostReadableEntries = 100'000;

QJsonValue savedMatrixRow(const Vector &row, bool readable)
{
    if (readable)
        return jsonNumbers(row);
    const auto isStored = [](double value) { return value != 0 || std::signbit(value); };
    if (std::ranges::count_if(row, isStored) * 3 < row.size()) {
        QJsonArray columns;
        QJsonArray values;
        for (Index j = 0; j < row.size(); ++j) {
            if (isStored(row(j))) {
                columns.append(qint64{j});
                values.append(jsonNumber(row(j)));
            }
        }
        return QJsonObject{{"columns", columns}, {"values", values}};
    }
    QByteArray bytes(row.size() * qsizetype{sizeof(double)}, Qt::Uninitialized);
    qToLittleEndian<quint64>(row.data(), row.size(), bytes.data());
    return QLatin1String(bytes.toBase64());
}

Vector restoredMatrixRow(const JsonField &field, Index length)
{
    if (field.value().isArray())
        return field.vector(length);
    Vector row = Vector::Zero(length);
    if (field.value().isString()) {
        const auto bytes =
            QByteArray::fromBase64Encoding(field.text().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
        if (!bytes || bytes.decoded.size() != length * qsizetype{sizeof(double)})
            field.refuse(QString("This must be %1 numbers in Base64.").arg(length));
        qFromLittleEndian<quint64>(bytes.decoded.constData(), length, row.data());
        return row;
    }
    const std::vector<JsonField> columns = field["columns"].items();
    const Vector values = field["values"].vector(std::ssize(columns));
    for (Index k = 0; k < values.size(); ++k)
        row(columns[k].whole(0, length - 1)) = values(k);
    return row;
}

QJsonArray savedNames(const std::vector<std::string> &names)
{
    QJsonArray list;
    for (const std::string &name : names)
        list.append(QString::fromStdString(name));
    return list;
}

std::vector<std::string> restoredNames(const JsonField &field)
{
    std::vector<std::string> names;
    for (const JsonField &name : field.items())
        names.push_back(name.text().toStdString());
    return names;
}

} // namespace

QJsonObject savedProblem(const Problem &problem)
{
    QJsonArray C;
    for (Index i = 0; i < problem.variableCount(); ++i)
        C.append(savedMatrixRow(problem.C.col(i).head(i + 1), problem.C.size() <= mostReadableEntries));
    QJsonArray A;
    for (Index i = 0; i < problem.rowCount(); ++i)
        A.append(savedMatrixRow(problem.A.row(i).transpose(), problem.A.size() <= mostReadableEntries));
    return {{"maximize", problem.sense == Sense::Maximize},
            {"variables", savedNames(problem.variableNames)},
            {"rows", savedNames(problem.rowNames)},
            {"C", C},
            {"p", jsonNumbers(problem.p)},
            {"constant", jsonNumber(problem.constant)},
            {"A", A},
            {"lower", jsonNumbers(problem.lower)},
            {"upper", jsonNumbers(problem.upper)},
            {"lb", jsonNumbers(problem.lb)},
            {"ub", jsonNumbers(problem.ub)},
            {"switchedOff", savedOrigins(problem.switchedOff)}};
}

Problem restoredProblem(const JsonField &field)
{
    const std::vector<JsonField> C = field["C"].items();
    const std::vector<JsonField> A = field["A"].items();
    const Index n = std::ssize(C);
    const Index m = std::ssize(A);
    Problem problem = Problem::blank(n, m);
    problem.sense = field["maximize"].flag() ? Sense::Maximize : Sense::Minimize;
    for (Index i = 0; i < n; ++i) {
        const Vector row = restoredMatrixRow(C[i], i + 1);
        problem.C.col(i).head(i + 1) = row;
        problem.C.row(i).head(i + 1) = row.transpose();
    }
    for (Index i = 0; i < m; ++i)
        problem.A.row(i) = restoredMatrixRow(A[i], n).transpose();
    problem.p = field["p"].vector(n);
    problem.constant = field["constant"].number();
    problem.lower = field["lower"].vector(m);
    problem.upper = field["upper"].vector(m);
    problem.lb = field["lb"].vector(n);
    problem.ub = field["ub"].vector(n);
    problem.variableNames = restoredNames(field["variables"]);
    problem.rowNames = restoredNames(field["rows"]);
    const std::set<std::string> distinct(problem.variableNames.begin(), problem.variableNames.end());
    if (distinct.size() != problem.variableNames.size() || distinct.contains(""))
        field["variables"].refuse("Each variable needs a name of its own.");
    problem.switchedOff = restoredOrigins(field["switchedOff"], problem);
    validate(problem);
    return problem;
}

QJsonArray savedOrigins(const std::set<Origin> &origins)
{
    QJsonArray list;
    for (const Origin &origin : origins) {
        const auto *saved = std::ranges::find(savedOriginKinds, origin.kind, &SavedOriginKind::kind);
        list.append(QJsonObject{{"kind", saved->name}, {"index", qint64{origin.index}}});
    }
    return list;
}

std::set<Origin> restoredOrigins(const JsonField &field, const Problem &problem)
{
    std::set<Origin> origins;
    for (const JsonField &item : field.items()) {
        const auto *saved = std::ranges::find(savedOriginKinds, item["kind"].text(), &SavedOriginKind::name);
        if (saved == savedOriginKinds.end())
            item["kind"].refuse("This must be row, lowerBound or upperBound.");
        const Index count = saved->kind == Origin::Kind::Row ? problem.rowCount() : problem.variableCount();
        origins.insert({saved->kind, item["index"].whole(0, count - 1)});
    }
    return origins;
}

} // namespace qpx
