#pragma once

#include "core/formats/reading.h"
#include "core/solver/solver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace qpx::test {

/// A test row for each file that a folder's expected.json gives a verdict.
inline void addExpectedAnswerRows(const QString &folder)
{
    QTest::addColumn<QString>("path");
    QTest::addColumn<QJsonObject>("expected");
    const QJsonObject answers = QJsonDocument::fromJson(readFileBytes(folder + "/expected.json")).object();
    for (const QString &name : answers.keys()) {
        if (answers[name].toObject().contains("status"))
            QTest::newRow(qPrintable(name)) << folder + "/" + name << answers[name].toObject();
    }
}

inline std::shared_ptr<const Problem> problemInFile(const QString &path)
{
    return std::make_shared<const Problem>(readProblem(readFileBytes(path), path).problem);
}

inline bool hasExpectedStatus(const Result &result, const QJsonObject &expected)
{
    return statusName(result.status) == expected["status"].toString().toStdString();
}

/// The objective, and x where it is given, to the six digits that the tables support.
inline bool hasExpectedPoint(const Result &result, const QJsonObject &expected)
{
    const auto agrees = [](double value, const QJsonValue &truth) {
        return std::abs(value - truth.toDouble()) <= 1e-6 * std::max(1.0, std::abs(truth.toDouble()));
    };
    const QJsonArray x = expected["x"].toArray();
    for (qsizetype j = 0; j < x.size(); ++j) {
        if (!agrees(result.x(j), x[j]))
            return false;
    }
    return !expected.contains("objective") || agrees(result.objective, expected["objective"]);
}

} // namespace qpx::test
