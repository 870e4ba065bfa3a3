#pragma once

#include "ui/import/file_loader.h"
#include "ui/window/notice_bar.h"
#include "ui/window/recovery.h"

namespace qpx {

/// New, Open and Save, and the questions that keep work from being lost.
class SessionFiles : public QObject
{
    Q_OBJECT

public:
    SessionFiles(Workspace &workspace, NoticeBar &notices, QWidget &window);

    /// Tells whether the user let the old session go.
    bool startNew();
    void openExample();
    void chooseAndOpen();
    void open(const QString &path);
    /// Replaces the problem, as an edit that can be undone.
    void pasteProblem(const QString &text);
    /// Each tells whether the session is now saved.
    bool save();
    bool saveAs();
    bool saveTo(const QString &path);
    /// Writes the problem alone, in the format of the extension chosen.
    void exportProblem();
    /// Asks if there are unsaved changes, and tells whether they may go.
    bool mayDiscard();
    /// Keeps unsaved changes aside from now on, and offers those of a window that crashed, if there are any.
    void startRecovery();

    /// For the title bar.
    QString displayName() const;
    FileLoader &loader() { return m_loader; }
    /// The file that was opened or last saved; empty if there is none on disk.
    QString path() const;
    static QStringList recentFiles();

signals:
    void nameChanged();

private:
    /// Enough to notice that someone else has written a file.
    struct Stamp {
        QDateTime modified;
        qint64 size = 0;
        bool operator==(const Stamp &) const = default;
    };
    static Stamp stampOf(const QString &path);

    void adopt(const OpenedFile &file, const QString &path);
    void replaceProblem(const Session &session);
    void setFile(const QString &source, bool isOwn);
    void tellHowItWasRead(const OpenedFile &file, const QString &path);
    void finishEdits();
    QString offeredStem() const;
    void writeProblemTo(const QString &path);
    void offer(const std::shared_ptr<Leftover> &leftover);
    void restore(const std::shared_ptr<Leftover> &leftover);

    Workspace &m_workspace;
    NoticeBar &m_notices;
    QWidget &m_window;
    FileLoader m_loader;
    Recovery m_recovery;
    QString m_source;     ///< The file that was opened or last saved.
    bool m_isOwn = false; ///< It is a session, which Save may overwrite.
    Stamp m_stamp;
};

} // namespace qpx
