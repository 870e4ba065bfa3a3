#pragma once

#include "ui/export/figure.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;
class QSpinBox;

namespace qpx {

struct FigureChoice {
    QString key = "region"; ///< Of a view, or Figure::windowKey.
    QSize size = Figure::usualSize(key);
    double typeScale = 1;

    std::unique_ptr<Figure> figure(Workspace &workspace, QWidget &window) const;
};

/// Asks for a view and its size, and shows what the figure will look like.
class FigureDialog : public QDialog
{
    Q_OBJECT

public:
    enum class Purpose { Still, Animation };

    FigureDialog(Workspace &workspace, Purpose purpose, const FigureChoice &offered, QWidget &window);

    FigureChoice choice() const;

private:
    void arrange();
    void showSize(const QSize &size);
    void startPreview();
    void showPreview();

    Workspace &m_workspace;
    QComboBox *m_view;
    QSpinBox *m_width;
    QSpinBox *m_height;
    QComboBox *m_type;
    QLabel *m_preview;
    std::unique_ptr<Figure> m_previewed; ///< Made when the preview falls due, and kept until it is complete.
    QTimer m_previewDue;
};

} // namespace qpx
