// How long the whole window takes to answer, at 1600×1000 with the default views showing.

#include "core/problem/edits.h"
#include "tests/support/known_problems.h"
#include "ui/plots/region/hand/hand_plot.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QStandardPaths>
#include <QTest>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <numbers>
#include <random>

namespace qpx {
namespace {

constexpr int framesMeasured = 300;

double threadMilliseconds()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * double(now.tv_sec) + 1e-6 * double(now.tv_nsec);
}

/// Times by the clock, and by the work of the GUI thread, which other programs on the machine do not disturb.
class Laps
{
public:
    void start()
    {
        m_clock.start();
        m_workAtStart = threadMilliseconds();
    }

    void stop()
    {
        m_times.push_back(1e-6 * double(m_clock.nsecsElapsed()));
        m_work.push_back(threadMilliseconds() - m_workAtStart);
    }

    void print(const char *name, const char *target)
    {
        std::ranges::sort(m_times);
        std::ranges::sort(m_work);
        const auto at = [](const std::vector<double> &sorted, double share) {
            return sorted.at(std::size_t(share * double(sorted.size() - 1)));
        };
        std::printf("| %-42s | %6zu | %6.1f | %6.1f | %7.1f | %5.1f / %5.1f / %5.1f | %-22s |\n", name, m_times.size(),
                    at(m_times, 0.5), at(m_times, 0.95), at(m_times, 1), at(m_work, 0.5), at(m_work, 0.95),
                    at(m_work, 1), target);
        std::fflush(stdout);
    }

private:
    QElapsedTimer m_clock;
    double m_workAtStart = 0;
    std::vector<double> m_times, m_work;
};

/// A polygon round the origin, with the unconstrained minimum outside it.
Problem polygonProblem(int sides)
{
    Problem problem = Problem::blank(2, 0);
    problem.C << 1, 0.25, 0.25, 0.75;
    problem.p << -9, -6;
    for (int k = 0; k < sides; ++k) {
        const double angle = 2 * std::numbers::pi * k / sides;
        appendRow(problem, Vector{{std::round(10 * std::cos(angle)), std::round(10 * std::sin(angle))}}, -infinity, 20);
    }
    return problem;
}

/// Dense, with about n/3 rows active.
Problem denseProblem(Index n, Index m)
{
    std::mt19937 random(1);
    std::normal_distribution<double> any;
    Problem problem = Problem::blank(n, m);
    for (Index i = 0; i < n; ++i) {
        for (Index j = 0; j < i; ++j)
            problem.C(i, j) = problem.C(j, i) = 0.4 * any(random) / std::sqrt(double(n));
        problem.C(i, i) = 1;
    }
    // The optimum is x = 0.
    for (Index i = 0; i < m; ++i) {
        for (Index j = 0; j < n; ++j)
            problem.A(i, j) = any(random);
        const bool active = i % (3 * m / n) == 0;
        problem.upper(i) = active ? 0 : 0.1 + std::abs(any(random));
        if (active)
            problem.p -= (0.1 + std::abs(any(random))) * problem.A.row(i).transpose();
    }
    return problem;
}

Session sessionOf(Problem problem, const Options &options = {})
{
    Reading reading;
    reading.problem = std::move(problem);
    Session session = sessionFor(std::move(reading));
    session.runs[0].plan.options = options;
    return session;
}

/// Hildreth's method, with no stop but the number of sweeps.
Options sweepsOfHildreth(std::int64_t sweeps, double omega = 1)
{
    Options options;
    options.method = MethodKind::Hildreth;
    options.xe = options.fe = 0;
    options.omega = omega;
    options.maxSweeps = sweeps;
    return options;
}

class WindowBenchmark
{
public:
    WindowBenchmark()
    {
        m_window.resize(1600, 1000);
        m_window.show();
        if (!QTest::qWaitForWindowExposed(&m_window))
            qFatal("The window did not open.");
    }

    void dragEdge()
    {
        open(sessionOf(polygonProblem(20)));
        const std::vector<Grip> edges = region().grips(Grip::Kind::Edge);
        const Point inwards = -edges.at(0).place;
        drag("Drag an active edge, 20 constraints", edges[0].place,
             [&](double t) -> Point { return edges[0].place + 0.4 * (1 - std::cos(t)) * inwards; });
    }

    void dragMinimum()
    {
        open(sessionOf(polygonProblem(20)));
        const Point start = region().grips(Grip::Kind::FreeMinimum).at(0).place;
        drag("Drag the free minimum, 20 constraints", start,
             [&](double t) -> Point { return start + Point(std::cos(t) - 1, 0.5 * std::sin(t)); });
    }

    void scrubLongRun()
    {
        openMillionSteps();
        scrub("Scrub a run of 1,000,000 steps", "median 16, 95th 33");
    }

    void zoomExample()
    {
        open(sessionOf(test::workedExample()));
        zoom("Zoom to 1e9 and back, worked example", m_workspace.model()->exact.x);
    }

    void zoomLongRun()
    {
        openMillionSteps();
        zoom("Zoom to 1e9 and back, 1,000,000 steps", m_workspace.iterate()->x);
    }

    void scrubLargeProblem()
    {
        open(sessionOf(denseProblem(200, 600), sweepsOfHildreth(200)));
        scrub("Scrub, n = 200, m = 600", "at most 33");
    }

    /// The gaps between the turns of a timer that is always due.
    void waitDuringSolve()
    {
        open(sessionOf(test::workedExample()));
        // A tiny ω keeps the run going for seconds.
        const Session session = sessionOf(denseProblem(200, 600), sweepsOfHildreth(20'000, 0.01));
        Laps laps;
        QTimer pulse;
        pulse.setTimerType(Qt::PreciseTimer);
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            laps.stop();
            laps.start();
        });
        pulse.start(1);
        laps.start();
        open(session);
        laps.print("Wait of an event, solving n = 200, m = 600", "longest 50");
    }

private:
    HandPlot &region() const { return *m_window.findChild<HandPlot *>(); }
    QPoint windowPixel(const Point &z) { return region().mapTo(&m_window, region().view().toPixel(z).toPoint()); }

    void open(const Session &session)
    {
        m_workspace.load(session);
        m_workspace.settle();
        QTest::qWait(300); // For views that wait for a pause before they work.
        m_workspace.settle();
    }

    void openMillionSteps()
    {
        Problem wedge = test::wedge();
        wedge.A.col(0).setConstant(0.001);
        open(sessionOf(wedge, sweepsOfHildreth(500'000)));
        if (m_workspace.lastPosition() != 1'000'000)
            qFatal("The run is not of the length to be measured.");
    }

    /// Returns when the run of the present problem has ended and every view has been painted.
    void awaitPaintedAnswer()
    {
        while (m_workspace.runner().behind() || m_workspace.runner().working())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        // A paint may be asked for by a queued call or a change of layout.
        for (int round = 0; round < 3; ++round)
            QCoreApplication::processEvents();
    }

    void drag(const char *name, const Point &start, const std::function<Point(double)> &way)
    {
        QTest::mousePress(m_window.windowHandle(), Qt::LeftButton, {}, windowPixel(start));
        Laps laps;
        for (int frame = 1; frame <= framesMeasured; ++frame) {
            const std::shared_ptr<const Problem> before = m_workspace.problem();
            laps.start();
            QTest::mouseMove(m_window.windowHandle(), windowPixel(way(0.15 * frame)));
            awaitPaintedAnswer();
            if (m_workspace.problem() != before) // Snapping leaves some moves without effect.
                laps.stop();
        }
        QTest::mouseRelease(m_window.windowHandle(), Qt::LeftButton, {}, windowPixel(start));
        laps.print(name, "median 16, 95th 33");
    }

    void scrub(const char *name, const char *target)
    {
        std::mt19937 random(2);
        std::uniform_int_distribution<std::int64_t> position(0, m_workspace.lastPosition());
        Laps laps;
        for (int frame = 0; frame < framesMeasured; ++frame) {
            laps.start();
            m_workspace.setCursor(position(random));
            awaitPaintedAnswer();
            laps.stop();
        }
        laps.print(name, target);
    }

    void zoom(const char *name, const Point &centre)
    {
        const double width = region().view().box.width();
        Laps laps;
        const auto turnWheel = [&](int notches) {
            const QPointF pixel = region().view().toPixel(centre);
            QWheelEvent event(pixel, region().mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                              false);
            laps.start();
            QCoreApplication::sendEvent(&region(), &event);
            awaitPaintedAnswer();
            laps.stop();
        };
        while (region().view().box.width() > 1e-9 * width)
            turnWheel(1);
        while (region().view().box.width() < width)
            turnWheel(-1);
        laps.print(name, "median 16, 95th 33");
    }

    Workspace m_workspace;
    MainWindow m_window{m_workspace};
};

} // namespace
} // namespace qpx

/// An argument runs only the cases whose name contains it.
int main(int argc, char **argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    qpx::applyToApplication(qpx::Theme::light());

    using Benchmark = qpx::WindowBenchmark;
    const std::array<std::pair<QString, void (Benchmark::*)()>, 7> cases{
        {{"drag-edge", &Benchmark::dragEdge},
         {"drag-minimum", &Benchmark::dragMinimum},
         {"scrub-long", &Benchmark::scrubLongRun},
         {"zoom-example", &Benchmark::zoomExample},
         {"zoom-long", &Benchmark::zoomLongRun},
         {"scrub-large", &Benchmark::scrubLargeProblem},
         {"wait", &Benchmark::waitDuringSolve}}};
    std::printf("| %-42s | Frames | Median |   95th | Longest | %-21s | %-22s |\n|---|--:|--:|--:|--:|--:|---|\n",
                "Milliseconds", "GUI thread's CPU", "Target");
    Benchmark benchmark;
    for (const auto &[name, measure] : cases) {
        if (name.contains(QApplication::arguments().value(1)))
            (benchmark.*measure)();
    }
}
