#pragma once

#include <QLabel>

#include <functional>

class QTabBar;
class QToolButton;

namespace qpx {

/// The title of a dock that has no tab, with the button that enlarges it.
class DockHeading : public QLabel
{
    Q_OBJECT

public:
    DockHeading(const QString &title, const std::function<void()> &toggleEnlarged);
    void setEnlarged(bool enlarged);

private:
    QToolButton *m_button;
};

/// Makes the tabs of docks look like a heading, with the same button.
void dressAsDockHeading(QTabBar &tabs, const std::function<void()> &enlarge);

} // namespace qpx
