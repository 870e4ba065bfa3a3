#include "core/formats/algebra/vocabulary.h"

#include "core/formats/algebra/numerals.h"

#include <QHash>

namespace qpx::algebra {
namespace {

const QHash<QString, Kind> &reservedWords()
{
    static const QHash<QString, Kind> words = [] {
        QHash<QString, Kind> table;
        const auto add = [&table](Kind kind, const char *list) {
            for (const QString &word : QString::fromLatin1(list).split(u' '))
                table.insert(word, kind);
        };
        add(Kind::Minimize, "min minimize minimise minimum argmin");
        add(Kind::Maximize, "max maximize maximise maximum argmax");
        add(Kind::SubjectTo, "st where with");
        add(Kind::Stop, "and");
        add(Kind::LineEnd, "constraints bounds end"); // Headings.
        add(Kind::Declare, "variables variable vars var");
        add(Kind::Free, "free unrestricted");
        add(Kind::In, "in");
        add(Kind::Root, "sqrt");
        add(Kind::Number, "inf infinity");
        add(Kind::Unusable, "nan or integer integers binary nonnegative nonpositive");
        return table;
    }();
    return words;
}

} // namespace

std::optional<Kind> kindOfWord(const QString &word)
{
    const auto found = word.size() > 1 ? reservedWords().find(word.toLower()) : reservedWords().end();
    return found == reservedWords().end() ? std::nullopt : std::optional(*found);
}

QString complaintAboutWord(const QString &word)
{
    if (word.startsWith(u"non", Qt::CaseInsensitive))
        return QStringLiteral("Write %1 as a bound, such as x, y >= 0 or x <= 0.");
    if (word.startsWith(u"int", Qt::CaseInsensitive) || word.startsWith(u"bin", Qt::CaseInsensitive))
        return QStringLiteral("%1 cannot be used: variables must be continuous.");
    return QStringLiteral("%1 cannot be used: a problem is made of numbers, and all its constraints hold.");
}

std::optional<Kind> kindOfSign(QChar c)
{
    static constexpr std::pair<std::u16string_view, Kind> signs[] = {
        {u"+", Kind::Plus},     {u"-−–—‐‑‒﹣", Kind::Minus}, {u"*·×⋅∗∙", Kind::Times}, {u"/÷⁄∕", Kind::Divide},
        {u"^ˆ", Kind::Caret},   {u"<≤⩽≦", Kind::AtMost},     {u">≥⩾≧", Kind::AtLeast}, {u"=≔", Kind::Equal},
        {u"([{〖", Kind::Open}, {u")]}〗", Kind::Close},     {u",", Kind::Comma},      {u";.∧", Kind::Stop},
        {u":", Kind::Colon},    {u"…⋯", Kind::Ellipsis},     {u"→⟶", Kind::Arrow},     {u"∈", Kind::In},
        {u"ℝ", Kind::Reals},    {u"√", Kind::Root},          {u"∞", Kind::Number},     {u"\uE000", Kind::Fraction}};
    for (const auto &[characters, kind] : signs) {
        if (characters.find(c.unicode()) != std::u16string_view::npos)
            return kind;
    }
    return {};
}

int raisedDigit(QChar c)
{
    return int(QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹").indexOf(c));
}

bool isLowered(QChar c)
{
    return (c >= u'₀' && c <= u'₉') || c == u'ᵢ' || c == u'ⱼ';
}

bool startsName(QChar c)
{
    return (c.isLetter() && c != u'ℝ' && c != u'ˆ' && c != u'ᵀ' && !isLowered(c)) || c.isSurrogate();
}

bool continuesName(QChar c)
{
    return startsName(c) || isAsciiDigit(c) || c == u'_' || c.isMark();
}

QString withoutIndexMarks(QString name)
{
    for (qsizetype i = name.lastIndexOf(u'_'); i > 0; i = name.lastIndexOf(u'_', i - 1)) {
        if (i + 1 < name.size() && isAsciiDigit(name[i + 1]) && name[i - 1].isLetter())
            name.remove(i, 1);
    }
    return name;
}

bool isIndexLetter(QStringView name)
{
    return name == u"i" || name == u"j" || name == u"k";
}

std::pair<QString, int> splitIndex(const QString &name)
{
    qsizetype stem = name.size();
    while (stem > 0 && isAsciiDigit(name[stem - 1]))
        --stem;
    bool numbered = false;
    const int index = QStringView(name).mid(stem).toInt(&numbered);
    return {name.left(stem), numbered ? index : -1};
}

} // namespace qpx::algebra
