#pragma once

#include <QString>

#include <span>

class QWidget;

namespace qpx {

class Workspace;

/// Where a view docks at first. Each of the three columns has an upper and a lower place.
enum class DockPlace { UpperLeft, LowerLeft, UpperCentre, LowerCentre, UpperRight, LowerRight };

enum class ViewContent {
    Editor, ///< What the user wrote, which is never out of date.
    Report, ///< Words and tables.
    Plot,   ///< A drawing of the run at the cursor, and so worth animating.
};

/// A kind of view. Any number of each may be open on one workspace.
struct ViewKind {
    const char *key; ///< Names it in sessions, in lessons and on the command line.
    const char *title;
    DockPlace place;
    ViewContent content;
    QWidget *(*create)(Workspace &workspace, QWidget *parent);

    QString translatedTitle() const;
    bool isEditor() const { return content == ViewContent::Editor; }
    bool isPlot() const { return content == ViewContent::Plot; }
};

/// Of those that share a place, the first is in front.
std::span<const ViewKind> viewKinds();
/// Null for an unknown key.
const ViewKind *viewKind(const QString &key);

} // namespace qpx
