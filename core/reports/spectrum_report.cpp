#include "core/reports/spectrum_report.h"

#include "core/reports/labels.h"
#include "core/separation/separation.h"
#include "core/signal/decibels.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/spectrogram.h"
#include "core/signal/statistics.h"
#include "core/vocoder/envelope_analyser.h"
#include "core/vocoder/formants.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct SpectrumReport {
    Q_DECLARE_TR_FUNCTIONS(SpectrumReport)
};

constexpr double formantStepSeconds = 0.01;

/// At most some hundred, evenly spread.
std::vector<double> probeTimesIn(TimeSpan span)
{
    constexpr int mostProbes = 300;
    const int count = std::clamp(static_cast<int>(span.lengthSeconds() / formantStepSeconds), 1, mostProbes);
    std::vector<double> times(count);
    for (int index = 0; index < count; ++index)
        times[index] = span.startSeconds + (index + 0.5) / count * span.lengthSeconds();
    return times;
}

template <typename Analyser>
std::vector<double> meanLevelsDb(Analyser analyser, const AudioSource& audio, std::span<const double> times)
{
    std::vector<double> levels;
    for (const double seconds : times) {
        const std::span<const float> own = analyser.levelsDbAt(audio, seconds);
        levels.resize(own.size());
        for (std::size_t row = 0; row < own.size(); ++row)
            levels[row] += std::pow(10.0, own[row] / 10) / static_cast<double>(times.size());
    }
    std::ranges::transform(levels, levels.begin(), [](double power) { return powerToDb(power); });
    return levels;
}

std::vector<ChartMark> medianFormants(const Take& take, const AudioSource& voice, const PitchTrack& track,
                                      std::span<const double> times)
{
    FormantEstimator estimator(voice.sampleRate(), take.display.formantCeilingHz);
    std::array<std::vector<double>, Formants().size()> found;
    for (const double seconds : times) {
        const Formants formants = estimator.estimate(voice, seconds, track.f0HzAt(seconds));
        for (std::size_t index = 0; index < formants.size() && !std::isnan(formants[index]); ++index)
            found[index].push_back(formants[index]);
    }
    std::vector<ChartMark> marks;
    for (std::size_t index = 0; index < found.size() && !found[index].empty(); ++index)
        marks.push_back({median(found[index]) / 1000,
                         QString("F%1 %2").arg(index + 1).arg(numberLabel(median(found[index]), 0))});
    return marks;
}

} // namespace

ResultTable formantTable(const Take& take, const AudioPointer& recording, Progress& progress)
{
    constexpr int blockFrames = 500;
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const AudioPointer voice = voiceIn(recording, track);
    const int count = static_cast<int>(voice->durationSeconds() / formantStepSeconds) + 1;
    ResultTable table =
        tableWithKeys({{"time_s", 3}, {"f1_hz", 0}, {"f2_hz", 0}, {"f3_hz", 0}, {"f4_hz", 0}});
    table.rows.resize(count);
    progress.expect(voice->durationSeconds());
    forEachInParallel((count + blockFrames - 1) / blockFrames, [&](int block) {
        FormantEstimator estimator(voice->sampleRate(), take.display.formantCeilingHz);
        for (int frame = block * blockFrames; frame < std::min((block + 1) * blockFrames, count); ++frame) {
            const double seconds = frame * formantStepSeconds;
            const Formants hz = estimator.estimate(*voice, seconds, track->f0HzAt(seconds));
            table.rows[frame] = {seconds, hz[0], hz[1], hz[2], hz[3]};
        }
        progress.advance(blockFrames * formantStepSeconds);
    });
    return table;
}

Result spectralSlice(const Take& take, const AudioPointer& recording, TimeSpan span)
{
    constexpr double rowHz = 5;
    constexpr double highestHz = 8000;
    constexpr double shownDb = 90;
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const AudioPointer voice = voiceIn(recording, track);
    std::vector<double> rowsHz;
    for (int row = 0; row * rowHz < std::min(highestHz, 0.49 * recording->sampleRate()); ++row)
        rowsHz.push_back(row * rowHz);
    const std::vector<double> times = probeTimesIn(span);
    const std::vector<double> spectrum =
        meanLevelsDb(SpectrogramAnalyser(recording->sampleRate(), take.display.windowMs / 1000, rowsHz),
                     *recording, times);
    const std::vector<double> envelope = meanLevelsDb(
        EnvelopeAnalyser(voice->sampleRate(), track, rowsHz, EnvelopeAnalyser::Tilt::AsItIs), *voice, times);
    ResultTable table = tableWithKeys({{"frequency_hz", 0}, {"spectrum_db", 1}, {"envelope_db", 1}});
    ChartSeries lines{SpectrumReport::tr("Spectrum"), ChartSeries::Style::ThinLine, 0};
    ChartSeries smooth{SpectrumReport::tr("STRAIGHT envelope of the voice"), ChartSeries::Style::Line, 1};
    for (std::size_t row = 0; row < rowsHz.size(); ++row) {
        table.rows.push_back({rowsHz[row], spectrum[row], envelope[row]});
        lines.points.emplace_back(rowsHz[row] / 1000, spectrum[row]);
        smooth.points.emplace_back(rowsHz[row] / 1000, envelope[row]);
    }
    const double topDb = std::ranges::max(spectrum) + 8;
    return {.note = span.isEmpty()
                        ? SpectrumReport::tr("At %1 s. The formants are in Hz.")
                              .arg(numberLabel(span.startSeconds, 3))
                        : SpectrumReport::tr("The mean from %1 to %2 s. The formants are medians, in Hz.")
                              .arg(numberLabel(span.startSeconds, 3), numberLabel(span.endSeconds, 3)),
            .chart =
                Chart{{.label = SpectrumReport::tr("Frequency (kHz)"),
                       .range = Limits{0, rowsHz.back() / 1000},
                       .guides = medianFormants(take, *voice, *track, times)},
                      {.label = SpectrumReport::tr("Level (dB)"), .range = Limits{topDb - shownDb, topDb}},
                      {lines, smooth}},
            .fullTable = [table] { return table; }};
}

} // namespace fushi
