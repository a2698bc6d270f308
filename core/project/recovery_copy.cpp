#include "core/project/recovery_copy.h"

#include "core/files/file_io.h"
#include "core/project/project_file.h"

#include <QDir>
#include <QUuid>

namespace fushi {
namespace {

constexpr auto takeListName = "list.txt";

} // namespace

void RecoveryCopy::write(const Project& project)
{
    QDir takesFolder(folder());
    if (project.takes.size() <= mostTakesInOneFile) {
        writeProject(m_path, project);
        takesFolder.removeRecursively();
        m_written.clear();
        return;
    }
    makeFolder(folder());
    decltype(m_written) kept;
    QStringList names;
    for (const Shared<Take>& take : project.takes) {
        if (!m_written.contains(take)) {
            const QString name = QUuid::createUuid().toString(QUuid::Id128) + ".fushi";
            writeProject(takesFolder.filePath(name), {{take}});
            m_written[take] = name;
        }
        names << (kept[take] = m_written.at(take));
    }
    writeAtomically(takesFolder.filePath(takeListName), names.join(u'\n').toUtf8());
    writeProject(m_path, {{}, project.studies});
    m_written = std::move(kept);
    for (const QString& name : takesFolder.entryList({"*.fushi"})) {
        if (!names.contains(name))
            takesFolder.remove(name);
    }
}

Project RecoveryCopy::read() const
{
    Project project = readProject(m_path);
    const QDir takesFolder(folder());
    if (!project.takes.empty() || !takesFolder.exists(takeListName))
        return project;
    for (const QString& name :
         QString::fromUtf8(readFile(takesFolder.filePath(takeListName), megabyte)).split(u'\n'))
        std::ranges::copy(readProject(takesFolder.filePath(name)).takes, std::back_inserter(project.takes));
    return project;
}

void RecoveryCopy::remove() const
{
    QFile::remove(m_path);
    QDir(folder()).removeRecursively();
}

} // namespace fushi
