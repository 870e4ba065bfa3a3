#pragma once

#include "tests/support/controls.h"
#include "tests/support/known_problems.h"
#include "tests/support/sessions.h"
#include "ui/plots/base/plot.h"

#include <QTest>

namespace qpx::test {

/// A view on a solved session, and the mouse on one of its plots.
template <typename View, typename ItsPlot>
struct ShownPlot {
    Workspace workspace;
    View view{workspace};

    explicit ShownPlot(const Session &session = sessionRunning(workedExample()))
    {
        workspace.load(session);
        showActive(view, {500, 380});
        settle();
    }

    ItsPlot &plot()
    {
        auto *found = qobject_cast<ItsPlot *>(&view);
        found = found ? found : view.template findChild<ItsPlot *>();
        found->prepare();
        return *found;
    }

    void settle()
    {
        workspace.settle();
        plot();
        workspace.settle();
    }

    QPoint pixel(const Point &point) { return plot().view().toPixel(point).toPoint(); }
    void click(const Point &point, Qt::KeyboardModifiers keys = {})
    {
        QTest::mouseClick(&plot(), Qt::LeftButton, keys, pixel(point));
    }
    void moveMouse(const QPoint &to, Qt::MouseButtons held = {})
    {
        QMouseEvent move(QEvent::MouseMove, to, plot().mapToGlobal(to), Qt::NoButton, held, {});
        QCoreApplication::sendEvent(&plot(), &move);
    }
    /// Leaves the button down.
    void drag(const QPoint &from, const QPoint &to)
    {
        QTest::mousePress(&plot(), Qt::LeftButton, {}, from);
        moveMouse(to, Qt::LeftButton);
        settle();
    }
    void release() { QTest::mouseRelease(&plot(), Qt::LeftButton); }
    void turnWheel(const QPointF &at, int notches)
    {
        QWheelEvent wheel(at, plot().mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&plot(), &wheel);
    }

    void choose(const QString &entry)
    {
        triggerAction(view, entry);
        settle();
    }

    QColor colorAt(const Point &point) { return plot().grab().toImage().pixelColor(pixel(point)); }
    QStringList legend()
    {
        QStringList texts;
        for (const LegendEntry &entry : plot().legendEntries())
            texts << entry.text;
        return texts;
    }
};

} // namespace qpx::test
