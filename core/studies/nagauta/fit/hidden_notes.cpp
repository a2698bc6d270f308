#include "core/studies/nagauta/fit/hidden_notes.h"

#include "core/music/score_edits.h"
#include "core/studies/nagauta/fit/sung_frames.h"
#include "core/transcription/note_finder.h"

namespace fushi {
namespace {

constexpr double heldSeconds = 0.4;
constexpr double otherPitchCents = 90;

/// A kobushi run may lie to one side of its note, but does not stay there.
bool isHeld(const Note& note, const PitchTrack& track)
{
    const SungFrames sung = SungFrames::of(track, note.span());
    const auto nearCount = std::ranges::count_if(
        sung.cents, [&](float cents) { return std::abs(cents - note.pitchCents) < otherPitchCents / 2; });
    return note.span().lengthSeconds() >= heldSeconds && 2 * nearCount >= sung.count();
}

std::vector<Note> heldPitchesIn(TimeSpan span, const PitchTrack& track)
{
    std::vector<Note> held;
    if (span.lengthSeconds() < 2 * heldSeconds)
        return held;
    for (const Note& note : findNotes(track, span, NoteStyle::General).toVector()) {
        if (isHeld(note, track) &&
            (held.empty() || std::abs(note.pitchCents - held.back().pitchCents) >= otherPitchCents))
            held.push_back(note);
    }
    return held;
}

} // namespace

HiddenNotes::HiddenNotes(const Score& phrase, const PitchTrack& track)
{
    std::vector<Note> notes;
    for (const Note& note : phrase.toVector()) {
        notes.push_back(note);
        m_isHidden.push_back(false);
        const std::vector<Note> held = heldPitchesIn(note.span(), track);
        for (std::size_t index = 1; index < held.size(); ++index) {
            notes.back().offsetSeconds = held[index].onsetSeconds;
            notes.back().pitchCents = held[index - 1].pitchCents;
            notes.push_back({held[index].onsetSeconds, note.offsetSeconds, held[index].pitchCents});
            m_isHidden.push_back(true);
        }
    }
    m_completed = Score(std::move(notes));
}

std::vector<Note> HiddenNotes::rejoined(Score fitted) const
{
    double longestSeconds = 0;
    for (int index = fitted.size() - 1; index > 0; --index) {
        if (!m_isHidden[index]) {
            longestSeconds = 0;
            continue;
        }
        longestSeconds = std::max(longestSeconds, m_completed[index].span().lengthSeconds());
        const double pitchCents =
            fitted[m_completed[index - 1].span().lengthSeconds() > longestSeconds ? index - 1 : index]
                .pitchCents;
        fitted.change(index, [](Note& note) {
            for (Grace& grace : note.graces)
                grace.kind = grace.isLocked || !isOrnament(grace.kind) ? grace.kind : GraceKind::Kobushi;
        });
        mergeWithPrevious(fitted, index, {});
        fitted.change(index - 1, [&](Note& note) {
            note.pitchCents = pitchCents;
            note.fitMark = FitMark::SeveralPitches;
        });
    }
    return fitted.toVector();
}

} // namespace fushi
