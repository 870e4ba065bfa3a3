#include "ui/export/exporter.h"

#include "core/analysis/steps/iteration_table.h"
#include "core/formats/atomic_write.h"
#include "ui/export/animation.h"
#include "ui/export/figure_dialog.h"
#include "ui/export/figure_file.h"
#include "ui/export/handout.h"
#include "ui/window/views.h"

#include <QApplication>
#include <QFileDialog>
#include <QProgressDialog>

namespace qpx {
namespace {

/// Of a PNG: sharp on paper and on dense screens.
constexpr int pngPixelsPerDot = 2;

QString extensionOfFilter(const QString &filter)
{
    return filter.section("*.", -1).chopped(1);
}

} // namespace

Exporter::Exporter(Workspace &workspace, QWidget &window)
    : QObject(&window)
    , m_workspace(workspace)
    , m_window(window)
{
    connect(&m_tableJob, &Job::failed, &workspace, &Workspace::trouble);
}

QString Exporter::likelyView() const
{
    for (const QObject *object = m_window.focusWidget(); object; object = object->parent()) {
        const QString key = object->objectName();
        if (viewKind(key) && key != "problem")
            return key;
    }
    return "region";
}

QString Exporter::askForPath(const QString &title, const QString &stem, const QStringList &filters)
{
    const QFileInfo session(m_window.windowFilePath());
    const QString folder = m_folder.isEmpty() && session.exists() ? session.absolutePath() : m_folder;
    QFileDialog dialog(&m_window, title, folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensionOfFilter(filters.first()));
    dialog.selectFile(session.exists() ? session.baseName() + "-" + stem : stem);
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&dialog](const QString &filter) { dialog.setDefaultSuffix(extensionOfFilter(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};

    const QFileInfo file(dialog.selectedFiles().first());
    m_folder = file.absolutePath();
    QStringList extensions;
    for (const QString &filter : filters)
        extensions << "." + extensionOfFilter(filter);
    if (!extensions.contains("." + file.suffix().toLower())) {
        throw InputError(
            tr("Nothing was written: the name must end in %1.").arg(extensions.join(tr(" or "))).toStdString(),
            Place::inFile(file.fileName().toStdString()));
    }
    return file.filePath();
}

void Exporter::attempt(const std::function<void()> &work)
{
    m_workspace.player().setPlaying(false);
    try {
        work();
    } catch (const InputError &error) {
        emit m_workspace.trouble(QString::fromUtf8(error.what()));
    } catch (const std::bad_alloc &) {
        emit m_workspace.trouble(tr("There is not enough memory for this export."));
    }
}

void Exporter::pauseRun()
{
    if (m_workspace.runner().working())
        m_workspace.runner().pause();
}

void Exporter::announce(const QString &path, const QString &note)
{
    emit m_workspace.notice((tr("Wrote %1.").arg(QDir::toNativeSeparators(path)) + " " + note).trimmed());
}

void Exporter::saveFigure()
{
    attempt([this] {
        FigureDialog dialog(m_workspace, likelyView(), m_window);
        dialog.setWindowTitle(tr("Export a Figure"));
        if (dialog.exec() != QDialog::Accepted)
            return;
        const QString path = askForPath(dialog.windowTitle(), dialog.key(),
                                        {tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF (*.pdf)")});
        if (path.isEmpty())
            return;
        const FigureFormat format = *figureFormatFor(path);
        const QSize size = dialog.figureSize() * (format == FigureFormat::Png ? pngPixelsPerDot : 1);
        writeAtomically(path, figureBytes(*dialog.figure(), format, size));
        announce(path);
    });
}

void Exporter::copyFigure(const QString &key)
{
    attempt([&] {
        Figure figure(m_workspace, key, Figure::usualSize(key));
        copyToClipboard(figure);
        emit m_workspace.notice(tr("Copied “%1” as a picture.").arg(figure.title()));
    });
}

void Exporter::saveTable()
{
    attempt([this] {
        const QString path =
            askForPath(tr("Export the Iteration Table"), "steps", {tr("CSV table (*.csv)"), tr("LaTeX (*.tex)")});
        if (path.isEmpty() || !m_workspace.iterate())
            return;
        auto *progress = new QProgressDialog(tr("Writing the iteration table…"), tr("Cancel"), 0, 0, &m_window);
        progress->setWindowModality(Qt::WindowModal);
        progress->setMinimumDuration(400);
        connect(progress, &QProgressDialog::canceled, &m_tableJob, &Job::cancel);
        connect(progress, &QProgressDialog::canceled, progress, &QObject::deleteLater);
        connect(&m_tableJob, &Job::failed, progress, &QObject::deleteLater);
        m_tableJob.start(
            [recording = m_workspace.run()->recording, path](const std::stop_token &stop) {
                const IterationTable table =
                    iterationTable(recording, *tableFormatFor(path.toLower().toStdString()), stop);
                if (!stop.stop_requested())
                    writeAtomically(path, QByteArray::fromRawData(table.text.data(), std::ssize(table.text)));
                return QString::fromStdString(table.note);
            },
            [this, path, progress](const QString &note) {
                progress->deleteLater();
                announce(path, note);
            });
    });
}

void Exporter::saveHandout()
{
    attempt([this] {
        const QString path = askForPath(tr("Export the Worked Solution"), "solution", {tr("PDF (*.pdf)")});
        if (path.isEmpty())
            return;
        pauseRun();
        // Events are handled while it solves, so the window is barred meanwhile.
        QProgressDialog progress(tr("Writing the worked solution…"), QString(), 0, 0, &m_window);
        progress.setWindowModality(Qt::WindowModal);
        progress.show();
        writeHandout(m_workspace.session(), path);
        announce(path);
    });
}

void Exporter::saveAnimation()
{
    attempt([this] {
        FigureDialog dialog(m_workspace, likelyView(), m_window);
        dialog.setWindowTitle(tr("Export an Animation"));
        if (dialog.exec() != QDialog::Accepted)
            return;
        const QString path = askForPath(dialog.windowTitle(), dialog.key(), {tr("Animated GIF (*.gif)")});
        if (path.isEmpty())
            return;
        pauseRun();
        QProgressDialog progress(tr("Drawing the frames…"), tr("Cancel"), 0, 1, &m_window);
        progress.setWindowModality(Qt::WindowModal);
        progress.show();
        const auto report = [&progress](int done, int total) {
            progress.setMaximum(total);
            progress.setValue(done);
            QCoreApplication::processEvents();
            return !progress.wasCanceled();
        };
        const std::optional<QByteArray> gif =
            animationBytes(m_workspace, *dialog.figure(), dialog.figureSize(), m_workspace.lastPosition(), report);
        if (!gif) {
            emit m_workspace.notice(tr("The animation was cancelled, and nothing was written."));
            return;
        }
        writeAtomically(path, *gif);
        announce(path);
    });
}

} // namespace qpx
