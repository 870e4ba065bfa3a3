#pragma once

#include "core/formats/sheet/lone_array.h"
#include "ui/workspace/job.h"
#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

struct NamedArrays;

/// Reads a file or pasted text on the worker thread. A fault goes to the workspace's
/// trouble(), and names that fit no convention are put to the user. The latest request wins.
class FileLoader : public QObject
{
    Q_OBJECT

public:
    FileLoader(Workspace &workspace, QWidget &window);

    void open(const QString &path);
    /// A whole problem in any text format. It arrives with an empty path.
    void openText(const QString &text);
    /// Replaces one part of the open problem, as one undoable edit. `name` is what the user calls that part.
    void importPart(LonePart part, const QString &name, const QString &path);
    void cancel();

signals:
    void opened(const qpx::OpenedFile &file, const QString &path);
    void progressed(const QString &label, double fraction);
    /// Reading has ended, whether in opened(), a fault, a question or cancel().
    void finished();

private:
    void start(const QString &path, std::function<OpenedFile(const ReadControl &)> read);
    void announce(const QString &path);
    void askForNames(const std::shared_ptr<const NamedArrays> &arrays, const QString &path);

    Workspace &m_workspace;
    QWidget &m_window;
    Job m_job;
    QString m_label;
    bool m_importsPart = false; ///< Then the read is void once another session is loaded.
};

} // namespace qpx
