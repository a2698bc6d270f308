#pragma once

#include "core/music/cents.h"
#include "core/signal/audio_edits.h"
#include "core/signal/noise.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "tests/support/scratch_folder.h"

namespace fushi::test {

/// The example's score with each change of note 60 to 140 ms early.
inline Score earlyScore(std::uint64_t seed)
{
    const Score written = chorusExampleScore();
    std::vector<Note> notes = written.toVector();
    for (int index = 1; index < written.size(); ++index) {
        if (written.abutsPrevious(index))
            notes[index - 1].offsetSeconds = notes[index].onsetSeconds -= 0.1 + 0.04 * noiseAt(index, seed);
    }
    return Score(std::move(notes));
}

/// A singer whose score is `earlyScore`, and a guide who keeps the written times. The model is linear, so she
/// is a mixture of herself alone and of one who only follows.
inline std::array<PitchTrack, 2> earlySingerAndGuide(const Springs& springs, std::uint64_t seed)
{
    const SyntheticChorister guide{{60, 2500, 0}, 35, 0, 8, 100 + seed};
    std::array<PitchTrack, 2> pair = singTogether(chorusExampleScore(), {{{springs.withCoupling(1)}, guide}});
    const PitchTrack alone =
        singTogether(earlyScore(seed), {{{springs.withCoupling(0), 0, 0, 8, seed}, guide}})[0];
    for (int frame = 0; frame < alone.frameCount(); ++frame)
        pair[0].frames[frame].f0Hz =
            static_cast<float>(std::pow(pair[0].frames[frame].f0Hz, springs.coupling()) *
                               std::pow(alone.frames[frame].f0Hz, 1 - springs.coupling()));
    return pair;
}

/// Writes guide.wav, score.csv, and singer.wav: an octave higher, 1.5 s late, with a coupling of 0.6.
inline void writeChorusFiles(const ScratchFolder& folder)
{
    const Score score = chorusExampleScore();
    const std::array<PitchTrack, 2> tracks =
        singTogether(score, {{{{30, 300, 450}, 0, 0, 5, 1}, {{50, 1600, 0}, 40, 0, 0, 2}}});
    Progress progress;
    writeAudio(folder.path("singer.wav"), *startingAt(singOnVowel(tracks[0], 2), -1.5), progress);
    writeAudio(folder.path("guide.wav"), *singOnVowel(tracks[1]), progress);
    QString table = "onset_s,offset_s,pitch_hz\n";
    for (const Note& note : score.toVector())
        table += QString("%1,%2,%3\n")
                     .arg(note.onsetSeconds)
                     .arg(note.offsetSeconds)
                     .arg(centsToHz(note.pitchCents));
    folder.write("score.csv", table.toUtf8());
}

} // namespace fushi::test
