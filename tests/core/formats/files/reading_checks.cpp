#include "tests/core/formats/files/reading_checks.h"

#include "core/formats/algebra/algebra.h"
#include "core/problem/constraint.h"
#include "core/problem/input_error.h"
#include "core/problem/number_text.h"

#include <QTest>

namespace qpx::test {
namespace {

std::string listedExactly(const Vector &values)
{
    std::string text;
    for (const double value : values)
        text += ' ' + exactText(value);
    return text;
}

} // namespace

const char *const productionPlan = "min 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\n2 x1 + 3 x2 <= 6\nx1 + 4 x2 <= 5\nx1, x2 >= 0";

QString meaningOf(const Problem &problem)
{
    std::string text = problem.sense == Sense::Minimize ? "min" : "max";
    text += " C" + listedExactly(problem.C.reshaped()) + " p" + listedExactly(problem.p) + " + "
            + exactText(problem.constant);
    for (const Constraint &constraint : constraintsOf(problem)) {
        if (constraint.enabled)
            text += ';' + listedExactly(normal(problem, constraint))
                    + (constraint.relation == Relation::Equal ? " = " : " <= ") + exactText(constraint.b());
    }
    return QString::fromStdString(text);
}

QString meaningOfAlgebra(const QString &algebra)
{
    return meaningOf(parseAlgebra(algebra).problem);
}

QString meaningOfFile(const QByteArray &bytes, const QString &fileName)
{
    try {
        return meaningOf(readProblem(bytes, fileName).problem);
    } catch (const InputError &error) {
        return QString("Refused: ") + error.what();
    }
}

void addFileColumns()
{
    QTest::addColumn<QString>("fileName");
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("algebra");
    QTest::addColumn<QString>("words");
}

void expectRead(const char *row, const QString &fileName, const QByteArray &bytes, const QString &algebra,
                const QString &note)
{
    QTest::newRow(row) << fileName << bytes << algebra << note;
}

void expectRefused(const char *row, const QString &fileName, const QByteArray &bytes, const QString &parts)
{
    QTest::newRow(row) << fileName << bytes << QString() << parts;
}

void checkFileRow()
{
    QFETCH(QString, fileName);
    QFETCH(QByteArray, bytes);
    QFETCH(QString, algebra);
    QFETCH(QString, words);
    QString said = meaningOfFile(bytes, fileName);
    if (algebra.isEmpty()) {
        QVERIFY2(said.startsWith("Refused: " + fileName), qPrintable(said));
    } else {
        QCOMPARE(said, meaningOfAlgebra(algebra));
        const Reading reading = readProblem(bytes, fileName);
        said = reading.format + ' ' + reading.notes.join(' ');
    }
    for (const QString &part : words.split('|'))
        QVERIFY2(said.contains(part), qPrintable(said));
}

} // namespace qpx::test
