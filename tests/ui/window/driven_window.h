#pragma once

#include "tests/support/sessions.h"
#include "ui/window/dock_area.h"
#include "ui/window/main_window.h"
#include "ui/window/session_files.h"

class QPlainTextEdit;

namespace qpx::test {

/// The real window on the worked example, worked through keys and clicks as a person would.
class DrivenWindow
{
public:
    DrivenWindow();

    Workspace workspace;
    MainWindow window{workspace};

    QPlainTextEdit &editor() const;
    /// Types at the end of the algebra.
    void append(const QString &text);
    void retype(const QString &text);
    /// Presses a key with the focus on the timeline, where no control wants it for itself.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Clicks the visible button with this text, and tells whether there is one.
    bool click(const QString &text);
    /// Triggers a menu entry, given without its "&".
    void choose(const QString &entry);
    void scrubTo(double fraction);

    QString label(const QString &name) const;
    /// All that the notice bar says.
    QString messages() const;
};

/// Clicks a button of the next message box to open, and keeps the box's text in `question`.
void answerNextBox(const QString &button, QString *question = nullptr);
/// Types a path into the next file dialog to open.
void answerNextFileDialog(const QString &path);

} // namespace qpx::test
