#pragma once

#include "tests/support/controls.h"
#include "tests/support/sessions.h"
#include "ui/plots/region/hand/hand_plot.h"
#include "ui/plots/region/region_view.h"

#include <QAction>
#include <QTest>

namespace qpx::test {

/// A feasible region in a window of its own, worked by mouse and keyboard. Points are in the plot's coordinates.
struct ShownRegion {
    Workspace workspace;
    RegionView view{workspace};
    HandPlot &plot = *view.findChild<HandPlot *>();

    explicit ShownRegion(const QString &text)
        : ShownRegion(sessionRunning(text))
    {
    }

    explicit ShownRegion(Session session)
    {
        session.runs[0].plan.options.method = MethodKind::Hildreth;
        workspace.load(session);
        showActive(view, {620, 440});
        view.setFocus();
        settle();
    }

    void settle()
    {
        workspace.settle();
        plot.prepare();
    }

    const Problem &problem() const { return *workspace.problem(); }
    QAction &action(const QString &text) const
    {
        const QList<QAction *> actions = view.actions();
        const auto found = std::ranges::find(actions, text, &QAction::text);
        if (found == actions.end())
            qFatal("There is no action %s.", qPrintable(text));
        return **found;
    }
    QPoint pixel(const Point &z) const { return plot.mapTo(&view, plot.view().toPixel(z).toPoint()); }

    void moveTo(const Point &z)
    {
        QTest::mouseMove(view.windowHandle(), pixel(z));
        settle();
    }

    void hold(const Point &z, Qt::KeyboardModifiers modifiers = {})
    {
        moveTo(z);
        QTest::mousePress(view.windowHandle(), Qt::LeftButton, modifiers, pixel(z));
    }

    void release(const Point &z, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseRelease(view.windowHandle(), Qt::LeftButton, modifiers, pixel(z));
        settle();
    }

    void drag(const Point &from, const Point &to, Qt::KeyboardModifiers modifiers = {})
    {
        hold(from, modifiers);
        moveTo((from + to) / 2);
        moveTo(to);
        release(to, modifiers);
    }

    void click(const Point &z, Qt::KeyboardModifiers modifiers = {})
    {
        hold(z, modifiers);
        release(z, modifiers);
    }

    void type(Qt::Key key, int times = 1)
    {
        for (int k = 0; k < times; ++k) {
            QTest::keyClick(view.windowHandle(), key);
            settle();
        }
    }
};

inline const QString regionExample = "# The plan\n"
                                     "minimize 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\n"
                                     "subject to\n"
                                     "  labour: 2 x1 + 3 x2 <= 6  # hours\n"
                                     "  x1 + 4 x2 <= 5\n"
                                     "  x1, x2 >= 0\n";

} // namespace qpx::test
