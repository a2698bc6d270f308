#include "core/transcription/note_placement.h"

#include "core/transcription/sung_line.h"

#include <limits>

namespace fushi {
namespace {

constexpr int searchReachFrames = SungLine::framesIn(3);
constexpr int searchReachNotes = 2;
// In frames wholly out of tune.
constexpr double durationStiffness = 20;
constexpr double onsetReward = 4;
constexpr double pauseReward = 10;
constexpr double writtenPauseReward = 20;

/// The frames at which each edge between notes may lie. They rise, and hold at least one whole path.
std::vector<FrameRange> edgeWindows(std::span<const ExpectedNote> notes, int frameCount)
{
    const int noteCount = static_cast<int>(notes.size());
    std::vector<int> guesses;
    for (int edge = 0; edge <= noteCount; ++edge) {
        const int frame = edge < noteCount ? notes[edge].frames.first : notes.back().frames.end;
        guesses.push_back(std::clamp(frame, edge == 0 ? 0 : guesses.back() + leastPlacedFrames,
                                     frameCount - (noteCount - edge) * leastPlacedFrames));
    }
    std::vector<FrameRange> windows;
    for (int edge = 0; edge <= noteCount; ++edge) {
        const int first = guesses[std::max(edge - searchReachNotes, 0)] - searchReachFrames;
        const int last = guesses[std::min(edge + searchReachNotes, noteCount)] + searchReachFrames;
        windows.push_back({std::max(first, edge == 0 ? 0 : windows.back().first + leastPlacedFrames),
                           std::min(last, frameCount - (noteCount - edge) * leastPlacedFrames) + 1});
    }
    return windows;
}

/// The best way for a note to reach each frame of the next edge's window.
class NoteSearch {
public:
    /// Costs are counted from that of leaving every frame out.
    NoteSearch(const ExpectedNote& note, const JoinedSinging& singing, FrameRange starts, FrameRange ends,
               std::span<const double> startCosts)
        : m_starts(starts),
          m_ends(ends),
          m_startCosts(startCosts),
          m_costs(ends.count()),
          m_best(ends.count())
    {
        m_mismatchSums.push_back(0);
        m_durationCosts.push_back(0);
        for (int frame = starts.first; frame + 1 < ends.end; ++frame) {
            m_mismatchSums.push_back(m_mismatchSums.back() + mismatchOf(singing.cents[frame] - note.cents) -
                                     unwrittenMismatch);
            const double ratio = static_cast<double>(m_durationCosts.size()) / note.frameCount;
            m_durationCosts.push_back(durationStiffness * (ratio - 1 - std::log(ratio)));
        }
        solve(ends, starts);
        if (!note.precedesRest)
            return;
        for (int index = 1; index < ends.count(); ++index) {
            if (m_costs[index - 1] < m_costs[index]) {
                m_costs[index] = m_costs[index - 1];
                m_best[index] = m_best[index - 1];
            }
        }
    }

    const std::vector<double>& costs() const { return m_costs; }
    const std::vector<FrameRange>& bestFrames() const { return m_best; }

private:
    void solve(FrameRange ends, FrameRange starts)
    {
        if (ends.count() == 0)
            return;
        const int end = ends.first + ends.count() / 2;
        double leastCost = std::numeric_limits<double>::max();
        int bestStart = starts.first;
        for (int start = starts.first; start < std::min(starts.end, end - leastPlacedFrames + 1); ++start) {
            const int index = start - m_starts.first;
            const double cost = m_startCosts[index] - m_mismatchSums[index] + m_durationCosts[end - start];
            if (cost < leastCost) {
                leastCost = cost;
                bestStart = start;
            }
        }
        m_costs[end - m_ends.first] = leastCost + m_mismatchSums[end - m_starts.first];
        m_best[end - m_ends.first] = {bestStart, end};
        solve({ends.first, end}, {starts.first, bestStart + 1});
        solve({end + 1, ends.end}, {bestStart, starts.end});
    }

    FrameRange m_starts;
    FrameRange m_ends;
    std::span<const double> m_startCosts;
    std::vector<double> m_mismatchSums;
    std::vector<double> m_durationCosts;
    std::vector<double> m_costs;
    std::vector<FrameRange> m_best;
};

} // namespace

std::vector<FrameRange> placeNotes(std::span<const ExpectedNote> notes, const JoinedSinging& singing)
{
    const std::vector<FrameRange> windows = edgeWindows(notes, singing.frameCount());
    std::vector<std::vector<FrameRange>> bestFrames;
    std::vector<double> costs(windows.front().count());
    for (std::size_t note = 0; note < notes.size(); ++note) {
        const FrameRange starts = windows[note];
        const double restReward =
            note == 0 || notes[note - 1].precedesRest ? writtenPauseReward : pauseReward;
        for (int frame = starts.first; frame < starts.end; ++frame)
            costs[frame - starts.first] -=
                onsetReward * singing.onsetCues[frame] + restReward * singing.pauseCues[frame];
        const NoteSearch search(notes[note], singing, starts, windows[note + 1], costs);
        bestFrames.push_back(search.bestFrames());
        costs = search.costs();
    }

    // A pause after the last note speaks for it as one before any other does.
    for (int frame = windows.back().first; frame < windows.back().end; ++frame)
        costs[frame - windows.back().first] -=
            writtenPauseReward * (frame < singing.frameCount() ? singing.pauseCues[frame] : 1);
    std::vector<FrameRange> placed(notes.size());
    int edge = windows.back().first + static_cast<int>(std::ranges::min_element(costs) - costs.begin());
    for (std::size_t note = notes.size(); note-- > 0;) {
        placed[note] = bestFrames[note][edge - windows[note + 1].first];
        edge = placed[note].first;
    }
    return placed;
}

} // namespace fushi
