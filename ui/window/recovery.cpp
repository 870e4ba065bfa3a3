#include "ui/window/recovery.h"

#include "core/formats/atomic_write.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace qpx {
namespace {

constexpr const char *recoveryOriginKey = "recoveredFrom";

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/qp-explorer/recovery"};
}

bool takeRecoveryLock(QLockFile &lock)
{
    lock.setStaleLockTime(0); // A lock is stale when its process has gone, however old it is.
    return lock.isLocked() || lock.tryLock(0);
}

} // namespace

std::shared_ptr<Leftover> Leftover::find()
{
    const QFileInfoList copies = recoveryFolder().entryInfoList({"*.qpx"}, QDir::Files, QDir::Time);
    for (const QFileInfo &copy : copies) {
        auto leftover = std::make_shared<Leftover>(copy.filePath());
        if (takeRecoveryLock(leftover->m_lock))
            return leftover;
    }
    return nullptr;
}

Leftover::Leftover(const QString &path)
    : m_path(path)
    , m_lock(path + ".lock")
{
}

QDateTime Leftover::time() const
{
    return QFileInfo(m_path).lastModified();
}

void Leftover::discard() const
{
    QFile::remove(m_path);
}

Recovery::Recovery(Workspace &workspace)
    : m_workspace(workspace)
    , m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".qpx"))
    , m_lock(m_path + ".lock")
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(std::chrono::seconds(1));
    connect(&m_delay, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(&m_job, &Job::failed, this, [this](const QString &message) {
        if (!std::exchange(m_warned, true))
            emit m_workspace.trouble(tr("Your changes would not survive a crash, so save them soon. %1").arg(message));
    });
}

void Recovery::start()
{
    connect(&m_workspace.undoStack(), &QUndoStack::indexChanged, this, &Recovery::follow, Qt::UniqueConnection);
    connect(&m_workspace.undoStack(), &QUndoStack::cleanChanged, this, &Recovery::follow, Qt::UniqueConnection);
}

QString Recovery::takeOrigin(Session &session)
{
    return session.views.take(recoveryOriginKey).toString();
}

void Recovery::follow()
{
    if (m_workspace.undoStack().isClean())
        removeCopy();
    else if (!m_delay.isActive()) // Not put off by further edits: steady typing is copied too.
        m_delay.start();
}

void Recovery::writeCopy()
{
    if (m_job.busy()) {
        m_delay.start();
        return;
    }
    // If either of these fails, so does the write, which says why.
    recoveryFolder().mkpath(".");
    takeRecoveryLock(m_lock);
    Session session = m_workspace.session();
    session.views[recoveryOriginKey] = m_origin;
    auto write = [session = std::move(session), path = m_path, mutex = m_fileMutex](const std::stop_token &stop) {
        const QByteArray bytes = writeSession(session);
        const std::scoped_lock lock(*mutex);
        if (!stop.stop_requested())
            writeAtomically(path, bytes);
        return true;
    };
    m_job.start(std::move(write), [this](bool) {
        m_warned = false;
        emit kept();
    });
}

void Recovery::removeCopy()
{
    m_delay.stop();
    m_job.cancel();
    const std::scoped_lock lock(*m_fileMutex);
    QFile::remove(m_path);
    m_lock.unlock();
}

} // namespace qpx
