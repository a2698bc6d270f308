#include "core/playback/sound_stream.h"

#include "core/vocoder/synthesiser.h"

#include <cmath>

namespace fushi {
namespace {

constexpr double crossFadeSeconds = 0.01;
constexpr double edgeFadeSeconds = 0.004;
/// Longer than any device's latency.
constexpr double rememberedRunSeconds = 2;

} // namespace

SoundStream::SoundStream(int sampleRate) : m_sampleRate(sampleRate), m_ring(samplesIn(4 * lookAheadSeconds))
{
    startRun(0, std::nullopt);
}

SoundStream::~SoundStream() = default;

SampleIndex SoundStream::samplesIn(double seconds) const
{
    return std::llround(seconds * m_sampleRate);
}

const SoundStream::Run& SoundStream::runAt(SampleIndex ringPosition) const
{
    const auto after = std::ranges::upper_bound(m_runs, ringPosition, {}, &Run::ringStart);
    return after == m_runs.begin() ? *after : *std::prev(after);
}

std::optional<double> SoundStream::secondsAt(SampleIndex ringPosition) const
{
    const Run& run = runAt(ringPosition);
    if (!run.soundStart)
        return std::nullopt;
    return static_cast<double>(*run.soundStart + std::max<SampleIndex>(ringPosition - run.ringStart, 0)) /
           m_sampleRate * run.speed;
}

void SoundStream::change(Passage passage, std::optional<double> fromSeconds)
{
    const SampleIndex ringPosition = m_ring.readPosition();
    const Run& playing = runAt(ringPosition);
    const std::optional<double> seconds = fromSeconds ? fromSeconds : secondsAt(ringPosition);
    m_passage = std::move(passage);
    const bool goesOn = !fromSeconds && seconds >= m_passage.span.startSeconds - 1.0 / m_sampleRate &&
                        playing.speed == m_passage.mix.speed;
    startRun(ringPosition,
             seconds ? std::optional(soundPositionOf(std::max(*seconds, m_passage.span.startSeconds)))
                     : std::nullopt,
             goesOn ? &playing : nullptr);
    crossFadeFrom(ringPosition);
}

void SoundStream::fadeOut()
{
    const SampleIndex ringPosition = m_ring.readPosition();
    startRun(ringPosition, std::nullopt);
    crossFadeFrom(ringPosition);
}

void SoundStream::startRun(SampleIndex ringPosition, std::optional<SampleIndex> soundPosition,
                           const Run* inPhaseWith)
{
    Run run{ringPosition, soundPosition, m_passage.mix.speed, {}};
    for (std::size_t index = 0; soundPosition && index < m_passage.mix.sounds.size(); ++index) {
        const Song* song = std::get_if<Song>(&m_passage.mix.sounds[index]);
        const Synthesiser* before = inPhaseWith != nullptr && index < inPhaseWith->synthesisers.size()
                                        ? inPhaseWith->synthesisers[index].get()
                                        : nullptr;
        const std::optional<double> anchorSeconds =
            before != nullptr ? before->anchorFor(*soundPosition) : std::nullopt;
        run.synthesisers.push_back(
            song != nullptr ? std::make_unique<Synthesiser>(*song, *soundPosition, anchorSeconds) : nullptr);
    }

    while (!m_runs.empty() && m_runs.back().ringStart >= ringPosition)
        m_runs.pop_back();
    while (m_runs.size() > 1 && m_runs[1].ringStart < m_ring.readPosition() - samplesIn(rememberedRunSeconds))
        m_runs.pop_front();
    for (std::size_t index = 1; index < m_runs.size() && m_runs[index].ringStart <= m_ring.readPosition();
         ++index)
        m_runs[index - 1].synthesisers.clear();
    m_runs.push_back(std::move(run));
}

void SoundStream::crossFadeFrom(SampleIndex ringPosition)
{
    // All that the ring holds is rendered anew first, and the fade then starts where the reader has got to.
    std::vector<float> samples = render(ringPosition, samplesIn(lookAheadSeconds));
    const SampleIndex fadeStart =
        std::min<SampleIndex>(m_ring.readPosition() - ringPosition, std::ssize(samples));
    const SampleIndex fadeLength = std::min(samplesIn(crossFadeSeconds), std::ssize(samples) - fadeStart);
    for (SampleIndex step = 0; step < fadeLength; ++step) {
        const float share = static_cast<float>(step + 1) / static_cast<float>(fadeLength + 1);
        samples[fadeStart + step] =
            std::lerp(m_ring.peek(ringPosition + fadeStart + step), samples[fadeStart + step], share);
    }
    m_ring.write(ringPosition + fadeStart, std::span(samples).subspan(fadeStart));
}

void SoundStream::fill()
{
    const SampleIndex first = m_ring.writePosition();
    const SampleIndex count = m_ring.readPosition() + samplesIn(lookAheadSeconds) - first;
    if (count > 0)
        m_ring.write(first, render(first, count));
}

std::vector<float> SoundStream::render(SampleIndex ringPosition, SampleIndex count)
{
    const SampleIndex spanStart = soundPositionOf(m_passage.span.startSeconds);
    const SampleIndex spanEnd = soundPositionOf(m_passage.span.endSeconds);
    std::vector<float> samples(count);
    for (SampleIndex done = 0; done < count && m_runs.back().soundStart;) {
        const SampleIndex soundPosition =
            *m_runs.back().soundStart + ringPosition + done - m_runs.back().ringStart;
        const SampleIndex length = std::min(count - done, spanEnd - soundPosition);
        if (length > 0) {
            renderWithinRun(soundPosition, std::span(samples).subspan(done, length));
            done += length;
        } else {
            const bool goesRound = m_passage.loops && spanEnd - spanStart >= samplesIn(2 * edgeFadeSeconds);
            startRun(ringPosition + done, goesRound ? std::optional(spanStart) : std::nullopt);
        }
    }
    return samples;
}

void SoundStream::renderWithinRun(SampleIndex soundPosition, std::span<float> samples)
{
    std::vector<float> part(samples.size());
    for (std::size_t index = 0; index < m_passage.mix.sounds.size(); ++index) {
        if (const std::unique_ptr<Synthesiser>& synthesiser = m_runs.back().synthesisers[index])
            synthesiser->render(part);
        else
            std::get<AudioPointer>(m_passage.mix.sounds[index])->read(soundPosition, part);
        std::ranges::transform(samples, part, samples.begin(), std::plus());
    }

    const SampleIndex spanStart = soundPositionOf(m_passage.span.startSeconds);
    const SampleIndex spanEnd = soundPositionOf(m_passage.span.endSeconds);
    const double edgeLength = edgeFadeSeconds * m_sampleRate;
    for (float& sample : samples) {
        const auto fromEdge =
            static_cast<double>(std::min(soundPosition - spanStart, spanEnd - soundPosition));
        sample = static_cast<float>(
            std::clamp(sample * m_passage.gain * std::min(fromEdge / edgeLength, 1.0), -1.0, 1.0));
        ++soundPosition;
    }
}

} // namespace fushi
