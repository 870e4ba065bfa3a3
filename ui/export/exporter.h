#pragma once

#include "ui/export/figure_dialog.h"

namespace qpx {

class ExportProgress;

/// The export commands, with their dialogs. It tells of success and failure through the workspace's signals.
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
    /// Asks for m_choice, and then for a path.
    QString askForFigure(FigureDialog::Purpose purpose, const QString &filters);
    /// Empty if the user cancels, or gives an extension that none of the filters has.
    QString askForPath(const QString &title, const QString &filters, const QString &stem);
    /// Does the work behind a progress dialog, once the views are up to date, and announces what it returns.
    void perform(const QString &activity, const std::function<QString(ExportProgress &)> &work);

    Workspace &m_workspace;
    QWidget &m_window;
    FigureChoice m_choice; ///< The last one.
    QString m_focusedPlot; ///< When it was made.
};

} // namespace qpx
