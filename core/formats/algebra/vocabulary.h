#pragma once

#include "core/formats/algebra/tokens.h"

#include <optional>

namespace qpx::algebra {

/// What a reserved word means, in any letter case. A heading, such as "bounds", is given as LineEnd.
std::optional<Kind> kindOfWord(const QString &word);
/// Why an Unusable word is refused. %1 stands for the word.
QString complaintAboutWord(const QString &word);
std::optional<Kind> kindOfSign(QChar c);
/// 2 for ², or −1.
int raisedDigit(QChar c);
bool isLowered(QChar c);
bool startsName(QChar c);
bool continuesName(QChar c);
/// x_1 is x1, but x1_2 is not x12.
QString withoutIndexMarks(QString name);
/// i, j or k.
bool isIndexLetter(QStringView name);
/// "x12" as ("x", 12). The number is −1 where there is none.
std::pair<QString, int> splitIndex(const QString &name);

} // namespace qpx::algebra
