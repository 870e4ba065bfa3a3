#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace qpx::test {
namespace {

std::map<QString, Factory> &factories()
{
    static std::map<QString, Factory> all;
    return all;
}

} // namespace

bool registerTest(const char *file, Factory factory)
{
    return factories().emplace(QFileInfo(file).baseName(), factory).second;
}

int runRegisteredTests(QStringList arguments)
{
    if (arguments.size() > 1 && !arguments[1].startsWith('-')) {
        const QString name = arguments.takeAt(1);
        const auto found = factories().find(name);
        if (found == factories().end()) {
            qCritical("There is no test file named %s.", qPrintable(name));
            return 2;
        }
        return QTest::qExec(found->second().get(), arguments);
    }
    int failures = 0;
    for (const auto &[name, factory] : factories())
        failures += QTest::qExec(factory().get(), arguments);
    return failures == 0 ? 0 : 1;
}

} // namespace qpx::test
