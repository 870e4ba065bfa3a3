#pragma once

#include "ui/workspace/workspace.h"

#include <QImage>

class QPainter;

namespace qpx {

/// A view without its controls, at the workspace's cursor and with the user's choices and zoom, ready to be painted
/// anywhere. It is a view of its own on a snapshot of the workspace, so neither disturbs the other. For the GUI thread.
class Figure
{
public:
    /// Stands for the whole window among the keys of the views.
    static constexpr const char *windowKey = "window";

    static QSize usualSize(const QString &key);

    /// `key` names a ViewKind; an unknown one throws InputError. `size` is in the pixels of a screen at 96 dpi, where
    /// the type is 12 high: 480×360 suits half a page, and 800×600 a slide.
    Figure(const Workspace &workspace, const QString &key, const QSize &size, const Theme &theme = Theme::print());
    /// A whole window that is shown, as it is: with its controls, and on the workspace itself.
    Figure(Workspace &workspace, QWidget &window);
    ~Figure();

    const QString &title() const { return m_title; }
    bool isWindow() const { return !m_snapshot; }
    /// The one that the view shows.
    Workspace &workspace() const { return m_workspace; }
    QSize size() const;
    void resize(const QSize &size);

    /// Lets the view lay itself out, and tells whether the work that it does on other threads has arrived.
    bool isComplete();
    /// Waits for that, as waitUntil() does.
    void complete(const std::stop_token &stop = {});

    /// Completes the figure, and fills `target` on any device, as vectors where the device has them.
    void paint(QPainter &painter, const QRectF &target);
    QImage image(const QSize &pixels);

private:
    std::unique_ptr<Workspace> m_snapshot;
    Workspace &m_workspace;
    QString m_title;
    std::unique_ptr<QWidget> m_ownView;
    QWidget *m_view = nullptr;
};

} // namespace qpx
