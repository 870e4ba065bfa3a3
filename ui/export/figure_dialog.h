#pragma once

#include "ui/export/figure.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QSpinBox;

namespace qpx {

/// Asks for a view and its size, and shows what the figure will look like.
class FigureDialog : public QDialog
{
    Q_OBJECT

public:
    /// `key` is the view to offer first.
    FigureDialog(Workspace &workspace, const QString &key, QWidget &window);

    QString key() const;
    QSize figureSize() const;
    /// As chosen.
    std::unique_ptr<Figure> figure() const;

private:
    void takeUsualSize();
    void showPreview();

    Workspace &m_workspace;
    QComboBox *m_view;
    QSpinBox *m_width;
    QSpinBox *m_height;
    QComboBox *m_type;
    QLabel *m_preview;
    QTimer m_previewDue;
};

} // namespace qpx
