#pragma once

#include <QLabel>

namespace qpx {

/// A label that wraps, can be copied from, and never takes the user's names for markup.
class PlainLabel : public QLabel
{
public:
    explicit PlainLabel(const QString &accessibleName, QWidget *parent = nullptr)
        : QLabel(parent)
    {
        setObjectName(accessibleName);
        setAccessibleDescription(accessibleName);
        setTextFormat(Qt::PlainText);
        setTextInteractionFlags(Qt::TextSelectableByMouse);
        setFocusPolicy(Qt::NoFocus);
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
