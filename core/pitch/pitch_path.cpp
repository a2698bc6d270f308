#include "core/pitch/pitch_path.h"

#include <algorithm>
#include <cmath>

namespace fushi {
namespace {

constexpr float unvoicedSalience = 0.5F;
constexpr float quietBelowLoudDb = 25;
constexpr float unvoicedSaliencePerQuietDb = 0.05F;
constexpr float voicingChangeCost = 1.0F;
constexpr float stepCostPerCent = 0.007F;
constexpr float slopeTrust = 0.7F; // the slopes come from only three chirp rates
constexpr float leapCost = 5;
constexpr float leapCents = 350; // in one hop

constexpr int longestDoublingHops = 10;
constexpr int doublingGapHops = 2; // a leap is often made through the unvoiced state
constexpr float octaveCents = 1200;
constexpr float doublingToleranceCents = 150;

float stepCost(const PitchCandidate& from, const PitchCandidate& to)
{
    const float expectedCents = slopeTrust * (from.centsPerSecond + to.centsPerSecond) / 2 *
                                static_cast<float>(PitchExcerpt::hopSeconds);
    return std::min(stepCostPerCent * std::abs(to.cents - from.cents - expectedCents), leapCost);
}

struct PathState {
    float score = 0;
    int previous = 0;

    void offer(float otherScore, int otherPrevious)
    {
        if (otherScore > score)
            *this = {otherScore, otherPrevious};
    }
};

/// State 0 is unvoiced, and state i + 1 is candidate i.
std::vector<PathState> advancePath(std::span<const PathState> before, std::span<const PitchCandidate> from,
                                   const HopCandidates& hop, double loudDb)
{
    std::vector<PathState> states(hop.candidates.size() + 1, {-voicingChangeCost, 0});
    states[0].score = 0;
    for (int source = 0; source < std::ssize(from); ++source) {
        // Scores are kept relative to the unvoiced state's, so that they stay small.
        const float score = before[source + 1].score - before[0].score;
        states[0].offer(score - voicingChangeCost, source + 1);
        for (std::size_t target = 0; target < hop.candidates.size(); ++target)
            states[target + 1].offer(score - stepCost(from[source], hop.candidates[target]), source + 1);
    }
    const float quietDb = std::max(0.0F, static_cast<float>(loudDb) - quietBelowLoudDb - hop.powerDb);
    states[0].score += unvoicedSalience + unvoicedSaliencePerQuietDb * quietDb;
    for (std::size_t target = 0; target < hop.candidates.size(); ++target)
        states[target + 1].score += hop.candidates[target].salience;
    return states;
}

/// Whether the later run takes up where the earlier leaves off, but for a leap of this size.
bool leapsBy(float cents, const CandidateRun& earlier, const CandidateRun& later)
{
    return later.firstHop - earlier.endHop() <= doublingGapHops &&
           std::abs(later.candidates.front().cents - earlier.candidates.back().cents - cents) <
               doublingToleranceCents;
}

void append(CandidateRun& run, const CandidateRun& later, float shiftCents)
{
    run.candidates.resize(later.firstHop - run.firstHop, PitchCandidate(run.candidates.back()));
    for (PitchCandidate candidate : later.candidates) {
        candidate.cents += shiftCents;
        run.candidates.push_back(candidate);
    }
}

/// A voice that roughens for a moment doubles its period, but nobody sings an octave down and back so fast.
std::vector<CandidateRun> withoutBriefDoublings(std::vector<CandidateRun> runs)
{
    std::vector<CandidateRun> mended;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        CandidateRun& run = runs[index];
        if (!mended.empty() && index + 1 < runs.size() && std::ssize(run.candidates) <= longestDoublingHops &&
            leapsBy(-octaveCents, mended.back(), run) && leapsBy(octaveCents, run, runs[index + 1])) {
            append(mended.back(), run, octaveCents);
            append(mended.back(), runs[++index], 0);
        } else {
            mended.push_back(std::move(run));
        }
    }
    return mended;
}

} // namespace

std::vector<CandidateRun> choosePitchPath(std::span<const HopCandidates> hops, double loudDb)
{
    const int hopCount = static_cast<int>(hops.size());
    std::vector<std::vector<PathState>> trellis{{PathState{}}};
    std::span<const PitchCandidate> from;
    for (const HopCandidates& hop : hops) {
        trellis.push_back(advancePath(trellis.back(), from, hop, loudDb));
        from = hop.candidates;
    }

    std::vector<int> path(hopCount);
    int state = static_cast<int>(std::ranges::max_element(trellis.back(), {}, &PathState::score) -
                                 trellis.back().begin());
    for (int hop = hopCount - 1; hop >= 0; --hop) {
        path[hop] = state;
        state = trellis[hop + 1][state].previous;
    }

    std::vector<CandidateRun> runs;
    for (int hop = 0; hop < hopCount; ++hop) {
        if (path[hop] == 0)
            continue;
        const PitchCandidate& candidate = hops[hop].candidates[path[hop] - 1];
        if (runs.empty() || runs.back().endHop() < hop ||
            std::abs(candidate.cents - runs.back().candidates.back().cents) > leapCents)
            runs.push_back({hop, {}});
        runs.back().candidates.push_back(candidate);
    }
    return withoutBriefDoublings(std::move(runs));
}

} // namespace fushi
