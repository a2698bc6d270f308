#include "core/studies/chorus/maths/chorus_frames.h"

#include "core/music/cents.h"
#include "core/signal/statistics.h"

#include <utility>

namespace fushi {
namespace {

constexpr double frameStep = ChorusFrames::stepSeconds;
constexpr int breathFrames = 15;

/// Each frame is the mean over its 10 ms, so that an onset between frames keeps its time.
std::vector<double> scoreAtSteps(const Score& score, double startSeconds, int count)
{
    constexpr double reachSeconds = 0.15; // singers come early and stay late
    std::vector<double> cents(count, NAN);
    for (int frame = 0; frame < count && !score.isEmpty(); ++frame) {
        const double seconds = startSeconds + frame * frameStep;
        const int index = std::min(score.firstEndingAfter(seconds - frameStep / 2), score.size() - 1);
        const Note& note = score[index];
        if (index + 1 < score.size() && score[index + 1].onsetSeconds < seconds + frameStep / 2)
            cents[frame] =
                std::lerp(note.pitchCents, score[index + 1].pitchCents,
                          std::min((seconds - score[index + 1].onsetSeconds) / frameStep + 0.5, 1.0));
        else if (index > 0 && seconds - score[index - 1].offsetSeconds <
                                  std::min(reachSeconds, note.onsetSeconds - seconds))
            cents[frame] = score[index - 1].pitchCents;
        else if (note.span().widened(reachSeconds).contains(seconds))
            cents[frame] = note.pitchCents;
    }
    return cents;
}

std::vector<FrameRange> phrasesAmong(const std::vector<double>& sung, const std::vector<double>* score)
{
    std::vector<FrameRange> phrases;
    bool isOpen = false;
    for (int frame = 0; frame < std::ssize(sung); ++frame) {
        const bool isRest = score != nullptr && std::isnan((*score)[frame]);
        isOpen = isOpen && !isRest && frame - phrases.back().end < breathFrames;
        if (isRest || std::isnan(sung[frame]))
            continue;
        if (!std::exchange(isOpen, true))
            phrases.push_back({frame, frame});
        phrases.back().end = frame + 1;
    }
    return phrases;
}

void moveToOctaveOf(const std::vector<double>& sung, FrameRange phrase, std::vector<double>& other)
{
    std::vector<double> differences;
    for (int frame = phrase.first; frame < phrase.end; ++frame) {
        if (!std::isnan(sung[frame] - other[frame]))
            differences.push_back(sung[frame] - other[frame]);
    }
    const double shift = differences.empty() ? 0 : 1200 * std::round(median(differences) / 1200);
    for (int frame = phrase.first; frame < phrase.end; ++frame)
        other[frame] += shift;
}

/// A pitch more than half an octave from every note near it is the tracker's error, and would rule a fit.
void dropStrays(const std::vector<double>& score, FrameRange phrase, std::vector<double>& cents)
{
    constexpr int nearFrames = 30;
    constexpr double strayCents = 600;
    for (int frame = phrase.first; frame < phrase.end; ++frame) {
        if (!(std::abs(cents[frame] - score[frame]) > strayCents))
            continue;
        const auto [lowest, highest] =
            std::minmax_element(score.begin() + std::max(frame - nearFrames, phrase.first),
                                score.begin() + std::min(frame + nearFrames, phrase.end));
        if (cents[frame] < *lowest - strayCents || cents[frame] > *highest + strayCents)
            cents[frame] = NAN;
    }
}

void smoothOverThree(FrameRange phrase, std::vector<double>& cents)
{
    double before = NAN;
    for (int frame = phrase.first; frame + 1 < phrase.end; ++frame) {
        const double mean = (std::exchange(before, cents[frame]) + cents[frame] + cents[frame + 1]) / 3;
        cents[frame] = std::isnan(mean) ? cents[frame] : mean;
    }
}

} // namespace

double ChorusFrames::secondsSungWith(const std::vector<double>& other) const
{
    int shared = 0;
    for (int frame = 0; frame < count(); ++frame)
        shared += std::isnan(sung[frame] - other[frame]) ? 0 : 1;
    return shared * stepSeconds;
}

std::vector<double> centsAtSteps(const PitchTrack& track, double startSeconds, int count)
{
    std::vector<double> cents(count);
    for (int frame = 0; frame < count; ++frame) {
        const double f0Hz = track.f0HzAt(startSeconds + frame * frameStep);
        cents[frame] = f0Hz > 0 ? hzToCents(f0Hz) : NAN;
    }
    return cents;
}

ChorusFrames chorusFrames(const PitchTrack& sung, Shifted<PitchTrack> guide, Shifted<Score> score,
                          TimeSpan span)
{
    const FrameRange range = gridFramesWithin(span.clampedTo({0, sung.timeOf(sung.frameCount())}), frameStep);
    const int count = std::max(range.count(), 0);
    const double startSeconds = range.first * frameStep;
    ChorusFrames frames{startSeconds,
                        centsAtSteps(sung, startSeconds, count),
                        centsAtSteps(guide.value, startSeconds + guide.aheadSeconds, count),
                        scoreAtSteps(score.value, startSeconds + score.aheadSeconds, count),
                        {}};
    const std::vector<double>* written = score.value.isEmpty() ? nullptr : &frames.score;
    for (const FrameRange phrase : phrasesAmong(frames.sung, written)) {
        for (std::vector<double>* other : {&frames.guide, &frames.score})
            moveToOctaveOf(frames.sung, phrase, *other);
        for (std::vector<double>* voice : {&frames.sung, &frames.guide})
            dropStrays(frames.score, phrase, *voice);
        // The first frame's mean may hold the note before, which cannot pull a voice that has not begun.
        frames.score[phrase.first] = frames.score[std::min(phrase.first + 1, phrase.end - 1)];
        for (std::vector<double>* series : {&frames.sung, &frames.guide, &frames.score})
            smoothOverThree(phrase, *series);
    }
    for (int frame = 0; written != nullptr && frame < count; ++frame)
        frames.sung[frame] = std::isnan(frames.score[frame]) ? NAN : frames.sung[frame];
    frames.phrases = phrasesAmong(frames.sung, written);
    return frames;
}

} // namespace fushi
