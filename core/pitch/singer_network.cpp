#include "core/pitch/singer_network.h"

#include "core/music/cents.h"
#include "core/network/level_input.h"
#include "core/network/network.h"
#include "core/signal/decibels.h"
#include "core/signal/fft.h"

namespace fushi {
namespace {

// These, and the views below, are those of training/singer_task.py.
constexpr int singerFrameSamples = 320;
constexpr int pitchesPerPlace = 3;
constexpr int cellsPerOctave = 72;
constexpr int cellsBelow = 116;
constexpr int cellCount = cellsBelow + 2 * SingerHop::pitchCount + 260;
constexpr float voicingOffset = 5;

/// One window's spectrum, on an axis of cells that are a sixth of a semitone apart.
class SpectrumView {
public:
    SpectrumView(int window, int fftSize, int offset, std::initializer_list<double> multiples, double gain)
        : m_window(amplitudeWindow(window, gain)),
          m_fft(fftSize),
          m_firstSample(offset - window / 2),
          m_powers(m_fft.binCount())
    {
        for (int edge = 0; edge <= cellCount; ++edge) {
            const double hz =
                centsToHz(SingerHop::centsAt(0) + 1200.0 * (edge - cellsBelow - 1) / cellsPerOctave);
            if (const auto bin = static_cast<int>(std::lround(hz * fftSize / singerNetworkRate));
                bin < fftSize / 2)
                m_edgeBins.push_back(bin);
        }
        for (const double multiple : multiples)
            m_firstCells.push_back(cellsBelow +
                                   static_cast<int>(std::lround(cellsPerOctave * std::log2(multiple))));
    }

    /// Writes the level at each multiple into the rows from `row` on; the columns are the pitches.
    void read(std::span<const float> samples, int frame, Eigen::Map<Eigen::ArrayXXf>& inputs, int& row)
    {
        const std::ptrdiff_t first = std::ptrdiff_t{frame} * singerFrameSamples + m_firstSample;
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(-first, 0);
        const std::ptrdiff_t count = std::min(m_window.size(), std::ssize(samples) - first) - from;
        auto windowed = Eigen::ArrayXf::Map(m_fft.samples().data(), m_window.size());
        windowed.setZero();
        windowed.segment(from, count) =
            m_window.segment(from, count) * Eigen::ArrayXf::Map(&samples[first + from], count);
        m_fft.forward();
        std::ranges::transform(m_fft.bins(), m_powers.begin(), [](std::complex<float> bin) {
            return bin.real() * bin.real() + bin.imag() * bin.imag();
        });

        // A cell is the highest bin between the cells to either side of it.
        const int edgeCount = static_cast<int>(m_edgeBins.size());
        m_halves.resize(edgeCount - 1);
        for (int edge = 0; edge + 1 < edgeCount; ++edge) {
            float highest = m_powers[m_edgeBins[edge]];
            for (int bin = m_edgeBins[edge] + 1; bin < m_edgeBins[edge + 1]; ++bin)
                highest = std::max(highest, m_powers[bin]);
            m_halves[edge] = highest;
        }
        m_cells.head(edgeCount - 2) =
            levelInputOf(m_halves.head(edgeCount - 2).max(m_halves.tail(edgeCount - 2)).sqrt());
        const Eigen::Index rowCount = inputs.rows();
        for (const int cell : m_firstCells) {
            float* target = &inputs(row++, 0);
            for (Eigen::Index pitch = 0; pitch < SingerHop::pitchCount; ++pitch)
                target[pitch * rowCount] = m_cells[cell + 2 * pitch];
        }
    }

private:
    Eigen::ArrayXf m_window;
    RealFft m_fft;
    int m_firstSample; ///< of the window, from its frame's
    std::vector<int> m_edgeBins;
    std::vector<int> m_firstCells;
    std::vector<float> m_powers;
    Eigen::ArrayXf m_halves;
    /// Those above the band stay silent.
    Eigen::ArrayXf m_cells = levelInputOf(Eigen::ArrayXf::Zero(cellCount));
};

} // namespace

std::vector<SingerHop> listenForSinger(std::span<const float> samples, double loudDb)
{
    static const Network network(singerNetworkBytes());
    const double gain = dbToAmplitude(-loudDb);
    const std::initializer_list<double> near{0.5, 1, 1.5, 2, 3, 4, 5, 6};
    std::array views{SpectrumView(1024, 2048, 80,
                                  {1.0 / 3, 0.5, 2.0 / 3, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12}, gain),
                     SpectrumView(448, 1024, 0, near, gain), SpectrumView(448, 1024, 160, near, gain),
                     SpectrumView(2560, 4096, 80, {0.5, 1, 2, 3, 4, 5}, gain)};
    const auto fillInputs = [&](int frame, std::span<float> inputs) {
        Eigen::Map<Eigen::ArrayXXf> byPitch(inputs.data(), std::ssize(inputs) / SingerHop::pitchCount,
                                            SingerHop::pitchCount);
        int row = 0;
        for (SpectrumView& view : views)
            view.read(samples, frame, byPitch, row);
    };

    const int frameCount = static_cast<int>(samples.size()) / singerFrameSamples;
    std::vector<SingerHop> hops(static_cast<std::size_t>(frameCount) * hopsPerSingerFrame);
    const auto readOutputs = [&](int frame, std::span<const float> byPlace, std::span<const float> ofFrame) {
        constexpr int placeCount = SingerHop::pitchCount / pitchesPerPlace;
        for (int half = 0; half < hopsPerSingerFrame; ++half) {
            SingerHop& hop = hops[frame * hopsPerSingerFrame + half];
            auto logits = Eigen::ArrayXXf::Map(hop.pitchLogShares.data(), pitchesPerPlace, placeCount);
            logits =
                Eigen::Array<float, hopsPerSingerFrame * pitchesPerPlace, placeCount>::Map(byPlace.data())
                    .middleRows<pitchesPerPlace>(Eigen::Index{half} * pitchesPerPlace);
            const float greatest = logits.maxCoeff();
            const float total = greatest + std::log((logits - greatest).max(-50).exp().sum());
            logits -= total;
            hop.voicedOdds = total - ofFrame[half] - voicingOffset;
            hop.accompaniedOdds = ofFrame[2];
            hop.unisonOdds = ofFrame[3];
            hop.partsOdds = ofFrame[4];
        }
    };
    network.run(frameCount, fillInputs, readOutputs);
    return hops;
}

} // namespace fushi
