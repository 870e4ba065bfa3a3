#include "ui/import/import_actions.h"

#include "core/formats/sheet/lone_array.h"
#include "ui/workspace/job.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QProgressDialog>

namespace qpx {
namespace {

/// Asks for a file, reads it on the worker thread, and makes it one undoable edit.
class ArrayImport : public QObject
{
    Q_DECLARE_TR_FUNCTIONS(ArrayImport)

public:
    ArrayImport(Workspace &workspace, QWidget &window)
        : QObject(&window)
        , m_workspace(workspace)
        , m_window(window)
    {
        connect(&m_job, &Job::progressed, this, &ArrayImport::showProgress);
        connect(&m_job, &Job::failed, this, &ArrayImport::stop);
        connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
        connect(&workspace, &Workspace::loaded, this, &ArrayImport::stop);
    }

    void ask(LonePart part, const QString &name)
    {
        const QString path =
            QFileDialog::getOpenFileName(&m_window, tr("Import %1").arg(name), m_folder,
                                         tr("Grids of numbers (*.csv *.tsv *.txt *.dat *.npy);;All files (*)"));
        if (path.isEmpty())
            return;
        m_folder = QFileInfo(path).path();
        start(part, name, path);
    }

private:
    static constexpr int progressSteps = 100;

    void start(LonePart part, const QString &name, const QString &path)
    {
        const std::shared_ptr<const Problem> problem = m_workspace.problem();
        auto work = [problem, part, path, progress = m_job.progressReporter()](const std::stop_token &token) {
            try {
                return withLoneArray(*problem, part, readFileBytes(path), {token, progress});
            } catch (const InputError &error) {
                throw error.inFile(path.toStdString());
            }
        };
        m_job.start(std::move(work), [this, problem, part, name, path](Reading reading) {
            stop();
            if (m_workspace.problem() != problem) {
                start(part, name, path); // An edit made meanwhile must not be lost.
                return;
            }
            m_workspace.editProblem(std::move(reading.problem), tr("Import %1").arg(name));
            const QString summary =
                tr("Imported %1, %2, from %3.").arg(name, reading.format, QFileInfo(path).fileName());
            emit m_workspace.notice((QStringList{summary} + reading.notes).join(' '));
        });
    }

    void showProgress(double fraction)
    {
        constexpr int patienceMilliseconds = 300;
        if (!m_progress) {
            m_progress = new QProgressDialog(tr("Reading the file…"), tr("Cancel"), 0, progressSteps + 1, &m_window);
            m_progress->setMinimumDuration(patienceMilliseconds);
            connect(m_progress, &QProgressDialog::canceled, this, &ArrayImport::stop);
        }
        m_progress->setValue(qRound(fraction * progressSteps));
    }

    void stop()
    {
        m_job.cancel();
        if (QProgressDialog *dialog = std::exchange(m_progress, nullptr)) {
            dialog->reset();
            dialog->deleteLater();
        }
    }

    Workspace &m_workspace;
    QWidget &m_window;
    Job m_job;
    QProgressDialog *m_progress = nullptr;
    QString m_folder;
};

} // namespace

void addImportActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    auto *import = new ArrayImport(workspace, window);
    QMenu *parts = menu.addMenu(ArrayImport::tr("&Import"));
    const auto add = [&](LonePart part, const QString &entry, const QString &name) {
        QObject::connect(parts->addAction(entry), &QAction::triggered, import,
                         [import, part, name] { import->ask(part, name); });
    };
    add(LonePart::C, ArrayImport::tr("&C of xᵀCx…"), "C");
    add(LonePart::H, ArrayImport::tr("&H of ½xᵀHx…"), ArrayImport::tr("H, as C = H/2"));
    add(LonePart::p, ArrayImport::tr("&p of pᵀx…"), "p");
    parts->addSeparator();
    add(LonePart::A, ArrayImport::tr("&A of Ax ≤ b…"), "A");
    add(LonePart::b, ArrayImport::tr("&b of Ax ≤ b…"), "b");
    add(LonePart::AWithB, ArrayImport::tr("A and b &Side by Side…"), ArrayImport::tr("A and b"));
    parts->addSeparator();
    add(LonePart::LowerBounds, ArrayImport::tr("&Lower Bounds…"), ArrayImport::tr("the lower bounds"));
    add(LonePart::UpperBounds, ArrayImport::tr("&Upper Bounds…"), ArrayImport::tr("the upper bounds"));
}

} // namespace qpx
