#include "core/alignment/state_scores.h"

#include "core/alignment/mixture.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

namespace fushi {

StateScores::StateScores(const PhoneModel& model, const PhoneFeatures& features, Progress& progress)
    : m_frameCount(features.frameCount()), m_scores(model.phones.size() * PhoneHmm::stateCount * m_frameCount)
{
    constexpr int blockFrames = 256;
    constexpr float acousticScale = 0.12F;
    constexpr float leastLog = -30;
    std::vector<Mixture> mixtures;
    for (const PhoneHmm& phone : model.phones) {
        for (const PhoneState& state : phone.states)
            mixtures.emplace_back(state);
    }
    Eigen::Map<Eigen::MatrixXf> scores(m_scores.data(), m_frameCount, std::ssize(mixtures));
    forEachInParallel((m_frameCount + blockFrames - 1) / blockFrames, [&](int block) {
        const FrameRange range{block * blockFrames, std::min((block + 1) * blockFrames, m_frameCount)};
        const Eigen::MatrixXf frames = Mixture::withSquares(Mixture::framesOf(features, range));
        Eigen::MatrixXf logs(range.count(), scores.cols());
        for (Eigen::Index state = 0; state < logs.cols(); ++state)
            logs.col(state) = mixtures[state].logLikelihoods(frames);
        const Eigen::VectorXf best = logs.rowwise().maxCoeff();
        // A soft floor: far below it, the order of the states still counts a little.
        scores.middleRows(range.first, range.count()) =
            acousticScale * leastLog * ((logs.colwise() - best).array() / leastLog).log1p();
        progress.advance(range.count() * PhoneFeatures::stepSeconds);
    });
}

} // namespace fushi
