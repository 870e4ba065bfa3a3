#include "app/convert_command.h"
#include "app/render_command.h"
#include "app/solve_command.h"
#include "core/problem/input_error.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

#include <QFileInfo>
#include <QIcon>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstdio>

namespace qpx {
namespace {

constexpr const char *programHelp = R"(Usage:
  qp-explorer [FILE]                      open the window
  qp-explorer solve FILE [options]        print the result; --json prints it for a program
  qp-explorer convert IN OUT              write the problem in the format of OUT's extension
  qp-explorer render FILE OUT [options]   draw a view as .png, .svg or .pdf, or the run as .gif
  qp-explorer --help | --version

Watch a quadratic program, min p'x + x'Cx subject to Ax <= b, being solved step by step.
Each command lists its options with --help. Exit status: 0 for success, 1 if solve ends
with any verdict but optimal, 2 for a file or call that cannot be used.
)";

template <typename Kind>
std::unique_ptr<QCoreApplication> startApplication(char **argv)
{
    // Qt gets no arguments, so that it takes none of ours for its own.
    static int argc = 1;
    auto application = std::make_unique<Kind>(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName("qp-explorer");
    QCoreApplication::setApplicationName("qp-explorer");
    QCoreApplication::setApplicationVersion(QPX_VERSION);
    return application;
}

void requireDisplay()
{
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty))
        throw InputError("There is no display for the window. The commands need none: see qp-explorer --help.");
#endif
}

ExitCode openWindow(Application &application, const QStringList &arguments)
{
    QGuiApplication::setDesktopFileName("qp-explorer");
    QGuiApplication::setWindowIcon(QIcon(":/icons/qp-explorer.png"));
    Workspace workspace;
    workspace.setTheme(Theme::preferred());
    applyToApplication(workspace.theme());
    QObject::connect(&application, &Application::actionFailed, &workspace, &Workspace::trouble);
    MainWindow window(workspace);
    window.start(arguments.value(0));
    QApplication::exec();
    return ExitCode::Success;
}

ExitCode dispatch(const QStringList &arguments, char **argv, std::unique_ptr<QCoreApplication> &application)
{
    const QString first = arguments.value(0);
    if (first == "--help" || first == "-h") {
        std::fputs(programHelp, stdout);
        return ExitCode::Success;
    }
    if (first == "--version") {
        std::puts("qp-explorer " QPX_VERSION);
        return ExitCode::Success;
    }
    if (first == "solve" || first == "convert") {
        application = startApplication<QCoreApplication>(argv);
        return (first == "solve" ? solveCommand : convertCommand)(arguments.mid(1));
    }
    if (first == "render") {
        useOffscreenPlatform();
        application = startApplication<QApplication>(argv);
        applyToApplication(Theme::light());
        return renderCommand(arguments.mid(1));
    }
    if (arguments.size() > 1 && QFileInfo::exists(first))
        throw InputError("The window opens one file and takes no options. The commands do: see qp-explorer --help.");
    if (first.startsWith('-') || arguments.size() > 1) {
        throw InputError("\"" + first.toStdString()
                         + "\" is not a command. The commands are solve, convert and render: see qp-explorer --help.");
    }
    requireDisplay();
    application = startApplication<Application>(argv);
    return openWindow(static_cast<Application &>(*application), arguments);
}

} // namespace
} // namespace qpx

int main(int argc, char **argv)
{
    std::unique_ptr<QCoreApplication> application;
    qpx::ExitCode code = qpx::ExitCode::Unusable;
    try {
        QStringList arguments;
        for (int k = 1; k < argc; ++k)
            arguments << QString::fromUtf8(argv[k]);
        const qpx::ExitCode outcome = qpx::dispatch(arguments, argv, application);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw qpx::InputError("The result could not be written to standard output.");
        code = outcome;
    } catch (const std::bad_alloc &) {
        std::fputs("There is not enough memory for this problem.\n", stderr);
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
    }
    // Abandoned work may be deep in a factorisation. Nothing is lost by leaving it there.
    constexpr int graceMilliseconds = 100;
    if (application && !qpx::Job::drain(graceMilliseconds)) {
        std::fflush(nullptr);
        std::_Exit(static_cast<int>(code));
    }
    return static_cast<int>(code);
}
