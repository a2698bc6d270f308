#include "core/transcription/pitch_alternatives.h"

#include "core/music/cents.h"
#include "core/pitch/instrument_suppression.h"
#include "core/pitch/pitch_line.h"
#include "core/signal/decibels.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <array>

namespace fushi {
namespace {

constexpr int mostAlternatives = 5;
constexpr int searchBlockHops = 1000;
constexpr int searchMarginHops = 60;

constexpr float registerReachCents = 700;
constexpr float registerStepCents = 400;
constexpr int exclusionRounds = 3;
// The user has said that something is sung here, so weaker candidates pass than in the analysis.
constexpr float benefitOfDoubtSalience = 0.35F;
constexpr float leastMeanSalience = 0.1F;

constexpr float apartCents = 70;
constexpr double leastApartShare = 0.1;
constexpr double leastNewlyVoicedShare = 0.4;

enum Mix { AsRecorded, WithoutInstruments, MixCount };

using HopPitches = std::vector<float>; ///< in cents; 0 where unvoiced

struct OtherPath {
    Mix mix = AsRecorded;
    std::vector<CandidateRun> runs;
    HopPitches cents;
    float meanSalience = 0;
};

/// The selection's hops, taken in blocks so that a long one needs little memory.
struct SearchedHops {
    const AudioSource& audio;
    const PitchSettings& settings;
    int firstHop;
    int hopCount;

    int blockCount() const { return (hopCount + searchBlockHops - 1) / searchBlockHops; }
    int hopsIn(int block) const { return std::min(searchBlockHops, hopCount - block * searchBlockHops); }

    PitchExcerpt excerpt(int block, Mix mix) const
    {
        const PitchExcerpt recorded =
            PitchExcerpt::read(audio, firstHop + block * searchBlockHops - searchMarginHops,
                               hopsIn(block) + 2 * searchMarginHops, settings.floorHz);
        return mix == AsRecorded ? recorded : withoutInstruments(recorded);
    }
};

std::array<std::vector<HopCandidates>, MixCount> candidatesOfMixes(const SearchedHops& searched,
                                                                   Progress& progress)
{
    PitchSettings settings = searched.settings;
    settings.method = PitchMethod::Melody; // the only one that discounts no subharmonic
    std::array<std::vector<HopCandidates>, MixCount> mixes;
    mixes.fill(std::vector<HopCandidates>(searched.hopCount));
    forEachInParallel(searched.blockCount() * MixCount, [&](int job) {
        const int block = job / MixCount;
        const auto mix = static_cast<Mix>(job % MixCount);
        std::vector<HopCandidates> hops = findPitchCandidates(searched.excerpt(block, mix), settings);
        for (int hop = 0; hop < searched.hopsIn(block); ++hop) {
            for (PitchCandidate& candidate : hops[searchMarginHops + hop].candidates)
                candidate.salience += benefitOfDoubtSalience;
            mixes[mix][block * searchBlockHops + hop] = std::move(hops[searchMarginHops + hop]);
        }
        progress.advance(1);
    });
    return mixes;
}

OtherPath pathThrough(std::span<const HopCandidates> hops, Mix mix)
{
    const float loudDb = std::ranges::max_element(hops, {}, &HopCandidates::powerDb)->powerDb;
    OtherPath path{mix, choosePitchPath(hops, loudDb), HopPitches(hops.size())};
    for (const CandidateRun& run : path.runs) {
        for (int hop = run.firstHop; hop < run.endHop(); ++hop) {
            const PitchCandidate& candidate = run.candidates[hop - run.firstHop];
            path.cents[hop] = candidate.cents;
            path.meanSalience +=
                (candidate.salience - benefitOfDoubtSalience) / static_cast<float>(hops.size());
        }
    }
    return path;
}

void dropCandidates(std::span<HopCandidates> hops,
                    const std::function<bool(int hop, float cents)>& isUnwanted)
{
    for (int hop = 0; hop < std::ssize(hops); ++hop)
        std::erase_if(hops[hop].candidates,
                      [&](const PitchCandidate& candidate) { return isUnwanted(hop, candidate.cents); });
}

/// The best path; the best in each register, which mends a line that is wrong only in part; and the best
/// that avoid the current line and one another, which finds a second voice in the same register.
std::vector<OtherPath> otherPaths(std::vector<HopCandidates> hops, Mix mix, const PitchSettings& settings,
                                  HopPitches avoided, Progress& progress)
{
    std::vector<OtherPath> paths{pathThrough(hops, mix)};
    const auto floorCents = static_cast<float>(hzToCents(settings.floorHz));
    const int registerCount =
        static_cast<int>((hzToCents(settings.ceilingHz) - floorCents) / registerStepCents);
    for (int step = 1; step <= registerCount; ++step) {
        const float middleCents = floorCents + registerStepCents * static_cast<float>(step);
        std::vector<HopCandidates> within = hops;
        dropCandidates(within,
                       [&](int, float cents) { return std::abs(cents - middleCents) > registerReachCents; });
        paths.push_back(pathThrough(within, mix));
        progress.advance(1.0 / registerCount);
    }
    for (int round = 0; round < exclusionRounds; ++round) {
        dropCandidates(hops,
                       [&](int hop, float cents) { return std::abs(cents - avoided[hop]) < apartCents; });
        paths.push_back(pathThrough(hops, mix));
        avoided = paths.back().cents;
    }
    return paths;
}

/// Whether the line offers something that the other does not. Merely to lack some of it is not enough.
bool addsTo(const HopPitches& line, const HopPitches& other)
{
    int voicedCount = 0;
    int apartCount = 0;
    int newCount = 0;
    for (std::size_t hop = 0; hop < line.size(); ++hop) {
        if (line[hop] <= 0)
            continue;
        ++voicedCount;
        if (other[hop] <= 0)
            ++newCount;
        else if (std::abs(line[hop] - other[hop]) > apartCents)
            ++apartCount;
    }
    return apartCount > leastApartShare * voicedCount || newCount > leastNewlyVoicedShare * voicedCount;
}

std::vector<OtherPath> likeliestApart(std::vector<OtherPath> paths, const HopPitches& current)
{
    std::ranges::stable_sort(paths, std::greater(), &OtherPath::meanSalience);
    std::vector<OtherPath> chosen;
    for (OtherPath& path : paths) {
        if (std::ssize(chosen) < mostAlternatives && path.meanSalience >= leastMeanSalience &&
            addsTo(path.cents, current) && std::ranges::all_of(chosen, [&](const OtherPath& other) {
                return addsTo(path.cents, other.cents);
            }))
            chosen.push_back(std::move(path));
    }
    return chosen;
}

/// The parts of the runs that lie in a block's excerpt, counted from its start.
std::vector<CandidateRun> runsInBlock(std::span<const CandidateRun> runs, int block, int excerptHops)
{
    const int origin = block * searchBlockHops - searchMarginHops;
    std::vector<CandidateRun> parts;
    for (const CandidateRun& run : runs) {
        const int first = std::max(run.firstHop, origin + 1);
        const int end = std::min(run.endHop(), origin + excerptHops - 1);
        if (first < end)
            parts.push_back({first - origin,
                             {run.candidates.begin() + (first - run.firstHop),
                              run.candidates.begin() + (end - run.firstHop)}});
    }
    return parts;
}

void refineBlock(const SearchedHops& searched, const OtherPath& path, int block, FrameRange range,
                 std::span<PitchFrame> frames)
{
    const PitchExcerpt excerpt = searched.excerpt(block, path.mix);
    const PitchLine line =
        refinedLine(excerpt, runsInBlock(path.runs, block, excerpt.hopCount()), searched.settings.method);
    const int firstTick = searchMarginHops * PitchExcerpt::ticksPerHop;
    const int endTick = firstTick + searched.hopsIn(block) * PitchExcerpt::ticksPerHop;
    for (int frame = range.first; frame < range.end; ++frame) {
        const long tick = std::lround(frame * searched.settings.stepSeconds / PitchExcerpt::tickSeconds) -
                          long{excerpt.firstHop} * PitchExcerpt::ticksPerHop;
        if (tick < firstTick || tick >= endTick)
            continue;
        const bool isVoiced = line.salience[tick] > 0;
        frames[frame - range.first].f0Hz = isVoiced ? static_cast<float>(centsToHz(line.cents[tick])) : 0;
        frames[frame - range.first].confidence = isVoiced ? line.harmonicity[tick] : 0;
    }
}

} // namespace

std::vector<std::vector<PitchFrame>> findPitchAlternatives(const AudioSource& audio,
                                                           const PitchSettings& settings, FrameRange range,
                                                           std::span<const PitchFrame> current,
                                                           Progress& progress)
{
    if (range.count() <= 0)
        return {};
    const double hopsPerFrame = settings.stepSeconds / PitchExcerpt::hopSeconds;
    const int firstHop = static_cast<int>(range.first * hopsPerFrame);
    const int lastHop = static_cast<int>(std::ceil((range.end - 1) * hopsPerFrame));
    const SearchedHops searched{audio, settings, firstHop, lastHop + 1 - firstHop};
    progress.expect((searched.blockCount() + 1) * MixCount + searched.blockCount());

    HopPitches currentCents(searched.hopCount);
    for (int hop = 0; hop < searched.hopCount; ++hop) {
        const int frame = static_cast<int>(std::lround((firstHop + hop) / hopsPerFrame)) - range.first;
        const PitchFrame& nearest = current[std::clamp(frame, 0, range.count() - 1)];
        currentCents[hop] = nearest.isVoiced() ? static_cast<float>(hzToCents(nearest.f0Hz)) : 0;
    }

    std::array<std::vector<HopCandidates>, MixCount> mixes = candidatesOfMixes(searched, progress);
    std::vector<OtherPath> paths;
    for (const Mix mix : {AsRecorded, WithoutInstruments})
        std::ranges::move(otherPaths(std::move(mixes[mix]), mix, settings, currentCents, progress),
                          std::back_inserter(paths));
    paths = likeliestApart(std::move(paths), currentCents);

    const int pathCount = static_cast<int>(paths.size());
    std::vector<std::vector<PitchFrame>> lines(pathCount, {current.begin(), current.end()});
    forEachInParallel(pathCount * searched.blockCount(), [&](int job) {
        refineBlock(searched, paths[job % pathCount], job / pathCount, range, lines[job % pathCount]);
        progress.advance(1.0 / pathCount);
    });
    return lines;
}

} // namespace fushi
