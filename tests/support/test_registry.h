#pragma once

#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace fushi::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

inline std::map<QString, TestFactory>& testClasses()
{
    static std::map<QString, TestFactory> classes;
    return classes;
}

template <typename Test>
bool registerTest(const char* name)
{
    return testClasses().emplace(name, [] { return std::make_unique<Test>(); }).second;
}

} // namespace fushi::test

/// Stands once in each *_test.cpp, at the start of a line, where CMake looks for it.
#define FUSHI_TEST(Class) static const bool registered##Class = fushi::test::registerTest<Class>(#Class);

/// Fails unless the value lies within the tolerance, and prints both numbers if it does.
#define COMPARE_NEAR(actual, expected, tolerance)                                                            \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QString("%1 is %2, not %3").arg(#actual).arg(actualValue).arg(expectedValue)));  \
    } while (false)
