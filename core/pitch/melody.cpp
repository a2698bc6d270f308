#include "core/pitch/melody.h"

#include "core/pitch/instrument_suppression.h"
#include "core/pitch/singer_evidence.h"
#include "core/pitch/voicing.h"
#include "core/signal/decibels.h"

#include <algorithm>

namespace fushi {
namespace {

constexpr float melodyEdgeCost = 12;
constexpr double lowCutHz = 100;

constexpr int registerReachHops = 200;
constexpr float freeRegisterCents = 400;
constexpr float saliencePerRegisterCent = 0.002F;

/// Takes salience from candidates far from the register, which is the weighted median of the path nearby.
void favourRegister(std::span<HopCandidates> hops, std::span<const CandidateRun> runs)
{
    struct Vote {
        int hop = 0;
        float cents = 0;
        float weight = 0;
    };
    std::vector<Vote> votes;
    for (const CandidateRun& run : runs) {
        for (int hop = run.firstHop; hop < run.endHop(); ++hop) {
            const PitchCandidate& candidate = run.candidates[hop - run.firstHop];
            votes.push_back({hop, candidate.cents,
                             candidate.salience * static_cast<float>(dbToAmplitude(hops[hop].powerDb))});
        }
    }
    std::ranges::stable_sort(votes, {}, &Vote::cents);
    for (int hop = 0; hop < std::ssize(hops); ++hop) {
        const auto weightOf = [hop](const Vote& vote) {
            return vote.weight *
                   static_cast<float>(std::max(0, registerReachHops - std::abs(vote.hop - hop)));
        };
        float remaining = 0;
        for (const Vote& vote : votes)
            remaining += weightOf(vote) / 2;
        const auto middle = std::ranges::find_if(votes, [&](const Vote& vote) {
            remaining -= weightOf(vote);
            return remaining < 0;
        });
        if (middle == votes.end())
            continue;
        for (PitchCandidate& candidate : hops[hop].candidates)
            candidate.salience -=
                saliencePerRegisterCent *
                std::max(0.0F, std::abs(candidate.cents - middle->cents) - freeRegisterCents);
    }
}

} // namespace

std::vector<PitchFrame> trackMelody(const PitchExcerpt& excerpt, const PitchSettings& settings, double loudDb)
{
    PitchExcerpt mixture = excerpt;
    if (settings.lowCut)
        mixture.cutBelow(lowCutHz);
    const PitchExcerpt voice = withoutInstruments(mixture);
    std::vector<HopCandidates> hops = findPitchCandidates(voice, settings);
    favourRegister(hops, choosePitchPath(hops, loudDb));
    const std::vector<CandidateRun> runs = choosePitchPath(hops, loudDb);
    const PitchLine line = refinedLine(voice, runs, settings.method);
    if (!settings.decideVoicing)
        return voicedTicks(line, line.salience, melodyEdgeCost);
    return voicedTicks(line, singerEvidence(runs, line, refinedLine(mixture, runs, settings.method), loudDb),
                       melodyEdgeCost);
}

} // namespace fushi
