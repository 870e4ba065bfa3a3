#include "ui/window/toast.h"

namespace qpx {

Toast::Toast(Workspace &workspace, QWidget &parent)
    : QLabel(&parent)
{
    setTextFormat(Qt::PlainText);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    connect(&workspace, &Workspace::notice, this,
            [this, &workspace](const QString &message) { flash(message, workspace.theme()); });
}

void Toast::flash(const QString &message, const Theme &theme)
{
    setStyleSheet(QString("background: %1; color: %2; border-radius: 6px; padding: 8px 14px")
                      .arg(theme.ink.name(), theme.background.name()));
    setText(message);
    setWordWrap(false);
    const int across = std::min(sizeHint().width() + 2, parentWidget()->width() * 2 / 3);
    setWordWrap(true);
    resize(across, heightForWidth(across));
    move((parentWidget()->width() - width()) / 2, parentWidget()->height() - height() - 56);
    raise();
    show();
    constexpr int millisecondsPerLetter = 50;
    m_timer.start(2500 + millisecondsPerLetter * static_cast<int>(message.size()));
}

} // namespace qpx
