#pragma once

#include <QLabel>

namespace qpx {

/// A label that wraps, and never takes the user's names for markup.
class PlainLabel : public QLabel
{
public:
    explicit PlainLabel(const QString &accessibleName, QWidget *parent = nullptr)
        : QLabel(parent)
    {
        setObjectName(accessibleName);
        setAccessibleDescription(accessibleName);
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
    }

    /// Takes no room while the text is empty.
    void showText(const QString &text)
    {
        setText(text);
        setHidden(text.isEmpty());
    }
};

} // namespace qpx
