#include "core/formats/algebra/numerals.h"

#include <QStringList>

#include <charconv>

namespace qpx::algebra {
namespace {

bool isVulgarFraction(QChar c)
{
    return (c >= u'¼' && c <= u'¾') || (c >= u'⅐' && c <= u'⅞');
}

double vulgarValue(QChar c)
{
    const QStringList parts = c.decomposition().split(u'⁄');
    return parts.front().toDouble() / parts.back().toDouble();
}

} // namespace

bool isAsciiDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

bool startsNumeral(const QString &text, int position)
{
    const QChar c = text[position];
    return isAsciiDigit(c) || isVulgarFraction(c)
           || (c == u'.' && position + 1 < text.size() && isAsciiDigit(text[position + 1]));
}

Numeral readNumeral(const QString &text, int position)
{
    const auto at = [&text](int i) { return i < text.size() ? text[i] : QChar(); };
    const auto isMarkBeforeDigit = [&](int i, QStringView marks) {
        return isAsciiDigit(at(i + 1)) && marks.contains(at(i));
    };
    Numeral numeral;
    std::string digits;
    int i = position;
    const auto takeDigits = [&] {
        const int first = i;
        for (; isAsciiDigit(at(i)); ++i)
            digits += at(i).toLatin1();
        return i - first;
    };

    const int wholeDigits = takeDigits();
    if (isVulgarFraction(at(i))) {
        numeral.value = QByteArray::fromStdString(digits).toDouble() + vulgarValue(at(i));
        numeral.end = i + 1;
        return numeral;
    }
    bool mayGroupThousands = false;
    if (isMarkBeforeDigit(i, u".,")) {
        numeral.decimalComma = at(i++) == u',';
        digits += '.';
        mayGroupThousands = takeDigits() == 3 && numeral.decimalComma && wholeDigits <= 3 && digits[0] != '0';
    } else if (at(i) == u'.' && at(i + 1).toLower() == u'e' && isMarkBeforeDigit(i + 2, u"+-")) {
        ++i; // NumPy prints 1.e-08.
    }
    if (at(i).toLower() == u'e' && (isAsciiDigit(at(i + 1)) || isMarkBeforeDigit(i + 1, u"+-−–"))) {
        const bool hasSign = !isAsciiDigit(at(++i));
        digits += hasSign && at(i) != u'+' ? "e-" : "e";
        i += int(hasSign);
        takeDigits();
        mayGroupThousands = false;
    }

    if (isMarkBeforeDigit(i, u".,'’_")) {
        while (isAsciiDigit(at(i)) || isMarkBeforeDigit(i, u".,'’_"))
            ++i;
        numeral.complaint = QStringLiteral("%1 is ambiguous. Write numbers without thousands separators, and put a "
                                           "space after a comma that parts two constraints.");
    } else if (mayGroupThousands) {
        const QString decimal = QString::fromStdString(digits);
        numeral.complaint = QStringLiteral("%1 is ambiguous: the comma may mark thousands or decimals. Write ")
                            + QString(decimal).remove(u'.') + QStringLiteral(" or ") + decimal + u'.';
    } else if (std::from_chars(digits.data(), digits.data() + digits.size(), numeral.value).ec != std::errc()) {
        numeral.complaint = QStringLiteral("%1 is beyond the range of numbers, which is about 1e-308 to 1e308.");
    }
    numeral.end = i;
    return numeral;
}

} // namespace qpx::algebra
