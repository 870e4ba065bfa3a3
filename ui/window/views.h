#pragma once

#include <QString>

#include <span>

class QWidget;

namespace qpx {

class Workspace;

/// Where a view docks at first. Each of the three columns has an upper and a lower place.
enum class DockPlace { UpperLeft, LowerLeft, UpperCentre, LowerCentre, UpperRight, LowerRight };

/// A kind of view. Any number of each may be open on one workspace.
struct ViewKind {
    const char *key; ///< Names it in sessions, in lessons and on the command line.
    const char *title;
    DockPlace place;
    QWidget *(*create)(Workspace &workspace, QWidget *parent);

    QString translatedTitle() const;
    /// It shows what the user wrote, which is never out of date.
    bool isEditor() const { return place == DockPlace::UpperLeft; }
};

/// Of those that share a place, the first is in front.
std::span<const ViewKind> viewKinds();
/// Null for an unknown key.
const ViewKind *viewKind(const QString &key);

} // namespace qpx
