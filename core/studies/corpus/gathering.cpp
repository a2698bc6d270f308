#include "core/studies/corpus/gathering.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_file.h"
#include "core/files/sound/folder_listing.h"
#include "core/files/text_decoding.h"
#include "core/formats/annotation_files.h"
#include "core/formats/imports.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/project/take_audio.h"
#include "core/signal/progress.h"
#include "core/studies/corpus/take_columns.h"

#include <QDir>

namespace fushi {
namespace {

/// The recording with the longest name that starts the file's, as "song" does in "song.notes.csv".
QStringList recordingsOf(const QString& name, const QStringList& recordings)
{
    QStringList owners;
    qsizetype longest = 0;
    for (const QString& path : recordings) {
        const QString stem = QFileInfo(path).completeBaseName();
        if (stem.size() < longest || !name.startsWith(stem + u'.', Qt::CaseInsensitive))
            continue;
        owners = (stem.size() > longest ? QStringList() : owners) << path;
        longest = stem.size();
    }
    return owners;
}

/// A text with no digit has no times. It is what is sung, and is read when the take is aligned.
bool isLibretto(const QString& path)
{
    if (extensionOf(path) != "txt" || QFileInfo(path).size() > megabyte)
        return false;
    return std::ranges::none_of(decodeText(readFile(path, megabyte)),
                                [](QChar sign) { return sign.isDigit(); });
}

/// Returns remarks.
QStringList annotate(OpenTake& open, const QString& path, Progress& progress)
{
    if (isLibretto(path))
        return {};
    const FileContent content = readContent(path);
    ImportChoice choice = ImportChoice::usualFor(content);
    QStringList remarks = content.remarks + guessesIn(content);
    if (choice.notePart && !open.take.score.isEmpty()) {
        choice.notePart.reset();
        remarks << Corpus::tr("Its notes were left out, because another file gave the take notes.");
    }
    if (choice.notePart)
        remarks << remarksOnScoreOf(content.noteParts[*choice.notePart]);
    if (choice.notePart && choice.fitsScore)
        remarks << Corpus::tr("Its notes are timed as written, and have yet to be fitted to the recording.");
    if (content.noteParts.size() > 1 || content.pitchParts.size() > 1)
        remarks << Corpus::tr("It has several parts, and only the likeliest was taken.");
    if (choice.pitchPart && !open.take.pitch) // for its power
        open.take.pitch = trackPitch(*open.audio.source, open.take.pitchSettings, progress);
    importInto(open.take, content, choice);
    return remarks;
}

class FolderReader {
public:
    FolderReader(const QString& top, const Takes& known, Progress& progress)
        : m_top(top), m_progress(progress)
    {
        for (const Shared<Take>& take : known) {
            if (take->audio)
                m_known.insert(QFileInfo(take->audio->path).canonicalFilePath());
        }
    }

    void read(const QDir& folder)
    {
        FolderListing listing = listFolder(folder.path(), AudioFile::usualExtensions(), m_progress);
        std::ranges::sort(listing.taken, comesBefore);
        std::map<QString, QStringList> annotations; // by recording
        QStringList inner;
        listing.passedOver.removeIf([&](const QString& name) {
            if (name.endsWith(u'/') && !QFileInfo(folder.filePath(name.chopped(1))).isSymLink()) {
                inner << folder.filePath(name.chopped(1));
                return true;
            }
            const bool isAnnotation = annotationExtensions().contains(QFileInfo(name).suffix().toLower());
            const QStringList owners = isAnnotation ? recordingsOf(name, listing.taken) : QStringList();
            for (const QString& owner : owners)
                annotations[owner] << folder.filePath(name);
            return !owners.isEmpty();
        });
        if (!listing.passedOver.isEmpty())
            m_found.remarks << describe(FileError(folder.path(), listing.remark()));
        for (const QString& path : listing.taken)
            surviving([&] { add(path, annotations[path]); });
        for (const QString& path : inner)
            surviving([&] { read(path); });
    }

    FolderTakes finish()
    {
        if (m_knownCount > 0)
            m_found.remarks << Corpus::tr("Recordings that the project has already: %1.").arg(m_knownCount);
        std::map<QString, int> counts;
        for (const Take& take : m_found.takes)
            ++counts[take.name];
        for (Take& take : m_found.takes) {
            if (counts[take.name] > 1)
                take.name = m_top.relativeFilePath(take.audio->path);
        }
        return std::move(m_found);
    }

private:
    void surviving(const std::function<void()>& work)
    {
        try {
            work();
        } catch (const std::runtime_error& error) {
            m_found.remarks << describe(error);
        }
    }

    void add(const QString& path, const QStringList& annotations)
    {
        if (m_known.contains(QFileInfo(path).canonicalFilePath())) {
            ++m_knownCount;
            return;
        }
        OpenTake open = takeOfRecording(path, allChannels, m_progress);
        for (const QString& annotation : annotations) {
            surviving([&] {
                if (const QStringList remarks = annotate(open, annotation, m_progress); !remarks.isEmpty())
                    m_found.remarks << describe(FileError(annotation, joinedSentences(remarks)));
            });
        }
        if (const QString inner = m_top.relativeFilePath(QFileInfo(path).absolutePath()); inner != ".")
            open.take.setColumn("folder", inner);
        m_found.takes.push_back(std::move(open.take));
    }

    QDir m_top;
    Progress& m_progress;
    std::set<QString> m_known;
    int m_knownCount = 0;
    FolderTakes m_found;
};

void renameApart(Take& take, const Project& project)
{
    const QString name = take.name;
    for (int number = 2; std::ranges::count(project.takes, take.name, &Take::name) > 0; ++number)
        take.name = QString("%1 (%2)").arg(name, QString::number(number));
}

void join(Take& take, const Project& project, const std::function<TakeId(TakeId)>& ids)
{
    for (const auto prepare : ofStudies(&Study::joinProject))
        prepare(take, project, ids);
}

} // namespace

FolderTakes takesInFolder(const QString& folder, const Takes& known, Progress& progress)
{
    const QString top = QFileInfo(folder).absoluteFilePath();
    FolderReader reader(top, known, progress);
    reader.read(top);
    FolderTakes found = reader.finish();
    if (found.takes.empty())
        throw FileError(folder,
                        (QStringList{known.empty() ? Corpus::tr("this folder holds no recording.")
                                                   : Corpus::tr("this folder holds no new recording.")} +
                         found.remarks)
                            .join(u'\n'));
    return found;
}

FolderTakes takesOfProject(const QString& path)
{
    const Project project = readProject(path);
    if (project.takes.empty())
        throw FileError(path, Corpus::tr("it has no takes."));
    FolderTakes found;
    for (const Shared<Take>& take : project.takes)
        found.takes.push_back(*take);
    if (project.studies != StudyValues())
        found.remarks << describe(
            FileError(path, Corpus::tr("only its takes came, and not its listening tests or overlay.")));
    return found;
}

void bringInto(Project& project, std::vector<Take> takes, const std::function<TakeId()>& newId)
{
    project.study<Overlay>().members =
        SharedList(project.study<Overlay>().membersIn(project)); // ids come free
    std::map<TakeId, TakeId> ids;
    for (Take& take : takes) {
        const TakeId old = std::exchange(take.id, newId());
        ids[old] = take.id;
    }
    const auto renumbered = [&](TakeId old) {
        if (old <= noTake)
            return old;
        return ids.contains(old) ? ids.at(old) : takeElsewhere;
    };
    const Project before = project;
    for (Take& take : takes) {
        renameApart(take, project);
        join(take, before, renumbered);
        project.put(std::move(take));
    }
}

TakeId duplicateTake(Project& project, TakeId id, const std::function<TakeId()>& newId)
{
    Take copy = *project.find(id);
    renameApart(copy, project);
    join(copy, project, [](TakeId same) { return same; });
    copy.id = newId();
    return (*project.takes.insert(std::ranges::find(project.takes, id, &Take::id) + 1, std::move(copy)))->id;
}

} // namespace fushi
