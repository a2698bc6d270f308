#include "core/vocoder/voice.h"

#include "core/signal/fft.h"
#include "core/vocoder/aperiodicity.h"
#include "core/vocoder/envelope.h"

#include <array>

namespace fushi {
namespace {

class RecordedVoice final : public Voice {
public:
    RecordedVoice(AudioPointer audio, std::shared_ptr<const PitchTrack> track)
        : m_audio(std::move(audio)),
          m_track(std::move(track)),
          m_layout(SpectrumLayout::forRate(m_audio->sampleRate())),
          m_envelope(m_layout),
          m_aperiodicity(m_layout)
    {
        m_frame.envelope.resize(m_layout.binCount());
        m_frame.noiseShare.resize(m_layout.binCount());
    }

    SpectrumLayout layout() const override { return m_layout; }
    std::unique_ptr<Voice> clone() const override { return recordedVoice(m_audio, m_track); }

    const VoiceFrame& frameAt(double seconds) override
    {
        const double f0Hz = m_track->f0HzAt(seconds);
        m_frame.isVoiced = f0Hz > 0;
        m_frame.meanSquare = m_envelope.estimate(*m_audio, seconds, f0Hz, m_frame.envelope);
        if (m_frame.isVoiced)
            m_aperiodicity.estimate(*m_audio, *m_track, seconds, m_frame.noiseShare);
        else
            std::ranges::fill(m_frame.noiseShare, 1.0F);
        return m_frame;
    }

private:
    AudioPointer m_audio;
    std::shared_ptr<const PitchTrack> m_track;
    SpectrumLayout m_layout;
    EnvelopeEstimator m_envelope;
    AperiodicityEstimator m_aperiodicity;
    VoiceFrame m_frame;
};

class HeldVoice final : public Voice {
public:
    HeldVoice(SpectrumLayout layout, VoiceFrame frame) : m_layout(layout), m_frame(std::move(frame)) {}

    SpectrumLayout layout() const override { return m_layout; }
    const VoiceFrame& frameAt(double /*seconds*/) override { return m_frame; }
    std::unique_ptr<Voice> clone() const override { return std::make_unique<HeldVoice>(m_layout, m_frame); }

private:
    SpectrumLayout m_layout;
    VoiceFrame m_frame;
};

/// A falling glottal spectrum through five resonances, with a floor that stands for the higher ones.
double vowelPowerAt(double hz)
{
    struct Formant {
        double centreHz;
        double bandwidthHz;
    };
    constexpr std::array<Formant, 5> formants{
        {{820, 130}, {1280, 140}, {2850, 190}, {3800, 260}, {4800, 350}}};
    constexpr double sourceCornerHz = 220;
    constexpr double tractFloor = 0.003;
    double tract = 1;
    for (const Formant& formant : formants) {
        const double centreSquared = formant.centreHz * formant.centreHz;
        tract *= centreSquared * centreSquared /
                 (std::pow(centreSquared - hz * hz, 2) + std::pow(hz * formant.bandwidthHz, 2));
    }
    return (tract + tractFloor) / (1 + std::pow(hz / sourceCornerHz, 2));
}

std::unique_ptr<Voice> voiceOfSpectrum(int sampleRate, double (*powerAt)(double hz),
                                       double (*noiseShareAt)(double hz))
{
    constexpr double meanSquare = 0.01;
    const SpectrumLayout layout = SpectrumLayout::forRate(sampleRate);
    VoiceFrame frame{{}, {}, true, meanSquare};
    for (int bin = 0; bin < layout.binCount(); ++bin) {
        frame.envelope.push_back(static_cast<float>(powerAt(bin * layout.binHz())));
        frame.noiseShare.push_back(static_cast<float>(noiseShareAt(bin * layout.binHz())));
    }
    return std::make_unique<HeldVoice>(layout, std::move(frame));
}

} // namespace

SpectrumLayout SpectrumLayout::forRate(int sampleRate)
{
    constexpr double lowestF0Hz = 60;
    constexpr double fewestPeriods = 2.5;
    return {sampleRate, powerOfTwoFor(fewestPeriods * sampleRate / lowestF0Hz)};
}

std::unique_ptr<Voice> recordedVoice(AudioPointer audio, std::shared_ptr<const PitchTrack> track)
{
    return std::make_unique<RecordedVoice>(std::move(audio), std::move(track));
}

std::unique_ptr<Voice> heldVoice(Voice& voice, TimeSpan span)
{
    constexpr int probeCount = 100;
    const int binCount = voice.layout().binCount();
    VoiceFrame mean{std::vector<float>(binCount), std::vector<float>(binCount), true};
    int voicedCount = 0;
    for (int probe = 0; probe < probeCount; ++probe) {
        const VoiceFrame& frame =
            voice.frameAt(span.startSeconds + span.lengthSeconds() * (probe + 0.5) / probeCount);
        if (!frame.isVoiced)
            continue;
        ++voicedCount;
        mean.meanSquare += frame.meanSquare;
        for (int bin = 0; bin < binCount; ++bin) {
            mean.envelope[bin] += frame.envelope[bin];
            mean.noiseShare[bin] += frame.envelope[bin] * frame.noiseShare[bin];
        }
    }
    if (voicedCount == 0)
        return nullptr;
    mean.meanSquare /= voicedCount;
    for (int bin = 0; bin < binCount; ++bin)
        mean.noiseShare[bin] = std::min(mean.noiseShare[bin] / mean.envelope[bin], 1.0F);
    return std::make_unique<HeldVoice>(voice.layout(), std::move(mean));
}

std::unique_ptr<Voice> builtInVowel(int sampleRate)
{
    return voiceOfSpectrum(sampleRate, vowelPowerAt, [](double hz) {
        constexpr double halfNoiseHz = 9000;
        const double noiseOverTone = std::pow(hz / halfNoiseHz, 3);
        return noiseOverTone / (1 + noiseOverTone);
    });
}

std::unique_ptr<Voice> plainTone(int sampleRate)
{
    constexpr double cornerHz = 350;
    return voiceOfSpectrum(
        sampleRate, [](double hz) { return 1 / (1 + std::pow(hz / cornerHz, 5)); },
        [](double /*hz*/) { return 0.0; });
}

} // namespace fushi
