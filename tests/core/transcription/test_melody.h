#pragma once

#include "core/music/cents.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/dice.h"

#include <array>

namespace fushi::test {

inline constexpr TimeSpan allTime{0, limits::seconds.most};

/// Legato notes that wander over the miyako-bushi scale, starting at half a second.
inline Score randomMelody(Dice& dice, int noteCount, Limits lengthSeconds, bool mayRepeat)
{
    constexpr std::array scaleCents{5200, 5300, 5700, 5900, 6000, 6400, 6500, 6900};
    std::vector<Note> notes;
    double seconds = 0.5;
    int degree = 3;
    while (std::ssize(notes) < noteCount) {
        const int next = degree + dice.below(5) - 2;
        if (next < 0 || next >= std::ssize(scaleCents) || (next == degree && !mayRepeat))
            continue;
        degree = next;
        const double endSeconds = seconds + dice.between(lengthSeconds.least, lengthSeconds.most);
        notes.push_back({seconds, endSeconds, static_cast<double>(scaleCents[degree])});
        seconds = endSeconds;
    }
    return Score(std::move(notes));
}

inline Score withGraces(Score score)
{
    addDefaultGraces(score, allTime);
    return score;
}

/// The track of the nagauta model singing the score, with a vibrato of ± `vibratoCents`.
inline PitchTrack modelTrack(const Score& score, double vibratoCents = 35, double stepSeconds = 0.005)
{
    return NagautaModel(score, {.vibratoRateHz = 5.7, .vibratoExtentCents = 2 * vibratoCents})
        .sample(stepSeconds);
}

inline void changeFrames(PitchTrack& track, TimeSpan span, auto&& change)
{
    const FrameRange range = track.framesWithin(span);
    std::for_each(track.frames.begin() + range.first, track.frames.begin() + range.end, change);
}

inline void silence(PitchTrack& track, TimeSpan span)
{
    changeFrames(track, span, [](PitchFrame& frame) { frame = {}; });
}

/// How many notes start within the tolerance of one in the other score, and within 50 cents of it.
inline int matchCount(const Score& truth, const Score& found, double toleranceSeconds)
{
    const std::vector<Note> others = found.toVector();
    return static_cast<int>(std::ranges::count_if(truth.toVector(), [&](const Note& note) {
        return std::ranges::any_of(others, [&](const Note& other) {
            return std::abs(other.onsetSeconds - note.onsetSeconds) <= toleranceSeconds &&
                   std::abs(other.pitchCents - note.pitchCents) <= 50;
        });
    }));
}

inline bool isOrderlyWithin(const Score& score, TimeSpan span)
{
    double seconds = span.startSeconds;
    for (const Note& note : score.toVector()) {
        if (note.onsetSeconds < seconds || note.span().lengthSeconds() < 0.01)
            return false;
        seconds = note.offsetSeconds;
    }
    return seconds <= span.endSeconds;
}

/// Leaps, dropouts and levels at random, as from a tracker that is lost.
inline PitchTrack erraticTrack(Dice& dice)
{
    PitchTrack track{dice.between(0.001, 0.1), {}};
    PitchFrame frame;
    const int changeEvery = 1 + dice.below(30);
    while (track.timeOf(track.frameCount()) < 6) {
        if (dice.below(changeEvery) == 0) {
            frame.f0Hz = dice.below(5) == 0 ? 0 : static_cast<float>(centsToHz(dice.between(0, 13000)));
            frame.powerDb = static_cast<float>(dice.between(-40, -10));
        }
        track.frames.push_back(frame);
    }
    return track;
}

} // namespace fushi::test
