#include "ui/window/application.h"

#include "ui/workspace/job.h"

#include <QKeyEvent>
#include <QMenu>

namespace qpx {

bool Application::notify(QObject *receiver, QEvent *event)
{
    // In an open menu a plain key is the menu's, though the plot below has a shortcut on it.
    if (event->type() == QEvent::ShortcutOverride && qobject_cast<QMenu *>(receiver)
        && !static_cast<QKeyEvent *>(event)->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        event->accept();
        return true;
    }
    bool handled = true;
    if (const std::optional<QString> failure = failureOf([&] { handled = QApplication::notify(receiver, event); }))
        emit actionFailed(*failure);
    return handled;
}

} // namespace qpx
