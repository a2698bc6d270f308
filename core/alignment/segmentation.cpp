#include "core/alignment/segmentation.h"

#include "core/alignment/boundary_search.h"
#include "core/alignment/state_path.h"

#include <numeric>

namespace fushi {
namespace {

FoundPhone phoneAt(int unit, const UnitChain& chain, const Boundaries& boundaries, const StateScores& scores)
{
    if (unit == UnitChain::unsung)
        return {};
    const auto framesAt = [&](int index) {
        return FrameRange{boundaries.edges[index], boundaries.edges[index + 1]};
    };
    const auto pauseAt = [&](int index) {
        return chain.units[index].isPause() && !chain.units[index].holdsFiller() ? framesAt(index)
                                                                                 : FrameRange();
    };
    FoundPhone phone{chain.units[unit].hmm,
                     framesAt(unit),
                     boundaries.mostEdgeFrames[unit],
                     {},
                     pauseAt(unit - 1),
                     unit + 2 == std::ssize(chain.units) ? pauseAt(unit + 1) : FrameRange()};
    float sum = 0;
    forEachState(phone.frames, phone.mostEdgeFrames, [&](int state, FrameRange frames) {
        sum = std::accumulate(scores.of(phone.hmm, state) + frames.first,
                              scores.of(phone.hmm, state) + frames.end, sum);
    });
    phone.evidence = {phone.frames.count(), -sum / static_cast<float>(phone.frames.count()),
                      boundaries.margins[unit], chain.units[unit - 1].holdsFiller()};
    return phone;
}

struct Attempt {
    Segmentation phones;
    bool usesFiller = false;
};

Attempt attemptWith(const Utterance& utterance, const PhoneModel& model, const StateScores& scores,
                    Leeway leeway, Progress& progress)
{
    UnitChain chain = UnitChain::of(utterance, model, leeway);
    std::optional<RoughPath> rough = likeliestStatePath(chain.units, model, scores, progress);
    if (!rough)
        return {};
    for (std::size_t unit = 0; unit < chain.units.size(); ++unit)
        chain.units[unit].filler = rough->fillers[unit];
    chain.dropUnsung(rough->edges);
    const Boundaries boundaries =
        bestBoundaries(chain.units, rough->edges, model, scores, utterance.features.noteChanges);
    Attempt attempt{{}, std::ranges::any_of(chain.units, &Unit::holdsFiller)};
    for (const int unit : chain.phoneUnits)
        attempt.phones.push_back(phoneAt(unit, chain, boundaries, scores));
    return attempt;
}

bool isSung(const FoundPhone& phone)
{
    return phone.frames.count() > 0;
}

Segmentation betterOf(Segmentation cheap, const Segmentation& dear)
{
    constexpr float clearlyBetter = 0.5F; // half a phone that is not there
    const auto mismatchOf = [](const FoundPhone& phone) {
        return isSung(phone) ? phone.evidence.mismatch : mostPhraseMismatch;
    };
    float lead = 0;
    for (std::size_t first = 0, index = 0; index < dear.size(); ++index) {
        lead += mismatchOf(cheap[index]) - mismatchOf(dear[index]);
        const std::size_t next = index + 1;
        if (next < dear.size() && !(isSung(cheap[next]) && isSung(dear[next]) &&
                                    cheap[next].frames.first == dear[next].frames.first))
            continue;
        for (; first < next; ++first)
            cheap[first] = lead > clearlyBetter ? dear[first] : cheap[first];
        lead = 0;
    }
    return cheap;
}

} // namespace

Segmentation segmentationOf(const Utterance& utterance, const PhoneModel& model, StateScores& scores,
                            Progress& progress)
{
    constexpr float cheapFrameCost = 0.05F;
    constexpr float dearFrameCost = 0.5F;
    scores.setFillerFrameCost(cheapFrameCost);
    const Attempt cheap = attemptWith(utterance, model, scores, utterance.leeway, progress);
    if (!cheap.usesFiller)
        return cheap.phones;
    scores.setFillerFrameCost(dearFrameCost);
    Segmentation phones =
        betterOf(cheap.phones, attemptWith(utterance, model, scores, utterance.leeway, progress).phones);
    return utterance.leeway == Leeway::NothingSung || std::ranges::any_of(phones, isSung)
               ? phones
               : attemptWith(utterance, model, scores, Leeway::OtherSound, progress).phones;
}

} // namespace fushi
