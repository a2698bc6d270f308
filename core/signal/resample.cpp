#include "core/signal/resample.h"

#include <soxr.h>

#include <algorithm>
#include <functional>
#include <mutex>
#include <numeric>
#include <set>
#include <shared_mutex>
#include <stdexcept>

namespace fushi {
namespace {

class ResampledAudio final : public AudioSource {
public:
    ResampledAudio(AudioPointer audio, int sampleRate) : m_audio(std::move(audio)), m_sampleRate(sampleRate)
    {
    }

    int sampleRate() const override { return m_sampleRate; }
    SampleIndex length() const override { return m_audio->length() * m_sampleRate / m_audio->sampleRate(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        // Setting up the resampler costs more than a short read, so a longer stretch is kept.
        const std::scoped_lock lock(m_mutex);
        if (first < m_keptFirst || first + std::ssize(samples) > m_keptFirst + std::ssize(m_kept)) {
            const SampleIndex spare = m_sampleRate / 4;
            m_keptFirst = first - spare;
            m_kept = readResampled(*m_audio, m_sampleRate, m_keptFirst, std::ssize(samples) + 3 * spare);
        }
        std::copy_n(m_kept.begin() + (first - m_keptFirst), samples.size(), samples.begin());
    }

    AudioPointer m_audio;
    int m_sampleRate;
    mutable std::mutex m_mutex;
    mutable std::vector<float> m_kept;
    mutable SampleIndex m_keptFirst = 0;
};

SampleIndex divideDown(SampleIndex dividend, SampleIndex divisor)
{
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

/// Unless it was built with OpenMP, soxr does not lock its FFT tables, which it makes anew when a pair of
/// rates needs longer ones. So each pair's first use runs alone, and later ones, which only read, run
/// together.
void withSoxrTables(std::pair<int, int> rates, const std::function<void()>& resample)
{
    static std::shared_mutex mutex;
    static std::set<std::pair<int, int>> prepared;
    if (const std::shared_lock reading(mutex); prepared.contains(rates)) {
        resample();
        return;
    }
    const std::scoped_lock writing(mutex);
    resample();
    prepared.insert(rates);
}

} // namespace

std::vector<float> readResampled(const AudioSource& audio, int sampleRate, SampleIndex first,
                                 SampleIndex count)
{
    if (sampleRate == audio.sampleRate())
        return audio.read(first, count);

    // The two sample grids meet once in each cycle; the stretch is widened to such meetings.
    const int common = std::gcd(sampleRate, audio.sampleRate());
    const SampleIndex inputCycle = audio.sampleRate() / common;
    const SampleIndex outputCycle = sampleRate / common;
    const SampleIndex filterMargin = sampleRate / 50;
    const SampleIndex firstCycle = divideDown(first - filterMargin, outputCycle);
    const SampleIndex cycles = divideDown(first + count + filterMargin, outputCycle) + 1 - firstCycle;

    const std::vector<float> input = audio.read(firstCycle * inputCycle, cycles * inputCycle);
    std::vector<float> output(cycles * outputCycle);
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_MQ, 0);
    withSoxrTables({audio.sampleRate(), sampleRate}, [&] {
        if (const soxr_error_t error =
                soxr_oneshot(audio.sampleRate(), sampleRate, 1, input.data(), input.size(), nullptr,
                             output.data(), output.size(), nullptr, nullptr, &quality, nullptr))
            throw std::runtime_error(error);
    });
    output.erase(output.begin(), output.begin() + (first - firstCycle * outputCycle));
    output.resize(count);
    return output;
}

AudioPointer resampled(AudioPointer audio, int sampleRate)
{
    if (audio->sampleRate() == sampleRate)
        return audio;
    return std::make_shared<ResampledAudio>(std::move(audio), sampleRate);
}

} // namespace fushi
