#pragma once

#include "core/formats/algebra/span.h"

#include <vector>

namespace qpx::algebra {

/// Changes to a text, gathered in any order and made in one pass.
class TextEdits
{
public:
    explicit TextEdits(const QString &text);

    /// Spans must not overlap. Replacing a statement with nothing also closes the gap that it leaves.
    void replace(Span span, const QString &text) { m_edits.push_back({span, text}); }
    QString editedText();

    const QString &lineEnd() const { return m_lineEnd; }
    int startOfLine(int position) const;
    /// A line end, and the blanks that lead to the same column.
    QString breakBefore(int position) const;

private:
    struct Edit {
        Span span;
        QString text;
    };
    void tidyAfterRemoval(QString &result, int &copied) const;

    QString m_text, m_lineEnd;
    std::vector<Edit> m_edits;
};

} // namespace qpx::algebra
