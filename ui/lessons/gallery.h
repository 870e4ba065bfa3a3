#pragma once

#include "ui/workspace/workspace.h"

#include <QDialog>

class QListWidget;

namespace qpx {

/// The built-in lessons as cards with pictures. Choosing one asks the window to open it.
class Gallery : public QDialog
{
    Q_OBJECT

public:
    Gallery(Workspace &workspace, QWidget *parent);

private:
    void drawThumbnail(int index);
    void openCurrent();

    Workspace &m_workspace;
    QListWidget *m_cards;
    Job m_drawing;
};

void showGallery(Workspace &workspace, QWidget &window);

} // namespace qpx
