#pragma once

#include <QApplication>

namespace qpx {

/// Keeps the program, and so the user's work, alive when an action fails for lack of memory or on unusable input.
/// Also keeps single-key shortcuts out of open menus.
class Application : public QApplication
{
    Q_OBJECT

public:
    using QApplication::QApplication;

    bool notify(QObject *receiver, QEvent *event) override;

signals:
    void actionFailed(const QString &message);
};

} // namespace qpx
