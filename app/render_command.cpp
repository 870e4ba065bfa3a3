#include "app/render_command.h"

#include "core/formats/atomic_write.h"
#include "ui/export/animation.h"
#include "ui/export/figure_file.h"
#include "ui/export/handout.h"
#include "ui/window/main_window.h"
#include "ui/window/views.h"

#include <QFileInfo>

#include <algorithm>
#include <cstdio>
#include <unistd.h>

namespace qpx {
namespace {

constexpr int smallestRenderSide = 100;
constexpr int largestRenderSide = 8000;

struct RenderRequest {
    QString path;
    std::optional<FigureFormat> format; ///< Absent for an animation.
    QString view;
    QSize size;
    Theme theme;
    std::optional<std::int64_t> step; ///< Absent: the last.
};

[[noreturn]] void refuseRender(const QString &message)
{
    throw InputError(message.toStdString());
}

QString requestedView(const CommandLine &line)
{
    QStringList known{Figure::windowKey, "handout"};
    for (const ViewKind &kind : viewKinds())
        known << kind.key;
    const QString view = line.has("view") ? line.text("view").toLower() : known.first();
    if (!known.contains(view))
        refuseRender(QString("--view must be one of %1; not \"%2\".").arg(known.join(", "), line.text("view")));
    return view;
}

QSize requestedSize(const CommandLine &line, const QString &view)
{
    if (!line.has("size"))
        return view == Figure::windowKey ? QSize(1366, 768) : Figure::usualSize(view) * 1.5;
    const QStringList sides = line.text("size").toLower().replace("×", "x").split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || std::min(size.width(), size.height()) < smallestRenderSide
        || std::max(size.width(), size.height()) > largestRenderSide) {
        refuseRender(QString("--size must be WxH, such as 1200x900, with each side from %1 to %2; not \"%3\".")
                         .arg(smallestRenderSide)
                         .arg(largestRenderSide)
                         .arg(line.text("size")));
    }
    return size;
}

Theme requestedTheme(const CommandLine &line, const QString &view)
{
    if (!line.has("theme"))
        return view == Figure::windowKey ? Theme::light() : Theme::print();
    const QString name = line.text("theme").toLower();
    if (name != "light" && name != "dark")
        refuseRender(QString("--theme must be light or dark, not \"%1\".").arg(line.text("theme")));
    return name == "dark" ? Theme::night() : Theme::light();
}

RenderRequest renderRequest(const CommandLine &line)
{
    RenderRequest request;
    request.path = line.operand(1);
    request.format = figureFormatFor(request.path);
    request.view = requestedView(line);
    request.size = requestedSize(line, request.view);
    request.theme = requestedTheme(line, request.view);
    if (line.has("step") && line.text("step").toLower() != "last")
        request.step = line.wholeNumber("step");

    const Place place = Place::inFile(request.path.toStdString());
    const QFileInfo file(request.path);
    if (!request.format && file.suffix().toLower() != "gif")
        throw InputError("The name must end in .png, .svg, .pdf or .gif.", place);
    if (request.view == "handout" && request.format != FigureFormat::Pdf)
        throw InputError("The handout is a PDF, so the name must end in .pdf.", place);
    if (!QFileInfo(file.absolutePath()).isDir())
        throw InputError("The folder does not exist.", place);
    return request;
}

/// Solves the session, unrecorded from where the record is full, and puts the cursor on the step.
void solveForRender(Workspace &workspace, const Session &session, const std::optional<std::int64_t> &step)
{
    QString trouble;
    const QObject listener;
    QObject::connect(&workspace, &Workspace::trouble, &listener, [&trouble](const QString &text) { trouble = text; });
    workspace.load(session);
    workspace.settle();
    if (workspace.run() && workspace.run()->state == RunState::RecordFull) {
        printNote(QString("Only the first %1 steps fit the record.").arg(workspace.lastPosition()));
        workspace.runner().resume();
        workspace.settle();
    }
    if (!workspace.run())
        refuseRender(trouble);
    workspace.setCursor(step.value_or(workspace.lastPosition()));
    workspace.settle();
    if (step > workspace.lastPosition())
        refuseRender(QString("--step is %1, but the run ends at step %2.").arg(*step).arg(workspace.lastPosition()));
}

/// A larger picture of a view is a sharper one, with larger type, rather than an emptier one.
QSize renderLayoutSize(const RenderRequest &request)
{
    const QSizeF usual = Figure::usualSize(request.view);
    return request.size
           / std::max(1.0, std::min(request.size.width() / usual.width(), request.size.height() / usual.height()));
}

void showFrameProgress(int done, int total)
{
    if (isatty(STDERR_FILENO))
        std::fprintf(stderr, "\rFrame %d of %d%s", done + 1, total, done + 1 == total ? "\n" : "");
}

void writeRendered(Figure &figure, const RenderRequest &request)
{
    writeAtomically(request.path, request.format ? figureBytes(figure, *request.format, request.size)
                                                 : animationBytes(figure, request.size, figure.workspace().cursor(),
                                                                  showFrameProgress));
}

} // namespace

void useOffscreenPlatform()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME"); // A desktop's theme may want its display.
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext & /*context*/, const QString &message) {
        if (!message.startsWith("This plugin does not support") && !message.startsWith("QStandardPaths:"))
            printNote(message);
    });
}

ExitCode renderCommand(const QStringList &arguments)
{
    CommandLine line("render", "Draw a view as .png, .svg or .pdf, or the run as .gif.", {"FILE", "OUT"});
    line.addOption("view",
                   "window, region, dual, convergence, step, heatmap, any other panel, or handout: the worked "
                   "solution as a PDF (window).",
                   "NAME");
    line.addOption("step", "The step to show, or at which an animation ends (last).", "N");
    line.addOption("size", "In pixels (1366x768 for the window, 1080x780 for a plot).", "WxH");
    line.addOption("theme", "light or dark (light for the window, print colours for a view).", "NAME");
    line.addSolverOptions();
    line.parse(arguments);
    const RenderRequest request = renderRequest(line);
    const Session session = line.openSession(MethodKind::Mnp1r);
    if (request.view == "handout") {
        writeHandout(session, request.path);
        return ExitCode::Success;
    }

    applyToApplication(request.theme);
    Workspace workspace;
    workspace.setTheme(request.theme);
    solveForRender(workspace, session, request.step);
    if (request.view == Figure::windowKey) {
        // A picture smaller than the least usable window shows a larger one, reduced.
        MainWindow window(workspace);
        const QSize least = window.minimumSizeHint().expandedTo({1024, 576});
        window.setFixedSize(request.size.expandedTo(request.size.scaled(least, Qt::KeepAspectRatioByExpanding)));
        window.setAttribute(Qt::WA_DontShowOnScreen);
        window.show();
        workspace.settle();
        Figure figure(workspace, window);
        writeRendered(figure, request);
    } else {
        Figure figure(workspace, request.view, renderLayoutSize(request), request.theme);
        writeRendered(figure, request);
    }
    return ExitCode::Success;
}

} // namespace qpx
