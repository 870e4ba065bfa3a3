#pragma once

#include "ui/window/views.h"
#include "ui/workspace/workspace.h"

#include <QTimer>
#include <QWidget>

namespace qpx {

/// Holds one view in a dock, and veils it while what it shows is out of date.
class ViewFrame : public QWidget
{
    Q_OBJECT

public:
    ViewFrame(Workspace &workspace, const ViewKind &kind, QWidget *parent);

    QWidget &view() const { return *m_view; }
    /// Why the view is veiled; empty if it is not.
    QString staleness() const;

    QSize minimumSizeHint() const override { return {200, 110}; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    class Veil;
    void refresh();

    Workspace &m_workspace;
    QWidget *m_view;
    Veil *m_veil;
    QTimer m_patience; ///< Runs while an answer is awaited but not yet late.
    bool m_waiting = false;
};

} // namespace qpx
