#pragma once

#include <QString>

#include <span>

class QWidget;

namespace qpx {

class Workspace;

/// A kind of view. Any number of each may be open on one workspace.
struct ViewKind {
    const char *key; ///< Names it in sessions, in lessons and on the command line.
    const char *title;
    QWidget *(*create)(Workspace &workspace, QWidget *parent);

    QString translatedTitle() const;
};

std::span<const ViewKind> viewKinds();
/// Null for an unknown key.
const ViewKind *viewKind(const QString &key);

} // namespace qpx
