#pragma once

#include <QObject>

#include <memory>

namespace qpx::test {

using Factory = std::unique_ptr<QObject> (*)();

/// Files a test class under the stem of its source file.
bool registerTest(const char *file, Factory factory);

/// Runs the class named by the first argument, or all of them. Other arguments go to Qt Test.
int runRegisteredTests(QStringList arguments);

} // namespace qpx::test

/// Stands once in each test file, after its class.
#define QPX_TEST(Class)                                                                                                \
    static const bool registered##Class =                                                                              \
        qpx::test::registerTest(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
