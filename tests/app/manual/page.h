#pragma once

#include <QStringList>

#include <vector>

namespace qpx::test {

/// A fenced block of a page. Its opening line is ```LANGUAGE, or ```LANGUAGE FILE for a file that commands use.
struct CodeBlock {
    QString language;
    QString fileName;
    QStringList lines;
    int line = 0; ///< Of the opening fence, from 1.
};

struct ManualPage {
    std::vector<CodeBlock> blocks;
    QString prose; ///< All that is outside the blocks.
};

ManualPage parseManualPage(const QString &markdown);

} // namespace qpx::test
