#pragma once

#include "tests/support/controls.h"
#include "tests/support/sessions.h"
#include "ui/editors/algebra/algebra_edit.h"
#include "ui/editors/problem_editor.h"
#include "ui/editors/tables/problem_table.h"

#include <QTabBar>

namespace qpx::test {

inline constexpr const char *editedPlan = "# Plan\nmin (x - 1)^2 + 2y^2\nsubject to\n  labour: 2x + 3y <= 6 # hours\n"
                                          "  x + 4y <= 5\n  x, y >= 0\n";

/// The problem editor at the width of its column, worked through keys and clicks.
class ShownEditor
{
public:
    explicit ShownEditor(const Session &session = sessionRunning(editedPlan))
    {
        workspace.load(session);
        showActive(editor, {330, 400});
    }

    Workspace workspace;
    ProblemEditor editor{workspace};

    const Problem &problem() const { return *workspace.problem(); }
    AlgebraEdit &algebra() const { return *editor.findChild<AlgebraEdit *>(); }

    void turnTo(int tab) const
    {
        QTest::mouseClick(editor.tabBar(), Qt::LeftButton, {}, editor.tabBar()->tabRect(tab).center());
        QCoreApplication::processEvents();
    }

    ProblemTable &table(Table wanted) const
    {
        turnTo(1);
        const QList<ProblemTable *> tables = editor.findChildren<ProblemTable *>();
        ProblemTable &found = *tables[tables[0]->cells().table() == wanted ? 0 : 1];
        if (found.isHidden())
            clickButton(editor, found.accessibleName());
        QCoreApplication::processEvents();
        return found;
    }

    QString label(const QString &name) const { return labelText(editor, name); }
};

} // namespace qpx::test
