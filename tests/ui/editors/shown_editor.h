#pragma once

#include "core/formats/algebra/algebra.h"
#include "ui/editors/algebra/algebra_edit.h"
#include "ui/editors/problem_editor.h"
#include "ui/editors/tables/problem_table.h"

#include <QLabel>
#include <QTabBar>
#include <QTest>
#include <QToolButton>

namespace qpx::test {

inline constexpr const char *editedPlan = "# Plan\nmin (x - 1)^2 + 2y^2\nsubject to\n  labour: 2x + 3y <= 6 # hours\n"
                                          "  x + 4y <= 5\n  x, y >= 0\n";

/// The problem editor at the width of its column, worked through keys and clicks.
class ShownEditor
{
public:
    explicit ShownEditor(const Session &session = sessionFor(parseAlgebra(editedPlan)))
    {
        workspace.load(session);
        editor.resize(330, 400);
        editor.show();
        if (!QTest::qWaitForWindowActive(&editor))
            qFatal("The editor did not become active.");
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
        for (QToolButton *heading : editor.findChildren<QToolButton *>()) {
            if (found.isHidden() && heading->text() == found.accessibleName())
                QTest::mouseClick(heading, Qt::LeftButton);
        }
        QCoreApplication::processEvents();
        return found;
    }

    /// Empty while the label is out of sight.
    QString label(const QString &name) const
    {
        const auto *found = editor.findChild<QLabel *>(name);
        return found->isVisible() ? found->text() : QString();
    }
};

} // namespace qpx::test
