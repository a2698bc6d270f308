#include "core/alignment/aligner.h"

#include "core/alignment/adaptation.h"
#include "core/alignment/phone_set.h"
#include "core/alignment/segmentation.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <utility>

namespace fushi {
namespace {

constexpr int adaptingRounds = 2;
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

std::vector<AlignedPhone> phonesOf(const Utterance& utterance, const Segmentation& found)
{
    std::vector<PhoneEvidence> evidence;
    evidence.reserve(utterance.text.size());
    for (const FoundPhone& phone : found)
        evidence.push_back(phone.evidence);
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
        const FrameRange frames = found[index].frames;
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

HeardSingers heardIn(const Utterance& utterance, const Segmentation& found,
                     std::span<const PhoneModel> models)
{
    HeardSingers heard(models.size());
    const int pause = models.front().find(pausePhone).value();
    for (std::size_t index = 0; index < found.size(); ++index) {
        const FoundPhone& phone = found[index];
        std::vector<HeardPhone>& own = heard[utterance.text[index].singer];
        own.push_back({&utterance.features, phone.hmm, phone.frames, phone.mostEdgeFrames,
                       isBesideFixedBoundary(utterance.text, index) ? correctedWeight : 1});
        for (const FrameRange frames : {phone.pauseBefore, phone.finalPause})
            own.push_back({&utterance.features, pause, frames, phone.mostEdgeFrames});
    }
    return heard;
}

HeardSingers alignOne(Utterance& utterance, std::span<const PhoneModel> models, Progress& progress)
{
    StateScores scores(turnsOf(utterance, models), utterance.features, progress);
    for (const TimeSpan span : utterance.notInText)
        scores.exclude(framesOf(span, utterance.features));
    const Segmentation found = segmentationOf(utterance, models.front(), scores, progress);
    utterance.aligned = found.empty() ? std::vector<AlignedPhone>() : phonesOf(utterance, found);
    return heardIn(utterance, found, models);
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
        forEachInParallel(static_cast<int>(utterances.size()),
                          [&](int index) { heard[index] = alignOne(utterances[index], current, progress); });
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
