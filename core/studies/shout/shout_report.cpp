#include "core/studies/shout/shout_report.h"

#include "core/files/sentences.h"
#include "core/playback/version_labels.h"
#include "core/signal/decibels.h"
#include "core/signal/progress.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_heard.h"
#include "core/studies/shout/shout_names.h"
#include "core/studies/shout/shout_study.h"
#include "core/studies/shout/shout_verdict.h"
#include "core/studies/shout/shout_waveforms.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct ShoutReport {
    Q_DECLARE_TR_FUNCTIONS(ShoutReport)
};

using SpectrumOf = std::function<const ModulationSpectrum&(const ShoutMeasures&)>;

QString plainLabelOf(const ShoutPassage& passage)
{
    return passage.plainSource == PlainSource::Recording ? versionLabel(Version::Recording)
                                                         : ShoutReport::tr("Plain");
}

ResultColumn kindColumn()
{
    ResultColumn column{"kind", ShoutReport::tr("Kind")};
    for (std::size_t kind = 0; kind < voiceKindNames.size(); ++kind)
        column.shownAs.insert(voiceKindNames[kind], voiceKindLabel(static_cast<VoiceKind>(kind)));
    return column;
}

Result withoutSpectra()
{
    return {
        ShoutReport::tr("These spectra are measured where there is a pitch, and too little here has one.")};
}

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

Result overlaidSpectra(const ShoutPassage& passage, const QString& label, const QString& note,
                       const SpectrumOf& spectrumOf)
{
    if (!passage.measures->isEnough())
        return withoutSpectra();
    Result result{note,
                  {{{"modulation_hz", ShoutReport::tr("Modulation (Hz)")},
                    {"take_db", ShoutReport::tr("Take (dB)"), 2},
                    {"plain_db", ShoutReport::tr("Plain (dB)"), 2}}},
                  modulationChart(passage, label)};
    if (passage.plain)
        result.chart->series = {spectrumSeries(plainLabelOf(passage), 0, spectrumOf(*passage.plain))};
    result.chart->series.push_back(
        spectrumSeries(ShoutReport::tr("This take"), 1, spectrumOf(*passage.measures)));
    for (int hz = 0; hz < modulationBinCount; ++hz)
        result.table.rows.push_back({hz, powerToDb(spectrumOf(*passage.measures)[hz]),
                                     passage.plain ? powerToDb(spectrumOf(*passage.plain)[hz]) : NAN});
    return result;
}

/// The note of a page about the pitch.
QString withDoubtOnPitch(const QString& note, const ShoutPassage& passage)
{
    return kindOf(passage) == VoiceKind::Noise
               ? joinedSentences({note, ShoutReport::tr("In noise, the pitch is only the tracker’s guess.")})
               : note;
}

Result pitchSpectra(const ShoutPassages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    return overlaidSpectra(
        passage, ShoutReport::tr("Pitch modulation (dB)"),
        withDoubtOnPitch(
            ShoutReport::tr("The spectrum of the pitch’s slope; 0 dB is 1 (octave/s)² in each Hz."), passage),
        &ShoutMeasures::pitch);
}

Result flutterSpectra(const ShoutPassages& passages)
{
    return overlaidSpectra(
        pooledPassage(passages), ShoutReport::tr("Level modulation (dB)"),
        ShoutReport::tr(
            "The spectrum of the level’s slope in the octave at 3 kHz; 0 dB is 1 (dB/s)² in each Hz."),
        [](const ShoutMeasures& measures) -> const ModulationSpectrum& {
            return measures.levels[flutterBand];
        });
}

Result levelSpectra(const ShoutPassages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    if (!passage.measures->isEnough())
        return withoutSpectra();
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

Result poles(const ShoutPassages& passages)
{
    const ShoutPassage passage = pooledPassage(passages);
    Result result{withDoubtOnPitch(
                      ShoutReport::tr(
                          "The poles of the pitch’s AR(16) model. Any sound has some; a shout’s is narrow."),
                      passage),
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

Result bandDifference(const ShoutPassages& passages)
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

Result strengths(const ShoutPassages& passages)
{
    Result result{ShoutReport::tr("1 is as strong as the shout that Fushi adds by default."),
                  {{{"time_s", ShoutReport::tr("Time (s)"), 3},
                    {"strength", ShoutReport::tr("Strength"), 3},
                    {"given_rate_hz", ShoutReport::tr("Given rate (Hz)"), 1}}}};
    for (const auto& [span, passage] : passages) {
        for (int step = 0; step < std::ssize(passage->strength); ++step)
            result.table.rows.push_back({span.startSeconds + step * ShoutPassage::strengthStepSeconds,
                                         double{passage->strength[step]},
                                         passage->givenRateHz.value_or(NAN)});
    }
    return result;
}

Result roughStretches(const Shared<Take>& take, const ShoutPassages& passages)
{
    Result result{
        ShoutReport::tr("Where the voice has subharmonics or is noise, outside any periodic modulation."),
        {{{"start_s", ShoutReport::tr("Start (s)"), 2},
          {"end_s", ShoutReport::tr("End (s)"), 2},
          kindColumn()}}};
    for (const auto& [span, passage] : passages) {
        for (const auto& [place, roughness] : passage->resonance ? Stretches<Roughness>() : passage->rough) {
            result.table.rows.push_back(
                {place.startSeconds, place.endSeconds, nameAmong(roughnessNames, roughness)});
            result.table.places.push_back({take, place});
        }
    }
    if (result.table.rows.empty())
        result.note = ShoutReport::tr("Neither subharmonics nor noise was found.");
    return result;
}

/// All that a report may need, for any thread.
struct ReportedShout {
    SoundSources sources;
    TimeSpan span;
    std::optional<Version> heard;
    std::optional<OpenTake> plain;
    ShoutPassages passages;

    /// Nothing if its recording or its track cannot be had.
    std::optional<OpenTake> opened(const Shared<Take>& take) const
    {
        if (!take || !take->audio || !take->pitch)
            return std::nullopt;
        SoundSources all = sources;
        Progress progress;
        openRecordings(all, {take}, progress);
        return OpenTake{*take, {all.recordingOf(*take)}};
    }

    std::optional<OpenTake> plainOf(PlainSource source, const OpenTake& own) const
    {
        if (source == PlainSource::OtherTake)
            return plain ? plain : opened(sources.project.find(sources.take->study<Shout>().plainTake));
        if (source == PlainSource::Recording)
            return opened(sources.take);
        return source == PlainSource::OwnPhrases ? std::optional(own) : std::nullopt;
    }
};

Result waveforms(const ReportedShout& shout, double mostSeconds)
{
    const std::optional<OpenTake> own =
        shout.heard ? heardAsTake(shout.sources, *shout.heard) : shout.opened(shout.sources.take);
    if (!own || shout.passages.empty())
        return {ShoutReport::tr("There is no analysed singing to draw.")};
    const Stretch<Shared<ShoutPassage>>& passage = passageToDraw(shout.passages, shout.span);
    // An earlier Fushi did not note which of the take's own phrases were plain.
    const bool isLost =
        passage.value->plainSource == PlainSource::OwnPhrases && passage.value->plainSpan.isEmpty();
    const std::optional<OpenTake> plain =
        isLost ? std::nullopt : shout.plainOf(passage.value->plainSource, *own);
    return waveformsOf({shout.heard ? versionLabel(*shout.heard) : ShoutReport::tr("This take"), *own},
                       plain ? std::optional(DrawnSinging{plainLabelOf(*passage.value), *plain})
                             : std::nullopt,
                       passage, shout.span, mostSeconds);
}

/// An experiment by ear must never pass for the singing.
Result flaggedAsHeard(Result result, Version version)
{
    const QString label =
        version == Version::Recording ? ShoutReport::tr("Recording, rebalanced") : versionLabel(version);
    if (result.hasTable())
        result.table.columns.push_back(
            {"heard", ShoutReport::tr("Heard"), 0, {{nameAmong(versionNames, version), label}}});
    for (QVariantList& row : result.table.rows)
        row << nameAmong(versionNames, version);
    if (result.chart) {
        for (ChartSeries& series : result.chart->series)
            series.name = series.name == ShoutReport::tr("This take") ? label : series.name;
        QString& foot = (result.lowerCharts.empty() ? *result.chart : result.lowerCharts.back()).x.label;
        foot = ShoutReport::tr("%1 — %2").arg(foot, label);
    }
    return result;
}

} // namespace

ResultTable shoutPassageTable(const ShoutPassages& passages)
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
                         {"own_phrases", ShoutReport::tr("This take’s own")},
                         {"recording", versionLabel(Version::Recording)}}},
                       {"voiced_s", ShoutReport::tr("Voiced (s)"), 3},
                       {"f0_hz", ShoutReport::tr("Pitch (Hz)"), 1},
                       kindColumn(),
                       {"clear_s", ShoutReport::tr("Clear (s)"), 2},
                       {"subharmonic_s", ShoutReport::tr("Subharmonics (s)"), 2},
                       {"noise_s", ShoutReport::tr("Noise (s)"), 2},
                       {"subharmonic_hz", ShoutReport::tr("Subharmonics apart (Hz)"), 1},
                       {"given_rate_hz", ShoutReport::tr("Given rate (Hz)"), 1},
                       {"is_doubtful", ShoutReport::tr("Doubtful")}}};
    for (const auto& [span, passage] : passages) {
        const std::optional<Resonance>& resonance = passage->resonance;
        const ShoutMeasures& measures = *passage->measures;
        const auto of = [&](double Resonance::*field) { return resonance ? *resonance.*field : NAN; };
        const TextureSums& texture = measures.texture;
        const bool isJudged = !resonance && texture.clearSeconds + texture.roughSeconds() > 0;
        const auto judged = [&](double value) { return isJudged ? value : NAN; };
        table.rows.push_back(
            {span.startSeconds,
             span.endSeconds,
             resonance.has_value(),
             of(&Resonance::hz),
             of(&Resonance::bandwidthHz),
             resonance ? QVariant(resonance->isOfPitch ? "pitch" : "level") : QVariant(),
             of(&Resonance::prominenceDb),
             of(&Resonance::pitchDepthCents),
             of(&Resonance::flutterDb),
             of(&Resonance::spreadHz),
             resonance && passage->plain ? peakOverPlainDb(measures, *resonance, *passage->plain) : NAN,
             nameAmong(plainSourceNames, passage->plainSource),
             measures.voicedSeconds,
             measures.voicedSeconds > 0 && kindOf(*passage) != VoiceKind::Noise ? measures.f0Hz : NAN,
             nameAmong(voiceKindNames, kindOf(*passage)),
             judged(texture.clearSeconds),
             judged(texture.subharmonicSeconds),
             judged(texture.noiseSeconds),
             judged(texture.subharmonicHz > 0 ? texture.subharmonicHz : NAN),
             passage->givenRateHz.value_or(NAN),
             isDoubtful(*passage)});
    }
    return table;
}

Report shoutReport(const SoundSources& sources, TimeSpan span, std::optional<Version> heard,
                   const std::optional<OpenTake>& plain)
{
    constexpr double longestDrawnSeconds = 10;
    constexpr double closeUpSeconds = 0.3; // 21 cycles of the paper's shout
    const Shared<Take>& take = sources.take;
    const Shout& shout = take->study<Shout>();
    const std::span<const Stretch<Shared<ShoutPassage>>> passages =
        stretchesIn(heard ? shout.heard.passages : shout.passages, span);
    const Shared<ShoutPassages> data = ShoutPassages(passages.begin(), passages.end());
    const auto reported =
        std::make_shared<const ReportedShout>(ReportedShout{sources, span, heard, plain, *data});
    Report pages{pageOf("pitch", ShoutReport::tr("Q: pitch modulation"), data, pitchSpectra),
                 pageOf("poles", ShoutReport::tr("Q: poles"), data, poles),
                 pageOf("flutter", ShoutReport::tr("F: flutter at 3 kHz"), data, flutterSpectra),
                 pageOf("levels", ShoutReport::tr("F: flutter in each octave"), data, levelSpectra),
                 pageOf("bands", ShoutReport::tr("E: spectral difference"), data, bandDifference),
                 pageOf("phrases", ShoutReport::tr("Each phrase"), data,
                        [take](const ShoutPassages& all) {
                            Result result{{}, shoutPassageTable(all)};
                            for (const Stretch<Shared<ShoutPassage>>& passage : all)
                                result.table.places.push_back({take, passage.span});
                            return result;
                        }),
                 pageOf("strength", ShoutReport::tr("Strength over time"), data, strengths),
                 pageOf("rough", ShoutReport::tr("Subharmonics and noise"), data,
                        [take](const ShoutPassages& all) { return roughStretches(take, all); }),
                 pageOf("waveform", ShoutReport::tr("Waveform and fine pitch"), reported,
                        [](const ReportedShout& each) { return waveforms(each, longestDrawnSeconds); }),
                 pageOf("close-up", ShoutReport::tr("Waveform and fine pitch, close up"), reported,
                        [](const ReportedShout& each) { return waveforms(each, closeUpSeconds); })};
    if (!heard)
        return checkedAgainstInputs(pages, shoutStudyName, {sources.project, {take}}, span);
    for (ReportPage& page : pages)
        page.result = [result = page.result, version = *heard] { return flaggedAsHeard(result(), version); };
    return pages;
}

} // namespace fushi
