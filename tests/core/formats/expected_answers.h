#pragma once

#include "core/formats/reading.h"
#include "core/solver/solve.h"
#include "tests/core/formats/files/reading_checks.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace qpx::test {

/// A test row for each file that a folder's expected.json lists.
inline void addExpectedAnswerRows(const QString &folder)
{
    QTest::addColumn<QString>("path");
    QTest::addColumn<QJsonObject>("expected");
    const QJsonObject answers = QJsonDocument::fromJson(readFileBytes(folder + "/expected.json")).object();
    QVERIFY(!answers.isEmpty());
    for (const QString &name : answers.keys())
        QTest::newRow(qPrintable(name)) << folder + "/" + name << answers[name].toObject();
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

/// The row's file is refused in the expected words, or the exact method gives its expected answer.
inline void checkExpectedAnswerRow()
{
    QFETCH(QString, path);
    QFETCH(QJsonObject, expected);
    if (expected["refused"].toBool()) {
        const QString said = meaningOfFile(readFileBytes(path), path);
        QVERIFY2(said.startsWith("Refused: " + path), qPrintable(said));
        for (const auto &part : expected["message_names"].toArray())
            QVERIFY2(said.section(path, 1).contains(part.toString()), qPrintable(said));
        return;
    }
    const Result result = solve(problemInFile(path), exactOptions());
    QVERIFY2(hasExpectedStatus(result, expected), result.reason.c_str());
    QVERIFY2(hasExpectedPoint(result, expected), qPrintable(QString::number(result.objective, 'g', 12)));
}

} // namespace qpx::test
