#pragma once

#include "core/music/grace.h"
#include "core/playback/heard_mix.h"
#include "core/project/workspace.h"

#include <any>
#include <typeindex>

namespace fushi {

/// Something in a take that can be picked, inspected and deleted.
struct Item {
    enum class Kind { None, Note, Grace, Mark };

    Kind kind = Kind::None;
    int index = 0; ///< of the note, or of the tier
    int inner = 0; ///< of the grace in its note, or of the mark in its tier

    static Item note(int index) { return {Kind::Note, index, 0}; }
    static Item grace(GraceIndex index) { return {Kind::Grace, index.note, index.grace}; }

    static Item mark(int tier, int mark) { return {Kind::Mark, tier, mark}; }

    bool operator==(const Item&) const = default;
};

/// The take that is on show, and what all lanes and panels share about it: the visible span, the selection,
/// the picked item and the playhead. Edits made here go to that take.
class Editor : public QObject {
    Q_OBJECT

public:
    using Change = Document::TakeChange;
    using Drag = Document::Drag;

    explicit Editor(Workspace& workspace);

    Workspace& workspace() const { return m_workspace; }
    const Project& project() const { return m_workspace.document().project(); }

    bool hasTake() const { return m_take->id != 0; }
    /// An empty take when the project has none.
    const Take& take() const { return *m_take; }
    /// For work on another thread.
    Shared<Take> snapshot() const { return m_take; }
    void showTake(TakeId id);

    MonoAudio audio() const { return m_workspace.audioOf(m_take->id); }
    /// The take's pitch track with its corrections, or as much of it as has been analysed.
    const PitchTrack& track() const;
    /// The same once the analysis is over, and null until then.
    Shared<PitchTrack> finishedTrack() const { return m_corrected; }
    /// Rises whenever `track` changes.
    int trackRevision() const { return m_trackRevision; }
    /// One value of each type, in which lanes and panels keep what they have worked out from the take.
    template <typename Cache>
    Cache& cache() const
    {
        std::any& value = m_caches[typeid(Cache)];
        return value.has_value() ? std::any_cast<Cache&>(value) : value.emplace<Cache>();
    }
    /// The time axis. A take without a recording has room after its last note.
    TimeSpan extent() const;

    void edit(const QString& name, const Change& change, Document::Gesture gesture = Document::noGesture);
    /// For a study's choices of hearing and display, which are saved but are no steps to undo.
    void choose(const Change& change);
    Drag beginDrag(const QString& name) { return m_workspace.document().beginDrag(m_take->id, name); }

    TimeSpan view() const { return m_place.view; }
    /// Keeps the length, within limits, and moves the span into the extent.
    void setView(TimeSpan view);
    void zoom(double factor, double aroundSeconds);
    /// Scrolls, if need be, to bring the span into view.
    void reveal(TimeSpan span);

    /// Brings the picked command, or else the selection, into view if none of it is, unless playback is
    /// leading the way.
    void revealTarget();
    /// The cursor or, if that is out of view and nothing is selected, the part of the view that is so far
    /// across.
    double cursorOrViewSeconds(double shareOfView) const;

    /// An empty selection is the cursor.
    TimeSpan selection() const { return m_place.selection; }
    double cursorSeconds() const { return m_place.selection.startSeconds; }
    void select(TimeSpan selection);

    /// Always something that exists in the take, or nothing.
    Item picked() const { return m_picked; }
    void pick(Item item);
    /// Picks a note or a label, selects its time and brings it into view.
    void goTo(Item item);
    TimeSpan spanOf(Item item) const;

    /// The tier that keys mark and step through; nothing for the score. Picking an item sets it too.
    std::optional<int> activeTier() const { return m_activeTier; }
    /// An empty tier if there is none with that index, as for a lane that is about to go.
    const Tier& tier(int index) const;
    void activateTier(std::optional<int> tier);

    /// Whether a dragged boundary jumps to a near one of another tier or of the notes.
    bool snaps() const { return m_snaps; }
    void setSnapping(bool snaps) { m_snaps = snaps; }

    /// The key of the layout of lanes that was chosen last. A study's is its name, and lanes that have
    /// nothing to show then speak of that study.
    const QString& layout() const { return m_layout; }
    void setLayout(const QString& key)
    {
        m_layout = key;
        Q_EMIT layoutChosen();
        Q_EMIT lanesChanged();
    }

    /// The selection or, without one, the whole take.
    TimeSpan selectionOrAll() const { return selection().isEmpty() ? extent() : selection(); }
    /// The same for work on a passage, which a note does not narrow merely by being clicked.
    TimeSpan passageOrAll() const { return m_picked.kind == Item::Kind::Note ? extent() : selectionOrAll(); }

    std::optional<double> playheadSeconds() const { return m_playheadSeconds; }
    void setPlayhead(std::optional<double> seconds);
    /// The playhead while there is one, and else the cursor: where a key marks something.
    double markingSeconds() const { return m_playheadSeconds.value_or(cursorSeconds()); }

    /// Selects the span, and has it played.
    void sound(TimeSpan span)
    {
        select(span);
        Q_EMIT soundWanted(span);
    }

    /// Asks playback to switch to that version, as after an edit that the others would not let her hear.
    void hear(Version version) { Q_EMIT versionWanted(version); }
    /// The one that plays.
    Version version() const { return m_version; }
    void setVersion(Version version)
    {
        m_version = version;
        Q_EMIT lanesChanged();
    }
    SoundSources soundSources() const;

    /// Tells the user, in passing, what came of an action.
    void tell(const QString& message) { Q_EMIT told(message); }

Q_SIGNALS:
    /// Another take is on show. The signals below follow.
    void takeSwitched();
    /// The take, its recording or its track.
    void takeChanged();
    /// The project, but not this take.
    void othersChanged();
    void layoutChosen();
    /// What the lanes show has changed, though the take has not.
    void lanesChanged();
    void viewChanged();
    void selectionChanged();
    /// The picked item or the active tier.
    void pickChanged();
    void playheadMoved();
    void soundWanted(fushi::TimeSpan span);
    void versionWanted(fushi::Version version);
    void told(const QString& message);

private:
    struct Place {
        TimeSpan view;
        TimeSpan selection;
    };

    void followDocument();
    void switchTo(Shared<Take> take);
    bool exists(Item item) const;

    Workspace& m_workspace;
    Shared<Take> m_take{Take{}};

    Shared<PitchTrack> m_corrected;
    mutable std::map<std::type_index, std::any> m_caches;
    int m_trackRevision = 0;
    Place m_place{{0, 1}, {}};
    std::map<TakeId, Place> m_otherPlaces;
    Item m_picked;
    std::optional<int> m_activeTier;
    bool m_snaps = true;
    QString m_layout;
    Version m_version = Version::Recording;
    std::optional<double> m_playheadSeconds;
};

} // namespace fushi
