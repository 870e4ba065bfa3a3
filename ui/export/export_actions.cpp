#include "ui/export/export_actions.h"

#include "ui/export/exporter.h"
#include "ui/window/views.h"

namespace qpx {

void addExportActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    auto *exporter = new Exporter(workspace, window);
    QAction *figure = menu.addAction(Exporter::tr("&Figure (PNG, SVG, PDF)…"), exporter, &Exporter::saveFigure);
    figure->setShortcut(Qt::CTRL | Qt::Key_E);
    QMenu *copy = menu.addMenu(Exporter::tr("&Copy Figure"));
    for (const ViewKind &kind : viewKinds()) {
        copy->addAction(kind.translatedTitle(), exporter, [exporter, key = kind.key] { exporter->copyFigure(key); })
            ->setObjectName(QString("copyFigure.") + kind.key);
    }
    QAction *animation = menu.addAction(Exporter::tr("&Animation (GIF)…"), exporter, &Exporter::saveAnimation);
    QAction *table = menu.addAction(Exporter::tr("Iteration &Table (CSV, LaTeX)…"), exporter, &Exporter::saveTable);
    menu.addAction(Exporter::tr("&Worked Solution (PDF)…"), exporter, &Exporter::saveHandout);

    const auto enable = [&workspace, animation, table] {
        const bool hasRun = workspace.run() && workspace.run()->recording.model->dual;
        animation->setEnabled(hasRun);
        table->setEnabled(hasRun);
    };
    QObject::connect(&workspace, &Workspace::runsChanged, table, enable);
    enable();
}

} // namespace qpx
