#include "core/files/table_writer.h"
#include "core/music/cents.h"
#include "core/music/grace.h"
#include "core/signal/decibels.h"
#include "core/signal/fft.h"
#include "tests/evaluation/synthetic_singing.h"
#include "tests/support/accompanied_song.h"

#include <Eigen/Dense>

#include <numbers>

namespace fushi::test {
namespace {

struct Stems {
    Wave voice;
    Wave mix;
};

/// At most the 20 s in which the voice sounds most, at an RMS of 0.05, with the rest 3 dB below it.
Stems stemsOf(const QString& voicePath)
{
    constexpr std::ptrdiff_t excerptSeconds = 20;
    Wave voice = Wave::read(voicePath);
    std::vector<float> rest = Wave::read(QString(voicePath).replace(".voice.", ".rest.")).samples;
    const std::ptrdiff_t rate = voice.rate;
    const double leastDb = meanSquareDb(voice.samples) - 12;
    std::vector<int> sounds;
    for (std::ptrdiff_t first = 0; first + rate <= std::ssize(voice.samples); first += rate)
        sounds.push_back(meanSquareDb(std::span(voice.samples).subspan(first, rate)) > leastDb ? 1 : 0);
    const auto soundingFrom = [&](std::ptrdiff_t second) {
        return std::count(sounds.begin() + second, sounds.begin() + second + excerptSeconds, 1);
    };
    if (std::ssize(sounds) > excerptSeconds) {
        std::ptrdiff_t best = 0;
        for (std::ptrdiff_t second = 1; second + excerptSeconds <= std::ssize(sounds); ++second)
            best = soundingFrom(second) > soundingFrom(best) ? second : best;
        for (std::vector<float>* samples : {&voice.samples, &rest})
            *samples = {samples->begin() + best * rate, samples->begin() + (best + excerptSeconds) * rate};
    }
    const auto gain = static_cast<float>(0.05 / voice.rms());
    for (float& sample : voice.samples)
        sample *= gain;
    return {voice, voice.with(rest, -3)};
}

/// A FURI of 300 cents wherever the track holds a pitch, a second apart at least.
std::vector<double> bendsOnHeldNotes(const PitchTrack& track)
{
    constexpr double heldSeconds = 0.3;
    constexpr double heldWithinCents = 150;
    Grace furi{.zeta = 0.5, .omegaPerMs = 0.04, .magnitudeCents = 1};
    furi.magnitudeCents = 300 / gracePeakCents(furi);
    const auto heldCount = static_cast<int>(heldSeconds / track.stepSeconds);
    std::vector<double> cents(track.frames.size());
    for (int first = 0; first + heldCount < track.frameCount(); ++first) {
        const auto [lowest, highest] =
            std::ranges::minmax(std::span(track.frames).subspan(first, heldCount), {}, &PitchFrame::f0Hz);
        if (!lowest.isVoiced() || highest.f0Hz > lowest.f0Hz * centsToRatio(heldWithinCents))
            continue;
        for (int frame = 0; frame < heldCount; ++frame)
            cents[first + frame] = graceResponseCents(furi, 1000 * track.timeOf(frame) - 40);
        first += static_cast<int>(1 / track.stepSeconds);
    }
    return cents;
}

/// Adds `heard`, `kept` and `left`, in per cent, of the frames that are bent by more than a semitone.
void measureBends(TestBench& bench, const Stems& stems, const QString& mixPath, const PitchTrack& sung,
                  QJsonObject& result)
{
    const std::vector<double> cents = bendsOnHeldNotes(sung);
    TableWriter bends({"time_s", "cents"});
    TableWriter wanted({"time_s", "f0_hz"});
    wanted.number(0, 3).number(0, 3).endRow();
    const auto isBent = [&](double seconds) {
        return cents[std::min<std::size_t>(std::lround(seconds / sung.stepSeconds), cents.size() - 1)] > 100;
    };
    for (int frame = 0; frame < sung.frameCount(); ++frame) {
        bends.number(sung.timeOf(frame), 3).number(cents[frame], 1).endRow();
        if (isBent(sung.timeOf(frame)))
            wanted.number(sung.timeOf(frame), 3)
                .number(sung.frames[frame].f0Hz * centsToRatio(cents[frame]), 3)
                .endRow();
    }
    Wave bent =
        Wave::read(bench.made({"resynth", mixPath, "--bend", bench.write(".csv", bends.csv())}, ".wav"));

    // By least squares, the bent sound is so much of the accompaniment and so much of the old voice.
    Eigen::Matrix2d products = Eigen::Matrix2d::Zero();
    Eigen::Vector2d withBent = Eigen::Vector2d::Zero();
    for (std::size_t index = 0; index < bent.samples.size(); ++index) {
        const Eigen::Vector2d parts(stems.mix.samples[index] - stems.voice.samples[index],
                                    stems.voice.samples[index]);
        if (isBent(static_cast<double>(index) / bent.rate)) {
            products += parts * parts.transpose();
            withBent += parts * double{bent.samples[index]};
        }
        bent.samples[index] -= static_cast<float>(parts[0]);
    }
    const Eigen::Vector2d shares = products.inverse() * withBent;
    result["kept"] = 100 * shares[0];
    result["left"] = 100 * std::abs(shares[1]);
    result["heard"] =
        TestBench::compare("pitch", bench.write(".csv", wanted.csv()),
                           bench.made({"pitch", bench.write(bent), "--method", "voice"}))["raw_pitch"];
}

std::vector<QJsonObject> resultsOnStems(TestBench& bench, const QString& folder)
{
    std::vector<QJsonObject> results;
    for (const QString& path : bench.files(folder, {"*.voice.*"})) {
        const Stems stems = stemsOf(path);
        const QString mix = bench.write(stems.mix);
        const QString alone = bench.made({"pitch", bench.write(stems.voice), "--method", "voice"});
        QJsonObject result = TestBench::compare("pitch", alone, bench.made({"pitch", mix}));
        result["separation"] =
            signalToErrorDb(stems.voice.samples, Wave::read(bench.made({"separate", mix}, ".wav")).samples);
        measureBends(bench, stems, mix, readTrack(alone), result);
        results.push_back(result);
    }
    return results;
}

/// 40 mel bands from 70 Hz to 7.6 kHz, in dB, under Hann windows of 32 ms that are 8 ms apart. A column is a
/// frame.
Eigen::ArrayXXd melLevels(const Wave& wave, std::size_t sampleCount)
{
    constexpr int bandCount = 40;
    const auto melOf = [](double hz) { return std::log1p(hz / 700); };
    RealFft fft(static_cast<int>(std::lround(0.032 * wave.rate)));
    const int hop = fft.size() / 4;
    Eigen::ArrayXXd powers =
        Eigen::ArrayXXd::Constant(bandCount, (static_cast<int>(sampleCount) - fft.size()) / hop, 1e-14);
    for (int frame = 0; frame < powers.cols(); ++frame) {
        for (int index = 0; index < fft.size(); ++index)
            fft.samples()[index] =
                wave.samples[frame * hop + index] *
                static_cast<float>(std::pow(std::sin(std::numbers::pi * index / fft.size()), 2));
        fft.forward();
        for (int bin = 0; bin < fft.binCount(); ++bin) {
            const double place = (bandCount + 1) * (melOf(1.0 * bin * wave.rate / fft.size()) - melOf(70)) /
                                     (melOf(7600) - melOf(70)) -
                                 1;
            for (int band = std::max(static_cast<int>(std::floor(place)), 0);
                 band < std::min<double>(place + 1, bandCount); ++band)
                powers(band, frame) += (1 - std::abs(place - band)) * std::norm(fft.bins()[bin]);
        }
    }
    return 10 * powers.log10();
}

/// Over the frames within 30 dB of the loudest, and down to 60 dB below it.
double bandErrorDb(const Wave& original, const Wave& copy)
{
    const std::size_t count = std::min(original.samples.size(), copy.samples.size());
    const Eigen::ArrayXXd levels = melLevels(original, count);
    const double loudestDb = levels.maxCoeff();
    const Eigen::ArrayXd errors =
        (levels.max(loudestDb - 60) - melLevels(copy, count).max(loudestDb - 60)).abs().colwise().mean();
    const Eigen::ArrayXd counts = (levels.colwise().maxCoeff() > loudestDb - 30).cast<double>();
    return (errors * counts).sum() / counts.sum();
}

} // namespace

AccuracyTable accompanimentTable(TestBench& bench)
{
    const std::array sets{resultsOnStems(bench, "stems/shamisen"), resultsOnStems(bench, "stems/jingju")};
    AccuracyTable table("Among instruments: sampled shamisen / jingju’s fiddle");
    const auto add = [&](const QString& name, const QString& key, Figure (*figure)(double, double, int),
                         std::array<double, 2> floors) {
        table.add(name,
                  {figure(meanOf(sets[0], key), floors[0], 1), figure(meanOf(sets[1], key), floors[1], 1)});
    };
    add("Pitch: all frames right, against `voice` on the voice alone [%]", "overall", atLeast, {94, 92});
    add("The separated voice over its error, where the mixture has 3 [dB]", "separation", atLeast, {12, 13});
    add("A bend is at its new pitch, once the true accompaniment is taken off [%]", "heard", atLeast,
        {88, 90});
    add("The accompaniment’s amplitude that is kept during a bend [%]", "kept", atLeast, {85, 85});
    add("The old voice’s amplitude that is left [%]", "left", atMost, {12, 8});
    return table;
}

AccuracyTable vocoderTable(TestBench& bench)
{
    std::vector<QJsonObject> results;
    for (const QString& path : bench.files("voices", {"*.flac"})) {
        const QString higher = bench.made({"resynth", path, "--transpose", "500"}, ".wav");
        results.push_back(
            {{"copy", bandErrorDb(Wave::read(path), Wave::read(bench.made({"resynth", path}, ".wav")))},
             {"return",
              bandErrorDb(Wave::read(path),
                          Wave::read(bench.made({"resynth", higher, "--transpose", "-500"}, ".wav")))}});
    }
    AccuracyTable table("The vocoder: band error [dB]", {"WORLD", "Praat’s PSOLA"});
    table.add("A copy", {atMost(meanOf(results, "copy"), 1.2, 2)}, {"1.23", "0.49"});
    table.add("A fourth up and down again", {atMost(meanOf(results, "return"), 2.35, 2)}, {"2.28", "2.82"});
    return table;
}

} // namespace fushi::test
