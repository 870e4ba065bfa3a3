#include "tests/app/manual/page.h"

namespace qpx::test {

ManualPage parseManualPage(const QString &markdown)
{
    ManualPage page;
    qsizetype indent = -1; // Of the open fence, as in a list item; −1 outside a block.
    int number = 0;
    for (const QString &line : markdown.split('\n')) {
        ++number;
        const bool fence = line.trimmed().startsWith("```");
        if (fence && indent < 0) {
            indent = line.indexOf('`');
            const QStringList words = line.mid(indent + 3).split(' ', Qt::SkipEmptyParts);
            page.blocks.push_back({words.value(0), words.value(1), {}, number});
        } else if (fence) {
            indent = -1;
        } else if (indent >= 0) {
            page.blocks.back().lines << line.mid(indent);
        } else {
            page.prose += line + '\n';
        }
    }
    return page;
}

} // namespace qpx::test
