#include "core/alignment/state_scores.h"

#include "core/alignment/mixture.h"
#include "core/alignment/phone_set.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <map>
#include <numeric>

namespace fushi {

StateScores::StateScores(int frameCount, int stateCount, int pause)
    : m_frameCount(frameCount),
      m_stateCount(stateCount),
      m_pause(pause),
      m_scores(static_cast<std::size_t>(stateCount + ExtraCount) * frameCount)
{
}

StateScores::StateScores(std::span<const ModelTurn> turns, const PhoneFeatures& features, Progress& progress)
    : StateScores(features.frameCount(),
                  static_cast<int>(turns.front().model->phones.size()) * PhoneHmm::stateCount,
                  turns.front().model->find(pausePhone).value())
{
    constexpr int blockFrames = 256;
    std::map<const PhoneModel*, std::vector<Mixture>> mixtures;
    std::vector<std::pair<const PhoneModel*, FrameRange>> blocks;
    int frame = 0;
    for (const auto& [model, endFrame] : turns) {
        for (std::vector<Mixture>& own = mixtures[model]; std::ssize(own) < m_stateCount;)
            own.emplace_back(
                model->phones[own.size() / PhoneHmm::stateCount].states[own.size() % PhoneHmm::stateCount]);
        for (; frame < endFrame; frame = blocks.back().second.end)
            blocks.emplace_back(model, FrameRange{frame, std::min(frame + blockFrames, endFrame)});
    }
    forEachInParallel(static_cast<int>(blocks.size()), [&](int index) {
        const auto& [model, frames] = blocks[index];
        scoreBlock(mixtures.at(model), features, frames);
        progress.advance(frames.count() * PhoneFeatures::stepSeconds);
    });
    scoreFreePhones();
    setFillerFrameCost(0);
    scoreFillerEdges();
}

void StateScores::scoreBlock(std::span<const Mixture> mixtures, const PhoneFeatures& features,
                             FrameRange frames)
{
    constexpr float acousticScale = 0.12F;
    constexpr float leastLog = -30;
    const Eigen::MatrixXf values = Mixture::withSquares(Mixture::framesOf(features, frames));
    Eigen::MatrixXf logs(frames.count(), m_stateCount);
    for (int state = 0; state < m_stateCount; ++state)
        logs.col(state) = mixtures[state].logLikelihoods(values);
    const Eigen::VectorXf best = logs.rowwise().maxCoeff();
    // A soft floor: far below it, the order of the states still counts a little.
    logs.array() = acousticScale * leastLog * ((logs.colwise() - best).array() / leastLog).log1p();
    Eigen::Map<Eigen::MatrixXf>(m_scores.data(), m_frameCount, m_stateCount)
        .middleRows(frames.first, frames.count()) = logs;
}

void StateScores::scoreFreePhones()
{
    // See docs/noh-method.md for how the filler's costs were chosen.
    constexpr float newPhoneCost = 4;

    constexpr float edgeCost = 0.5F; // a way in or out is not to be held
    std::vector<float> paths(m_stateCount /
                             PhoneHmm::stateCount); // the best into each phone, less the best of all
    for (int frame = 0; frame < m_frameCount; ++frame) {
        for (int phone = 0; phone < std::ssize(paths); ++phone)
            paths[phone] = std::max(paths[phone], -newPhoneCost) +
                           std::max({of(phone, 0)[frame] - edgeCost, of(phone, 1)[frame],
                                     of(phone, 2)[frame] - edgeCost});
        const float gain = std::ranges::max(paths);
        for (float& path : paths)
            path -= gain;
        m_freePhones.push_back(gain);
    }
}

void StateScores::setFillerFrameCost(float cost)
{
    for (int frame = 0; frame < m_frameCount; ++frame)
        column(m_stateCount + Filler)[frame] = std::max(m_freePhones[frame] - cost, of(m_pause, 1)[frame]);
}

void StateScores::scoreFillerEdges()
{
    constexpr int pauseFrames = 10;
    constexpr float dearest = 20;
    const float* pause = of(m_pause, 1);
    for (int frame = 0; frame < m_frameCount; ++frame) {
        column(m_stateCount + FillerStart)[frame] =
            std::max(std::reduce(pause + std::max(frame - pauseFrames, 0), pause + frame), -dearest);
        column(m_stateCount + FillerEnd)[frame] = std::max(
            std::reduce(pause + frame, pause + std::min(frame + pauseFrames, m_frameCount)), -dearest);
    }
}

void StateScores::exclude(FrameRange frames)
{
    constexpr float excludedScore = -100; // finite, so that a fixed boundary can still overrule it
    for (int index = 0; index < m_stateCount + ExtraCount; ++index)
        std::fill(column(index) + frames.first, column(index) + frames.end,
                  index >= m_stateCount || index / PhoneHmm::stateCount == m_pause ? 0 : excludedScore);
}

StateScores StateScores::coarsened(int stepFrames) const
{
    StateScores coarse((m_frameCount + stepFrames - 1) / stepFrames, m_stateCount, m_pause);
    for (int index = 0; index < m_stateCount; ++index) {
        const int phone = index / PhoneHmm::stateCount;
        for (int frame = 0; frame < m_frameCount; ++frame)
            coarse.column(index)[frame / stepFrames] +=
                std::max({of(phone, 0)[frame], of(phone, 1)[frame], of(phone, 2)[frame]});
    }
    for (int frame = 0; frame < m_frameCount; ++frame) {
        coarse.column(m_stateCount + Filler)[frame / stepFrames] += filler()[frame];
        for (const int edge : {m_stateCount + FillerStart, m_stateCount + FillerEnd})
            coarse.column(edge)[frame / stepFrames] = column(edge)[frame];
    }
    return coarse;
}

} // namespace fushi
