#pragma once

#include "ui/workspace/workspace.h"

#include <QImage>

class QPainter;

namespace qpx {

/// A view without its controls, at the workspace's cursor and with the user's choices and zoom, ready to be painted
/// anywhere. It is a view of its own, so that the one in the window is not disturbed. For the GUI thread.
class Figure
{
public:
    static QSize usualSize(const QString &key);

    /// `key` names a ViewKind; an unknown one throws InputError. `size` is in the pixels of a screen at 96 dpi, where
    /// the type is 12 high: 480×360 suits half a page, and 800×600 a slide.
    Figure(Workspace &workspace, const QString &key, const QSize &size, const Theme &theme = Theme::print());
    /// A whole window that is shown, as it is: with its controls, and in the workspace's theme.
    Figure(Workspace &workspace, QWidget &window);
    ~Figure();

    const QString &title() const { return m_title; }
    bool isWindow() const { return !m_ownView; }
    const Theme &theme() const { return m_theme; }
    QSize size() const;
    void resize(const QSize &size);

    /// Fills `target` on any device, as vectors where the device has them.
    void paint(QPainter &painter, const QRectF &target);
    /// With `scale` pixels of the image to one of the figure.
    QImage image(double scale = 1) { return image(size() * scale); }
    QImage image(const QSize &pixels);

private:
    void waitForContent();

    Workspace &m_workspace;
    QString m_title;
    Theme m_theme;
    std::unique_ptr<QWidget> m_ownView;
    QWidget *m_view = nullptr;
};

} // namespace qpx
