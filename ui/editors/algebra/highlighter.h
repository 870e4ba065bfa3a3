#pragma once

#include "ui/style/theme.h"

#include <QSyntaxHighlighter>

namespace qpx {

/// Colours a line by the tokens that the parser itself sees in it.
class AlgebraHighlighter : public QSyntaxHighlighter
{
public:
    AlgebraHighlighter(QTextDocument *document, const Theme &theme);
    void setTheme(const Theme &theme);

protected:
    void highlightBlock(const QString &line) override;

private:
    Theme m_theme;
};

} // namespace qpx
