#include "core/formats/algebra/algebra.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "ui/export/handout.h"

#include <QtTest>

using namespace qpx;

class HandoutTest : public QObject
{
    Q_OBJECT

    /// The words of the PDF, as another program reads them, without spaces.
    QString wordsOf(const Session &session)
    {
        const QString path = m_folder.filePath("handout.pdf");
        writeHandout(session, path);
        QProcess reader;
        reader.start("pdftotext", {"-raw", path, "-"});
        reader.waitForFinished();
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified().remove(' ');
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("Reading the PDF needs pdftotext, from poppler-utils.");
    }

    void holdsProblemDualStepsAndAnswerInPlainText()
    {
        Problem problem = test::workedExample();
        problem.rowNames = {"<b>x</b>", "=1+1 a_b%"};
        Session session;
        session.problem = std::make_shared<Problem>(problem);
        session.runs[0].plan.options.method = MethodKind::Hildreth;
        session.notes.title = "<i>%1</i>";
        const QString words = wordsOf(session);
        for (const char *part : {"<i>%1</i>", "1:<b>x</b>", "2:=1+1a_b%", "Thedualproblem", "risesfrom0to2/13",
                                 "(2/13,24/221,0,0)", "Theanswer", "checkedinexactarithmetic"})
            QVERIFY2(words.contains(part), qPrintable(part + (" is not in " + words)));
    }

    void writesItsNumbersInOneWay()
    {
        // The unconstrained minimum (4, 12) violates the row by 14.5.
        Session session = sessionFor(parseAlgebra("min (x - 4)^2 + (y - 12)^2\nx + y <= 1.5\nx >= -2.5"));
        const auto beforeTheFigures = [&] { return wordsOf(session).section("Therun", 0, 0); };
        for (const MethodKind method : {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::ActiveSet}) {
            session.runs[0].plan.options.method = method;
            const QString words = beforeTheFigures();
            QVERIFY2(words.contains("mostthere,by29/2."), qPrintable(words));
            for (const char *number : {"14.5", "≤1.5", "−2.5", "−13.5"})
                QVERIFY2(!words.contains(number), qPrintable(number + (" is in " + words)));
        }
        session.fractions = false;
        QVERIFY(beforeTheFigures().contains("mostthere,by14.5."));
        QVERIFY(!beforeTheFigures().contains("29/2"));
    }

    void saysWhereTheStepsOutgrowTheirFractions()
    {
        const QString steps =
            wordsOf(openFile(":/lessons/11-wedge.qpx").session).section("Thefirststeps", 1).section("Therun", 0, 0);
        QVERIFY2(steps.section("arerounded", 0, 0).contains("20/401"), qPrintable(steps));
        const QString rounded = steps.section("arerounded", 1);
        QVERIFY2(rounded.contains("0.0") && !rounded.contains(QRegularExpression(R"(/\d)")), qPrintable(rounded));
    }

    void saysWhichRowsAreEqualities()
    {
        const QString words = wordsOf(openFile(":/lessons/09-equality.qpx").session);
        QVERIFY(words.contains("Ax≤b,with=for≤inrow1."));
        QVERIFY(words.contains("≥0foreachinequality"));
    }

    void explainsAProblemWithoutAnAnswer()
    {
        QVERIFY(wordsOf(sessionFor(parseAlgebra("min (x + y)^2\nx >= 1"))).contains("IERR=65"));
        QVERIFY(wordsOf(openFile(":/lessons/15-infeasible.qpx").session).contains("IERR=4"));
    }

    void abridgesALargeProblem()
    {
        const QString words = wordsOf(openFile(":/lessons/19-predictive-controller.qpx").session);
        QVERIFY(words.contains("and59more"));
        QVERIFY(words.contains("checkedontheoriginaldata"));
    }

    void reportsAFileThatCannotBeWritten()
    {
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 writeHandout(sessionFor(parseAlgebra("min x^2")), m_folder.filePath("none/a.pdf")));
    }
};

QPX_TEST(HandoutTest)
#include "handout_test.moc"
