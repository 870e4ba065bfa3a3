#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QLabel;

namespace qpx {

/// The cursor's place in the run, to be scrubbed; and the solver's state, while it is not done.
class Timeline : public QWidget
{
    Q_OBJECT

public:
    explicit Timeline(Workspace &workspace, QWidget *parent = nullptr);

private:
    class Track;
    void showPosition();

    Workspace &m_workspace;
    Track *m_track;
    QLabel *m_position;
};

} // namespace qpx
