#include "ui/style/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace qpx {
namespace {

constexpr const char *lastFolderKey = "folder";

QDir lastUsedFolder()
{
    const QDir folder(QSettings().value(lastFolderKey, QDir::currentPath()).toString());
    return folder.exists() ? folder : QDir::current();
}

QString suffixInFilter(const QString &filter)
{
    return filter.section("*.", 1, 1).section(' ', 0, 0).section(')', 0, 0);
}

QString fileChosenIn(QFileDialog &dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    rememberFolderOf(path);
    return path;
}

} // namespace

QString askFileToOpen(QWidget &window, const QString &title, const QString &filters)
{
    QFileDialog dialog(&window, title, lastUsedFolder().path(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return fileChosenIn(dialog);
}

QString askFileToSave(QWidget &window, const QString &title, const QString &filters, const QString &stem)
{
    const QFileInfo offered(lastUsedFolder(), stem);
    QFileDialog dialog(&window, title, offered.path(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffixInFilter(filters));
    dialog.selectFile(offered.fileName() + '.' + dialog.defaultSuffix());
    // Qt's own dialog also changes the extension in the name when the filter changes.
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString &filter) { dialog.setDefaultSuffix(suffixInFilter(filter)); });
    return fileChosenIn(dialog);
}

void rememberFolderOf(const QString &path)
{
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
}

} // namespace qpx
