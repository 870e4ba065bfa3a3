#pragma once

#include "ui/sheet/sheet.h"
#include "ui/workspace/workspace.h"

#include <QAbstractScrollArea>

namespace qpx {

/// Shows a sheet, written afresh for each width and theme. Copy takes its plain text.
class SheetView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    using Writer = std::function<void(Sheet &)>;

    SheetView(const Workspace &workspace, Writer writer, QWidget *parent = nullptr);

    /// What the writer reads has changed. It is called again when the view is next painted.
    void rewrite();
    QString plainText();

    QSize minimumSizeHint() const override { return {120, 60}; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    const Sheet &sheet();

    const Workspace &m_workspace;
    Writer m_writer;
    std::optional<Sheet> m_sheet;
};

} // namespace qpx
