#include "core/files/file_io.h"
#include "tests/support/test_registry.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSet>
#include <QTest>

#include <map>

using namespace fushi;

class SourceTest : public QObject {
    Q_OBJECT

    using Includes = std::map<QString, QStringList>;

    /// What each file of the program includes, by paths from the root.
    static Includes includesOfFiles()
    {
        const QRegularExpression include("^#include \"(.*)\"", QRegularExpression::MultilineOption);
        Includes includes;
        for (const QString folder : {"/app", "/core", "/widgets"}) {
            QDirIterator files(FUSHI_SOURCE + folder, {"*.h", "*.cpp"}, QDir::Files,
                               QDirIterator::Subdirectories);
            while (files.hasNext()) {
                const QString path = files.next();
                for (const QRegularExpressionMatch& match :
                     include.globalMatch(QString::fromUtf8(readFile(path, megabyte))))
                    includes[QDir(FUSHI_SOURCE).relativeFilePath(path)] << match.captured(1);
            }
        }
        return includes;
    }

    static QString folderOf(const QString& path) { return path.section(u'/', 0, -2); }

    /// Empty outside the studies' folders.
    static QString studyOf(const QString& path)
    {
        return QRegularExpression("/studies/([^/]+)/").match(path).captured(1);
    }

    /// A way from the path's last folder back to one of its others; empty if there is none.
    static QStringList circleFrom(const QStringList& path, const Includes& folders, QSet<QString>& cleared)
    {
        if (path.count(path.back()) > 1)
            return path.mid(path.indexOf(path.back()));
        if (cleared.contains(path.back()) || !folders.contains(path.back()))
            return {};
        for (const QString& next : folders.at(path.back())) {
            if (QStringList circle = circleFrom(path + QStringList{next}, folders, cleared);
                !circle.isEmpty())
                return circle;
        }
        cleared << path.back();
        return {};
    }

private Q_SLOTS:
    void noFoldersIncludeEachOtherHoweverIndirectly()
    {
        Includes folders;
        for (const auto& [file, headers] : includesOfFiles()) {
            for (const QString& header : headers) {
                if (folderOf(header) != folderOf(file))
                    folders[folderOf(file)] << folderOf(header);
            }
        }
        QVERIFY(folders.at("core/formats").contains("core/project"));
        QSet<QString> cleared;
        for (const auto& [folder, included] : folders)
            QCOMPARE(circleFrom({folder}, folders, cleared).join(" → "), "");
    }

    void onlyTheFourListsIncludeAStudyFromOutside()
    {
        QStringList outsiders;
        for (const auto& [file, headers] : includesOfFiles()) {
            const QString own = studyOf(file);
            if (std::ranges::any_of(headers, [&](const QString& header) {
                    return !studyOf(header).isEmpty() && studyOf(header) != own;
                }))
                outsiders << file;
        }
        QCOMPARE(outsiders, QStringList({"app/cli/studies/all_commands.cpp", "app/gui/studies/all_panels.cpp",
                                         "core/studies/all_studies.cpp", "widgets/studies/all_lanes.cpp"}));
    }

    void includesPointFromAppToWidgetsToCore()
    {
        const QStringList layers{"core", "widgets", "app"};
        for (const auto& [file, headers] : includesOfFiles()) {
            for (const QString& header : headers)
                QVERIFY2(layers.indexOf(header.section(u'/', 0, 0)) <=
                             layers.indexOf(file.section(u'/', 0, 0)),
                         qPrintable(file + " includes " + header));
        }
    }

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
