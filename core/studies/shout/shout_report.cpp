#include "core/studies/shout/shout_report.h"

#include "core/signal/decibels.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_names.h"
#include "core/studies/shout/shout_study.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct ShoutReport {
    Q_DECLARE_TR_FUNCTIONS(ShoutReport)
};

using Passages = Stretches<Shared<ShoutPassage>>;
using SpectrumOf = std::function<const ModulationSpectrum&(const ShoutMeasures&)>;

ChartAxis doublingAxis(const QString& label, double firstHz, Limits rangeHz, double step)
{
    ChartAxis axis{label, Limits{std::log2(rangeHz.least), std::log2(rangeHz.most)}};
    for (int index = 0; firstHz * std::pow(step, index) < rangeHz.most; ++index) {
        const double hz = firstHz * std::pow(step, index);
        axis.ticks.push_back({std::log2(hz), QString::number(hz)});
    }
    return axis;
}

ChartSeries spectrumSeries(const QString& name, int colour, const ModulationSpectrum& spectrum)
{
    ChartSeries series{name, ChartSeries::Style::Line, colour};
    for (int hz = 2; hz < 300; ++hz)
        series.points.emplace_back(std::log2(hz), powerToDb(spectrum[hz]));
    return series;
}

Chart modulationChart(const ShoutPassage& passage, const QString& label)
{
    Chart chart{doublingAxis(ShoutReport::tr("Modulation (Hz)"), 4, {2, 300}, 2), {label}};
    if (passage.resonance)
        chart.x.guides = {{std::log2(passage.resonance->hz),
                           ShoutReport::tr("%L1 Hz").arg(passage.resonance->hz, 0, 'f', 0)}};
    return chart;
}

Result overlaidSpectra(const ShoutPassage& passage, const QString& label, const SpectrumOf& spectrumOf)
{
    if (!passage.measures->isEnough())
        return {};
    Result result{{},
                  {{{"modulation_hz", ShoutReport::tr("Modulation (Hz)")},
                    {"take_db", ShoutReport::tr("Take (dB)"), 2},
                    {"plain_db", ShoutReport::tr("Plain (dB)"), 2}}},
                  modulationChart(passage, label)};
    if (passage.plain)
        result.chart->series = {spectrumSeries(ShoutReport::tr("Plain"), 0, spectrumOf(*passage.plain))};
    result.chart->series.push_back(
        spectrumSeries(ShoutReport::tr("This take"), 1, spectrumOf(*passage.measures)));
    for (int hz = 0; hz < modulationBinCount; ++hz)
        result.table.rows.push_back({hz, powerToDb(spectrumOf(*passage.measures)[hz]),
                                     passage.plain ? powerToDb(spectrumOf(*passage.plain)[hz]) : NAN});
    return result;
}

Result pitchSpectra(const Passages& passages)
{
    Result result = overlaidSpectra(pooledPassage(passages), ShoutReport::tr("Pitch modulation (dB)"),
                                    &ShoutMeasures::pitch);
    result.note = ShoutReport::tr("The spectrum of the pitch’s slope; 0 dB is 1 (octave/s)² in each Hz.");
    return result;
}

Result flutterSpectra(const Passages& passages)
{
    Result result = overlaidSpectra(pooledPassage(passages), ShoutReport::tr("Level modulation (dB)"),
                                    [](const ShoutMeasures& measures) -> const ModulationSpectrum& {
                                        return measures.levels[flutterBand];
                                    });
    result.note = ShoutReport::tr(
        "The spectrum of the level’s slope in the octave at 3 kHz; 0 dB is 1 (dB/s)² in each Hz.");
    return result;
}

Result levelSpectra(const Passages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    if (!passage.measures->isEnough())
        return {};
    Result result{
        ShoutReport::tr(
            "The spectra of the levels’ slopes in five octave bands, named by their centres in Hz."),
        {{{"modulation_hz", ShoutReport::tr("Modulation (Hz)")}}},
        modulationChart(passage, ShoutReport::tr("Level modulation (dB)"))};
    for (int band = 0; band < std::ssize(octaveBandsHz); ++band) {
        const QString centre = QString::number(octaveBandsHz[band]);
        result.table.columns.push_back({"take_" + centre + "_db", ShoutReport::tr("%1 Hz").arg(centre), 2});
        result.table.columns.push_back(
            {"plain_" + centre + "_db", ShoutReport::tr("%1 Hz, plain").arg(centre), 2});
        result.chart->series.push_back(spectrumSeries(centre, band, passage.measures->levels[band]));
        result.chart->series.back().style = ChartSeries::Style::ThinLine;
    }
    for (int hz = 0; hz < modulationBinCount; ++hz) {
        QVariantList& row = result.table.rows.emplace_back(QVariantList{hz});
        for (std::size_t band = 0; band < octaveBandsHz.size(); ++band)
            row << powerToDb(passage.measures->levels[band][hz])
                << (passage.plain ? powerToDb(passage.plain->levels[band][hz]) : NAN);
    }
    return result;
}

Result poles(const Passages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    Result result{
        ShoutReport::tr("The poles of the pitch’s AR(16) model. Any sound has some; a shout’s is narrow."),
        {{{"pole_hz", ShoutReport::tr("Pole (Hz)"), 2},
          {"bandwidth_hz", ShoutReport::tr("Bandwidth (Hz)"), 2},
          {"is_resonance", ShoutReport::tr("Shout")}}},
        Chart{{ShoutReport::tr("Pole (Hz)"), Limits{0, 500}},
              {ShoutReport::tr("Bandwidth (Hz)")},
              {{{}, ChartSeries::Style::Dots, 0}, {{}, ChartSeries::Style::Dots, 1}}}};
    result.chart->y.guides = {{0, {}}};
    for (const Pole& pole : pitchPolesOf(passage)) {
        result.table.rows.push_back({pole.hz, pole.bandwidthHz, isResonanceOf(passage, pole)});
        result.chart->series[isResonanceOf(passage, pole) ? 1 : 0].points.emplace_back(pole.hz,
                                                                                       pole.bandwidthHz);
    }
    return result;
}

Result bandDifference(const Passages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    Result result{
        referenceOf(passage),
        {{{"centre_hz", ShoutReport::tr("Band (Hz)")}, {"db", ShoutReport::tr("Difference (dB)"), 2}}}};
    if (!passage.plain)
        return result;
    result.chart = {doublingAxis(ShoutReport::tr("Third octave (Hz)"), 500,
                                 {thirdOctaveHz(-0.7), thirdOctaveHz(thirdOctaveCount - 0.3)}, 4),
                    {ShoutReport::tr("Take − plain (dB)")},
                    {{{}, ChartSeries::Style::Bars, 1}}};
    const std::vector<double> differences = bandDifferenceDb(*passage.measures, *passage.plain);
    for (int band = 0; band < thirdOctaveCount; ++band) {
        if (std::isnan(differences[band]))
            continue;
        result.table.rows.push_back({thirdOctaveHz(band), differences[band]});
        result.chart->series[0].points.emplace_back(std::log2(thirdOctaveHz(band)), differences[band]);
    }
    return result;
}

Result strengths(const Passages& passages)
{
    Result result{
        ShoutReport::tr("1 is as strong as the shout that Fushi adds by default."),
        {{{"time_s", ShoutReport::tr("Time (s)"), 3}, {"strength", ShoutReport::tr("Strength"), 3}}}};
    for (const auto& [span, passage] : passages) {
        for (int step = 0; step < std::ssize(passage->strength); ++step)
            result.table.rows.push_back({span.startSeconds + step * ShoutPassage::strengthStepSeconds,
                                         double{passage->strength[step]}});
    }
    return result;
}

} // namespace

ResultTable shoutPassageTable(const Passages& passages)
{
    ResultTable table{{{"start_s", ShoutReport::tr("Start (s)"), 3},
                       {"end_s", ShoutReport::tr("End (s)"), 3},
                       {"is_shout", ShoutReport::tr("Shout")},
                       {"pole_hz", ShoutReport::tr("Pole (Hz)"), 2},
                       {"bandwidth_hz", ShoutReport::tr("Bandwidth (Hz)"), 2},
                       {"pole_of",
                        ShoutReport::tr("Pole of"),
                        0,
                        {{"pitch", ShoutReport::tr("Pitch")}, {"level", ShoutReport::tr("Level")}}},
                       {"prominence_db", ShoutReport::tr("Prominence (dB)"), 1},
                       {"pitch_depth_cents", ShoutReport::tr("Pitch depth (cents)"), 1},
                       {"flutter_db", ShoutReport::tr("Flutter (dB)"), 2},
                       {"spread_hz", ShoutReport::tr("Spread (Hz)"), 2},
                       {"peak_over_plain_db", ShoutReport::tr("Over plain (dB)"), 1},
                       {"plain_source",
                        ShoutReport::tr("Plain singing"),
                        0,
                        {{"none", ShoutReport::tr("None")},
                         {"take", ShoutReport::tr("Another take")},
                         {"own_phrases", ShoutReport::tr("This take’s own")}}},
                       {"voiced_s", ShoutReport::tr("Voiced (s)"), 3},
                       {"f0_hz", ShoutReport::tr("Pitch (Hz)"), 1}}};
    for (const auto& [span, passage] : passages) {
        const std::optional<Resonance>& resonance = passage->resonance;
        const ShoutMeasures& measures = *passage->measures;
        const auto of = [&](double Resonance::*field) { return resonance ? *resonance.*field : NAN; };
        table.rows.push_back(
            {span.startSeconds, span.endSeconds, resonance.has_value(), of(&Resonance::hz),
             of(&Resonance::bandwidthHz),
             resonance ? QVariant(resonance->isOfPitch ? "pitch" : "level") : QVariant(),
             of(&Resonance::prominenceDb), of(&Resonance::pitchDepthCents), of(&Resonance::flutterDb),
             of(&Resonance::spreadHz),
             resonance && passage->plain ? peakOverPlainDb(measures, *resonance, *passage->plain) : NAN,
             nameAmong(plainSourceNames, passage->plainSource), measures.voicedSeconds,
             measures.voicedSeconds > 0 ? measures.f0Hz : NAN});
    }
    return table;
}

Report shoutReport(const Project& project, const Shared<Take>& take, TimeSpan span)
{
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(take->study<Shout>().passages, span);
    const Shared<Passages> data = Passages(passages.begin(), passages.end());
    const Report pages{pageOf("pitch", ShoutReport::tr("Q: pitch modulation"), data, pitchSpectra),
                       pageOf("poles", ShoutReport::tr("Q: poles"), data, poles),
                       pageOf("flutter", ShoutReport::tr("F: flutter at 3 kHz"), data, flutterSpectra),
                       pageOf("levels", ShoutReport::tr("F: flutter in each octave"), data, levelSpectra),
                       pageOf("bands", ShoutReport::tr("E: spectral difference"), data, bandDifference),
                       pageOf("phrases", ShoutReport::tr("Each phrase"), data,
                              [take](const Passages& all) {
                                  Result result{{}, shoutPassageTable(all)};
                                  for (const Stretch<Shared<ShoutPassage>>& passage : all)
                                      result.table.places.push_back({take, passage.span});
                                  return result;
                              }),
                       pageOf("strength", ShoutReport::tr("Strength over time"), data, strengths)};
    return checkedAgainstInputs(pages, shoutStudyName, {project, {take}}, span);
}

} // namespace fushi
