#include "ui/export/exporter.h"

#include "core/analysis/steps/iteration_table.h"
#include "core/formats/atomic_write.h"
#include "ui/export/animation.h"
#include "ui/export/export_progress.h"
#include "ui/export/figure_file.h"
#include "ui/export/handout.h"
#include "ui/export/waiting.h"
#include "ui/style/file_dialogs.h"
#include "ui/window/views.h"

#include <QDir>

namespace qpx {
namespace {

bool isPlotView(const QString &key)
{
    return viewKind(key) && viewKind(key)->isPlot();
}

/// The key of the view that has the focus, if that is a plot.
QString focusedPlotIn(const QWidget &window)
{
    for (const QObject *object = window.focusWidget(); object; object = object->parent()) {
        if (isPlotView(object->objectName()))
            return object->objectName();
    }
    return {};
}

QString wroteText(const QString &path)
{
    return Exporter::tr("Wrote %1.").arg(QDir::toNativeSeparators(path));
}

/// Once begun, it cannot be cancelled. Returns the sentence that tells of it.
QString writeAside(const QString &path, const QByteArray &bytes)
{
    const auto write = [path, bytes](const std::stop_token &) {
        writeAtomically(path, bytes);
        return wroteText(path);
    };
    return computeAside(write, {});
}

} // namespace

Exporter::Exporter(Workspace &workspace, QWidget &window)
    : QObject(&window)
    , m_workspace(workspace)
    , m_window(window)
{
}

QString Exporter::askForFigure(FigureDialog::Purpose purpose, const QString &filters)
{
    m_workspace.player().setPlaying(false);
    // The last choice is offered again, unless the user has turned to another plot since.
    const QString focused = focusedPlotIn(m_window);
    if (std::exchange(m_focusedPlot, focused) != focused && !focused.isEmpty() && focused != m_choice.key)
        m_choice = {.key = focused, .typeScale = m_choice.typeScale};
    if (purpose == FigureDialog::Purpose::Animation && !isPlotView(m_choice.key) && m_choice.key != Figure::windowKey)
        m_choice = {.typeScale = m_choice.typeScale};

    QString title;
    {
        FigureDialog dialog(m_workspace, purpose, m_choice, m_window);
        if (dialog.exec() != QDialog::Accepted)
            return {};
        m_choice = dialog.choice();
        title = dialog.windowTitle();
    }
    return askForPath(title, filters, m_choice.key);
}

QString Exporter::askForPath(const QString &title, const QString &filters, const QString &stem)
{
    const QFileInfo session(m_window.windowFilePath());
    QString path = askFileToSave(m_window, title, filters, session.exists() ? session.baseName() + "-" + stem : stem);
    QStringList extensions;
    for (const QString &filter : filters.split(";;"))
        extensions << filter.section('*', -1).chopped(1);
    const QFileInfo file(path);
    if (path.isEmpty() || extensions.contains("." + file.suffix().toLower()))
        return path;
    emit m_workspace.trouble(
        tr("%1: Nothing was written: the name must end in %2.").arg(file.fileName(), extensions.join(tr(" or "))));
    return {};
}

void Exporter::perform(const QString &activity, const std::function<QString(ExportProgress &)> &work)
{
    m_workspace.player().setPlaying(false);
    ExportProgress progress(activity, m_window);
    QString success;
    const std::optional<QString> failure = failureOf([&] {
        const Runner &runner = m_workspace.runner();
        waitUntil([&runner] { return !runner.behind() || !runner.working(); }, progress.stopToken());
        success = work(progress);
    });
    if (failure && !progress.stopToken().stop_requested())
        emit m_workspace.trouble(*failure);
    else
        emit m_workspace.notice(failure.value_or(success));
}

void Exporter::saveFigure()
{
    const QString path =
        askForFigure(FigureDialog::Purpose::Still, tr("PNG picture (*.png);;SVG drawing (*.svg);;PDF (*.pdf)"));
    if (path.isEmpty())
        return;
    perform(tr("Drawing the figure…"), [&](const ExportProgress &progress) {
        const FigureFormat format = *figureFormatFor(path);
        const QSize size = m_choice.size * (format == FigureFormat::Png ? sharpPixelsPerDot : 1);
        return writeAside(path,
                          figureBytes(*m_choice.figure(m_workspace, m_window), format, size, progress.stopToken()));
    });
}

void Exporter::copyFigure(const QString &key)
{
    perform(tr("Drawing the figure…"), [&](const ExportProgress &progress) {
        Figure figure(m_workspace, key, Figure::usualSize(key));
        figure.complete(progress.stopToken());
        copyToClipboard(figure);
        return tr("Copied “%1” as a picture.").arg(figure.title());
    });
}

void Exporter::saveTable()
{
    const QString path = askForPath(tr("Export the Iteration Table"), tr("CSV table (*.csv);;LaTeX (*.tex)"), "steps");
    if (path.isEmpty())
        return;
    perform(tr("Writing the iteration table…"), [&](const ExportProgress &progress) {
        if (!m_workspace.iterate())
            throw InputError(tr("No method can start on this problem, so there are no steps to write.").toStdString());
        const auto tabulate = [recording = m_workspace.run()->recording, path](const std::stop_token &stop) {
            const IterationTable table = iterationTable(recording, *tableFormatFor(path.toLower().toStdString()), stop);
            return std::pair(QByteArray::fromStdString(table.text), QString::fromStdString(table.note));
        };
        const auto [bytes, note] = computeAside(tabulate, progress.stopToken());
        return (writeAside(path, bytes) + " " + note).trimmed();
    });
}

void Exporter::saveHandout()
{
    const QString path = askForPath(tr("Export the Worked Solution"), tr("PDF (*.pdf)"), "solution");
    if (path.isEmpty())
        return;
    perform(tr("Writing the worked solution…"), [&](const ExportProgress &progress) {
        writeHandout(m_workspace.session(), path, progress.stopToken());
        return wroteText(path);
    });
}

void Exporter::saveAnimation()
{
    const QString path = askForFigure(FigureDialog::Purpose::Animation, tr("Animated GIF (*.gif)"));
    if (path.isEmpty())
        return;
    perform(tr("Drawing the frames…"), [&](ExportProgress &progress) {
        const std::unique_ptr<Figure> figure = m_choice.figure(m_workspace, m_window);
        if (figure->isWindow() && m_workspace.runner().working())
            m_workspace.runner().pause();
        const auto report = [&progress](int done, int total) {
            progress.setMaximum(total);
            progress.setValue(done);
        };
        const std::int64_t last = figure->workspace().lastPosition();
        return writeAside(path, animationBytes(*figure, m_choice.size, last, report, progress.stopToken()));
    });
}

} // namespace qpx
