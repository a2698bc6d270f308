#include "core/studies/shout/maths/suppression.h"

#include "core/music/cents.h"
#include "core/studies/shout/maths/shout_filters.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

constexpr float nepersPerDb = std::numbers::ln10_v<float> / 10; // of power

/// 0 at the span's ends, and 1 from that far inside it.
double insideShare(TimeSpan span, double seconds, double rampSeconds)
{
    return std::clamp(std::min(seconds - span.startSeconds, span.endSeconds - seconds) / rampSeconds, 0.0,
                      1.0);
}

/// What the pitch and the voice share: the filters and amounts at each time.
class Scaling {
public:
    struct Filters {
        std::optional<std::array<float, FineFrames::reach + 1>> taps; ///< none unless it shouts
        Eigen::ArrayXf equaliser;                                     ///< in nepers, on the frames' grid
        double flutterTransfer = 1;
        bool actsWithoutPitch = false; ///< at a rate that was given, F acts on noise too
    };

    Scaling(const Shout& shout, std::shared_ptr<const FineFrames> frames)
        : m_shout(shout), m_frames(std::move(frames)), m_filters(shout.passages.size() + 1)
    {
        for (const TimeSpan span : spansSungFinely(shout))
            m_spans.push_back({span, true});
    }

    const FineFrames& frames() const { return *m_frames; }

    /// How far the fine analysis stands in for the song's own.
    double fineShareAt(double seconds) const
    {
        constexpr double rampSeconds = 0.01;
        const Stretch<bool>* stretch = stretchAt(m_spans, seconds);
        return stretch != nullptr ? insideShare(stretch->span, seconds, rampSeconds) : 0;
    }

    /// Null outside the passages.
    std::shared_ptr<const Filters> filtersAt(double seconds) const
    {
        const auto* stretch = stretchAt(m_shout.passages, seconds);
        return stretch == nullptr ? nullptr
                                  : m_filters.at(static_cast<int>(stretch - m_shout.passages.data()),
                                                 [&] { return filtersFor(*stretch->value); });
    }

    /// At a stretch's ends it glides to intact, or halfway to the stretch that it touches.
    double amountAt(double seconds, double ShoutAmounts::*feature) const
    {
        constexpr double rampSeconds = 0.03;
        const Stretch<ShoutAmounts>* stretch = stretchAt(m_shout.amounts, seconds);
        if (stretch == nullptr)
            return 1;
        const TimeSpan span = stretch->span;
        const Stretch<ShoutAmounts>* neighbour = stretchAt(
            m_shout.amounts, seconds < span.middleSeconds() ? span.startSeconds - 1e-6 : span.endSeconds);
        const double own = stretch->value.*feature;
        return std::lerp(neighbour != nullptr ? (own + neighbour->value.*feature) / 2 : 1, own,
                         insideShare(span, seconds, rampSeconds));
    }

    double centsAt(int frame) const
    {
        const std::shared_ptr<const FineFrames::PitchBlock> pitch = m_frames->pitchAround(frame);
        const double seconds = frame * FineFrames::stepSeconds;
        const double change = amountAt(seconds, &ShoutAmounts::q) - 1;
        const std::shared_ptr<const Filters> filters = change != 0 ? filtersAt(seconds) : nullptr;
        double cents = pitch->centsAt(frame);
        if (filters && filters->taps)
            forEachTap(*filters, pitch->runAround(frame), frame, [&](int other, float tap) {
                cents += change * tap * (pitch->centsAt(other) - pitch->centsAt(frame));
            });
        return cents;
    }

    /// Beyond the run its last frame is held. Near its ends the filter fades, or it would blur the onsets.
    template <typename Add>
    static void forEachTap(const Filters& filters, FrameRange run, int frame, Add&& add)
    {
        constexpr float fadeFrames = 12;
        const float share =
            std::min(static_cast<float>(std::min(frame - run.first, run.end - 1 - frame)) / fadeFrames, 1.0F);
        for (int lag = -FineFrames::reach; lag <= FineFrames::reach && share > 0; ++lag)
            add(std::clamp(frame + lag, run.first, run.end - 1), share * (*filters.taps)[std::abs(lag)]);
    }

private:
    Filters filtersFor(const ShoutPassage& passage) const
    {
        constexpr double leastTransfer = 0.6; // more would bring up the noise
        const std::vector<double> gainsDb = equaliserGainsDb(
            differenceToRemoveDb(passage), m_frames->gridHz(), m_frames->layout().sampleRate);
        Filters filters{
            std::nullopt,
            nepersPerDb *
                Eigen::Map<const Eigen::ArrayXd>(gainsDb.data(), std::ssize(gainsDb)).cast<float>()};
        if (passage.shouts()) {
            const ModulationFilter filter = ModulationFilter::forPassage(passage);
            filters.taps = filter.removedPartTaps();
            if (passage.measures->f0Hz > 0)
                filters.flutterTransfer =
                    std::max(envelopeTransfer(filter.poleHz, passage.measures->f0Hz), leastTransfer);
            filters.actsWithoutPitch = passage.givenRateHz.has_value();
        }
        return filters;
    }

    Shout m_shout;
    std::shared_ptr<const FineFrames> m_frames;
    Stretches<bool> m_spans;
    BlockCache<Filters> m_filters;
};

class ScaledVoice final : public Voice {
public:
    ScaledVoice(const Voice& outside, std::shared_ptr<const Scaling> scaling)
        : m_outside(outside.clone()), m_scaling(std::move(scaling)), m_frames(m_scaling->frames())
    {
        m_frame.envelope.resize(m_frames.layout().binCount());
        m_frame.noiseShare.resize(m_frames.layout().binCount());
    }

    SpectrumLayout layout() const override { return m_frames.layout(); }
    std::unique_ptr<Voice> clone() const override
    {
        return std::make_unique<ScaledVoice>(*m_outside, m_scaling);
    }

    const VoiceFrame& frameAt(double seconds) override
    {
        if (m_scaling->fineShareAt(seconds) == 0)
            return m_outside->frameAt(seconds);
        const auto frame = static_cast<int>(std::lround(seconds / FineFrames::stepSeconds));
        const FrameRange run = m_frames.pitchAround(frame)->runAround(frame);
        const Eigen::Index pointCount = m_frames.rowLength() - 1;
        Eigen::ArrayXf levels = rowOf(frame);
        if (const std::shared_ptr<const Scaling::Filters> filters = m_scaling->filtersAt(seconds)) {
            if (filters->taps) {
                const auto change = static_cast<float>(
                    m_scaling->amountAt(seconds, &ShoutAmounts::f) / filters->flutterTransfer - 1);
                const FrameRange around{std::max(frame - FineFrames::reach, 0),
                                        frame + FineFrames::reach + 1};
                Scaling::forEachTap(*filters, run.count() == 0 && filters->actsWithoutPitch ? around : run,
                                    frame,
                                    [&](int other, float tap) { levels += change * tap * rowOf(other); });
            }
            levels.head(pointCount) +=
                static_cast<float>(1 - m_scaling->amountAt(seconds, &ShoutAmounts::e)) * filters->equaliser;
        }
        constexpr float leastLevel = -37; // the envelope's own floor
        constexpr float mostLevel = 30;
        levels = levels.max(leastLevel).min(mostLevel).exp();
        m_frame.isVoiced = run.count() > 0;
        m_frame.meanSquare = levels[pointCount];
        spread(levels.data(), m_frame.envelope);
        spread(&(*m_frames.noiseShares(
                   frame / FineFrames::framesPerBlock))[frame % FineFrames::framesPerBlock /
                                                        FineFrames::framesPerNoiseRow * pointCount],
               m_frame.noiseShare);
        return m_frame;
    }

private:
    Eigen::Map<const Eigen::ArrayXf> rowOf(int frame)
    {
        const int block = frame / FineFrames::framesPerBlock;
        auto& [number, rows] = m_nearBlocks[block % m_nearBlocks.size()];
        if (!rows || number != block) {
            rows = m_frames.levels(block);
            number = block;
        }
        return {&(*rows)[static_cast<std::size_t>(frame % FineFrames::framesPerBlock) * m_frames.rowLength()],
                m_frames.rowLength()};
    }

    /// From the frames' grid to the bins.
    void spread(const float* values, std::vector<float>& bins) const
    {
        const std::vector<double>& grid = m_frames.gridHz();
        const double binHz = m_frames.layout().binHz();
        std::size_t point = 1;
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            const double hz = static_cast<double>(bin) * binHz;
            while (point + 1 < grid.size() && grid[point] < hz)
                ++point;
            const auto share =
                static_cast<float>(std::min((hz - grid[point - 1]) / (grid[point] - grid[point - 1]), 1.0));
            bins[bin] = std::min((1 - share) * values[point - 1] + share * values[point],
                                 std::max(values[point - 1], values[point]));
        }
    }

    std::unique_ptr<Voice> m_outside;
    std::shared_ptr<const Scaling> m_scaling;
    const FineFrames& m_frames;
    std::array<std::pair<int, std::shared_ptr<const FineFrames::Rows>>, 4> m_nearBlocks;
    VoiceFrame m_frame;
};

std::vector<TimeSpan> spansWithAdded(Stretches<bool> stretches, const Shout& shout)
{
    for (const Stretch<AddedShout>& added : shout.added)
        setStretch<bool>(stretches, added.span, true);
    std::vector<TimeSpan> spans(stretches.size());
    std::ranges::transform(stretches, spans.begin(), &Stretch<bool>::span);
    return spans;
}

} // namespace

std::vector<TimeSpan> spansSungFinely(const Shout& shout)
{
    Stretches<bool> stretches;
    for (const auto& [span, passage] : shout.passages) {
        if (passage->shouts()) {
            stretches.push_back({span, true});
            continue;
        }
        for (const Stretch<ShoutAmounts>& amounts : stretchesIn(shout.amounts, span)) {
            if (passage->plainSource == PlainSource::OtherTake)
                setStretch<bool>(stretches, amounts.span.clampedTo(span), true);
        }
    }
    return spansWithAdded(std::move(stretches), shout);
}

std::vector<TimeSpan> spansOfChangedShout(const Shout& shout)
{
    Stretches<bool> stretches;
    for (const TimeSpan span : spansSungFinely(shout)) {
        for (const Stretch<ShoutAmounts>& amounts : stretchesIn(shout.amounts, span)) {
            if (amounts.value != ShoutAmounts())
                setStretch<bool>(stretches, amounts.span.clampedTo(span), true);
        }
    }
    return spansWithAdded(std::move(stretches), shout);
}

Song withShoutScaled(Song song, const Shout& shout, std::shared_ptr<const FineFrames> frames,
                     bool hasOwnVoice)
{
    const auto scaling = std::make_shared<const Scaling>(shout, std::move(frames));
    song.frameSeconds = FineFrames::stepSeconds;
    if (hasOwnVoice)
        song.voice = std::make_shared<ScaledVoice>(*song.voice, scaling);
    // As a change to the track, so that the song's other changes to it stay.
    song.f0Hz = [scaling, sung = song.f0Hz](double seconds) {
        const double share = scaling->fineShareAt(seconds);
        const double trackHz = share > 0 ? scaling->frames().track().f0HzAt(seconds) : 0;
        if (trackHz == 0)
            return sung(seconds);
        const double position = seconds / FineFrames::stepSeconds;
        const auto frame = static_cast<int>(position);
        const double cents =
            std::lerp(scaling->centsAt(frame), scaling->centsAt(frame + 1), position - frame);
        return sung(seconds) * (std::isnan(cents) ? 1 : centsToRatio(share * (cents - hzToCents(trackHz))));
    };
    return song;
}

} // namespace fushi
