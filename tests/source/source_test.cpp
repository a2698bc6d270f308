#include "core/files/file_io.h"
#include "tests/support/test_registry.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace fushi;

class SourceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// No compiler sees both, and the linker gives one type the other's std::vector.
    void noTwoHeadersDefineTheSameType()
    {
        const QRegularExpression definition(R"(^(?:struct|class|enum class) (\w+)[^;\n]*\{)",
                                            QRegularExpression::MultilineOption);
        QHash<QString, QString> headerOf;
        for (const QString folder : {"/app", "/core", "/widgets"}) {
            QDirIterator headers(FUSHI_SOURCE + folder, {"*.h"}, QDir::Files, QDirIterator::Subdirectories);
            while (headers.hasNext()) {
                const QString path = headers.next();
                for (const QRegularExpressionMatch& match :
                     definition.globalMatch(QString::fromUtf8(readFile(path, megabyte)))) {
                    const QString other = std::exchange(headerOf[match.captured(1)], path);
                    QVERIFY2(other.isEmpty(), qPrintable(match.captured(1) + ": " + other + ", " + path));
                }
            }
        }
        QVERIFY(headerOf.contains("Take"));
    }
};

FUSHI_TEST(SourceTest)
#include "source_test.moc"
