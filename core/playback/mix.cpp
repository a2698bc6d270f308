#include "core/playback/mix.h"

#include "core/signal/decibels.h"
#include "core/signal/time_stretch.h"

#include <numbers>

namespace fushi {
namespace {

class SlowedVoice final : public Voice {
public:
    SlowedVoice(const Voice& voice, double speed) : m_voice(voice.clone()), m_speed(speed) {}

    SpectrumLayout layout() const override { return m_voice->layout(); }
    const VoiceFrame& frameAt(double seconds) override { return m_voice->frameAt(seconds * m_speed); }
    std::unique_ptr<Voice> clone() const override { return std::make_unique<SlowedVoice>(*m_voice, m_speed); }

private:
    std::unique_ptr<Voice> m_voice;
    double m_speed;
};

/// A short tick at each note's onset.
class Clicks final : public AudioSource {
public:
    Clicks(Score score, double speed, int sampleRate, double amplitude)
        : m_score(std::move(score)), m_speed(speed), m_sampleRate(sampleRate), m_amplitude(amplitude)
    {
    }

    int sampleRate() const override { return m_sampleRate; }
    SampleIndex length() const override
    {
        return std::llround((m_score.endSeconds() / m_speed + clickSeconds) * m_sampleRate);
    }

private:
    static constexpr double clickSeconds = 0.02;

    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        constexpr double ringingHz = 1800;
        constexpr double decaySeconds = 0.003;
        std::ranges::fill(samples, 0.0F);
        const SampleIndex end = first + std::ssize(samples);
        for (int index = m_score.firstEndingAfter((static_cast<double>(first) / m_sampleRate - clickSeconds) *
                                                  m_speed);
             index < m_score.size(); ++index) {
            const SampleIndex start = std::llround(m_score[index].onsetSeconds / m_speed * m_sampleRate);
            if (start >= end)
                break;
            for (SampleIndex sample = std::max(start, first);
                 sample < std::min<SampleIndex>(start + std::llround(clickSeconds * m_sampleRate), end);
                 ++sample) {
                const double seconds = static_cast<double>(sample - start) / m_sampleRate;
                samples[sample - first] +=
                    static_cast<float>(m_amplitude * std::exp(-seconds / decaySeconds) *
                                       std::sin(2 * std::numbers::pi * ringingHz * seconds));
            }
        }
    }

    Score m_score;
    double m_speed;
    int m_sampleRate;
    double m_amplitude;
};

Sound slowedSound(const Sound& sound, double speed)
{
    const Song* song = std::get_if<Song>(&sound);
    if (song == nullptr)
        return slowed(std::get<AudioPointer>(sound), speed);
    if (speed == 1)
        return sound;
    return Song{std::make_shared<SlowedVoice>(*song->voice, speed),
                [f0Hz = song->f0Hz, speed](double seconds) { return f0Hz(seconds * speed); },
                [gain = song->gain, speed](double seconds, const VoiceFrame& frame) {
                    return gain ? gain(seconds * speed, frame) : 1;
                },
                song->frameSeconds};
}

Song toneFor(const Rendition& rendition, int sampleRate, double levelDb)
{
    Song tone{plainTone(sampleRate), rendition.f0Hz};
    tone.gain = [f0Hz = tone.f0Hz, levelDb](double seconds, const VoiceFrame& frame) {
        return f0Hz(seconds) > 0 ? gainToReach(levelDb, frame) : 0;
    };
    return tone;
}

} // namespace

Mix mixOf(const Rendition& rendition, const Take& take)
{
    const Hearing& hearing = take.hearing;
    Mix mix{{}, hearing.speed};
    for (const Sound& sound : rendition.sounds)
        mix.sounds.push_back(slowedSound(sound, hearing.speed));
    const int sampleRate = sampleRateOf(rendition.sounds.front());
    constexpr double toneBelowVoiceDb = 3;
    constexpr double clickPeakAboveVoiceDb = 12;
    if (hearing.addsTone)
        mix.sounds.push_back(slowedSound(
            toneFor(rendition, sampleRate, usualLevelDb(take) - toneBelowVoiceDb), hearing.speed));
    if (hearing.addsClicks)
        mix.sounds.emplace_back(
            std::make_shared<Clicks>(take.score, hearing.speed, sampleRate,
                                     dbToAmplitude(usualLevelDb(take) + clickPeakAboveVoiceDb)));
    return mix;
}

} // namespace fushi
