#pragma once

#include <QStringList>

#include <string_view>

namespace qpx {

/// Without control characters: a name from a file must not move the terminal's cursor or change its colours.
QString printable(std::string_view text);
/// Later lines are indented as far as the first.
QString wrappedParagraph(const QString &text, const QString &firstIndent = {});
/// `alignment` has an l or an r for each column. A row may end early.
QString alignedColumns(const QList<QStringList> &rows, std::string_view alignment);

} // namespace qpx
