#pragma once

#include "core/project/document.h"
#include "core/project/jobs.h"
#include "core/project/take_audio.h"

#include <map>

namespace fushi {

/// The document together with what is not saved in it: its open recordings and their running analyses.
/// Whenever a take appears, by opening, adding or undoing, its recording is opened and, if need be, analysed.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document& document() { return m_document; }
    const Document& document() const { return m_document; }
    Jobs& jobs() { return m_jobs; }

    /// `source` is null until the recording is open.
    MonoAudio audioOf(TakeId id) const;
    /// Why the take's recording could not be opened or analysed; empty if nothing went wrong.
    QString problemOf(TakeId id) const;
    /// The part of a first analysis that is done; null when there is none under way.
    const PitchTrack* growingTrackOf(TakeId id) const;
    /// Whether the take's recording is open, but has no track and none coming, as after a cancelled analysis.
    bool isLeftUntracked(TakeId id) const;

    // These work in the background, report through `jobs().failed`, and on failure change nothing.

    void openProject(const QString& path);
    /// Opens it as a project that has never been saved. Its recordings are kept in the folder.
    void openExample(const QString& name, const QString& folder);

    /// Adds a take whose recording, if it has one, is open already.
    void addTake(const OpenTake& opened);
    /// Gives the take another recording, and keeps all its annotations. If `opened` has been analysed, the
    /// take's track gets its power.
    void useRecording(TakeId id, const OpenTake& opened);

    /// Takes are analysed for the first time two at once, in their order. This one goes next.
    void hurry(TakeId id);
    /// Gives the take its first track, in every step of the history, unless it has one.
    void adoptFirstTrack(TakeId id, const PitchSettings& settings, const Shared<PitchTrack>& track);

    /// Tracks the take again as one undo step, and keeps the settings, the channel and the sound track with
    /// it.
    void analyse(TakeId id, const PitchSettings& settings, int channel, std::optional<int> soundTrack = {});
    /// Tracks only the span again, on the take's own frames. The take must have a track.
    void analyseSpan(TakeId id, PitchSettings settings, TimeSpan span);

Q_SIGNALS:
    void takeAdded(fushi::TakeId id);
    /// A recording has opened or failed to, or more of a growing track is there.
    void mediaChanged(fushi::TakeId id);

private:
    struct Media {
        AudioReference reference;
        MonoAudio audio;
        QString problem;
        std::optional<PitchTrack> growingTrack;
        std::shared_ptr<Job> job; ///< a newer job for the take cancels the older
    };

    void followDocument();
    void openMedia(const Take& take);
    bool isBusy(const Media& media) const;
    void analyseWaitingTakes();
    void analyseFirstTime(TakeId id);
    void startMediaJob(TakeId id, const QString& title, Jobs::Work work);
    void dropMedia(TakeId id);
    void dropCancelledTracks();

    Document m_document;
    std::map<TakeId, Media> m_media;
    std::vector<TakeId> m_waiting; ///< for their first analysis
    TakeId m_hurried = noTake;
    bool m_isStarting = false;
    std::optional<MonoAudio> m_arrivingAudio; ///< already open, for the take that is being added
    Jobs m_jobs;                              ///< last, so that it stops before the rest goes
};

} // namespace fushi
