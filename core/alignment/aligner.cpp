#include "core/alignment/aligner.h"

#include "core/alignment/adaptation.h"
#include "core/alignment/boundary_search.h"
#include "core/alignment/state_path.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <numeric>

namespace fushi {
namespace {

constexpr int adaptingRounds = 2;

struct UnitChain {
    std::vector<Unit> units;
    std::vector<int> phoneUnits; ///< the unit of each phone of the text
};

/// No unit may cross a fixed boundary.
void confineUnits(UnitChain& chain, std::span<const WrittenPhone> text, int frameCount)
{
    std::vector<Unit>& units = chain.units;
    const auto fixEdge = [&](int edge, std::optional<double> seconds) {
        if (seconds)
            units[edge].allowed.first = units[edge - 1].allowed.end =
                *seconds > 0 ? std::min(PhoneFeatures::frameAfter(*seconds), frameCount) : 0;
    };
    for (std::size_t index = 0; index < text.size(); ++index) {
        fixEdge(chain.phoneUnits[index], text[index].fixedStartSeconds);
        fixEdge(chain.phoneUnits[index] + 1, text[index].fixedEndSeconds);
    }
    for (std::size_t index = 1; index < units.size(); ++index) {
        units[index].allowed.first = std::max(units[index].allowed.first, units[index - 1].allowed.first);
        const std::size_t back = units.size() - 1 - index;
        units[back].allowed.end = std::min(units[back].allowed.end, units[back + 1].allowed.end);
    }
}

UnitChain unitsOf(const Utterance& utterance, const PhoneModel& model)
{
    constexpr float unexpectedPause = 4;
    constexpr float expectedPause = -3;
    const FrameRange all{0, utterance.features.frameCount()};
    const auto pause = [&, hmm = model.find(pausePhone).value()](float cost) {
        return Unit{hmm, PhoneClass::Pause, cost, all};
    };
    UnitChain chain{{pause(0)}, {}};
    for (std::size_t index = 0; index < utterance.text.size(); ++index) {
        const WrittenPhone& phone = utterance.text[index];
        if (index > 0) {
            // A consonant runs into its vowel, unless the user has parted them.
            const WrittenPhone& before = utterance.text[index - 1];
            const bool mayPause = classOf(before.name) == PhoneClass::Vowel || before.name == "cl" ||
                                  before.name == "q" || before.fixedEndSeconds;
            if (mayPause || phone.startsPhrase)
                chain.units.push_back(pause(phone.startsPhrase ? expectedPause : unexpectedPause));
        }
        chain.phoneUnits.push_back(static_cast<int>(chain.units.size()));
        chain.units.push_back({model.find(phone.name).value(), classOf(phone.name), 0, all});
    }
    chain.units.push_back(pause(0));
    confineUnits(chain, utterance.text, all.end);
    return chain;
}

float mismatchOf(const HeardPhone& heard, const StateScores& scores)
{
    float sum = 0;
    forEachState(heard.frames, heard.mostEdgeFrames, [&](int state, FrameRange frames) {
        sum = std::accumulate(scores.of(heard.hmm, state) + frames.first,
                              scores.of(heard.hmm, state) + frames.end, sum);
    });
    return -sum / static_cast<float>(std::max(heard.frames.count(), 1));
}

/// Returns what was heard in each unit, for the adaptation.
std::vector<HeardPhone> alignOne(Utterance& utterance, const PhoneModel& model, Progress& progress)
{
    constexpr float doubtfulMargin = 1.5F;
    constexpr double correctedWeight = 3;
    utterance.aligned.clear();
    if (Unit::leastFrames * std::ssize(utterance.text) > utterance.features.frameCount())
        return {};
    const UnitChain chain = unitsOf(utterance, model);
    const StateScores scores(model, utterance.features, progress);
    const std::optional<UnitEdges> rough = likeliestStatePath(chain.units, model, scores, progress);
    if (!rough)
        return {};
    const Boundaries found =
        bestBoundaries(chain.units, *rough, model, scores, utterance.features.noteChanges);
    std::vector<HeardPhone> heard;
    for (std::size_t unit = 0; unit < chain.units.size(); ++unit)
        heard.push_back({&utterance.features,
                         chain.units[unit].hmm,
                         {found.edges[unit], found.edges[unit + 1]},
                         found.mostEdgeFrames[unit]});

    const double lastSeconds = (utterance.features.frameCount() - 1) * PhoneFeatures::stepSeconds;
    for (std::size_t index = 0; index < utterance.text.size(); ++index) {
        const WrittenPhone& phone = utterance.text[index];
        HeardPhone& own = heard[chain.phoneUnits[index]];
        TimeSpan span{phone.fixedStartSeconds.value_or(PhoneFeatures::boundaryBefore(own.frames.first)),
                      phone.fixedEndSeconds.value_or(
                          std::min(PhoneFeatures::boundaryBefore(own.frames.end), lastSeconds))};
        if (index > 0 && heard[chain.phoneUnits[index - 1]].frames.end == own.frames.first) {
            // A fixed time lies between frames, and the neighbour meets it there.
            span.startSeconds = phone.fixedStartSeconds.value_or(utterance.aligned.back().span.endSeconds);
            utterance.aligned.back().span.endSeconds = span.startSeconds;
        }
        utterance.aligned.push_back(
            {span, !phone.fixedStartSeconds && found.margins[chain.phoneUnits[index]] < doubtfulMargin,
             mismatchOf(own, scores)});
        if (phone.fixedStartSeconds) {
            own.weight = correctedWeight;
            heard[chain.phoneUnits[index > 0 ? index - 1 : 0]].weight = correctedWeight;
        }
    }
    return heard;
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

PhoneModel alignUtterances(std::span<Utterance> utterances, const PhoneModel& model, Adaptation adaptation,
                           Progress& progress)
{
    PhoneModel current = model;
    for (int round = 0;; ++round) {
        std::vector<std::vector<HeardPhone>> heard(utterances.size());
        forEachInParallel(static_cast<int>(utterances.size()),
                          [&](int index) { heard[index] = alignOne(utterances[index], current, progress); });
        if (adaptation == Adaptation::Off || round == adaptingRounds)
            return current;
        std::vector<HeardPhone> all;
        for (const std::vector<HeardPhone>& phones : heard)
            all.insert(all.end(), phones.begin(), phones.end());
        current = adaptedModel(model, all);
    }
}

bool isMismatch(std::span<const AlignedPhone> phones)
{
    constexpr float usualLimit = 0.6F; // a true text has 0.1 to 0.35, and another song's 0.9 or more
    float sum = 0;
    for (const AlignedPhone& phone : phones)
        sum += phone.mismatch;
    return sum > usualLimit * static_cast<float>(phones.size());
}

} // namespace fushi
