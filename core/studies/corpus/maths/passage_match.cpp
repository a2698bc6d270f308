#include "core/studies/corpus/maths/passage_match.h"

#include "core/music/cents.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"

#include <array>

namespace fushi {
namespace {

struct SungFrames {
    std::vector<double> seconds;
    std::vector<float> cents;

    SungFrames(const MatchedLine& line, double stepSeconds)
    {
        for (int frame = 0; frame * stepSeconds < line.span.lengthSeconds(); ++frame) {
            const double time = line.span.startSeconds + frame * stepSeconds;
            if (const double value = line.centsAt(time); !std::isnan(value)) {
                seconds.push_back(time);
                cents.push_back(static_cast<float>(value));
            }
        }
        // A median keeps the steps between notes, and drops the vibrato and the ornaments, which singers do
        // not share and which must not be warped into likeness.
        const auto reach = static_cast<int>(0.15 / stepSeconds);
        const std::vector<float> sung = cents;
        for (int frame = 0; frame < count(); ++frame)
            cents[frame] = median(std::vector(sung.begin() + std::max(frame - reach, 0),
                                              sung.begin() + std::min(frame + reach + 1, count())));
    }

    int count() const { return static_cast<int>(cents.size()); }
};

/// An ornament or an octave error costs no more than a wrong note.
float frameDistance(float cents)
{
    return std::min(std::abs(cents), 200.0F);
}

struct WarpPath {
    std::vector<int> frames; ///< the other's, for each of the passage's
    float cost = 0;
};

/// With each frame of the passage, the other goes on by 0 to 3 frames.
WarpPath warp(const SungFrames& passage, const SungFrames& other, float shiftCents, Progress& progress)
{
    // In cents. These are ours: less than a wrong note, and more than the wavering of a held one.
    constexpr std::array<float, 4> penalties{25, 0, 25, 60};
    const std::size_t width = other.cents.size();
    std::vector<std::uint8_t> advances(passage.cents.size() * width);
    std::vector<float> before(width);
    std::vector<float> costs(width);
    for (std::size_t frame = 0; frame < passage.cents.size(); ++frame) {
        progress.advance(0);
        for (std::size_t place = 0; place < width; ++place) {
            std::size_t best = 0;
            for (std::size_t advance = 1; advance < penalties.size() && advance <= place; ++advance) {
                if (before[place - advance] + penalties[advance] < before[place - best] + penalties[best])
                    best = advance;
            }
            advances[frame * width + place] = static_cast<std::uint8_t>(best);
            costs[place] = before[place - best] + penalties[best] +
                           frameDistance(other.cents[place] - shiftCents - passage.cents[frame]);
        }
        std::swap(before, costs);
    }
    const auto end = std::ranges::min_element(before);
    WarpPath path{std::vector<int>(passage.cents.size()), *end};
    auto place = static_cast<int>(end - before.begin());
    for (int frame = passage.count() - 1; frame >= 0; --frame) {
        path.frames[frame] = place;
        place -= advances[frame * width + place];
    }
    return path;
}

float shiftAlong(const WarpPath& path, const SungFrames& passage, const SungFrames& other)
{
    std::vector<float> differences(passage.cents.size());
    for (int frame = 0; frame < passage.count(); ++frame)
        differences[frame] = other.cents[path.frames[frame]] - passage.cents[frame];
    return median(std::move(differences));
}

/// The passage may lie high or low in the other's range, so keys are tried an octave to each side.
float likeliestShift(const SungFrames& passage, const SungFrames& other, Progress& progress)
{
    constexpr int quarterTones = 24;
    const float centre = median(other.cents) - median(passage.cents);
    std::optional<WarpPath> best;
    for (int step = -quarterTones; step <= quarterTones; ++step) {
        WarpPath path = warp(passage, other, centre + 50.0F * static_cast<float>(step), progress);
        if (!best || path.cost < best->cost)
            best = std::move(path);
    }
    return shiftAlong(*best, passage, other);
}

double mappedAlong(const std::vector<TimePair>& times, double TimePair::*from, double TimePair::*to,
                   double seconds)
{
    const auto after = std::ranges::upper_bound(times, seconds, {}, from);
    if (after == times.begin() || after == times.end()) {
        const TimePair& edge = after == times.begin() ? times.front() : times.back();
        return edge.*to + seconds - edge.*from;
    }
    const TimePair& before = *std::prev(after);
    return std::lerp(before.*to, (*after).*to, (seconds - before.*from) / ((*after).*from - before.*from));
}

} // namespace

double PassageMatch::ownSecondsAt(double referenceSeconds) const
{
    return mappedAlong(times, &TimePair::referenceSeconds, &TimePair::ownSeconds, referenceSeconds);
}

double PassageMatch::referenceSecondsAt(double ownSeconds) const
{
    return mappedAlong(times, &TimePair::ownSeconds, &TimePair::referenceSeconds, ownSeconds);
}

MatchedLine lineOf(const Shared<PitchTrack>& track, TimeSpan span)
{
    return {[track](double seconds) {
                const double hz = track->f0HzAt(seconds);
                return hz > 0 ? hzToCents(hz) : NAN;
            },
            span.clampedTo({0, track->timeOf(track->frameCount())})};
}

MatchedLine lineOf(const Score& score, TimeSpan span)
{
    return {[score](double seconds) {
                const std::optional<int> note = score.noteAt(seconds);
                return note ? score[*note].pitchCents : NAN;
            },
            span.clampedTo({0, score.endSeconds()})};
}

std::optional<PassageMatch> matchPassage(const MatchedLine& passage, const MatchedLine& other,
                                         Progress& progress)
{
    constexpr double mostCells = 3e7; // a byte each
    constexpr int coarseness = 4;     // of the search for the key
    constexpr int fewestFrames = 3;
    const double stepSeconds =
        std::max(0.02, std::sqrt(passage.span.lengthSeconds() * other.span.lengthSeconds() / mostCells));
    const SungFrames coarsePassage(passage, coarseness * stepSeconds);
    const SungFrames coarseOther(other, coarseness * stepSeconds);
    const SungFrames mine(passage, stepSeconds);
    const SungFrames theirs(other, stepSeconds);
    if (std::min({coarsePassage.count(), coarseOther.count(), mine.count(), theirs.count()}) < fewestFrames)
        return std::nullopt;
    const WarpPath path = warp(mine, theirs, likeliestShift(coarsePassage, coarseOther, progress), progress);

    PassageMatch match{{}, shiftAlong(path, mine, theirs), double{path.cost} / mine.count()};
    constexpr int framesPerPair = 5; // a finer warp would bend the ornaments that are to be compared
    for (int frame = 0; frame < mine.count(); ++frame) {
        const int place = path.frames[frame];
        const bool isBesideRest = frame == 0 || frame + 1 == mine.count() ||
                                  mine.seconds[frame + 1] - mine.seconds[frame - 1] > 3 * stepSeconds;
        if ((frame % framesPerPair == 0 || isBesideRest) &&
            (match.times.empty() || theirs.seconds[place] > match.times.back().ownSeconds))
            match.times.push_back({mine.seconds[frame], theirs.seconds[place]});
    }
    return match.times.size() < 2 ? std::nullopt : std::optional(std::move(match));
}

} // namespace fushi
