#include "core/formats/algebra/misspelling.h"

#include <algorithm>
#include <span>

namespace qpx::algebra {
namespace {

/// Whether so many letters added, dropped, changed or swapped with the next can turn one word into the other.
bool withinSlips(QStringView word, QStringView other, int slips)
{
    while (!word.isEmpty() && !other.isEmpty() && word.front() == other.front()) {
        word = word.mid(1);
        other = other.mid(1);
    }
    if (word.isEmpty() || other.isEmpty() || slips == 0)
        return std::max(word.size(), other.size()) <= slips;
    const bool swapped = word.size() > 1 && other.size() > 1 && word[0] == other[1] && word[1] == other[0];
    return withinSlips(word.mid(1), other, slips - 1) || withinSlips(word, other.mid(1), slips - 1)
           || withinSlips(word.mid(1), other.mid(1), slips - 1)
           || (swapped && withinSlips(word.mid(2), other.mid(2), slips - 1));
}

/// The keyword that is fewest slips away. A short one allows one slip, and a long one two or a lost last word.
std::optional<QString> keywordNear(const QString &words, const QStringList &keywords)
{
    constexpr qsizetype shortestWithTwoSlips = 8;
    for (const int slips : {1, 2}) {
        for (const QString &keyword : keywords) {
            const bool allowed = slips == 1 || keyword.size() >= shortestWithTwoSlips;
            if (keyword.startsWith(words + u' ') || (allowed && withinSlips(words, keyword, slips)))
                return keyword;
        }
    }
    return {};
}

/// Tries each name together with the next, and then alone.
std::optional<Misspelling> firstMisspelling(const QString &text, std::span<const Token> tokens,
                                            const QStringList &keywords)
{
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind != Kind::Name)
            continue;
        const bool pairs = i + 1 < tokens.size() && tokens[i + 1].kind == Kind::Name;
        for (const Span span : {Span{tokens[i].span.begin, tokens[pairs ? i + 1 : i].span.end}, tokens[i].span}) {
            const std::optional<QString> keyword = keywordNear(span.of(text).simplified().toLower(), keywords);
            if (keyword && (keyword->contains(u' ') || span.end == tokens[i].span.end))
                return Misspelling{span, *keyword};
        }
    }
    return {};
}

} // namespace

std::optional<Misspelling> misspeltSense(const Tokens &tokens)
{
    if (std::ranges::any_of(tokens.list, &Token::isSense))
        return {};
    if (auto found = firstMisspelling(tokens.text, tokens.list, {"minimize", "maximize", "minimise", "maximise"}))
        return found;
    // Many words are one slip from these, so only the first of the text is tried.
    return firstMisspelling(tokens.text, std::span(tokens.list).first(1), {"min", "max"});
}

std::optional<Misspelling> misspeltKeywordInLine(const Tokens &tokens, int position)
{
    auto first =
        std::ranges::partition_point(tokens.list, [position](const Token &t) { return t.span.end <= position; });
    while (first != tokens.list.begin() && !std::prev(first)->isLineEnd())
        --first;
    const auto last = std::find_if(first, tokens.list.end(), [](const Token &t) { return t.isLineEnd(); });
    return firstMisspelling(tokens.text, {first, last},
                            {"subject to", "such that", "constraints", "bounds", "variables", "free", "unrestricted"});
}

QString lookOfName(const QString &name)
{
    constexpr QStringView taken = u"loхуасер"; // The last six are Cyrillic.
    constexpr QStringView meant = u"10xyacep";
    QString look = name.toLower();
    for (QChar &c : look) {
        if (const qsizetype k = taken.indexOf(c); k >= 0)
            c = meant[k];
    }
    return look;
}

} // namespace qpx::algebra
