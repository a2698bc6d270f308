#include "core/studies/nagauta/fit/plain_take.h"

#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/studies/nagauta/fit/pitch_fit.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/transcription/score_fitting.h"

namespace fushi {
namespace {

bool haveSameIntervals(const Score& one, const Score& other)
{
    constexpr double nearCents = 150;
    int nearCount = 1;
    for (int index = 1; index < std::min(one.size(), other.size()); ++index) {
        const auto jumpOf = [&](const Score& score) {
            return score[index].pitchCents - score[index - 1].pitchCents;
        };
        nearCount += std::abs(jumpOf(one) - jumpOf(other)) < nearCents ? 1 : 0;
    }
    return one.size() == other.size() && nearCount >= 0.75 * one.size();
}

/// How the plain singing departs from its own model, `sinceOnset` seconds into a note of another length. Its
/// first half is aligned at the onset, and its second at the end, where the next step starts.
double plainDepartureCents(const NagautaModel& model, const PitchTrack& track, int index, double sinceOnset,
                           double lengthSeconds)
{
    constexpr double mostCents = 150; // more is a slip of the tracker, or an ornament after all
    const TimeSpan note = model.score()[index].span();
    const auto departureAt = [&](double seconds) {
        const double f0Hz = note.contains(seconds) ? track.f0HzAt(seconds) : 0;
        const double cents = f0Hz > 0 ? hzToCents(f0Hz) - model.centsAt(seconds) : 0;
        return std::abs(cents) < mostCents ? cents : 0;
    };
    constexpr double blendedShare = 0.3;
    const double lateShare = std::clamp((sinceOnset / lengthSeconds - 0.5) / blendedShare + 0.5, 0.0, 1.0);
    return std::lerp(departureAt(note.startSeconds + sinceOnset),
                     departureAt(note.endSeconds - lengthSeconds + sinceOnset), lateShare);
}

} // namespace

std::optional<Score> notesInPlainTake(const Score& score, const Score& ownNotes, const PitchTrack& plain,
                                      Progress& progress)
{
    if (haveSameIntervals(score, ownNotes))
        return ownNotes;
    const std::optional<FittedScore> placed =
        fitScore(score, plain, {0, plain.timeOf(plain.frameCount())}, progress);
    if (!placed)
        return std::nullopt;
    // By notes, not by time: an alignment can squeeze those that are not sung into next to nothing.
    Score heard = placed->score;
    for (int index = 0; index < heard.size(); ++index)
        heard.change(index, [&](Note& note) { measureNote(note, plain); });
    return placed->agreement >= FittedScore::doubtfulAgreement && haveSameIntervals(score, heard)
               ? std::optional(placed->score)
               : std::nullopt;
}

DifferentialFit fitAgainstPlain(const Score& fitted, const PitchTrack& track, const PlainSinging& plain,
                                const NagautaSettings& settings, Progress& progress)
{
    Score bare = plain.notes;
    for (int index = 0; index < bare.size(); ++index)
        bare.change(index, [](Note& note) { note.graces.clear(); });
    const NagautaModel plainModel(fitPitch(bare, *plain.track, settings, GraceSearch::Off, progress),
                                  settings);

    // The steps take the plain singer's shapes, and the rest of her line is taken off the track.
    Score notes = fitted;
    PitchTrack difference = track;
    std::vector<double> departuresCents(track.frames.size());
    for (int index = 0; index < notes.size(); ++index) {
        if (const std::optional<StepShape> step = plainModel.score()[index].step; step && notes[index].step)
            notes.change(index, [&](Note& note) { note.step = step; });
        const TimeSpan span = notes[index].span();
        const FrameRange range = track.framesWithin(span);
        for (int frame = range.first; frame < range.end; ++frame) {
            departuresCents[frame] =
                plainDepartureCents(plainModel, *plain.track, index, track.timeOf(frame) - span.startSeconds,
                                    span.lengthSeconds());
            difference.frames[frame].f0Hz =
                static_cast<float>(track.frames[frame].f0Hz / centsToRatio(departuresCents[frame]));
        }
    }

    const NagautaModel model(refitPitch(notes, difference, settings, progress), settings);
    PitchTrack aligned{track.stepSeconds, std::vector<PitchFrame>(track.frames.size())};
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        if (const double seconds = track.timeOf(frame); model.soundsAt(seconds))
            aligned.frames[frame].f0Hz =
                static_cast<float>(centsToHz(model.noteCentsAt(seconds) + departuresCents[frame]));
    }
    return {model.score(), std::move(aligned)};
}

} // namespace fushi
