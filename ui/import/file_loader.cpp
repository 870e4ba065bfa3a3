#include "ui/import/file_loader.h"

#include "core/formats/arrays/assembly.h"
#include "ui/import/names_dialog.h"

#include <QFileInfo>

#include <variant>

namespace qpx {

FileLoader::FileLoader(Workspace &workspace, QWidget &window)
    : m_workspace(workspace)
    , m_window(window)
{
    connect(&m_job, &Job::progressed, this, [this](double fraction) { emit progressed(m_label, fraction); });
    connect(&m_job, &Job::failed, this, &FileLoader::finished);
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
    connect(&workspace, &Workspace::loaded, this, [this] {
        if (m_importsPart)
            cancel();
    });
}

void FileLoader::open(const QString &path)
{
    start(path, [path](const ReadControl &control) { return openFile(path, control); });
}

void FileLoader::openText(const QString &text)
{
    start({}, [text](const ReadControl &control) { return openBytes(text.toUtf8(), {}, control); });
}

void FileLoader::importPart(LonePart part, const QString &name, const QString &path)
{
    const std::shared_ptr<const Problem> problem = m_workspace.problem();
    auto work = [problem, part, path, progress = m_job.progressReporter()](const std::stop_token &stop) {
        try {
            return withLoneArray(*problem, part, readFileBytes(path), {stop, progress});
        } catch (const InputError &error) {
            throw error.inFile(path.toStdString());
        }
    };
    m_job.start(std::move(work), [this, problem, part, name, path](Reading reading) {
        if (m_workspace.problem() != problem) {
            importPart(part, name, path); // An edit made meanwhile must not be lost.
            return;
        }
        emit finished();
        m_workspace.editProblem(std::move(reading.problem), tr("Import %1").arg(name));
        const QString summary = tr("Imported %1, %2, from %3.").arg(name, reading.format, QFileInfo(path).fileName());
        emit m_workspace.notice((QStringList{summary} + reading.notes).join(' '));
    });
    m_importsPart = true;
    announce(path);
}

void FileLoader::cancel()
{
    if (!m_job.busy())
        return;
    m_job.cancel();
    emit finished();
}

void FileLoader::start(const QString &path, std::function<OpenedFile(const ReadControl &)> read)
{
    using Outcome = std::variant<OpenedFile, std::shared_ptr<const NamedArrays>>;
    auto work = [read = std::move(read), progress = m_job.progressReporter()](const std::stop_token &stop) -> Outcome {
        try {
            return read({stop, progress});
        } catch (const UnassignedNames &error) {
            return error.arrays();
        }
    };
    m_job.start(std::move(work), [this, path](const Outcome &outcome) {
        emit finished();
        if (const auto *file = std::get_if<OpenedFile>(&outcome))
            emit opened(*file, path);
        else
            askForNames(std::get<std::shared_ptr<const NamedArrays>>(outcome), path);
    });
    m_importsPart = false;
    announce(path);
}

void FileLoader::announce(const QString &path)
{
    m_label = path.isEmpty() ? tr("Reading the pasted text") : tr("Reading %1").arg(QFileInfo(path).fileName());
    emit progressed(m_label, 0);
}

void FileLoader::askForNames(const std::shared_ptr<const NamedArrays> &arrays, const QString &path)
{
    auto *dialog = new NamesDialog(arrays, &m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, arrays, path] {
        start(path, [arrays, assignment = dialog->assignment()](const ReadControl &) {
            return openedFrom(assemble(*arrays, assignment));
        });
    });
    dialog->open();
}

} // namespace qpx
