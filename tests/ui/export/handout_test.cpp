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

    void explainsAProblemWithoutAnAnswer()
    {
        QVERIFY(wordsOf(sessionFor(parseAlgebra("min (x + y)^2\nx >= 1"))).contains("IERR=65"));
        QVERIFY(wordsOf(openFile(":/lessons/15-infeasible.qpx").session).contains("IERR=4"));
    }

    void abridgesALargeProblem()
    {
        const QString words = wordsOf(openFile(":/lessons/19-predictive-controller.qpx").session);
        QVERIFY(words.contains("and59moreconstraints"));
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
