#include "tests/support/registry.h"
#include "ui/style/theme.h"
#include "ui/window/application.h"

#include <QTemporaryDir>

int main(int argc, char **argv)
{
    // Tests need no display, and leave the user's settings and recovery files alone.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());

    const qpx::Application application(argc, argv);
    QApplication::setOrganizationName("qp-explorer");
    QObject::connect(&application, &qpx::Application::actionFailed,
                     [](const QString &message) { qWarning("An action failed: %s", qUtf8Printable(message)); });
    qpx::applyToApplication(qpx::Theme::light());
    return qpx::test::runRegisteredTests(QApplication::arguments());
}
