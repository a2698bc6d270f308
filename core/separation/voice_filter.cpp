#include "core/separation/voice_filter.h"

#include "core/network/level_input.h"
#include "core/network/network.h"
#include "core/signal/decibels.h"
#include "core/signal/fft.h"
#include "core/signal/loud_level.h"

#include <array>
#include <numbers>

namespace fushi {
namespace {

// These, and the inputs below, are those of training/separation_task.py.
constexpr int binsPerPlace = 8;
constexpr int separationPlaces = 48;
constexpr int filteredBins = binsPerPlace * separationPlaces;
constexpr int inputsPerBin = 7;
constexpr int inputsPerPlace = inputsPerBin * binsPerPlace + 2;
constexpr int neighbourHops = 2;
constexpr float combHalfWidthHz = 36;
constexpr float neighbourScale = 0.25F;

constexpr int contextFrames = 20; // the network reaches 24 frames, but hardly uses the farthest
constexpr int topBins = 48;       // whose gain goes on above them

using Bins = Eigen::Array<float, filteredBins, 1>;

/// As two real arrays, which vectorise better than one complex array.
struct Phasors {
    Bins real = Bins::Zero();
    Bins imaginary = Bins::Zero();

    Bins power() const { return real.square() + imaginary.square(); }
    Phasors operator+(const Phasors& other) const { return {real + other.real, imaginary + other.imaginary}; }
    Phasors operator*(const Bins& gains) const { return {real * gains, imaginary * gains}; }
    Phasors operator*(const Phasors& other) const
    {
        return {real * other.real - imaginary * other.imaginary,
                real * other.imaginary + imaginary * other.real};
    }
    Phasors conjugate() const { return {real, -imaginary}; }
    Phasors unit() const { return *this * Bins((power() + 1e-30F).sqrt().inverse()); }
};

/// The track's pitch at each half hop, held through the rests, and the cycles that it has gone through.
struct HopPitch {
    std::vector<float> hz;
    std::vector<bool> isVoiced;
    std::vector<double> cycles;

    HopPitch(const PitchTrack& track, double startSeconds, double halfHopSeconds, int count)
    {
        constexpr int stepsPerHalfHop = 4;
        float held = 0;
        double sum = 0;
        for (int index = 0; index < count; ++index) {
            const double seconds = startSeconds + index * halfHopSeconds;
            const auto here = static_cast<float>(track.f0HzAt(seconds));
            held = here > 0 ? here : held;
            hz.push_back(held);
            isVoiced.push_back(here > 0);
            cycles.push_back(sum);
            // Just before a note, its first pitch stands in.
            const double standIn = here > 0 ? here : track.f0HzAt(seconds + 4 * halfHopSeconds);
            for (int step = 0; step < stepsPerHalfHop; ++step) {
                const double between =
                    track.f0HzAt(seconds + halfHopSeconds * (step + 0.5) / stepsPerHalfHop);
                sum += (between > 0   ? between
                        : standIn > 0 ? standIn
                                      : held) *
                       halfHopSeconds / stepsPerHalfHop;
            }
        }
    }
};

class VoiceFilter {
public:
    VoiceFilter(const AudioSource& audio, const PitchTrack& track, FrameRange frames,
                std::optional<double> loudDb)
        : m_grid(audio.sampleRate()),
          m_frameCount(frames.count() + 2 * contextFrames),
          m_fft(m_grid.window),
          m_binHz(Bins::LinSpaced(0, filteredBins - 1) * static_cast<float>(audio.sampleRate()) /
                  static_cast<float>(m_grid.window)),
          m_pitch(track,
                  static_cast<double>(frames.first - contextFrames - neighbourHops) * m_grid.hop /
                      audio.sampleRate(),
                  0.5 * m_grid.hop / audio.sampleRate(), 2 * (m_frameCount + 2 * neighbourHops)),
          m_voice(SampleIndex{frames.count() - 1} * m_grid.hop + m_grid.window)
    {
        analyse(audio, frames.first - contextFrames - neighbourHops, loudDb);
    }

    std::vector<float> run()
    {
        static const Network network(separationNetworkBytes());
        network.run(
            m_frameCount, [this](int frame, std::span<float> inputs) { fillInputs(frame, inputs); },
            [this](int frame, std::span<const float> weights, std::span<const float> /*ofFrame*/) {
                if (frame >= contextFrames && frame < m_frameCount - contextFrames)
                    addFrame(frame, weights);
            });
        return std::move(m_voice);
    }

private:
    /// The means of a frame's two neighbours at one hop and at two, in phase with the frame's voice.
    struct Neighbours {
        Phasors near;
        Phasors far;
    };

    void analyse(const AudioSource& audio, int firstFrame, std::optional<double> loudDb)
    {
        const int count = m_frameCount + 2 * neighbourHops;
        std::vector<float> samples = audio.read(SampleIndex{firstFrame} * m_grid.hop - m_grid.window / 2,
                                                SampleIndex{count - 1} * m_grid.hop + m_grid.window);
        constexpr float greatestSample = 1e6; // whose powers still fit single precision
        for (float& sample : samples)
            sample = std::clamp(sample, -greatestSample, greatestSample);
        const double gain = dbToAmplitude(
            -(loudDb ? *loudDb : loudLevelDb(MemoryAudio(samples, audio.sampleRate()), Loudest::Peak)));
        const Eigen::ArrayXf window = amplitudeWindow(m_grid.window, gain);
        // Squared Hann windows at a quarter's hop add up to 3/2, and the inverse transform is `window` too
        // large.
        m_synthesisWindow = amplitudeWindow(m_grid.window, m_grid.window / (4 * 4 * 1.5 * gain));
        const int known = std::min(filteredBins, m_fft.binCount());
        m_low.resize(count);
        m_high.resize(m_fft.binCount() - known, count);
        m_neighbours.resize(m_frameCount);
        for (int frame = 0; frame < count; ++frame) {
            Eigen::ArrayXf::Map(m_fft.samples().data(), m_grid.window) =
                window * Eigen::ArrayXf::Map(&samples[SampleIndex{frame} * m_grid.hop], m_grid.window);
            m_fft.forward();
            const auto bins = Eigen::ArrayXcf::Map(m_fft.bins().data(), m_fft.binCount());
            m_low[frame].real.head(known) = bins.head(known).real();
            m_low[frame].imaginary.head(known) = bins.head(known).imag();
            m_high.col(frame) = bins.tail(m_high.rows());
        }
    }

    Bins harmonicNumbersOf(float f0Hz) const { return (m_binHz / f0Hz + 0.5F).floor().max(1); }

    /// `at` counts half hops.
    Phasors turnedNeighbour(int at, int hops, const Bins& numbers) const
    {
        const double gained = m_pitch.cycles[at] - m_pitch.cycles[at + 2 * hops];
        const std::complex<double> step =
            std::polar(1.0, 2 * std::numbers::pi * (gained - std::floor(gained)));
        Phasors turns;
        std::complex<double> turn = 1;
        for (int bin = 0, number = 0; bin < filteredBins; ++bin) {
            for (; static_cast<float>(number) < numbers[bin]; ++number)
                turn *= step;
            turns.real[bin] = static_cast<float>(turn.real());
            turns.imaginary[bin] = static_cast<float>(turn.imag());
        }
        return m_low[at / 2 + hops] * turns;
    }

    /// Near 1 where a harmonic passes during the window.
    Bins combAround(int at) const
    {
        constexpr std::array shares{0.15F, 0.2F, 0.3F, 0.2F, 0.15F};
        Bins comb = Bins::Zero();
        for (int index = 0; index < std::ssize(shares); ++index) {
            if (!m_pitch.isVoiced[at + index - 2])
                continue;
            const float f0Hz = m_pitch.hz[at + index - 2];
            const Bins distance = (m_binHz - harmonicNumbersOf(f0Hz) * f0Hz) / combHalfWidthHz;
            comb += shares[index] * (1 - distance.square()).max(0).square();
        }
        return comb;
    }

    void fillInputs(int frame, std::span<float> inputs)
    {
        const int column = frame + neighbourHops;
        const int at = 2 * column;
        const Phasors& here = m_low[column];
        const Bins power = here.power();
        const Phasors back = here.unit().conjugate();
        std::array<Bins, inputsPerBin> byBin;
        byBin.fill(Bins::Zero());
        byBin[0] = levelInputOf(power.sqrt());
        byBin[1] = 2 * combAround(at);
        byBin[6] = (m_low[column + 1].unit() * back * (m_low[column - 1].unit() * back)).real;
        const float f0Hz = m_pitch.isVoiced[at] ? m_pitch.hz[at] : 0;
        if (f0Hz > 0) {
            const Bins numbers = harmonicNumbersOf(f0Hz);
            const Phasors before = turnedNeighbour(at, -1, numbers);
            const Phasors after = turnedNeighbour(at, 1, numbers);
            const Bins half = Bins::Constant(0.5F);
            Neighbours& neighbours = m_neighbours[frame];
            neighbours = {(before + after) * half,
                          (turnedNeighbour(at, -2, numbers) + turnedNeighbour(at, 2, numbers)) * half};
            const Phasors inverse =
                here.conjugate() * Bins((power + leastHeardAmplitude * leastHeardAmplitude).inverse());
            byBin[2] = (1 - 4 * (m_binHz / f0Hz - numbers).abs()).max(-1);
            byBin[3] = (neighbours.near * inverse).real.max(-1.5F).min(1.5F);
            byBin[4] = (neighbours.far * inverse).real.max(-1.5F).min(1.5F);
            byBin[5] = (after * before.conjugate()).unit().imaginary;
        }
        Eigen::Map<Eigen::Array<float, inputsPerPlace, separationPlaces>> byPlace(inputs.data());
        for (Eigen::Index input = 0; input < inputsPerBin; ++input)
            byPlace.middleRows<binsPerPlace>(input * binsPerPlace) =
                Eigen::Array<float, binsPerPlace, separationPlaces>::Map(byBin[input].data());
        byPlace.row(inputsPerPlace - 2).setConstant(f0Hz > 0 ? 1 : 0);
        byPlace.row(inputsPerPlace - 1).setConstant(f0Hz > 0 ? std::log2(f0Hz / 250) : 0);
    }

    void addFrame(int frame, std::span<const float> outputs)
    {
        const auto outputOf = [&](Eigen::Index which) {
            Bins values;
            Eigen::Array<float, binsPerPlace, separationPlaces>::Map(values.data()) =
                Eigen::Array<float, 3 * binsPerPlace, separationPlaces>::Map(outputs.data())
                    .middleRows<binsPerPlace>(which * binsPerPlace);
            return values;
        };
        const Bins share = (1 + (-outputOf(0)).min(30).exp()).inverse();
        const Bins near = neighbourScale * outputOf(1);
        const Bins far = neighbourScale * outputOf(2);
        const Phasors& here = m_low[frame + neighbourHops];
        const Phasors voice =
            here * Bins(share - near - far) + m_neighbours[frame].near * near + m_neighbours[frame].far * far;
        const float topGain = std::clamp((voice * here.conjugate()).real.tail<topBins>().sum() /
                                             (here.power().tail<topBins>().sum() + 1e-20F),
                                         0.0F, 1.0F);

        auto bins = Eigen::ArrayXcf::Map(m_fft.bins().data(), m_fft.binCount());
        const Eigen::Index known = bins.size() - m_high.rows();
        bins.head(known).real() = voice.real.head(known);
        bins.head(known).imag() = voice.imaginary.head(known);
        bins.tail(m_high.rows()) = topGain * m_high.col(frame + neighbourHops);
        m_fft.inverse();
        Eigen::ArrayXf::Map(&m_voice[SampleIndex{frame - contextFrames} * m_grid.hop], m_grid.window) +=
            m_synthesisWindow * Eigen::ArrayXf::Map(m_fft.samples().data(), m_grid.window);
    }

    SeparationGrid m_grid;
    int m_frameCount; ///< that the network runs on; the spectra have `neighbourHops` more at either end
    RealFft m_fft;
    Bins m_binHz;
    HopPitch m_pitch;
    std::vector<Phasors> m_low;
    Eigen::ArrayXXcf m_high;
    std::vector<Neighbours> m_neighbours;
    Eigen::ArrayXf m_synthesisWindow;
    std::vector<float> m_voice;
};

bool hasOnlySmallFactors(int number)
{
    for (const int factor : {2, 3, 5, 7}) {
        while (number % factor == 0)
            number /= factor;
    }
    return number == 1;
}

/// The length nearest to 16 ms whose transform is quick.
int separationHopFor(int sampleRate)
{
    const int wanted = std::max(1, static_cast<int>(std::lround(0.016 * sampleRate)));
    for (int distance = 0;; ++distance) {
        for (const int hop : {wanted - distance, wanted + distance}) {
            if (hasOnlySmallFactors(hop))
                return hop;
        }
    }
}

} // namespace

SeparationGrid::SeparationGrid(int sampleRate)
    : hop(separationHopFor(sampleRate)), window(hopsPerWindow * hop)
{
}

std::vector<float> filterVoice(const AudioSource& audio, const PitchTrack& track, FrameRange frames,
                               std::optional<double> loudDb)
{
    return VoiceFilter(audio, track, frames, loudDb).run();
}

} // namespace fushi
