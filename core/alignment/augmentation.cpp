#include "core/alignment/augmentation.h"

#include "core/alignment/phone_set.h"
#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/vocoder/sung_audio.h"

#include <numbers>

namespace fushi {
namespace {

class Draws {
public:
    explicit Draws(std::uint64_t seed) : m_next(static_cast<std::int64_t>(seed << 24U)) {}

    double between(double least, double most)
    {
        return std::lerp(least, most, (noiseAt(++m_next) + 1) / 2.0);
    }
    double logBetween(double least, double most)
    {
        return std::exp(between(std::log(least), std::log(most)));
    }
    bool chance(double share) { return between(0, 1) < share; }

private:
    std::int64_t m_next;
};

/// Pairs of a new time and the old one that it sings, both rising.
struct TimeMap {
    std::vector<std::pair<double, double>> knots{{0, 0}};

    void extendTo(double oldSeconds, double slowness)
    {
        if (oldSeconds > knots.back().second)
            knots.emplace_back(knots.back().first + slowness * (oldSeconds - knots.back().second),
                               oldSeconds);
    }

    double oldSecondsAt(double seconds) const
    {
        const auto after = std::ranges::upper_bound(knots, seconds, {}, &std::pair<double, double>::first);
        if (after == knots.begin() || after == knots.end())
            return after == knots.begin() ? seconds : knots.back().second;
        const auto before = std::prev(after);
        return std::lerp(before->second, after->second,
                         (seconds - before->first) / (after->first - before->first));
    }
};

class AlteredVoice final : public Voice {
public:
    AlteredVoice(std::unique_ptr<Voice> voice, std::shared_ptr<const TimeMap> times, double formantRatio,
                 double tilt)
        : m_voice(std::move(voice)),
          m_times(std::move(times)),
          m_formantRatio(formantRatio),
          m_tilt(tilt),
          m_gains(layout().binCount())
    {
        for (std::size_t bin = 0; bin < m_gains.size(); ++bin)
            m_gains[bin] =
                static_cast<float>(std::pow(1 + static_cast<double>(bin) * layout().binHz() / 500, tilt));
    }

    SpectrumLayout layout() const override { return m_voice->layout(); }
    std::unique_ptr<Voice> clone() const override
    {
        return std::make_unique<AlteredVoice>(m_voice->clone(), m_times, m_formantRatio, m_tilt);
    }

    const VoiceFrame& frameAt(double seconds) override
    {
        const VoiceFrame& source = m_voice->frameAt(m_times->oldSecondsAt(seconds));
        m_frame = source;
        const std::size_t highest =
            source.envelope.size() * 93 / 100; // above it, resampling has left nothing
        for (std::size_t bin = 0; bin < source.envelope.size(); ++bin) {
            const std::size_t from =
                std::min<std::size_t>(std::lround(static_cast<double>(bin) / m_formantRatio), highest);
            m_frame.envelope[bin] = source.envelope[from] * m_gains[bin];
            m_frame.noiseShare[bin] = source.noiseShare[from];
        }
        return m_frame;
    }

private:
    std::unique_ptr<Voice> m_voice;
    std::shared_ptr<const TimeMap> m_times;
    double m_formantRatio;
    double m_tilt;
    std::vector<float> m_gains;
    VoiceFrame m_frame;
};

/// Vowels are held in their middles, as a singer holds them. Returns the phones at their new times.
std::vector<TimedPhone> stretch(const LabelledAudio& original, TimeMap& times, Draws& draws)
{
    constexpr double wayInSeconds = 0.025;
    const double consonantSlowness =
        draws.chance(0.5) ? draws.logBetween(0.9, 1.3) : draws.logBetween(1.3, 2.4);
    const double vowelSeconds = draws.logBetween(0.15, 0.45);
    std::vector<TimedPhone> phones;
    for (const TimedPhone& phone : original.phones) {
        times.extendTo(phone.span.startSeconds, 1);
        const double startSeconds = times.knots.back().first;
        const TimeSpan body = phone.span.widened(-wayInSeconds);
        if (classOf(phone.name) == PhoneClass::Vowel && body.lengthSeconds() > 0.01) {
            times.extendTo(body.startSeconds, consonantSlowness);
            times.extendTo(
                body.endSeconds,
                std::clamp(vowelSeconds * draws.logBetween(0.5, 2) / body.lengthSeconds(), 1.0, 8.0));
        }
        times.extendTo(phone.span.endSeconds, consonantSlowness);
        phones.push_back({phone.name, {startSeconds, times.knots.back().first}});
    }
    times.extendTo(original.audio->durationSeconds(), 1);
    return phones;
}

/// Echoes from a few walls, and hiss.
void addRoom(std::vector<float>& samples, int sampleRate, double levelDb, Draws& draws)
{
    if (draws.chance(0.3)) {
        const std::vector<float> dry = samples;
        const double decaySeconds = draws.between(0.25, 0.8);
        const auto gain = static_cast<float>(draws.between(0.04, 0.15));
        for (int wall = 0; wall < 6; ++wall) {
            const auto delay = static_cast<std::size_t>(draws.between(0.012, 0.055) * sampleRate);
            const auto feedback = static_cast<float>(
                dbToAmplitude(-60 * static_cast<double>(delay) / sampleRate / decaySeconds));
            std::vector<float> echo(dry.size());
            for (std::size_t index = delay; index < dry.size(); ++index) {
                echo[index] = feedback * (dry[index - delay] + echo[index - delay]) + 1e-12F;
                samples[index] += gain * echo[index];
            }
        }
    }
    const auto hiss = static_cast<float>(dbToAmplitude(levelDb - draws.between(28, 70)));
    const auto redness = static_cast<float>(draws.between(0, 0.9));
    float noise = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        noise = redness * noise + noiseAt(static_cast<std::int64_t>(index), 7);
        samples[index] += hiss * noise;
    }
}

} // namespace

LabelledAudio sungByAnother(const LabelledAudio& original, const PitchTrack& track, std::uint64_t seed)
{
    Draws draws(seed);
    const TimeSpan all{0, original.audio->durationSeconds()};
    const auto times = std::make_shared<TimeMap>();
    std::vector<TimedPhone> phones = stretch(original, *times, draws);

    // A higher voice tends to have a shorter tract.
    const double pitchRatio = draws.logBetween(100, 480) / track.medianF0Hz(all).value_or(200);
    const double formantRatio =
        std::clamp(std::pow(pitchRatio, 0.16) * draws.logBetween(0.91, 1.1), 0.8, 1.3);
    const double vibratoCents = draws.chance(0.5) ? draws.between(0, 50) : draws.between(50, 250);
    const double vibratoHz = draws.between(4, 7);
    const auto shared = std::make_shared<const PitchTrack>(track);
    const Song song{
        std::make_shared<AlteredVoice>(recordedVoice(original.audio, shared), times, formantRatio,
                                       draws.between(-0.8, 0.8)),
        [=](double seconds) {
            const double f0Hz = pitchRatio * shared->f0HzAt(times->oldSecondsAt(seconds));
            return f0Hz > 0 ? std::clamp(f0Hz * centsToRatio(vibratoCents * std::sin(2 * std::numbers::pi *
                                                                                     vibratoHz * seconds)),
                                         65.0, 1000.0)
                            : 0;
        }};
    const SampleIndex length = std::llround(times->knots.back().first * song.sampleRate());
    std::vector<float> samples = sungAudio(song, length)->read(0, length);
    addRoom(samples, song.sampleRate(), track.medianVoicedPowerDb(all).value_or(silenceDb), draws);
    return {std::make_shared<MemoryAudio>(std::move(samples), song.sampleRate()), std::move(phones)};
}

} // namespace fushi
