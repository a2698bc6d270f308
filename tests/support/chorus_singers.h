#pragma once

#include "core/music/cents.h"
#include "core/signal/audio_edits.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "tests/support/scratch_folder.h"

namespace fushi::test {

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
