#include "app/solve/terminal_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace qpx {

QString printable(std::string_view text)
{
    static const QRegularExpression control("\\p{Cc}");
    return QString::fromUtf8(text).replace(control, "?");
}

QString wrappedParagraph(const QString &text, const QString &firstIndent)
{
    constexpr qsizetype terminalWidth = 100;
    QString paragraph;
    QString line = firstIndent;
    for (const QString &word : text.split(' ')) {
        if (line.size() > firstIndent.size() && line.size() + 1 + word.size() > terminalWidth) {
            paragraph += line + '\n';
            line = QString(firstIndent.size(), ' ');
        }
        line += line.size() > firstIndent.size() ? ' ' + word : word;
    }
    return paragraph + line + '\n';
}

QString alignedColumns(const QList<QStringList> &rows, std::string_view alignment)
{
    std::vector<qsizetype> widths(alignment.size());
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString text;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            const bool last = column + 1 == row.size();
            text += alignment[column] == 'r' ? row[column].rightJustified(widths[column])
                                             : row[column].leftJustified(last ? 0 : widths[column]);
            text += last ? "\n" : "   ";
        }
    }
    return text;
}

} // namespace qpx
