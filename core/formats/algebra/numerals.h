#pragma once

#include <QString>

namespace qpx::algebra {

/// A number as it stands in plain text.
struct Numeral {
    double value = 0;
    int end = 0;
    bool decimalComma = false;
    QString complaint; ///< Empty if the number can be used.
};

bool isAsciiDigit(QChar character);
bool startsNumeral(const QString &text, int position);
/// Reads 12, 0.5, 0,5, 1e-3, ½ or 1½.
Numeral readNumeral(const QString &text, int position);

} // namespace qpx::algebra
