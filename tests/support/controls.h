#pragma once

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QTableView>
#include <QTest>

#include <algorithm>

// Finding and working the controls of a window, by the words that a person sees, without their "&".
// Inline, because only the tests of the ui link the widgets.
namespace qpx::test {

/// Until then, its keys may be taken as another window's shortcuts. QTest::qWaitForWindowActive() will not do: it
/// counts a dialog as active while its parent is.
inline void waitUntilActive(const QWidget &window)
{
    if (!QTest::qWaitFor([&window] { return QApplication::activeWindow() == &window; }))
        qFatal("The window did not become active.");
}

inline void showActive(QWidget &window)
{
    window.show();
    window.activateWindow();
    waitUntilActive(window);
}

inline void showActive(QWidget &window, const QSize &size)
{
    window.resize(size);
    showActive(window);
}

/// Clicks the first visible button with this text or accessible name, or else the first that starts so. Tells whether
/// there is one.
inline bool clickButton(const QWidget &scope, const QString &words)
{
    for (const bool whole : {true, false}) {
        for (QAbstractButton *button : scope.findChildren<QAbstractButton *>()) {
            const auto fits = [&](const QString &name) { return whole ? name == words : name.startsWith(words); };
            if (button->isVisible() && (fits(button->text().remove('&')) || fits(button->accessibleName()))) {
                QTest::mouseClick(button, Qt::LeftButton);
                return true;
            }
        }
    }
    return false;
}

/// Among the actions of the widget, and of its parts and menus.
inline void triggerAction(const QWidget &scope, const QString &text)
{
    QList<QAction *> actions = scope.actions() + scope.findChildren<QAction *>();
    for (const QWidget *part : scope.findChildren<QWidget *>())
        actions += part->actions();
    const auto found = std::ranges::find_if(actions, [&text](const QAction *action) {
        return action->text().remove('&').section('\t', 0, 0) == text && !action->menu();
    });
    if (found == actions.end())
        qFatal("There is no action %s.", qPrintable(text));
    (*found)->trigger();
}

/// Of the label with this object name; empty while it is hidden.
inline QString labelText(const QWidget &scope, const QString &name)
{
    const auto *label = scope.findChild<QLabel *>(name);
    if (!label)
        qFatal("There is no label %s.", qPrintable(name));
    return label->isHidden() ? QString() : label->text();
}

inline QString shownInCell(const QTableView &table, int row, int column)
{
    return table.model()->index(row, column).data().toString();
}

inline void clickCell(QTableView &table, int row, int column = 0, Qt::KeyboardModifiers modifiers = {})
{
    const QModelIndex index = table.model()->index(row, column);
    table.scrollTo(index);
    table.setFocus();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers, table.visualRect(index).center());
}

} // namespace qpx::test
