#include "core/studies/chorus/maths/spring_fit.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "tests/benchmark/benchmark.h"

namespace fushi::benchmark {

void measureChorus()
{
    const Score phrases = chorusExampleScore();
    for (const double seconds : {17.0, 2400.0}) {
        std::vector<Note> notes;
        for (int index = 0; notes.empty() || notes.back().offsetSeconds < seconds; ++index) {
            const int round = index / phrases.size();
            Note& note = notes.emplace_back(phrases[index % phrases.size()]);
            note.onsetSeconds += round * phrases.endSeconds();
            note.offsetSeconds += round * phrases.endSeconds();
        }
        const Score score(notes);
        const std::array<PitchTrack, 2> tracks =
            singTogether(score, {{{{30, 400, 400}, 10, 0, 8, 1}, {{50, 1600, 0}, 35, 0, 8, 2}}});
        const double taken = secondsFor([&] {
            const std::array frames{chorusFrames(tracks[0], {tracks[1]}, {score}, {0, seconds})};
            shiftedLikeness(frames, fitSprings(frames).springs);
        });
        report(QString("The chorus model, with its intervals and shifted guides, from tracks of %1 s")
                   .arg(seconds),
               QString("%1 ms").arg(1000 * taken, 0, 'f', 0), seconds < 60 ? "≤ 50 ms" : "linear");
    }
}

} // namespace fushi::benchmark
