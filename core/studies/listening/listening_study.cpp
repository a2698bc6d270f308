#include "core/studies/listening/listening_study.h"

#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/listening/test_runs.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

void writeTests(const Project& project, const QDir& folder, QJsonObject& root)
{
    QJsonArray tests;
    for (const ListeningTest& test : project.study<ListeningTests>().all) {
        QJsonObject object = toJson(test);
        object.insert("folder", folder.relativeFilePath(test.folder));
        tests.append(object);
    }
    root.insert("listening_tests", tests);
}

void readTests(const JsonNode& root, const QDir& folder, Project& project)
{
    for (const JsonNode& node : root["listening_tests"].elements())
        project.study<ListeningTests>().put(
            listeningTestFrom(node, QDir::cleanPath(folder.absoluteFilePath(node["folder"].text()))));
}

QString remarkOnAnswers(const Project& project)
{
    const auto isAnswered = [](const ListeningTest& test) { return hasRuns(test.folder); };
    return std::ranges::any_of(project.study<ListeningTests>().all, isAnswered)
               ? QCoreApplication::translate(
                     "ListeningStudy",
                     "It holds your listeners’ answers, with the names or codes that they gave.")
               : QString();
}

} // namespace

Study listeningStudy()
{
    return {.name = "listening",
            .writeProject = writeTests,
            .readProject = readTests,
            .moveFiles =
                [](Project& project, const std::function<QString(const QString&, const QString&)>& moved) {
                    for (ListeningTest& test : project.study<ListeningTests>().all)
                        test.folder = moved(test.folder, "tests");
                },
            .remarkOnSharing = remarkOnAnswers};
}

} // namespace fushi
