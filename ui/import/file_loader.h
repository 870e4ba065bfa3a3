#pragma once

#include "ui/workspace/job.h"
#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

struct NamedArrays;

/// Reads a file or pasted text on the worker thread. It changes nothing itself: a fault goes to the workspace's
/// trouble(), and names that fit no convention are put to the user. The latest request wins.
class FileLoader : public QObject
{
    Q_OBJECT

public:
    FileLoader(Workspace &workspace, QWidget &window);

    void open(const QString &path);
    /// A whole problem in any text format. It arrives with an empty path.
    void openText(const QString &text);
    void cancel();

signals:
    void opened(const qpx::OpenedFile &file, const QString &path);
    void progressed(const QString &label, double fraction);
    /// Reading has ended, whether in opened(), a fault, a question or cancel().
    void finished();

private:
    void start(const QString &path, std::function<OpenedFile(const ReadControl &)> read);
    void askForNames(const std::shared_ptr<const NamedArrays> &arrays, const QString &path);

    QWidget &m_window;
    Job m_job;
    QString m_label;
};

} // namespace qpx
