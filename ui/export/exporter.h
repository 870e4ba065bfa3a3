#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

/// The dialogs of the export commands. It tells of success and failure through the workspace's signals.
class Exporter : public QObject
{
    Q_OBJECT

public:
    Exporter(Workspace &workspace, QWidget &window);

    void saveFigure();
    void copyFigure(const QString &key);
    void saveTable();
    void saveHandout();
    void saveAnimation();

private:
    /// The plot that has the focus, or else the feasible region.
    QString likelyView() const;
    /// Empty if the user thinks better of it. Each filter ends with "(*.extension)".
    QString askForPath(const QString &title, const QString &stem, const QStringList &filters);
    void attempt(const std::function<void()> &work);
    /// For an export of the run so far, which must hold still meanwhile.
    void pauseRun();
    void announce(const QString &path, const QString &note = {});

    Workspace &m_workspace;
    QWidget &m_window;
    QString m_folder;
    Job m_tableJob;
};

} // namespace qpx
