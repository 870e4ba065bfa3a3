#pragma once

#include <QTextBrowser>

namespace qpx {

/// Adds what Qt's Markdown lacks: headings that links can point to, pictures that fit, and room to read.
class MarkdownBrowser : public QTextBrowser
{
    Q_OBJECT

protected:
    void doSetSource(const QUrl &url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl &name) override;
    void changeEvent(QEvent *event) override;

private:
    void restyle();
};

} // namespace qpx
