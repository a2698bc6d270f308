#pragma once

#include "core/playback/mix.h"
#include "core/playback/sample_ring.h"

#include <deque>

namespace fushi {

class Synthesiser;

/// What is played: a stretch of a take, once or round and round.
struct Passage {
    Mix mix;
    TimeSpan span;
    bool loops = false;
    double gain = 1;
};

/// Keeps a ring filled with a passage, and changes to another with a short cross-fade at the next sample
/// that has not been read. One thread calls all of it but `ring().read`.
class SoundStream {
public:
    static constexpr double lookAheadSeconds = 0.25;

    explicit SoundStream(int sampleRate);
    ~SoundStream();

    int sampleRate() const { return m_sampleRate; }
    SampleRing& ring() { return m_ring; }

    /// Plays the passage from that time or, without one, from where the stream is, in phase.
    void change(Passage passage, std::optional<double> fromSeconds);
    void fadeOut();
    /// Renders ahead; silence once the passage is over.
    void fill();

    /// The take's time at a recent position of the ring; nothing if the passage was over by then.
    std::optional<double> secondsAt(SampleIndex ringPosition) const;

private:
    /// One unbroken pass over the sound, from a position of the ring until the next run starts.
    struct Run {
        SampleIndex ringStart;
        std::optional<SampleIndex> soundStart; ///< none for silence
        double speed;
        std::vector<std::unique_ptr<Synthesiser>> synthesisers; ///< one for each sound; null for samples
    };

    const Run& runAt(SampleIndex ringPosition) const;
    void startRun(SampleIndex ringPosition, std::optional<SampleIndex> soundPosition,
                  const Run* inPhaseWith = nullptr);
    void crossFadeFrom(SampleIndex ringPosition);
    std::vector<float> render(SampleIndex ringPosition, SampleIndex count);
    void renderWithinRun(SampleIndex soundPosition, std::span<float> samples);
    SampleIndex samplesIn(double seconds) const;
    /// The sample of the passage's sounds at a time of the take.
    SampleIndex soundPositionOf(double seconds) const { return samplesIn(seconds / m_passage.mix.speed); }

    int m_sampleRate;
    SampleRing m_ring;
    Passage m_passage;
    std::deque<Run> m_runs;
};

} // namespace fushi
