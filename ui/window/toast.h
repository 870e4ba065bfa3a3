#pragma once

#include "ui/workspace/workspace.h"

#include <QLabel>
#include <QTimer>

namespace qpx {

/// Shows the workspace's notices over the foot of its parent for a few seconds, and moves nothing aside.
class Toast : public QLabel
{
public:
    Toast(Workspace &workspace, QWidget &parent);

private:
    void flash(const QString &message, const Theme &theme);

    QTimer m_timer;
};

} // namespace qpx
