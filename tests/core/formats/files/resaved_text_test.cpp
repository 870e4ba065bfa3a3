#include "core/formats/algebra/algebra.h"
#include "core/formats/writing.h"
#include "tests/core/formats/files/reading_checks.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTest>

#include <map>

namespace qpx::test {
namespace {

QByteArray encodedAs(const char *encoding, const QString &text)
{
    return QStringEncoder(encoding).encode(text);
}

std::map<QString, QByteArray> resavedForms(const QString &name, const QString &text)
{
    const auto replaced = [&text](const QString &before, const QString &after) {
        return QString(text).replace(before, after).toUtf8();
    };
    std::map<QString, QByteArray> forms = {
        {"CR LF", replaced("\n", "\r\n")},
        {"CR", replaced("\n", "\r")},
        {"blank lines", replaced("\n", "\n\n")},
        {"trailing blanks", replaced("\n", " \n")},
        {"indented", replaced("\n", "\n  ")},
        {"tabs", replaced(" ", "\t")},
        {"no-break spaces", replaced(" ", "\u00A0")},
        {"true minus", replaced("-", "−")},
        {"upper case", text.toUpper().toUtf8()},
        {"lower case", text.toLower().toUtf8()},
        {"no last line end", text.trimmed().toUtf8()},
        {"title", ("Production plan, week 4\n\n" + text).toUtf8()},
        {"Windows-1251", encodedAs("windows-1251", "План производства\n" + text)},
        {"Windows-1252", encodedAs("windows-1252", "Plan de l’été\n" + QString(text).replace(' ', u'\u00A0'))}};
    for (const char *encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
        forms[encoding + QString(" with a mark")] = encodedAs(encoding, u'\uFEFF' + text);
    for (const char *encoding : {"UTF-16LE", "UTF-16BE"})
        forms[encoding] = encodedAs(encoding, text);
    if (name.endsWith(".csv")) {
        const QString separator = text.contains(';') ? ";" : ",";
        for (const QString other : {";", "\t", "|", "; "})
            forms["separator " + other.toUtf8().toHex()] = replaced(separator, other);
        forms["decimal commas"] = replaced(separator, "\t").replace('.', ',');
        forms["quoted"] = '"' + replaced(separator, "\",\"").replace("\n", "\"\n\"") + '"';
    }
    return forms;
}

} // namespace

class ResavedTextTest : public QObject
{
    Q_OBJECT

private slots:
    void readsTheSame_data()
    {
        addFileColumns();
        const Problem plan = parseAlgebra(productionPlan).problem;
        std::map<QString, QString> samples;
        for (const QString name : {"plain.qp", "qpsolvers.json", "r-quadprog.json", "packed.json", "blocks.csv",
                                   "spreadsheet.csv", "quadprog-script.m"})
            samples[name] = QString::fromUtf8(readFileBytes(dataPath("forms/" + name)));
        for (const QString name : {"a.qps", "a.lp"})
            samples[name] = QString::fromUtf8(writeProblem(plan, name));
        for (const auto &[name, text] : samples) {
            for (const auto &[change, bytes] : resavedForms(name, text)) {
                expectRead(qPrintable(name + ", " + change), name, bytes, productionPlan);
                expectRead(qPrintable(name + ", " + change + ", pasted"), {}, bytes, productionPlan);
            }
        }
    }
    void readsTheSame() { checkFileRow(); }

    void tellsCodePagesApart()
    {
        const Reading western = readProblem(encodedAs("windows-1252", "min ½x² + 2×y² – x\ncafé: x + y >= 1"), "a.txt");
        QCOMPARE(meaningOf(western.problem), meaningOfAlgebra("min x^2/2 + 2y^2 - x; x + y >= 1"));
        QCOMPARE(western.problem.rowNames[0], "café");
        QVERIFY(western.notes.join(' ').contains("1252"));
        for (const char *encoding : {"windows-1251", "KOI8-R", "IBM866"}) {
            const QString text = "# Задача о распределении ресурсов между двумя видами продукции на заводе\nmin x^2 + "
                                 "y^2\nсырьё: x + y >= 1";
            QCOMPARE(readProblem(encodedAs(encoding, text), "a.txt").problem.rowNames[0], "сырьё");
        }
        QCOMPARE(readProblem(encodedAs("windows-1251", "min x^2 + y^2\nтруд: x + y >= 1"), "a.txt").problem.rowNames[0],
                 "труд");
    }

    void ignoresLocale()
    {
        const QLocale before;
        QLocale::setDefault(QLocale(QLocale::German));
        const QString meaning = meaningOfFile("C,1.5\np,2.25", "a.csv");
        QLocale::setDefault(before);
        QCOMPARE(meaning, meaningOfAlgebra("min 1.5x^2 + 2.25x"));
    }
};

QPX_TEST(ResavedTextTest)

} // namespace qpx::test

#include "resaved_text_test.moc"
