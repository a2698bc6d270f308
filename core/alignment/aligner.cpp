#include "core/alignment/aligner.h"

#include "core/alignment/adaptation.h"
#include "core/alignment/boundary_search.h"
#include "core/alignment/doubt.h"
#include "core/alignment/state_path.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <numeric>
#include <utility>

namespace fushi {
namespace {

constexpr int adaptingRounds = 2;
/// For each round. A model that has not yet met the singer would leave some of his vowels to the filler, and
/// so never learn them; one that has must not stretch the text over other sound.
constexpr std::array<float, adaptingRounds + 1> fillerFrameCosts{0.3F, 0.15F, 0.05F};
constexpr double correctedWeight = 3;

/// What was heard of each singer.
using HeardSingers = std::vector<std::vector<HeardPhone>>;

FrameRange framesOf(TimeSpan span, const PhoneFeatures& features)
{
    const auto frameAt = [&](double seconds) {
        return seconds > 0 ? std::min(PhoneFeatures::frameAfter(seconds), features.frameCount()) : 0;
    };
    return {frameAt(span.startSeconds), frameAt(span.endSeconds)};
}

/// Each frame goes to the singer of the phone that lay nearest to it so far.
std::vector<ModelTurn> turnsOf(const Utterance& utterance, std::span<const PhoneModel> models)
{
    std::vector<ModelTurn> turns{{&models[utterance.text.front().singer], 0}};
    for (std::size_t index = 1; index < utterance.aligned.size(); ++index) {
        const TimeSpan gap{utterance.aligned[index - 1].span.endSeconds,
                           utterance.aligned[index].span.startSeconds};
        if (const PhoneModel* model = &models[utterance.text[index].singer]; model != turns.back().model) {
            turns.back().endFrame = framesOf({0, gap.middleSeconds()}, utterance.features).end;
            turns.push_back({model, 0});
        }
    }
    turns.back().endFrame = utterance.features.frameCount();
    return turns;
}

/// The units that are sung, and their frames.
struct Segmentation {
    UnitChain chain;
    Boundaries boundaries;

    FrameRange framesOf(int unit) const { return {boundaries.edges[unit], boundaries.edges[unit + 1]}; }
};

std::optional<Segmentation> segmentationOf(const Utterance& utterance, const PhoneModel& model,
                                           const StateScores& scores, Leeway leeway, Progress& progress)
{
    UnitChain chain = UnitChain::of(utterance, model, leeway);
    std::optional<RoughPath> rough = likeliestStatePath(chain.units, model, scores, progress);
    if (!rough)
        return std::nullopt;
    for (std::size_t unit = 0; unit < chain.units.size(); ++unit)
        chain.units[unit].filler = rough->fillers[unit];
    chain.dropUnsung(rough->edges);
    if (chain.units.size() == 1 && leeway != Leeway::NothingSung)
        return std::nullopt;
    Boundaries boundaries =
        bestBoundaries(chain.units, rough->edges, model, scores, utterance.features.noteChanges);
    return Segmentation{std::move(chain), std::move(boundaries)};
}

PhoneEvidence evidenceFor(int unit, const Segmentation& found, const StateScores& scores)
{
    if (unit == UnitChain::unsung)
        return {};
    const int hmm = found.chain.units[unit].hmm;
    const int frameCount = found.framesOf(unit).count();
    float sum = 0;
    forEachState(found.framesOf(unit), found.boundaries.mostEdgeFrames[unit],
                 [&](int state, FrameRange frames) {
                     sum = std::accumulate(scores.of(hmm, state) + frames.first,
                                           scores.of(hmm, state) + frames.end, sum);
                 });
    return {frameCount, -sum / static_cast<float>(frameCount), found.boundaries.margins[unit],
            found.chain.units[unit - 1].holdsFiller()};
}

std::vector<AlignedPhone> phonesOf(const Utterance& utterance, const Segmentation& found,
                                   const StateScores& scores)
{
    std::vector<PhoneEvidence> evidence;
    evidence.reserve(utterance.text.size());
    for (const int unit : found.chain.phoneUnits)
        evidence.push_back(evidenceFor(unit, found, scores));
    const std::vector<PhoneDoubt> doubts = doubtsOf(utterance.text, evidence);
    const double lastSeconds = (utterance.features.frameCount() - 1) * PhoneFeatures::stepSeconds;
    std::vector<AlignedPhone> phones;
    int lastFrame = -1;
    for (std::size_t index = 0; index < utterance.text.size(); ++index) {
        const WrittenPhone& phone = utterance.text[index];
        const double reachedSeconds = phones.empty() ? 0 : phones.back().span.endSeconds;
        if (doubts[index] == PhoneDoubt::Unsung) {
            phones.push_back({{reachedSeconds, reachedSeconds}, PhoneDoubt::Unsung});
            lastFrame = -1;
            continue;
        }
        const FrameRange frames = found.framesOf(found.chain.phoneUnits[index]);
        TimeSpan span{
            phone.fixedStartSeconds.value_or(PhoneFeatures::boundaryBefore(frames.first)),
            phone.fixedEndSeconds.value_or(std::min(PhoneFeatures::boundaryBefore(frames.end), lastSeconds))};
        if (std::exchange(lastFrame, frames.end) == frames.first) {
            // A fixed time lies between frames, and the neighbour meets it there, unless that is fixed too.
            span.startSeconds = phone.fixedStartSeconds.value_or(reachedSeconds);
            phones.back().span.endSeconds =
                utterance.text[index - 1].fixedEndSeconds.value_or(span.startSeconds);
        }
        phones.push_back({span, doubts[index]});
    }
    return phones;
}

bool isBesideFixedBoundary(std::span<const WrittenPhone> text, std::size_t index)
{
    return text[index].fixedStartSeconds || (index + 1 < text.size() && text[index + 1].fixedStartSeconds);
}

HeardSingers heardIn(const Utterance& utterance, const Segmentation& found, std::size_t singerCount)
{
    HeardSingers heard(singerCount);
    const auto add = [&](int singer, int unit, double weight) {
        if (!found.chain.units[unit].holdsFiller())
            heard[singer].push_back({&utterance.features, found.chain.units[unit].hmm, found.framesOf(unit),
                                     found.boundaries.mostEdgeFrames[unit], weight});
    };
    add(utterance.text.front().singer, 0, 1);
    for (std::size_t index = 0; index < utterance.text.size(); ++index) {
        const int unit = found.chain.phoneUnits[index];
        if (unit == UnitChain::unsung)
            continue;
        add(utterance.text[index].singer, unit,
            isBesideFixedBoundary(utterance.text, index) ? correctedWeight : 1);
        if (found.chain.units[unit + 1].isPause())
            add(utterance.text[index].singer, unit + 1, 1);
    }
    return heard;
}

HeardSingers alignOne(Utterance& utterance, std::span<const PhoneModel> models, float fillerFrameCost,
                      Progress& progress)
{
    const std::vector<ModelTurn> turns = turnsOf(utterance, models);
    utterance.aligned.clear();
    StateScores scores(turns, utterance.features, fillerFrameCost, progress);
    for (const TimeSpan span : utterance.notInText)
        scores.exclude(framesOf(span, utterance.features));
    std::optional<Segmentation> found =
        segmentationOf(utterance, models.front(), scores, utterance.leeway, progress);
    if (!found && utterance.leeway == Leeway::UnsungPhrases)
        found = segmentationOf(utterance, models.front(), scores, Leeway::OtherSound, progress);
    if (!found)
        return HeardSingers(models.size());
    utterance.aligned = phonesOf(utterance, *found, scores);
    return heardIn(utterance, *found, models.size());
}

} // namespace

void centreOnSinger(std::span<Utterance> utterances, const FeatureKind& kind)
{
    std::vector<PhoneFeatures*> features;
    for (Utterance& utterance : utterances)
        features.push_back(&utterance.features);
    subtractMeanCepstrum(features, kind);
}

double alignmentWorkPerSecond(Adaptation adaptation)
{
    return adaptation == Adaptation::On ? 1 + adaptingRounds : 1;
}

std::vector<PhoneModel> alignUtterances(std::span<Utterance> utterances, std::vector<PhoneModel> models,
                                        Adaptation adaptation, Progress& progress)
{
    for (const Utterance& utterance : utterances) {
        while (std::ssize(models) <= std::ranges::max(utterance.text, {}, &WrittenPhone::singer).singer)
            models.push_back(models.front());
    }
    std::vector<PhoneModel> current = models;
    for (int round = 0;; ++round) {
        std::vector<HeardSingers> heard(utterances.size());
        forEachInParallel(static_cast<int>(utterances.size()), [&](int index) {
            heard[index] = alignOne(utterances[index], current,
                                    fillerFrameCosts[adaptation == Adaptation::On ? round : 1], progress);
        });
        if (adaptation == Adaptation::Off || round == adaptingRounds)
            return current;
        for (std::size_t singer = 0; singer < models.size(); ++singer) {
            std::vector<HeardPhone> own;
            for (const HeardSingers& singers : heard)
                own.insert(own.end(), singers[singer].begin(), singers[singer].end());
            current[singer] = own.empty() ? models[singer] : adaptedModel(models[singer], own);
        }
    }
}

std::vector<PhoneModel> singersOf(const Utterance& utterance, const PhoneModel& model, int singerCount)
{
    HeardSingers heard(singerCount);
    for (std::size_t index = 0; index < utterance.aligned.size(); ++index) {
        const WrittenPhone& phone = utterance.text[index];
        heard[phone.singer].push_back({&utterance.features, model.find(phone.name).value(),
                                       framesOf(utterance.aligned[index].span, utterance.features),
                                       usualEdgeFrames,
                                       isBesideFixedBoundary(utterance.text, index) ? correctedWeight : 1});
    }
    std::vector<PhoneModel> singers;
    for (const std::vector<HeardPhone>& own : heard)
        singers.push_back(own.empty() ? model : adaptedModel(model, own));
    return singers;
}

} // namespace fushi
