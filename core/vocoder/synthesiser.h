#pragma once

#include "core/signal/fft.h"
#include "core/vocoder/song.h"

#include <array>
#include <deque>
#include <optional>

namespace fushi {

/// Sings a song as a stream, from any sample on.
///
/// The periodic part is a minimum-phase response at each glottal pulse, delayed by its fraction of a sample
/// and scaled by √period, so that power does not depend on pitch. The noise part is white noise, cut into
/// overlapping frames and filtered. The noise is a function of the sample index, so the only state is the
/// time of one pulse: two synthesisers that share a pulse make the same samples, whatever their block sizes.
class Synthesiser {
public:
    /// `anchorSeconds` is the time of a pulse at least `leadSamples` before `firstSample`.
    Synthesiser(Song song, SampleIndex firstSample, std::optional<double> anchorSeconds = {});

    /// How long before a sample the pulses that sound in it can lie.
    static int leadSamples(const Song& song) { return song.voice->layout().fftSize; }

    void render(std::span<float> samples);

    /// The anchor with which another synthesiser takes over in phase, at a sample of the last second.
    std::optional<double> anchorFor(SampleIndex sample) const;

private:
    /// A frame of the voice as two filters.
    struct Filters {
        std::optional<std::int64_t> frame;
        bool hasPeriodic = false;
        bool hasNoise = false;
        std::vector<std::complex<float>> periodic;
        std::vector<std::complex<float>> noise;
    };

    const Filters& filtersOf(std::int64_t frame);
    double centreSampleOf(std::int64_t frame) const;
    void addNoise(std::int64_t frame);
    void addPulse(double seconds, double periodSeconds);
    void mix(SampleIndex first, std::span<const float> samples);

    Song m_song;
    std::unique_ptr<Voice> m_voice;
    SpectrumLayout m_layout;
    RealFft m_fft;
    std::array<Filters, 2> m_filters; ///< for the even and the odd frame
    std::vector<float> m_scratch;

    SampleIndex m_position;
    std::vector<float> m_pending; ///< what has been added so far, from m_position on
    std::int64_t m_nextFrame;
    std::deque<double> m_pulseSeconds; ///< recent pulses; the last is still to be added
};

} // namespace fushi
