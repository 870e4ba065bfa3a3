#pragma once

#include "core/problem/input_error.h"

#include <QString>

namespace qpx::algebra {

/// A stretch of the user's text, in UTF-16 units.
struct Span {
    int begin = 0, end = 0;

    int length() const { return end - begin; }
    bool empty() const { return end <= begin; }
    QString of(const QString &text) const { return text.mid(begin, length()); }
};

/// A fault whose line and column have not been counted yet.
class Fault : public std::runtime_error
{
public:
    Fault(const QString &cause, Span span)
        : std::runtime_error(cause.toStdString())
        , m_span(span)
    {
    }

    Span span() const { return m_span; }
    InputError placedIn(const QString &text) const;

private:
    Span m_span;
};

bool endsLine(QChar character);
Place placeOf(const QString &text, Span span);
/// The span's text in quotation marks, cut short for a message.
QString excerpt(const QString &text, Span span);

} // namespace qpx::algebra
