#pragma once

#include "core/music/cents.h"
#include "core/music/grace.h"
#include "core/project/project.h"
#include "tests/support/test_signals.h"

namespace fushi::test {

/// Eight notes of a miyako-bushi tune, without a recording. They start at `startSeconds`.
inline Take tuneTake(TakeId id, double noteSeconds = 0.5, double shiftCents = 0, double startSeconds = 0)
{
    std::vector<Note> notes;
    for (const double cents : {5700, 5800, 6200, 6400, 6500, 6200, 5800, 5700}) {
        const double onset = startSeconds + noteSeconds * static_cast<double>(notes.size());
        notes.push_back(
            {onset, startSeconds + noteSeconds * static_cast<double>(notes.size() + 1), cents + shiftCents});
    }
    Take take;
    take.id = id;
    take.name = "take " + QString::number(id);
    take.score = Score(std::move(notes));
    take.pitch = exactTrack(
        [&](double seconds) {
            const std::optional<int> note = take.score.noteAt(seconds);
            return note ? centsToHz(take.score[*note].pitchCents) : 0;
        },
        take.score.endSeconds());
    return take;
}

/// With an ATARI in the middle of its third note, sung as a bell of that height.
inline Take withAtari(Take take, double heightCents)
{
    take.score.change(2, [&](Note& note) {
        note.graces = {withPeak(Grace(), note, note.span().middleSeconds(), heightCents)};
    });
    PitchTrack track = *take.pitch;
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        const double apart = (track.timeOf(frame) - take.score[2].span().middleSeconds()) / 0.04;
        track.frames[frame].f0Hz *= static_cast<float>(centsToRatio(heightCents * std::exp(-apart * apart)));
    }
    take.pitch = std::move(track);
    return take;
}

} // namespace fushi::test
