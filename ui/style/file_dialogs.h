#pragma once

#include <QString>

class QWidget;

namespace qpx {

// All of the program's file dialogs start in the folder that was used last. `filters` are parted by ";;", as in
// "Algebra (*.qp);;JSON (*.json)". The path is empty if the user cancels.

QString askFileToOpen(QWidget &window, const QString &title, const QString &filters);
/// `stem` is the name to offer, without an extension, which the chosen filter gives. With a folder, it starts there.
QString askFileToSave(QWidget &window, const QString &title, const QString &filters, const QString &stem);
/// For a file that was reached without a dialog.
void rememberFolderOf(const QString &path);

} // namespace qpx
