#include "core/studies/shout/maths/shout_measuring.h"

#include "core/music/cents.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/studies/shout/maths/modulation.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

constexpr int shortestRunFrames = 60; // two cycles of the slowest shout

/// The frames of a span, as the modulation spectra want them.
struct FineSeries {
    std::vector<float> cents; ///< NaN where unvoiced
    std::array<std::vector<float>, octaveBandsHz.size()> levelsDb;
    Eigen::ArrayXd bandPowerSums = Eigen::ArrayXd::Zero(thirdOctaveCount);
};

/// A row for each band, which integrates a row of the frames' powers over it: third octaves, then octaves.
Eigen::MatrixXf bandWeights(const FineFrames& frames)
{
    const std::vector<double>& grid = frames.gridHz();
    Eigen::MatrixXf weights =
        Eigen::MatrixXf::Zero(thirdOctaveCount + std::ssize(octaveBandsHz), frames.rowLength());
    for (int band = 0; band < weights.rows(); ++band) {
        const bool isThird = band < thirdOctaveCount;
        const double lowHz = isThird ? thirdOctaveHz(band - 0.5)
                                     : octaveBandsHz[band - thirdOctaveCount] / std::numbers::sqrt2;
        const double highHz = isThird ? thirdOctaveHz(band + 0.5) : 2 * lowHz;
        for (int point = 1; point + 1 < std::ssize(grid) && (!isThird || highHz < grid.back()); ++point) {
            const double widthHz = std::min(highHz, (grid[point] + grid[point + 1]) / 2) -
                                   std::max(lowHz, (grid[point - 1] + grid[point]) / 2);
            weights(band, point) = static_cast<float>(std::max(widthHz, 0.0) / grid.back());
        }
    }
    return weights;
}

FineSeries seriesOf(const FineFrames& frames, FrameRange range, Progress& progress)
{
    constexpr int perBlock = FineFrames::framesPerBlock;
    constexpr int blocksPerTask = 8;
    FineSeries series{std::vector<float>(range.count(), NAN), {}};
    series.levelsDb.fill(std::vector<float>(range.count()));
    const Eigen::MatrixXf weights = bandWeights(frames);
    const auto readBlock = [&](int block, Eigen::ArrayXd& sums) {
        const FrameRange part{std::max(range.first, block * perBlock),
                              std::min(range.end, (block + 1) * perBlock)};
        if (part.count() <= 0)
            return;
        const std::shared_ptr<const FineFrames::PitchBlock> pitch = frames.pitchAround(part.first);
        std::shared_ptr<const FineFrames::Rows> rows;
        for (int frame = part.first; frame < part.end; ++frame) {
            if (std::isnan(pitch->centsAt(frame)))
                continue;
            rows = rows ? rows : frames.levels(block);
            const Eigen::Map<const Eigen::ArrayXf> row(
                &(*rows)[static_cast<std::size_t>(frame % perBlock) * frames.rowLength()],
                frames.rowLength());
            const Eigen::ArrayXf powers = weights * row.exp().matrix();
            series.cents[frame - range.first] = pitch->centsAt(frame);
            sums += powers.head(thirdOctaveCount).cast<double>();
            for (int band = 0; band < std::ssize(octaveBandsHz); ++band)
                series.levelsDb[band][frame - range.first] =
                    10 * std::log10(powers[thirdOctaveCount + band] + 1e-20F);
        }
        progress.advance(part.count() * FineFrames::stepSeconds);
    };
    const int firstTask = range.first / (blocksPerTask * perBlock);
    std::vector<Eigen::ArrayXd> sums(range.end / (blocksPerTask * perBlock) + 1 - firstTask,
                                     series.bandPowerSums);
    forEachInParallel(static_cast<int>(sums.size()), [&](int task) {
        for (int block = 0; block < blocksPerTask; ++block)
            readBlock((firstTask + task) * blocksPerTask + block, sums[task]);
    });
    for (const Eigen::ArrayXd& sum : sums)
        series.bandPowerSums += sum;
    return series;
}

std::vector<FrameRange> voicedRunsOf(const std::vector<float>& cents)
{
    std::vector<FrameRange> runs;
    for (int first = 0, end = 1; end <= std::ssize(cents); ++end) {
        if (end < std::ssize(cents) && isUnbroken(cents[end - 1], cents[end]))
            continue;
        if (end - first >= shortestRunFrames)
            runs.push_back({first, end});
        first = end;
    }
    return runs;
}

ModulationSpectrum spectrumOver(const std::vector<float>& values, std::span<const FrameRange> runs,
                                double unit = 1)
{
    ModulationSum sum;
    for (const FrameRange run : runs)
        sum.add(std::span(values).subspan(run.first, run.count()));
    ModulationSpectrum spectrum = sum.spectrum();
    for (float& density : spectrum)
        density /= static_cast<float>(unit * unit);
    return spectrum;
}

ShoutMeasures measuresOf(const FineSeries& series, const std::vector<FrameRange>& runs)
{
    ShoutMeasures measures;
    double centsSum = 0;
    int frameCount = 0;
    for (const FrameRange run : runs) {
        centsSum +=
            Eigen::Map<const Eigen::ArrayXf>(&series.cents[run.first], run.count()).cast<double>().sum();
        frameCount += run.count();
    }
    if (frameCount == 0)
        return measures;
    measures.voicedSeconds = frameCount * FineFrames::stepSeconds;
    measures.f0Hz = centsToHz(centsSum / frameCount);
    measures.pitch = spectrumOver(series.cents, runs, 1200);
    for (std::size_t band = 0; band < octaveBandsHz.size(); ++band)
        measures.levels[band] = spectrumOver(series.levelsDb[band], runs);
    const auto voicedCount = static_cast<double>(
        std::ranges::count_if(series.cents, [](float cents) { return !std::isnan(cents); }));
    Eigen::Map<Eigen::ArrayXf>(measures.bandPowers.data(), thirdOctaveCount) =
        (series.bandPowerSums / voicedCount).cast<float>();
    return measures;
}

/// The envelope's windows smooth a fast flutter, so the measured depth is divided by their transfer at its
/// rate. The transfer has a floor, or the noise of a low voice would be magnified without limit.
double flutterDbOf(const ModulationPeak& peak, double rateHz, double f0Hz)
{
    constexpr double leastTransfer = 0.3;
    return peak.depth / std::max(envelopeTransfer(rateHz, f0Hz), leastTransfer);
}

std::vector<float> strengthAlong(const FineSeries& series, const std::vector<FrameRange>& runs, double rateHz,
                                 double f0Hz)
{
    constexpr int stepFrames = 20;
    constexpr int halfWindowFrames = 125;
    constexpr Limits fadingProminenceDb{2, 7};
    const auto counted = [&](const ModulationPeak& peak) {
        return (fadingProminenceDb.clamp(peak.prominenceDb) - fadingProminenceDb.least) /
               (fadingProminenceDb.most - fadingProminenceDb.least);
    };
    const AddedShout usual;
    std::vector<float> strength(series.cents.size() / stepFrames + 1);
    for (const FrameRange run : runs) {
        for (int frame = (run.first + stepFrames - 1) / stepFrames * stepFrames; frame < run.end;
             frame += stepFrames) {
            const std::array window{FrameRange{std::max(run.first, frame - halfWindowFrames),
                                               std::min(run.end, frame + halfWindowFrames)}};
            const ModulationPeak pitch = peakAround(spectrumOver(series.cents, window), rateHz);
            const ModulationPeak level =
                peakAround(spectrumOver(series.levelsDb[flutterBand], window), rateHz);
            strength[frame / stepFrames] =
                static_cast<float>((counted(pitch) * pitch.depth / usual.pitchDepthCents +
                                    counted(level) * flutterDbOf(level, rateHz, f0Hz) / usual.flutterDb) /
                                   2);
        }
    }
    return strength;
}

/// What a peak must pass to be more than chance. The fewer the frames, the rougher the spectrum.
double chanceProminenceDb(const ShoutMeasures& measures)
{
    return 6 + 3 / std::sqrt(measures.voicedSeconds);
}

/// Of the poles in a shout's range, the one with the most prominent peak, if that is beyond chance and as
/// deep as `leastDepth`.
std::optional<Pole> resonantPole(const ModulationSpectrum& spectrum, const ShoutMeasures& measures,
                                 double leastDepth)
{
    constexpr double highestShareOfF0 = 0.75; // a track can ripple at F0 itself
    double bestDb = chanceProminenceDb(measures);
    std::optional<Pole> best;
    const std::vector<Pole> poles = polesOf(spectrum);
    for (const Pole& pole : poles) {
        // The model may spend two poles on one peak: a narrow one on its top, and a wide one on its skirt.
        const bool isSkirt = std::ranges::any_of(poles, [&](const Pole& other) {
            return other.bandwidthHz < pole.bandwidthHz && std::abs(other.hz - pole.hz) < samePeakHz;
        });
        if (isSkirt || !Resonance::rateLimits.holds(pole.hz) || pole.hz > highestShareOfF0 * measures.f0Hz)
            continue;
        if (const ModulationPeak peak = peakAround(spectrum, pole.hz);
            peak.prominenceDb > bestDb && peak.depth >= leastDepth) {
            bestDb = peak.prominenceDb;
            best = pole;
        }
    }
    return best;
}

Resonance resonanceAt(const ShoutMeasures& measures, Pole pole, bool isOfPitch)
{
    const ModulationPeak pitch = peakAround(measures.pitch, pole.hz);
    const ModulationPeak level = peakAround(measures.levels[flutterBand], pole.hz);
    const ModulationPeak& own = isOfPitch ? pitch : level;
    return {pole.hz,
            pole.bandwidthHz,
            isOfPitch,
            own.prominenceDb,
            1200 * pitch.depth,
            measures.f0Hz > 0 ? flutterDbOf(level, pole.hz, measures.f0Hz) : 0,
            own.spreadHz};
}

/// The voiced runs of a series that starts at that frame, less the spans.
std::vector<FrameRange> voicedRunsWithout(std::vector<float> cents, int firstFrame,
                                          const std::vector<TimeSpan>& spans)
{
    constexpr double marginSeconds = 0.06; // half the texture's window at 200 Hz, which blurs their ends
    for (const TimeSpan span : spans) {
        const FrameRange frames = gridFramesWithin(span.widened(marginSeconds), FineFrames::stepSeconds);
        for (int frame = std::max(frames.first - firstFrame, 0);
             frame < frames.end - firstFrame && frame < std::ssize(cents); ++frame)
            cents[frame] = NAN;
    }
    return voicedRunsOf(cents);
}

} // namespace

std::optional<Resonance> resonanceOf(const ShoutMeasures& measures)
{
    constexpr double leastDepthCents = 6;
    constexpr double leastFlutterDb = 1;
    if (!measures.isEnough())
        return std::nullopt;
    const std::optional<Pole> ofPitch = resonantPole(measures.pitch, measures, leastDepthCents / 1200);
    const std::optional<Pole> pole =
        ofPitch ? ofPitch : resonantPole(measures.levels[flutterBand], measures, leastFlutterDb);
    return pole ? std::optional(resonanceAt(measures, *pole, ofPitch.has_value())) : std::nullopt;
}

bool isDoubtful(const ShoutPassage& passage)
{
    // The false shouts in the sight-singing and the band mixes of docs/accuracy.md passed by under 1 dB.
    constexpr double marginDb = 2;
    return passage.resonance &&
           passage.resonance->prominenceDb < chanceProminenceDb(*passage.measures) + marginDb;
}

std::optional<Resonance> treatedResonanceOf(const ShoutPassage& passage)
{
    constexpr double paperBandwidthHz = 3.66;
    return passage.givenRateHz
               ? resonanceAt(*passage.measures, {*passage.givenRateHz, paperBandwidthHz}, true)
               : passage.resonance;
}

ShoutPassage measurePassage(const FineFrames& frames, TimeSpan span, const SpanTexture& texture,
                            std::optional<double> givenRateHz, Progress& progress)
{
    const FrameRange range = gridFramesWithin(span, FineFrames::stepSeconds);
    const FineSeries series = seriesOf(frames, range, progress);
    const std::vector<FrameRange> runs = voicedRunsOf(series.cents);
    ShoutMeasures measures = measuresOf(series, runs);
    measures.texture = texture.sums;
    ShoutPassage passage{.measures = measures,
                         .resonance = resonanceOf(measures),
                         .rough = texture.rough,
                         .givenRateHz = givenRateHz};
    if (passage.resonance && !texture.doubled.empty()) {
        const std::optional<Resonance> elsewhere =
            resonanceOf(measuresOf(series, voicedRunsWithout(series.cents, range.first, texture.doubled)));
        if (!elsewhere || std::abs(elsewhere->hz - passage.resonance->hz) > samePeakHz)
            passage.resonance = elsewhere;
    }
    if (const std::optional<Resonance> treated = treatedResonanceOf(passage); treated && !runs.empty())
        passage.strength = strengthAlong(series, runs, treated->hz, measures.f0Hz);
    return passage;
}

std::vector<Pole> pitchPolesOf(const ShoutPassage& passage)
{
    return passage.measures->isEnough() ? polesOf(passage.measures->pitch) : std::vector<Pole>();
}

bool isResonanceOf(const ShoutPassage& passage, const Pole& pitchPole)
{
    return passage.resonance && passage.resonance->isOfPitch &&
           std::abs(passage.resonance->hz - pitchPole.hz) < 0.01;
}

double peakOverPlainDb(const ShoutMeasures& measures, const Resonance& resonance, const ShoutMeasures& plain)
{
    constexpr double searchHz = 3;
    constexpr double plainHalfWidthHz = 5; // it has no peak, and is steadier so
    double peak = 0;
    for (int bin = static_cast<int>(std::lround(resonance.hz - searchHz)); bin <= resonance.hz + searchHz;
         ++bin)
        peak = std::max(peak, meanDensity(measures.pitch, bin, bin));
    return 10 * std::log10(peak / meanDensity(plain.pitch, resonance.hz - plainHalfWidthHz,
                                              resonance.hz + plainHalfWidthHz));
}

std::vector<double> bandDifferenceDb(const ShoutMeasures& measures, const ShoutMeasures& plain)
{
    // A band this far below the strongest holds only what a filter or a codec has left.
    constexpr float emptyShare = 1e-8F;
    const auto holds = [](const ShoutMeasures& each, int band) {
        return each.bandPowers[band] > emptyShare * *std::ranges::max_element(each.bandPowers);
    };
    std::vector<double> differences(thirdOctaveCount, NAN);
    double sum = 0;
    int count = 0;
    for (int band = 0; band < thirdOctaveCount; ++band) {
        if (holds(measures, band) && holds(plain, band)) {
            differences[band] =
                10 * (std::log10(measures.bandPowers[band]) - std::log10(plain.bandPowers[band]));
            sum += differences[band];
            ++count;
        }
    }
    for (double& difference : differences)
        difference -= sum / std::max(count, 1);
    return differences;
}

} // namespace fushi
