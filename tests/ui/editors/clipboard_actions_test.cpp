#include "tests/support/registry.h"
#include "ui/editors/clipboard_actions.h"

#include <QApplication>
#include <QClipboard>
#include <QTest>

using namespace qpx;

class ClipboardActionsTest : public QObject
{
    Q_OBJECT

private slots:
    void copiesTheProblemAs_data()
    {
        QTest::addColumn<char>("key");
        QTest::addColumn<QString>("part");
        QTest::newRow("NumPy") << 'n' << "np.array";
        QTest::newRow("MATLAB") << 'm' << "quadprog";
        QTest::newRow("LaTeX") << 'l' << "\\le";
        QTest::newRow("algebra") << 'a' << "minimize x1^2 + x2^2 - 2 x1 - 2 x2 + 2\n";
    }
    void copiesTheProblemAs()
    {
        QFETCH(char, key);
        QFETCH(QString, part);
        Workspace workspace;
        QMenu menu;
        addCopyAsActions(menu, workspace, menu);
        QApplication::clipboard()->clear();
        auto *forms = menu.findChild<QMenu *>();
        forms->popup({});
        QTest::keyClick(forms, key);
        workspace.settle();
        QVERIFY2(QApplication::clipboard()->text().contains(part), qPrintable(QApplication::clipboard()->text()));
    }
};

QPX_TEST(ClipboardActionsTest)
#include "clipboard_actions_test.moc"
