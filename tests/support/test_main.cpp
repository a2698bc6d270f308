#include "tests/support/test_registry.h"

#include <QApplication>

/// Usage: PROGRAM [CLASS [Qt Test's arguments]]. Without a class it runs them all.
int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();

    int failures = 0;
    int classesRun = 0;
    for (const auto& [name, create] : fushi::test::testClasses()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(create().get(), arguments);
            ++classesRun;
        }
    }
    return classesRun > 0 && failures == 0 ? 0 : 1;
}
