#include "core/formats/atomic_write.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driven_window.h"
#include "ui/import/file_loader.h"
#include "ui/import/names_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

namespace qpx::test {
namespace {

void chooseByKeys(const QDialog &dialog, const QString &name, const QString &entry)
{
    for (QComboBox *box : dialog.findChildren<QComboBox *>()) {
        if (box->accessibleName() != name)
            continue;
        QTest::keyClick(box, Qt::Key_Home);
        while (!box->currentText().contains(entry) && box->currentIndex() + 1 < box->count())
            QTest::keyClick(box, Qt::Key_Down);
        return;
    }
}

} // namespace

class ImportTest : public QObject
{
    Q_OBJECT

private slots:
    void asksWhereNamesFitNoConvention()
    {
        DrivenWindow driven;
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.json");
        writeAtomically(path, "{\"<b>Q</b>\": [[2, 0], [0, 4]], \"c\": [-1, -2], \"A\": [[1, 1]], \"b\": [1]}");
        driven.window.files().open(path);
        driven.workspace.settle();
        auto *dialog = driven.window.findChild<NamesDialog *>();
        QVERIFY(dialog && dialog->isVisible());
        QPushButton *open = dialog->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Open);

        chooseByKeys(*dialog, "Form of the problem", "MATLAB");
        chooseByKeys(*dialog, "Quadratic term", "c ");
        driven.workspace.settle();
        QVERIFY(!open->isEnabled());
        QVERIFY(driven.label("Verdict on the choices").contains("must be square"));

        chooseByKeys(*dialog, "Quadratic term", "<b>Q</b>");
        chooseByKeys(*dialog, "Linear term", "c ");
        driven.workspace.settle();
        QTest::mouseClick(open, Qt::LeftButton);
        driven.workspace.settle();
        const Problem &problem = *driven.workspace.problem();
        QCOMPARE(problem.C(1, 1), 2);
        QCOMPARE(problem.p(1), -2);
        QCOMPARE(problem.upper(0), 1);
        QVERIFY(driven.messages().contains("C = H/2"));
    }

    void importsOneArrayAsOneUndoStep()
    {
        DrivenWindow driven;
        const QSignalSpy notices(&driven.workspace, &Workspace::notice);
        const Problem before = *driven.workspace.problem();
        const QTemporaryDir folder;
        const QString path = folder.filePath("p.csv");
        writeAtomically(path, "0,5\n-3\n");
        answerNextFileDialog(path);
        driven.choose("p of pᵀx…");
        driven.workspace.settle();
        QCOMPARE(driven.workspace.problem()->p(0), 0.5);
        QVERIFY(notices.value(0).value(0).toString().contains("decimal commas"));
        driven.workspace.undoStack().undo();
        QVERIFY(*driven.workspace.problem() == before);

        writeAtomically(path, "1;x\n0;1\n");
        answerNextFileDialog(path);
        driven.choose("C of xᵀCx…");
        driven.workspace.settle();
        QVERIFY(driven.messages().contains("cell B1"));
        QVERIFY(*driven.workspace.problem() == before);
    }

    void dropsACancelledRead()
    {
        Workspace workspace;
        QWidget window;
        FileLoader loader(workspace, window);
        int opened = 0;
        connect(&loader, &FileLoader::opened, this, [&opened] { ++opened; });
        const QSignalSpy finished(&loader, &FileLoader::finished);
        loader.open(dataPath("forms/workspace.mat"));
        loader.cancel();
        workspace.settle();
        QCOMPARE(finished.size(), 1);
        QCOMPARE(opened, 0);
        loader.openText("H = 2; f = [1];");
        workspace.settle();
        QCOMPARE(opened, 1);
    }
};

QPX_TEST(ImportTest)

} // namespace qpx::test

#include "import_test.moc"
