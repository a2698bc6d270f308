#include "core/studies/shout/maths/addition.h"

#include "core/music/cents.h"
#include "core/signal/noise.h"
#include "core/studies/shout/maths/shout_filters.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

/// An added shout at one moment.
struct Shaking {
    AddedShout shout;
    double presence = 0; ///< 0 … 1
    double swing = 0;    ///< −1 … 1
};

Shaking shakingAt(const Stretches<AddedShout>& added, double seconds)
{
    const Stretch<AddedShout>* stretch = stretchAt(added, seconds);
    if (stretch == nullptr)
        return {};
    const auto& [span, shout] = *stretch;
    const double rampSeconds = std::min(shout.rampMs / 1000, span.lengthSeconds() / 2);
    const double inside =
        std::min(std::min(seconds - span.startSeconds, span.endSeconds - seconds) / rampSeconds, 1.0);
    const double presence = std::pow(std::sin(std::numbers::pi / 2 * inside), 2);
    constexpr double knotsPerSecond = 12;
    constexpr double slopeDeviation = std::numbers::sqrt2 / 3; // of smoothNoiseAt, for each knot
    const double cycles = shout.rateHz * seconds + shout.irregularityHz / (slopeDeviation * knotsPerSecond) *
                                                       smoothNoiseAt(knotsPerSecond * seconds, 7);
    return {shout, presence, presence * std::sin(2 * std::numbers::pi * cycles)};
}

double flutterShareAt(double hz)
{
    constexpr double everywhere = 0.2;
    constexpr double deviationOctaves = 1;
    return std::lerp(
        everywhere, 1.0,
        std::exp(-std::pow(std::log2(std::max(hz, 1.0) / octaveBandsHz[flutterBand]) / deviationOctaves, 2) /
                 2));
}

class ShoutingVoice final : public Voice {
public:
    ShoutingVoice(const Voice& plain, std::shared_ptr<const Stretches<AddedShout>> added)
        : m_plain(plain.clone()),
          m_added(std::move(added)),
          m_liftPerDb(plain.layout().binCount()),
          m_flutterPerDb(m_liftPerDb.size())
    {
        for (int bin = 0; bin < m_liftPerDb.size(); ++bin) {
            m_liftPerDb[bin] =
                static_cast<float>(std::numbers::ln10 / 10 * presenceShareAt(bin * plain.layout().binHz()));
            m_flutterPerDb[bin] =
                static_cast<float>(std::numbers::ln10 / 10 * flutterShareAt(bin * plain.layout().binHz()));
        }
    }

    SpectrumLayout layout() const override { return m_plain->layout(); }
    std::unique_ptr<Voice> clone() const override
    {
        return std::make_unique<ShoutingVoice>(*m_plain, m_added);
    }

    const VoiceFrame& frameAt(double seconds) override
    {
        const VoiceFrame& plain = m_plain->frameAt(seconds);
        const Shaking shaking = shakingAt(*m_added, seconds);
        if (shaking.presence == 0 || !plain.isVoiced)
            return plain;
        m_frame = plain;
        Eigen::Map<Eigen::ArrayXf> envelope(m_frame.envelope.data(), m_liftPerDb.size());
        envelope *= (static_cast<float>(shaking.presence * shaking.shout.presenceDb) * m_liftPerDb).exp();
        const float steadyPower = envelope.sum();
        envelope *= (static_cast<float>(shaking.swing * shaking.shout.flutterDb) * m_flutterPerDb).exp();
        m_frame.meanSquare *= envelope.sum() / steadyPower;
        return m_frame;
    }

private:
    std::unique_ptr<Voice> m_plain;
    std::shared_ptr<const Stretches<AddedShout>> m_added;
    // Natural logarithms of power, in each bin.
    Eigen::ArrayXf m_liftPerDb;
    Eigen::ArrayXf m_flutterPerDb;
    VoiceFrame m_frame;
};

} // namespace

Song withShoutAdded(Song song, const Stretches<AddedShout>& added)
{
    const auto shared = std::make_shared<const Stretches<AddedShout>>(added);
    song.frameSeconds = Song::shortestFrameSeconds;
    song.voice = std::make_shared<ShoutingVoice>(*song.voice, shared);
    song.f0Hz = [shared, plain = song.f0Hz](double seconds) {
        const Shaking shaking = shakingAt(*shared, seconds);
        return plain(seconds) * centsToRatio(shaking.swing * shaking.shout.pitchDepthCents);
    };
    return song;
}

} // namespace fushi
