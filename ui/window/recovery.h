#pragma once

#include "ui/workspace/workspace.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <mutex>

namespace qpx {

/// A copy of unsaved changes whose window is gone. While this lives, no other window is offered it.
class Leftover
{
public:
    /// The newest one that no window holds.
    static std::shared_ptr<Leftover> find();

    explicit Leftover(const QString &path);
    const QString &path() const { return m_path; }
    QDateTime time() const;
    void discard() const;

private:
    QString m_path;
    QLockFile m_lock;
};

/// Keeps a copy of a workspace's unsaved changes aside, for as long as there are any.
/// A lock file that names this process tells a copy in use from one left by a crash.
class Recovery : public QObject
{
    Q_OBJECT

public:
    explicit Recovery(Workspace &workspace);

    /// Until then it leaves the disk alone. The copy goes only when the changes are saved, undone or let go: it
    /// outlasts this object, however the program ends.
    void start();

    /// The file that the session belongs to, which the copy remembers. Empty if it has none.
    void setOrigin(const QString &path) { m_origin = path; }
    /// Takes that file's name out of a session that was read from a copy.
    static QString takeOrigin(Session &session);

signals:
    /// The changes are safe in this window's own copy.
    void kept();

private:
    void follow();
    void writeCopy();
    void removeCopy();

    Workspace &m_workspace;
    QString m_path, m_origin;
    QLockFile m_lock;
    QTimer m_delay;
    Job m_job;
    /// Held while the copy is written or removed, so that a late write cannot bring it back.
    std::shared_ptr<std::mutex> m_fileMutex = std::make_shared<std::mutex>();
    bool m_warned = false;
};

} // namespace qpx
