#include "core/studies/noh/maths/movements.h"

#include <cmath>

namespace fushi {
namespace {

struct SearchRange {
    FrameRange own; ///< both ends included, here and below
    FrameRange extended;
};

/// The last frame in the range, or the first, at which the condition holds.
template <typename Condition>
std::optional<int> frameWhere(FrameRange range, bool isLast, Condition&& holds)
{
    for (int step = 0; step <= range.count(); ++step) {
        if (const int frame = isLast ? range.end - step : range.first + step; holds(frame))
            return frame;
    }
    return std::nullopt;
}

FrameRange transitionIn(SearchRange range, const Movement& movement, const CentreLine& centre,
                        const DriftingScale& scale)
{
    const auto shareAt = [&](int frame) {
        const double fromCents = scale.centsAt(movement.fromSemitones, frame);
        const double jumpCents = scale.centsAt(movement.toSemitones, frame) - fromCents;
        return (centre.cents[frame] - fromCents) /
               std::copysign(std::max(std::abs(jumpCents), 1.0), jumpCents);
    };
    // The centre still wavers, so the crossing is that which best parts the old pitch from the new.
    int middle = range.own.first;
    double sum = 0;
    double least = HUGE_VAL;
    for (int frame = range.extended.first; frame <= range.extended.end; ++frame) {
        const double outside = std::abs(frame - std::clamp(frame, range.own.first, range.own.end));
        if (sum + 0.05 * outside < least) {
            least = sum + 0.05 * outside;
            middle = frame;
        }
        sum += std::clamp(shareAt(frame), 0.0, 1.0) - 0.5;
    }
    constexpr double nearShare = 0.06;
    return {frameWhere({range.extended.first, middle}, true,
                       [&](int frame) { return shareAt(frame) <= nearShare; })
                .value_or(range.extended.first),
            frameWhere({middle, range.extended.end}, false, [&](int frame) {
                return shareAt(frame) >= 1 - nearShare;
            }).value_or(range.extended.end)};
}

FrameRange floatIn(SearchRange range, const Movement& movement, const CentreLine& centre,
                   const DriftingScale& scale)
{
    const double sign = movement.peakSemitones > movement.fromSemitones ? 1 : -1;
    const auto above = [&](double semitones, int frame) {
        return sign * (centre.cents[frame] - scale.centsAt(semitones, frame));
    };
    constexpr double centsPerFrameOutside = 1; // so of two peaks alike, the nearer to its note is taken
    int peak = range.own.first;
    double highest = -HUGE_VAL;
    for (int frame = range.own.first; frame <= range.extended.end; ++frame) {
        if (const double height = above(movement.fromSemitones, frame) -
                                  centsPerFrameOutside * std::max(frame - range.own.end, 0);
            height > highest) {
            highest = height;
            peak = frame;
        }
    }
    const auto footIn = [&](FrameRange side, bool isBefore, double semitones) {
        const double peakCents = above(semitones, peak);
        const int outward = isBefore ? -1 : 1;
        const auto crosses = [&](int frame) { return above(semitones, frame) <= 0.04 * peakCents; };
        const auto isLowest = [&](int frame) {
            return above(semitones, frame) < peakCents / 2 &&
                   above(semitones, std::clamp(frame + outward, side.first, side.end)) >=
                       above(semitones, frame);
        };
        return frameWhere(side, isBefore, crosses)
            .value_or(frameWhere(side, isBefore, isLowest).value_or(isBefore ? side.first : side.end));
    };
    return {footIn({range.extended.first, peak}, true, movement.fromSemitones),
            footIn({peak, range.extended.end}, false, movement.toSemitones)};
}

} // namespace

std::vector<Movement> writtenMovements(const NohPhones& phones, IndexRange rows,
                                       const std::vector<std::vector<NohPitch>>& pitches,
                                       const CentreLine& centre)
{
    std::vector<Movement> movements;
    double semitones = pitches.front().front().semitones;
    for (int row = rows.first; row < rows.end; ++row) {
        const std::vector<NohPitch>& own = pitches[row - rows.first];
        const FrameRange frames{centre.frameAt(phones[row].span->startSeconds),
                                centre.frameAt(phones[row].span->endSeconds)};
        const bool floats = own.size() == NohPhone::mostPitches &&
                            (own[1].semitones - own[0].semitones) * (own[1].semitones - own[2].semitones) > 0;
        for (int slot = 0; slot < std::ssize(own); ++slot) {
            const double toSemitones = own[slot].semitones;
            if (floats && slot == 2)
                movements.push_back(
                    {SegmentKind::Floating, row, slot, semitones, own[1].semitones, toSemitones, frames});
            else if (toSemitones != semitones && !(floats && slot == 1))
                movements.push_back(
                    {SegmentKind::Transition, row, slot, semitones, 0, toSemitones,
                     slot > 0 ? frames : FrameRange{frames.first, (frames.first + frames.end) / 2}});
            semitones = floats && slot == 1 ? semitones : toSemitones;
        }
    }
    return movements;
}

std::vector<Movement> sungMovements(std::vector<Movement> written, const NohPhones& phones, IndexRange rows,
                                    const CentreLine& centre, const DriftingScale& scale)
{
    const std::vector<IndexRange> syllables = syllablesOf(phones, rows);
    int earliest = 0;
    for (std::size_t index = 0; index < written.size(); ++index) {
        Movement& movement = written[index];
        const auto syllable = std::ranges::upper_bound(syllables, movement.row, {}, &IndexRange::end);
        const TimeSpan before =
            *phones[movement.slot == 0 ? std::max(movement.row - 1, rows.first) : syllable->first].span;
        int latest = centre.frameAt(
            spanOf(phones, *std::min(std::next(syllable), std::prev(syllables.end())))->endSeconds);
        // The next movement needs its own frames.
        if (index + 1 < written.size())
            latest = std::min(
                latest, std::max(movement.frames.end,
                                 (2 * written[index + 1].frames.first + written[index + 1].frames.end) / 3));
        SearchRange range;
        range.extended.first = std::max(
            earliest, centre.frameAt(movement.slot == 0 ? before.middleSeconds() : before.startSeconds));
        range.extended.end = std::max(latest, range.extended.first);
        range.own = {std::clamp(movement.frames.first, range.extended.first, range.extended.end),
                     std::clamp(movement.frames.end, range.extended.first, range.extended.end)};
        if (const std::optional<TimeSpan>& extent = phones[movement.row].extents[movement.slot])
            movement.frames = {std::max(centre.frameAt(extent->startSeconds), earliest),
                               std::max(centre.frameAt(extent->endSeconds), earliest)};
        else
            movement.frames = movement.kind == SegmentKind::Floating
                                  ? floatIn(range, movement, centre, scale)
                                  : transitionIn(range, movement, centre, scale);
        earliest = movement.frames.end;
    }
    return written;
}

} // namespace fushi
