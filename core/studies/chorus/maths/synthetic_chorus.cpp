#include "core/studies/chorus/maths/synthetic_chorus.h"

#include "core/music/cents.h"
#include "core/music/shared.h"
#include "core/signal/noise.h"
#include "core/signal/rounding.h"
#include "core/vocoder/sung_audio.h"

#include <numbers>

namespace fushi {
namespace {

double aimOf(const SyntheticChorister& singer, const Score& score, int note, double seconds)
{
    constexpr double wanderKnotsPerSecond = 25;
    constexpr double smoothNoiseDeviation = 0.4;
    return score[note].pitchCents - singer.flatCents +
           singer.intonationCents * std::numbers::sqrt3 * noiseAt(note + 1, 2 * singer.seed) +
           singer.wanderCents / smoothNoiseDeviation *
               smoothNoiseAt(wanderKnotsPerSecond * seconds, 2 * singer.seed + 1);
}

} // namespace

Score chorusExampleScore()
{
    constexpr std::array<std::array<double, 6>, 3> phrases{{{5500, 5700, 5900, 6200, 5900, 5700},
                                                            {5900, 6200, 6400, 6200, 5700, 5900},
                                                            {6200, 5900, 5700, 5200, 5700, 5500}}};
    std::vector<Note> notes;
    double seconds = 0;
    for (const std::array<double, 6>& phrase : phrases) {
        seconds += 0.4;
        for (const double cents : phrase) {
            notes.push_back({rounded(seconds, 3), rounded(seconds + 0.6, 3), cents});
            seconds += 0.6;
        }
    }
    return Score(std::move(notes));
}

std::array<PitchTrack, 2> singTogether(const Score& score, const std::array<SyntheticChorister, 2>& pair)
{
    constexpr double frameSeconds = 0.001;
    constexpr int stepsPerFrame = 10;
    constexpr double stepSeconds = frameSeconds / stepsPerFrame;
    std::array<PitchTrack, 2> tracks;
    tracks.fill({frameSeconds,
                 std::vector<PitchFrame>(static_cast<std::size_t>(score.endSeconds() / frameSeconds) + 1)});
    std::array<double, 2> cents{score[0].pitchCents, score[0].pitchCents};
    std::array<double, 2> speeds{};
    for (int frame = 0; frame < tracks[0].frameCount(); ++frame) {
        const double seconds = frame * frameSeconds;
        const int note = std::min(score.firstEndingAfter(seconds + frameSeconds / 2), score.size() - 1);
        for (std::size_t one = 0; one < 2; ++one) {
            if (seconds >= score[note].onsetSeconds)
                tracks[one].frames[frame] = {static_cast<float>(centsToHz(cents[one])),
                                             static_cast<float>(score[note].levelDb), 1};
            const Springs& springs = pair[one].springs;
            const double aim = aimOf(pair[one], score, note, seconds);
            for (int step = 0; step < stepsPerFrame; ++step) {
                speeds[one] += stepSeconds * (springs.betaScore * (aim - cents[one]) +
                                              springs.betaGuide * (cents[1 - one] - cents[one]) -
                                              springs.alpha * speeds[one]);
                cents[one] += stepSeconds * speeds[one];
            }
        }
    }
    return tracks;
}

AudioPointer singOnVowel(PitchTrack track, double ratio)
{
    constexpr int sampleRate = 22050;
    const SampleIndex length = std::llround((track.timeOf(track.frameCount()) + 0.4) * sampleRate);
    const auto f0Hz = [sung = Shared(std::move(track)), ratio](double seconds) {
        return ratio * sung->f0HzAt(seconds);
    };
    return sungAudio({builtInVowel(sampleRate), f0Hz,
                      [f0Hz](double seconds, const VoiceFrame&) { return f0Hz(seconds) > 0 ? 1.0 : 0.0; }},
                     length);
}

} // namespace fushi
