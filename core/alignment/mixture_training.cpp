#include "core/alignment/mixture_training.h"

#include "core/alignment/mixture.h"
#include "core/alignment/phone_set.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"

#include <map>
#include <numeric>

namespace fushi {
namespace {

/// All that the examples have of one phone.
struct PhoneFrames {
    std::array<std::vector<float>, PhoneHmm::stateCount> states;
    std::vector<int> sungLengths;
    std::vector<int> lengths;

    void add(const LabelledFeatures& example, TimeSpan span)
    {
        constexpr int enoughFrames = 24; // of one held body, whose frames are much alike
        const PhoneFeatures& features = example.features;
        const FrameRange range{span.startSeconds > 0 ? PhoneFeatures::frameAfter(span.startSeconds) : 0,
                               std::min(PhoneFeatures::frameAfter(span.endSeconds), features.frameCount())};
        if (range.count() <= 0)
            return;
        (example.isSung ? sungLengths : lengths).push_back(range.count());
        forEachState(range, usualEdgeFrames, [&](int state, FrameRange frames) {
            for (int frame = frames.first; frame < frames.end; frame += frames.count() / enoughFrames + 1)
                states[state].insert(states[state].end(), features.frame(frame), features.frame(frame + 1));
        });
    }
};

std::map<std::string, PhoneFrames> framesByPhone(std::span<const LabelledFeatures* const> examples)
{
    std::map<std::string, PhoneFrames> phones;
    for (const LabelledFeatures* example : examples) {
        double seconds = 0;
        for (const TimedPhone& phone : example->phones) {
            if (phone.span.startSeconds > seconds)
                phones[pausePhone].add(*example, {seconds, phone.span.startSeconds});
            phones[phone.name].add(*example, phone.span);
            seconds = phone.span.endSeconds;
        }
        phones[pausePhone].add(*example,
                               {seconds, example->features.frameCount() * PhoneFeatures::stepSeconds});
    }
    return phones;
}

Eigen::ArrayXf varianceFloors(std::span<const LabelledFeatures* const> examples, const FeatureKind& kind)
{
    const Eigen::Index size = kind.size();
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(2 * size);
    double count = 0;
    for (const LabelledFeatures* example : examples) {
        sums +=
            Mixture::withSquares(Mixture::framesOf(example->features, {0, example->features.frameCount()}))
                .cast<double>()
                .rowwise()
                .sum()
                .array();
        count += example->features.frameCount();
    }
    Eigen::ArrayXf floors =
        (0.04 * (sums.tail(size) / count - (sums.head(size) / count).square())).cast<float>().max(1e-6F);
    // Voicing is 0 or 1, and would have no variance at all.
    for (int order = 0; order <= kind.deltaOrders && !kind.isMfcc; ++order)
        floors[(order + 1) * kind.staticCount() - 1] *= 8;
    return floors;
}

void reestimate(PhoneState& state, const Eigen::Ref<const Eigen::MatrixXf>& frames,
                const Eigen::ArrayXf& floors)
{
    constexpr double leastFrames = 2;
    MixtureSums sums(state);
    sums.add(Mixture(state), frames);
    const Eigen::Index size = frames.rows();
    state = {};
    for (Eigen::Index gaussian = 0; gaussian < sums.counts.size(); ++gaussian) {
        if (sums.counts[gaussian] < std::min(leastFrames, sums.counts.maxCoeff()))
            continue;
        const Eigen::ArrayXd moments = sums.sums.col(gaussian) / sums.counts[gaussian];
        const Eigen::ArrayXf mean = moments.head(size).cast<float>();
        const Eigen::ArrayXf variance =
            (moments.tail(size) - moments.head(size).square()).cast<float>().max(floors);
        state.weights.push_back(static_cast<float>(sums.counts[gaussian] / sums.counts.sum()));
        state.means.insert(state.means.end(), mean.begin(), mean.end());
        state.variances.insert(state.variances.end(), variance.begin(), variance.end());
    }
}

/// The heaviest Gaussian becomes two, at μ ± 0.2σ.
void splitHeaviest(PhoneState& state, std::size_t size)
{
    const auto heaviest =
        static_cast<std::size_t>(std::ranges::max_element(state.weights) - state.weights.begin());
    state.weights[heaviest] /= 2;
    state.weights.push_back(state.weights[heaviest]);
    for (std::size_t index = heaviest * size; index < (heaviest + 1) * size; ++index) {
        const float variance = state.variances[index];
        state.variances.push_back(variance);
        state.means.push_back(state.means[index] + 0.2F * std::sqrt(variance));
        state.means[index] -= 0.2F * std::sqrt(variance);
    }
}

PhoneState trainedState(const std::vector<float>& values, const Eigen::ArrayXf& floors, int mostGaussians,
                        Progress& progress)
{
    constexpr Eigen::Index framesPerGaussian = 200;
    constexpr int iterations = 5;
    const auto size = static_cast<std::size_t>(floors.size());
    const Eigen::Map<const Eigen::MatrixXf> frames(values.data(), floors.size(),
                                                   std::ssize(values) / floors.size());
    const auto wanted =
        static_cast<int>(std::clamp<Eigen::Index>(frames.cols() / framesPerGaussian, 1, mostGaussians));
    PhoneState state{{1}, std::vector<float>(size, 0), std::vector<float>(size, 1)};
    reestimate(state, frames, floors);
    for (int count = 1; count < wanted;) {
        count = std::min(2 * count, wanted);
        while (state.gaussianCount() < count)
            splitHeaviest(state, size);
        for (int iteration = 0; iteration < iterations; ++iteration) {
            progress.advance(0);
            reestimate(state, frames, floors);
        }
    }
    return state;
}

} // namespace

PhoneModel trainMixtures(std::span<const LabelledFeatures* const> examples, const FeatureKind& kind,
                         int mostGaussians, Progress& progress)
{
    std::map<std::string, PhoneFrames> byPhone = framesByPhone(examples);
    // A rare phone is better served by its stand-in, if it has one.
    constexpr std::size_t enoughExamples = 20;
    const auto countOf = [&](const std::string& name) {
        return byPhone.contains(name) ? byPhone.at(name).lengths.size() + byPhone.at(name).sungLengths.size()
                                      : 0;
    };
    PhoneModel model{kind, {}};
    for (const auto& [name, frames] : byPhone) {
        const bool hasStandIn = name != pausePhone && countOf(spellingsOf(name).back()) > countOf(name) &&
                                countOf(name) < enoughExamples;
        if (countOf(name) > 0 && !hasStandIn)
            model.phones.push_back({name, {}});
    }
    const Eigen::ArrayXf floors = varianceFloors(examples, kind);
    const int stateCount = PhoneHmm::stateCount * static_cast<int>(model.phones.size());
    forEachInParallel(stateCount, [&](int index) {
        PhoneHmm& phone = model.phones[index / PhoneHmm::stateCount];
        const int state = index % PhoneHmm::stateCount;
        const PhoneFrames& frames = byPhone.at(phone.name);
        // A phone that is always very brief has nothing for some of its states.
        const std::vector<float>& values =
            frames.states[state].empty() ? frames.states[state == 1 ? 0 : 1] : frames.states[state];
        phone.states[state] = trainedState(values, floors, mostGaussians, progress);
        const auto usualFrames =
            static_cast<float>(median(frames.sungLengths.empty() ? frames.lengths : frames.sungLengths));
        const float edgeFrames = std::min<float>(usualFrames / 3, usualEdgeFrames);
        phone.states[state].usualFrames =
            std::max(state == 1 ? usualFrames - 2 * edgeFrames : edgeFrames, 1.0F);
        progress.advance(1.0 / stateCount);
    });
    return model;
}

} // namespace fushi
