#include "app/gui/files/importer.h"

#include "app/gui/annotate/transcribing.h"
#include "app/gui/files/import_dialog.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_file.h"
#include "core/formats/annotation_files.h"
#include "core/formats/content/reading.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/moved_recordings.h"
#include "core/project/project_file.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QScopedValueRollback>

namespace fushi {
namespace {

bool isAnnotationFile(const QString& path)
{
    return annotationExtensions().contains(extensionOf(path));
}

QString reportOfImport(const QString& path, const FileContent& content, const ImportChoice& choice)
{
    QStringList sentences{Importer::tr("Imported %1.").arg(QFileInfo(path).fileName())};
    if (choice.notePart)
        sentences += remarksOnScoreOf(content.noteParts[*choice.notePart]);
    if (content.studyPart && choice.takesStudyPart)
        sentences << content.studyPart->format->nextStep();
    return joinedSentences(sentences + content.remarks);
}

} // namespace

Importer::Importer(Editor& editor, const FileDialogs& dialogs)
    : QObject(&dialogs.window()), m_editor(editor), m_dialogs(dialogs)
{
    connect(&editor.workspace().jobs(), &Jobs::runningChanged, this, &Importer::next);
    connect(&editor.workspace().document(), &Document::replaced, this, [this] { m_waiting.clear(); });
}

void Importer::add(const QStringList& paths, Tables tables)
{
    // A recording that comes with its annotations, in any order, is opened before them.
    QStringList ordered = paths;
    std::ranges::stable_sort(ordered, {}, [](const QString& path) {
        return std::pair(QFileInfo(path).completeBaseName(), isAnnotationFile(path));
    });
    if (std::ranges::count_if(paths, isAnnotationFile) + 1 == paths.size())
        std::stable_partition(ordered.begin(), ordered.end(), std::not_fn(isAnnotationFile));
    for (const QString& path : ordered)
        m_waiting.emplace_back(path, tables);
    next();
}

void Importer::next()
{
    if (m_waiting.isEmpty() || m_isHeld ||
        std::ranges::count(m_editor.workspace().jobs().running(), m_job) > 0)
        return;
    const std::pair<QString, Tables> file = m_waiting.takeFirst();
    start(file.first, [this, file](Progress& progress) { return open(file.first, file.second, progress); });
}

Jobs::Outcome Importer::open(const QString& path, Tables tables, Progress& progress)
{
    if (isProjectFile(path))
        throw FileError(path, tr("it is a Fushi project, which File ▸ Open opens."));
    if (isRecording(path, progress))
        return [this, opened = takeOfRecording(path, allChannels, progress)] {
            m_editor.workspace().addTake(opened);
        };
    try {
        const FileContent content = readContent(path);
        if (ImportDialog::isNeededFor(content) || (content.table && tables == Tables::AreShown))
            return [this, path, content] { review(path, content); };
        return [this, path, content] { bringIn(path, content, ImportChoice::usualFor(content)); };
    } catch (const UnclearFile& unclear) {
        return [this, path, questions = unclear.questions()] { review(path, questions); };
    }
}

void Importer::start(const QString& path, Jobs::Work work)
{
    const QScopedValueRollback holding(m_isHeld, true); // starting a job announces it before it is known here
    m_job =
        m_editor.workspace().jobs().start(tr("Opening %1").arg(QFileInfo(path).fileName()), std::move(work));
}

bool Importer::goesIntoShownTake(const FileContent& content) const
{
    const Take& take = m_editor.take();
    if (!m_editor.hasTake())
        return false;
    if (!content.recordingPath.isEmpty())
        return take.audio && isSameFile(take.audio->path, content.recordingPath);
    // The recording that it names may only have been renamed, but that is no ground for replacing notes.
    return content.recordingName.isEmpty() || take.score.isEmpty() ||
           (take.audio && QFileInfo(take.audio->path).completeBaseName() ==
                              QFileInfo(content.recordingName).completeBaseName());
}

void Importer::review(const QString& path, const FileContent& content)
{
    const bool canFit = goesIntoShownTake(content) && (m_editor.take().audio || m_editor.take().pitch);
    auto* dialog = new ImportDialog(path, content, canFit, m_editor.workspace().jobs(), &m_dialogs.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog, path](int result) {
        m_isHeld = false;
        if (result == QDialog::Accepted)
            bringIn(path, dialog->content(), dialog->choice());
        next();
    });
    m_isHeld = true;
    dialog->open();
}

void Importer::bringIn(const QString& path, const FileContent& content, const ImportChoice& choice)
{
    const bool isNewTake = !goesIntoShownTake(content);
    const OpenTake shown{m_editor.take(), m_editor.audio()};
    start(path, [=, this](Progress& progress) -> Jobs::Outcome {
        OpenTake target = isNewTake ? OpenTake() : shown;
        if (isNewTake && !content.recordingPath.isEmpty())
            target = takeOfRecording(content.recordingPath, allChannels, progress);
        // An imported pitch track has no power, and a score is fitted to the pitch, so both need the
        // analysis.
        if (!target.take.pitch && target.audio.source && (choice.pitchPart || choice.fitsScore))
            target.take.pitch = trackPitch(*target.audio.source, target.take.pitchSettings, progress);

        return [=, this]() mutable {
            if (isNewTake) {
                target.take.name = QFileInfo(path).completeBaseName();
                importInto(target.take, content, choice);
                m_editor.workspace().addTake(target);
            } else {
                m_editor.workspace().document().editTake(target.take.id, tr("Import"), [&](Take& take) {
                    take.pitch = take.pitch ? take.pitch : target.take.pitch;
                    importInto(take, content, choice);
                });
            }
            m_editor.tell(reportOfImport(path, content, choice));
            if (choice.fitsScore && choice.notePart && !isNewTake)
                fitScoreInBackground(m_editor, target.take.id, {0, target.take.durationSeconds()});
        };
    });
}

void Importer::chooseRecording()
{
    const Shared<Take> take = m_editor.snapshot();
    const QString path = m_dialogs
                             .askToOpen(tr("Where Is the Recording of “%1”?").arg(take->name),
                                        {{tr("Recordings"), AudioFile::usualExtensions()}})
                             .value(0);
    if (path.isEmpty())
        return;
    start(path, [this, take, path, takes = m_editor.project().takes](Progress& progress) -> Jobs::Outcome {
        OpenTake opened = takeOfRecording(path, allChannels, progress);
        const bool isSame = take->audio && take->audio->fingerprint == opened.take.audio->fingerprint;
        if (isSame && (take->audio->channel != allChannels || take->audio->decoding != Decoding()))
            opened = takeOfRecording(path, take->audio->channel, progress, take->audio->decoding);
        if (!take->audio && take->analysedTrack().isPowerMadeUp())
            opened.take.pitch = trackPitch(*opened.audio.source, take->pitchSettings, progress);
        const std::map<TakeId, QString> others =
            isSame ? recordingsMovedWith(takes, take->audio->path, path) : std::map<TakeId, QString>();
        return [this, take, opened, isSame, others] {
            if (others.size() > 1) {
                m_editor.workspace().document().edit(tr("Choose Recording"),
                                                     [&](Project& project) { usePaths(project, others); });
                m_editor.tell(tr("Recordings found: %1.").arg(others.size()));
                if (others.contains(take->id))
                    return;
            }
            const QString doubt = tr("This is not the very file that the take was made from: it lasts %1 s, "
                                     "and that one lasted %2 s. "
                                     "The pitch track and the annotations stay as they are, and may not fit "
                                     "it. Use it all the same?");
            if (isSame || !take->audio ||
                QMessageBox::question(&m_dialogs.window(), tr("Fushi"),
                                      doubt.arg(opened.take.audio->durationSeconds, 0, 'f', 2)
                                          .arg(take->audio->durationSeconds, 0, 'f', 2)) == QMessageBox::Yes)
                m_editor.workspace().useRecording(take->id, opened);
        };
    });
}

} // namespace fushi
