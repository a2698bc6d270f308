#include "core/project/workspace.h"

#include "core/files/file_error.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/call_later.h"
#include "core/project/examples.h"
#include "core/project/input_kinds.h"
#include "core/project/project_file.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace fushi {

Workspace::Workspace()
{
    connect(&m_document, &Document::replaced, this, [this] {
        m_jobs.cancelAll();
        m_media.clear();
        m_waiting.clear();
    });
    connect(&m_document, &Document::changed, this, &Workspace::followDocument);
    connect(&m_jobs, &Jobs::runningChanged, this, &Workspace::dropCancelledTracks);
    connect(&m_jobs, &Jobs::runningChanged, this, &Workspace::analyseWaitingTakes);
}

MonoAudio Workspace::audioOf(TakeId id) const
{
    return m_media.contains(id) ? m_media.at(id).audio : MonoAudio();
}

QString Workspace::problemOf(TakeId id) const
{
    return m_media.contains(id) ? m_media.at(id).problem : QString();
}

const PitchTrack* Workspace::growingTrackOf(TakeId id) const
{
    return m_media.contains(id) && m_media.at(id).growingTrack ? &*m_media.at(id).growingTrack : nullptr;
}

bool Workspace::isLeftUntracked(TakeId id) const
{
    const Shared<Take> take = m_document.project().find(id);
    return take && !take->pitch && audioOf(id).source && !isBusy(m_media.at(id)) &&
           std::ranges::count(m_waiting, id) == 0;
}

bool Workspace::isBusy(const Media& media) const
{
    return std::ranges::count(m_jobs.running(), media.job) > 0;
}

void Workspace::hurry(TakeId id)
{
    m_hurried = id;
}

void Workspace::analyseWaitingTakes()
{
    if (m_isStarting)
        return;
    const QScopedValueRollback starting(m_isStarting, true); // a job is announced before it is known here
    constexpr int mostAtOnce = 2;                            // each uses all the cores
    const auto isAnalysed = [&](const auto& entry) {
        return entry.second.growingTrack && isBusy(entry.second);
    };
    while (!m_waiting.empty() && std::ranges::count_if(m_media, isAnalysed) < mostAtOnce) {
        const TakeId id = std::ranges::count(m_waiting, m_hurried) > 0 ? m_hurried : m_waiting.front();
        std::erase(m_waiting, id);
        if (isLeftUntracked(id))
            analyseFirstTime(id);
    }
}

void Workspace::adoptFirstTrack(TakeId id, const PitchSettings& settings, const Shared<PitchTrack>& track)
{
    m_document.amendTake(id, [&](Take& state) {
        if (state.pitch || state.pitchSettings != settings)
            return false;
        state.pitch = track;
        return true;
    });
}

void Workspace::dropCancelledTracks()
{
    for (auto& [id, media] : m_media) {
        if (media.growingTrack && media.job && media.job->progress.isCancelled() && isLeftUntracked(id)) {
            media.growingTrack.reset();
            m_waiting.clear(); // she who cancels one of forty means them all
            Q_EMIT mediaChanged(id);
        }
    }
}

void Workspace::openProject(const QString& path)
{
    m_jobs.start(tr("Opening %1").arg(QFileInfo(path).fileName()), [this, path](Progress&) -> Jobs::Outcome {
        return [this, path, project = readProject(path)] {
            m_document.reset(project, QFileInfo(path).absoluteFilePath());
        };
    });
}

void Workspace::openExample(const QString& name, const QString& folder)
{
    m_jobs.start(tr("Synthesising the example"), [this, name, folder](Progress& progress) -> Jobs::Outcome {
        return
            [this, example = makeExample(name, folder, progress)] { m_document.reset(example.project, {}); };
    });
}

void Workspace::addTake(const OpenTake& opened)
{
    if (opened.audio.source)
        m_arrivingAudio = opened.audio;
    Q_EMIT takeAdded(m_document.addTake(tr("Add Take"), opened.take));
}

void Workspace::useRecording(TakeId id, const OpenTake& opened)
{
    if (!m_document.project().find(id))
        return;
    // The same file may have come back to the same place, which is no change to the document.
    if (m_media.contains(id))
        dropMedia(id);
    m_arrivingAudio = opened.audio;
    m_document.editTake(id, tr("Choose Recording"), [&](Take& take) {
        if (take.pitch && take.audio && take.trackInputs.empty())
            take.trackInputs = {inputOf(recordingInput, take, take)};
        take.audio = opened.take.audio;
        if (take.pitch && opened.take.pitch)
            take.pitch = withPowerOf(*take.pitch, *opened.take.pitch);
    });
    followDocument();
}

void Workspace::followDocument()
{
    const Project project = m_document.project();
    std::vector<TakeId> outdated;
    for (const auto& [id, media] : m_media) {
        const Shared<Take> take = project.find(id);
        if (!take || take->audio != media.reference)
            outdated.push_back(id);
    }
    for (const TakeId id : outdated)
        dropMedia(id);
    for (const Shared<Take>& take : project.takes) {
        if (take->audio && !m_media.contains(take->id))
            openMedia(*take);
    }
}

void Workspace::dropMedia(TakeId id)
{
    if (const std::shared_ptr<Job>& job = m_media.at(id).job)
        job->progress.cancel();
    m_media.erase(id);
}

void Workspace::openMedia(const Take& take)
{
    const TakeId id = take.id;
    m_media[id].reference = *take.audio;
    const auto useAudio = [this, id](const MonoAudio& audio) {
        m_media.at(id).audio = audio;
        if (!m_document.project().find(id)->pitch)
            m_waiting.push_back(id);
        analyseWaitingTakes();
        Q_EMIT mediaChanged(id);
    };
    if (const std::optional<MonoAudio> audio = std::exchange(m_arrivingAudio, std::nullopt)) {
        useAudio(*audio);
        return;
    }
    startMediaJob(id, tr("Opening %1").arg(take.name),
                  [useAudio, reference = *take.audio](Progress& progress) -> Jobs::Outcome {
                      return [useAudio, audio = openAudio(reference, progress)] { useAudio(audio); };
                  });
}

void Workspace::startMediaJob(TakeId id, const QString& title, Jobs::Work work)
{
    Media& media = m_media.at(id);
    if (media.job)
        media.job->progress.cancel();
    media.problem.clear();
    media.job = m_jobs.start(title, std::move(work), [this, id](const QString& message) {
        m_media.at(id).problem = message;
        Q_EMIT mediaChanged(id);
    });
}

void Workspace::analyseFirstTime(TakeId id)
{
    const Shared<Take> take = m_document.project().find(id);
    Media& media = m_media.at(id);
    const PitchSettings settings = take->pitchSettings;
    media.growingTrack = PitchTrack{settings.stepSeconds, {}};
    media.growingTrack->frames.resize(
        gridFramesWithin({0, media.audio.source->durationSeconds()}, settings.stepSeconds).count());

    startMediaJob(
        id, tr("Analysing %1").arg(take->name),
        [this, id, settings, audio = media.audio.source](Progress& progress) -> Jobs::Outcome {
            const auto showBlock = [&](int firstFrame, std::span<const PitchFrame> frames) {
                callLater(
                    this, [this, id, audio, firstFrame, block = std::vector(frames.begin(), frames.end())] {
                        if (audioOf(id).source != audio || !m_media.at(id).growingTrack)
                            return;
                        std::ranges::copy(block, m_media.at(id).growingTrack->frames.begin() + firstFrame);
                        Q_EMIT mediaChanged(id);
                    });
            };
            return [this, id, settings, track = Shared(trackPitch(*audio, settings, progress, showBlock))] {
                m_media.at(id).growingTrack.reset();
                adoptFirstTrack(id, settings, track);
            };
        });
}

void Workspace::analyse(TakeId id, const PitchSettings& settings, int channel, std::optional<int> soundTrack)
{
    const Shared<Take> take = m_document.project().find(id);
    if (!take || !audioOf(id).source)
        return;
    const auto work = [=, this, current = OpenTake{*take, audioOf(id)}](Progress& progress) -> Jobs::Outcome {
        const AudioReference& before = *take->audio;
        const int wantedTrack = soundTrack.value_or(before.decoding.track);
        const OpenTake open = channel == before.channel && wantedTrack == before.decoding.track
                                  ? current
                                  : reopenedWith(before, channel, wantedTrack, progress);
        return [=, this, track = Shared(trackPitch(*open.audio.source, settings, progress))] {
            m_media.at(id) = {*open.take.audio, open.audio, {}, {}, {}};
            m_document.editTake(id, tr("Analyse Take"), [&](Take& edited) {
                edited.audio = open.take.audio;
                edited.pitchSettings = settings;
                edited.replaceTrack(track);
            });
            Q_EMIT mediaChanged(id);
        };
    };
    startMediaJob(id, tr("Analysing %1").arg(take->name), work);
}

void Workspace::analyseSpan(TakeId id, PitchSettings settings, TimeSpan span)
{
    const Shared<Take> take = m_document.project().find(id);
    if (!take || !take->pitch || !audioOf(id).source)
        return;
    settings.stepSeconds = take->pitch->stepSeconds;
    const FrameRange range = take->pitch->framesWithin(span);
    startMediaJob(id, tr("Analysing the selection"),
                  [=, this, audio = audioOf(id).source](Progress& progress) -> Jobs::Outcome {
                      progress.expect(span.lengthSeconds());
                      return [=, this, frames = trackPitch(*audio, settings, range, progress)] {
                          m_document.editTake(id, tr("Analyse Selection"), [&](Take& edited) {
                              // An undo may have brought back a track on other frames meanwhile.
                              if (edited.analysedTrack().stepSeconds != settings.stepSeconds ||
                                  edited.analysedTrack().frameCount() < range.end)
                                  return;
                              PitchTrack track = edited.analysedTrack();
                              std::ranges::copy(frames, track.frames.begin() + range.first);
                              edited.pitch = std::move(track);
                              setStretch(edited.retracked, span,
                                         settings == edited.pitchSettings ? std::nullopt
                                                                          : std::optional(settings));
                          });
                      };
                  });
}

} // namespace fushi
