#include "ui/import/import_actions.h"

#include "ui/import/file_loader.h"
#include "ui/style/file_dialogs.h"

#include <QMenu>

namespace qpx {

void addImportActions(QMenu &menu, FileLoader &loader, QWidget &window)
{
    QMenu *parts = menu.addMenu(FileLoader::tr("&Import"));
    const auto add = [&](LonePart part, const QString &entry, const QString &name) {
        QObject::connect(parts->addAction(entry), &QAction::triggered, &loader, [&loader, &window, part, name] {
            const QString path =
                askFileToOpen(window, FileLoader::tr("Import %1").arg(name),
                              FileLoader::tr("Grids of numbers (*.csv *.tsv *.txt *.dat *.npy);;All files (*)"));
            if (!path.isEmpty())
                loader.importPart(part, name, path);
        });
    };
    add(LonePart::C, FileLoader::tr("&C of xᵀCx…"), "C");
    add(LonePart::H, FileLoader::tr("&H of ½xᵀHx…"), FileLoader::tr("H, as C = H/2"));
    add(LonePart::p, FileLoader::tr("&p of pᵀx…"), "p");
    parts->addSeparator();
    add(LonePart::A, FileLoader::tr("&A of Ax ≤ b…"), "A");
    add(LonePart::b, FileLoader::tr("&b of Ax ≤ b…"), "b");
    add(LonePart::AWithB, FileLoader::tr("A and b &Side by Side…"), FileLoader::tr("A and b"));
    parts->addSeparator();
    add(LonePart::LowerBounds, FileLoader::tr("&Lower Bounds…"), FileLoader::tr("the lower bounds"));
    add(LonePart::UpperBounds, FileLoader::tr("&Upper Bounds…"), FileLoader::tr("the upper bounds"));
}

} // namespace qpx
