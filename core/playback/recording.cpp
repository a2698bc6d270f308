#include "core/playback/recording.h"

#include "core/files/file_error.h"
#include "core/files/sound/audio_file.h"
#include "core/files/sound/growing_wav.h"
#include "core/playback/sample_ring.h"
#include "core/signal/audio_edits.h"
#include "core/signal/correlation.h"
#include "core/signal/noise.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"

#include <QCoreApplication>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <numeric>
#include <thread>

namespace fushi {
namespace {

struct Recording {
    Q_DECLARE_TR_FUNCTIONS(Recording)
};

/// One run of the device, from which the samples after the lead-in and the latency are kept.
class RecordingRun {
public:
    RecordingRun(SoundInput& input, const RecordingOrder& order, RecordingState& state)
        : m_input(input),
          m_order(order),
          m_state(state),
          m_devices(pairOfDevices(input.findDevices(), order.inputDevice,
                                  order.guide ? std::optional(order.outputDevice) : std::nullopt)),
          m_rate(input.rateOf(m_devices)),
          m_guide(order.guide ? resampled(order.guide, m_rate) : nullptr),
          m_played(samplesIn(2 * aheadSeconds)),
          m_captured(samplesIn(spareSeconds)),
          m_mostKept(
              samplesIn(std::min(order.mostSeconds, m_guide ? m_guide->durationSeconds() + 1 : HUGE_VAL)))
    {
        if (!order.path.isEmpty())
            m_file.emplace(order.path, m_rate);
        if (!m_guide)
            m_firstKept = 0;
    }

    RecordingResult run()
    {
        using Clock = std::chrono::steady_clock;
        constexpr std::chrono::seconds patience(4);
        feedGuide();
        m_input.start(m_devices, m_rate, m_played, m_captured);
        const auto stopDevice = qScopeGuard([this] { m_input.stop(); }); // before the rings go
        try {
            Clock::time_point lastHeard = Clock::now();
            for (bool isLast = false; !isLast && m_kept < m_mostKept;) {
                isLast = m_state.shouldStop;
                std::this_thread::sleep_for(std::chrono::milliseconds(15));
                feedGuide();
                if (takeCaptured())
                    lastHeard = Clock::now();
                else if (Clock::now() - lastHeard > patience)
                    throw std::runtime_error(
                        Recording::tr("The sound input has stopped answering.").toStdString());
            }
        } catch (const std::runtime_error& error) {
            m_result.problems << describe(error);
        }
        if (m_earlyDropouts && dropoutCount() > *m_earlyDropouts)
            m_result.problems << Recording::tr(
                "The computer fell behind, so the recording has a gap and may be out of time after it.");
        if (m_isClipped)
            m_result.problems << Recording::tr("The input was too loud in places, and has clipped.");
        m_result.isSilent = m_kept > 0 && !m_hasSound;
        if (m_result.isSilent)
            m_result.problems << Recording::tr("The recording is wholly silent. Check that the microphone is "
                                               "not muted, and that Fushi is allowed to use it.");
        m_result.devices = m_devices;
        m_result.seconds = static_cast<double>(m_kept) / m_rate;
        return m_result;
    }

private:
    static constexpr double leadInSeconds = 1;
    static constexpr double settlingSeconds = 0.6; ///< after which the system's latency is trusted
    static constexpr double aheadSeconds = 2;
    static constexpr double spareSeconds = 20;

    SampleIndex samplesIn(double seconds) const { return std::llround(seconds * m_rate); }
    int dropoutCount() const { return m_input.dropoutCount() + m_played.underrunCount(); }

    void feedGuide()
    {
        const SampleIndex first = m_played.writePosition();
        const SampleIndex count = m_played.readPosition() + samplesIn(aheadSeconds) - first;
        if (m_guide && count > 0)
            m_played.write(first, m_guide->read(first - samplesIn(leadInSeconds), count));
    }

    /// False if nothing has come.
    bool takeCaptured()
    {
        const SampleIndex first = m_captured.readPosition();
        std::vector<float> samples(m_captured.writePosition() - first);
        if (std::ssize(samples) > samplesIn(spareSeconds))
            throw std::runtime_error(
                Recording::tr("The disk could not keep up with the recording.").toStdString());
        m_captured.read(samples);
        float peak = 0;
        for (const float sample : samples)
            peak = std::max(peak, std::abs(sample));
        m_state.peak = std::max<float>(m_state.peak, peak);

        const SampleIndex end = first + std::ssize(samples);
        if (!m_firstKept && end >= samplesIn(settlingSeconds)) {
            m_result.latencySeconds = m_input.roundTripSeconds() + m_order.correctionMs / 1000;
            m_firstKept = samplesIn(leadInSeconds + m_result.latencySeconds);
        }
        if (m_file && m_firstKept && end > *m_firstKept) {
            m_earlyDropouts = m_earlyDropouts.value_or(dropoutCount());
            const SampleIndex from = std::max(first, *m_firstKept);
            const SampleIndex count = std::min(end - from, m_mostKept - m_kept);
            m_file->append(std::span(samples).subspan(from - first, count));
            m_kept += count;
            m_state.keptSeconds = static_cast<double>(m_kept) / m_rate;
            m_isClipped = m_isClipped || peak > 0.999F;
            m_hasSound = m_hasSound || peak > 0;
        }
        return !samples.empty();
    }

    SoundInput& m_input;
    const RecordingOrder& m_order;
    RecordingState& m_state;
    DevicePair m_devices;
    int m_rate;
    AudioPointer m_guide;
    SampleRing m_played;
    SampleRing m_captured;
    SampleIndex m_mostKept;
    std::optional<GrowingWav> m_file;
    std::optional<SampleIndex> m_firstKept;
    std::optional<int> m_earlyDropouts; ///< those of the start, which harm nothing
    SampleIndex m_kept = 0;
    bool m_isClipped = false;
    bool m_hasSound = false;
    RecordingResult m_result;
};

} // namespace

AudioPointer heardTogether(const std::vector<HeardPart>& parts)
{
    if (parts.empty())
        return nullptr;
    int rate = 0;
    double seconds = 0;
    double peak = 0;
    for (const HeardPart& part : parts) {
        rate = std::max(rate, part.audio.source->sampleRate());
        seconds = std::max(seconds, part.audio.source->durationSeconds() - part.fromSeconds);
        peak += part.gain * part.audio.peak;
    }
    std::vector<AudioPointer> sounds(parts.size());
    std::ranges::transform(parts, sounds.begin(), [&](const HeardPart& part) {
        return amplified(
            excerptOf(resampled(part.audio.source, rate), {part.fromSeconds, part.fromSeconds + seconds}),
            part.gain / std::max(peak, 1.0));
    });
    return summed(std::move(sounds));
}

RecordingResult record(SoundInput& input, const RecordingOrder& order, RecordingState& state)
{
    const auto release = qScopeGuard([&input] { input.stop(); });
    return RecordingRun(input, order, state).run();
}

double measureCorrectionMs(SoundInput& input, RecordingOrder order, RecordingState& state)
{
    constexpr int rate = 16000;
    constexpr double leastProminence = 10; // times the RMS of the correlation; noise alone reaches about 5
    std::vector<float> burst(rate);
    for (int index = rate / 2; index < rate; ++index)
        burst[index] = 0.15F * noiseAt(index);
    const QTemporaryDir folder;
    order = {folder.filePath("echo.wav"), order.inputDevice, order.outputDevice,
             std::make_shared<MemoryAudio>(burst, rate)};
    if (const RecordingResult result = record(input, order, state); result.seconds < 1)
        throw std::runtime_error(
            result.problems.value(0, Recording::tr("The measurement was stopped.")).toStdString());

    Progress progress;
    const AudioPointer echo = resampled(
        mixChannels(std::make_shared<const AudioFile>(order.path, progress), allChannels).source, rate);
    std::vector<float> power = crossCorrelation(echo->read(0, echo->length()), burst);
    for (float& each : power)
        each *= each;
    const auto peak = std::ranges::max_element(power);
    const double ms = 1000.0 * static_cast<double>(peak - power.begin() - (rate - 1)) / rate;
    if (!(*peak > leastProminence * leastProminence * std::accumulate(power.begin(), power.end(), 0.0) /
                      static_cast<double>(echo->length())) ||
        !RecordingOrder::correctionLimitsMs.holds(ms))
        throw std::runtime_error(Recording::tr("The input did not hear the test sound. Hold the headphones "
                                               "to the microphone, and try again.")
                                     .toStdString());
    return ms;
}

} // namespace fushi
