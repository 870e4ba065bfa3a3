#include "ui/window/application.h"

#include "ui/workspace/job.h"

namespace qpx {

bool Application::notify(QObject *receiver, QEvent *event)
{
    bool handled = true;
    if (const std::optional<QString> failure = failureOf([&] { handled = QApplication::notify(receiver, event); }))
        emit actionFailed(*failure);
    return handled;
}

} // namespace qpx
