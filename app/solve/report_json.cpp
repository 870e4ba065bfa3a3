#include "app/solve/report.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace qpx {
namespace {

QJsonArray jsonVector(const Vector &vector)
{
    QJsonArray array;
    for (const double value : vector)
        array.append(value + 0.0);
    return array;
}

QJsonArray jsonStrings(const std::vector<std::string> &strings)
{
    QJsonArray array;
    for (const std::string &string : strings)
        array.append(QString::fromStdString(string));
    return array;
}

QJsonArray jsonNames(const std::vector<std::string> &names, const std::vector<Index> &indices)
{
    QJsonArray array;
    for (const Index i : indices)
        array.append(QString::fromStdString(names[i]));
    return array;
}

QJsonValue jsonNumberOrNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonObject jsonDiagnosis(const Diagnosis &diagnosis, const std::vector<std::string> &names)
{
    std::vector<std::string> sentences;
    for (const Finding &finding : diagnosis.findings) {
        std::string &text = sentences.emplace_back(finding.title + ". " + finding.text);
        for (const Remedy &remedy : finding.remedies)
            text += " " + remedy.action + ". " + remedy.outcome;
    }
    return {{"rate", jsonNumberOrNull(diagnosis.rate)},
            {"omega", jsonNumberOrNull(diagnosis.omega)},
            {"slow_constraints", jsonNames(names, diagnosis.slowConstraints)},
            {"distance", jsonNumberOrNull(diagnosis.distance)},
            {"findings", jsonStrings(sentences)}};
}

} // namespace

QByteArray reportJson(const Report &report)
{
    // QJsonObject would sort the keys; a reader wants the verdict first, and one key on each line.
    QByteArrayList lines;
    const auto add = [&lines](const char *key, const QJsonValue &value) {
        const QByteArray inArray = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
        lines.append(QByteArray("  \"") + key + "\": " + inArray.mid(1, inArray.size() - 2));
    };
    const Result &result = report.result;
    std::vector<std::string> names;
    for (const Constraint &constraint : constraintsOf(*report.problem))
        names.push_back(constraintName(*report.problem, constraint, std::ssize(names)));
    const bool hasPoint = result.x.size() > 0;
    const Residuals &residuals = result.residuals;

    add("status", QString::fromStdString(std::string(statusName(result.status))));
    add("reason", QString::fromStdString(result.reason));
    add("ierr", ierr(result.status));
    add("variables", jsonStrings(report.problem->variableNames));
    add("x", jsonVector(result.x));
    add("constraints", jsonStrings(names));
    add("u", jsonVector(result.u));
    add("objective", hasPoint ? QJsonValue(result.objective + 0.0) : QJsonValue());
    add("sweeps", qint64{result.counters.sweeps});
    add("evaluations", qint64{result.counters.evaluations});
    add("steps", qint64{result.counters.steps});
    const auto residual = [hasPoint](double value) { return hasPoint ? QJsonValue(value) : QJsonValue(); };
    add("residuals", QJsonObject{{"feasibility", residual(residuals.feasibility)},
                                 {"stationarity", residual(residuals.stationarity)},
                                 {"sign", residual(residuals.sign)},
                                 {"complementarity", residual(residuals.complementarity)}});
    if (result.status == Status::Infeasible)
        add("conflict", jsonNames(names, result.conflict));
    if (report.diagnosis)
        add("diagnosis", jsonDiagnosis(*report.diagnosis, names));
    add("seconds", result.seconds);
    return "{\n" + lines.join(",\n") + "\n}\n";
}

} // namespace qpx
