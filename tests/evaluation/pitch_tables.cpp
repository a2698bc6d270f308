#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/fft.h"
#include "tests/evaluation/synthetic_singing.h"
#include "tests/support/accompanied_song.h"

#include <complex>
#include <numbers>

namespace fushi::test {
namespace {

constexpr double radiansInCycle = 2 * std::numbers::pi;
const QStringList pitchPeers{"Praat", "pYIN", "Harvest", "Melodia"};

QJsonObject trackedAgainst(TestBench& bench, const Wave& wave, const Contour& f0Hz, TimeSpan span,
                           const QString& method = "auto")
{
    return TestBench::compare("pitch", bench.write(".csv", referenceWithin(f0Hz, span)),
                              bench.made({"pitch", bench.write(wave), "--method", method}));
}

NagautaModel gracedPhrase(unsigned seed, double lowestCents)
{
    Dice dice(seed);
    return {withRandomGraces(dice, randomMelody(dice, 8, {0.9, 1.5}, lowestCents, true), 0.2),
            {.vibratoExtentCents = 70}};
}

QJsonObject trackedPhrase(TestBench& bench, const NagautaModel& model, const Wave& wave,
                          const QString& method = "auto")
{
    return trackedAgainst(
        bench, wave, [&](double seconds) { return model.f0HzAt(seconds); },
        {model.score()[0].onsetSeconds, model.score().endSeconds()}, method);
}

Wave withinBand(Wave wave, Limits hz)
{
    RealFft fft(powerOfTwoFor(static_cast<double>(wave.samples.size())));
    std::ranges::fill(fft.samples(), 0.0F);
    std::ranges::copy(wave.samples, fft.samples().begin());
    fft.forward();
    for (int bin = 0; bin < fft.binCount(); ++bin)
        fft.bins()[bin] *=
            hz.holds(1.0 * bin * wave.rate / fft.size()) ? 1 / static_cast<float>(fft.size()) : 0;
    fft.inverse();
    std::copy_n(fft.samples().begin(), wave.samples.size(), wave.samples.begin());
    return wave;
}

double voicedShareOfHum(TestBench& bench)
{
    const NagautaModel model = gracedPhrase(5, 5700);
    Wave wave = sungWave(model);
    wave.samples.resize(wave.samples.size() + 3 * static_cast<std::size_t>(wave.rate));
    const double seconds = static_cast<double>(wave.samples.size()) / wave.rate;
    const Wave hum = Wave{harmonicTone([](double) { return 50; }, seconds, wave.rate), wave.rate}.with(
        withinBand({whiteNoise(wave.samples.size(), 5), wave.rate}, {10, 150}).samples, 5);
    return trackedAgainst(bench, wave.with(withinBand(hum, {10, 600}).samples, -25), [](double) { return 0; },
                          {model.score().endSeconds(), seconds})["voicing_false_alarm"]
        .toDouble();
}

double modulationGainDb(TestBench& bench, double rateHz)
{
    constexpr double depthCents = 30;
    const auto f0Hz = [rateHz](double seconds) {
        return 200 * centsToRatio(depthCents * std::sin(radiansInCycle * rateHz * seconds));
    };
    const PitchTrack track =
        readTrack(bench.made({"pitch", bench.write(Wave{sungVowel(f0Hz, 2, syntheticRate), syntheticRate}),
                              "--method", "fine", "--step", "1"}));
    std::complex<double> sum;
    const FrameRange frames = track.framesWithin({0.2, 1.7995});
    for (int frame = frames.first; frame < frames.end; ++frame)
        sum += std::polar(1.0, radiansInCycle * rateHz * track.timeOf(frame)) *
               (hzToCents(track.frames[frame].f0Hz) - hzToCents(200));
    return 20 * std::log10(2 * std::abs(sum) / frames.count() / depthCents);
}

struct RecordedSet {
    const char* folder;
    const char* name;
    const char* olderMethod;
    std::array<double, 2> floors;
    QStringList peers;
};

QString pairOfShares(const std::vector<QJsonObject>& results)
{
    return QString("%1 / %2")
        .arg(meanOf(results, "raw_pitch"), 0, 'f', 1)
        .arg(meanOf(results, "overall"), 0, 'f', 1);
}

} // namespace

AccuracyTable syntheticPitchTable(TestBench& bench)
{
    AccuracyTable table("Pitch of synthetic singing", pitchPeers);
    std::vector<Figure> graces;
    for (const double lowestCents : {6200, 4800}) {
        const NagautaModel model = gracedPhrase(1, lowestCents);
        graces.push_back(atMost(
            trackedPhrase(bench, model, sungWave(model))["percentile_99_error_cents"].toDouble(NAN), 3));
    }
    table.add("Graces: 99th percentile error, female / male [cent]", graces,
              {"26.6 / 23.0", "28.8 / 41.0", "2.5 / 2.9"});

    constexpr TimeSpan chantSpan{0, 8};
    const auto chantHz = [](double seconds) {
        return centsToHz(4500 + 150 * std::sin(seconds) + 300 * std::sin(radiansInCycle * 5.2 * seconds));
    };
    const Wave chant{sungVowel(chantHz, chantSpan.endSeconds, syntheticRate), syntheticRate};
    const std::vector<float> hiss = whiteNoise(chant.samples.size(), 1);
    const auto rightShareOf = [&](const Wave& wave) {
        return trackedAgainst(bench, wave, chantHz, chantSpan)["raw_pitch"].toDouble();
    };
    table.add("A vibrato of ±300 cents at 110 Hz, with breath 15 dB down: within 50 cents [%]",
              {atLeast(rightShareOf(chant.with(hiss, -15)), 99.5)}, {"45.3", "41.5", "100"});
    table.add("That vibrato through 300–3500 Hz, with hiss 10 dB down [%]",
              {atLeast(rightShareOf(withinBand(chant, {300, 3500}).with(hiss, -10)), 98)},
              {"41.2", "11.7", "6.1"});
    table.add("Mains hum and rumble 25 dB down: voiced frames in a rest [%]",
              {atMost(voicedShareOfHum(bench), 1)});
    table.add("`fine`: gain of a 50 / 70 Hz modulation at 200 Hz [dB]",
              {atLeast(modulationGainDb(bench, 50), -2), atLeast(modulationGainDb(bench, 70), -3)},
              {"−36 / −66", "−8 / −47", "−22 / −36"});

    const NagautaModel model = gracedPhrase(4, 5700);
    const Wave mix =
        sungWave(model).with(pluckedString(centsToHz(6200), model.score().endSeconds(), syntheticRate), -6);
    table.add("A plucked string 6 dB below the voice, `auto` / `melody` [%]",
              {atLeast(trackedPhrase(bench, model, mix)["raw_pitch"].toDouble(), 90),
               atLeast(trackedPhrase(bench, model, mix, "melody")["raw_pitch"].toDouble(), 90)},
              {"72.1", "70.0", "67.6", "38.2"});
    return table;
}

AccuracyTable recordedPitchTable(TestBench& bench)
{
    const std::array<RecordedSet, 5> sets{{{"vocadito",
                                            "vocadito, track 1",
                                            "voice",
                                            {97, 95.5},
                                            {"98.5 / 96.9", "97.8 / 97.9", "98.0 / 87.0", "98.3 / 89.8"}},
                                           {"hall",
                                            "A second of reverberation, 6 dB down",
                                            "voice",
                                            {93, 92},
                                            {"87.5 / 82.5", "86.5 / 82.0", "87.4 / 77.6", "76.1 / 75.2"}},
                                           {"old-record",
                                            "300–3500 Hz, clicks, hiss 10 dB down",
                                            "voice",
                                            {93, 94},
                                            {"86.1 / 88.9", "77.6 / 82.2", "41.9 / 53.3", "9.1 / 15.2"}},
                                           {"shamisen-accompanied",
                                            "Sampled shamisen, 3 dB down",
                                            "melody",
                                            {95.5, 95},
                                            {"61.1 / 49.9", "62.4 / 53.8", "85.4 / 75.7", "74.5 / 80.5"}},
                                           {"band-accompanied",
                                            "Sampled band, 3 dB down",
                                            "melody",
                                            {94, 94},
                                            {"35.0 / 28.4", "28.2 / 25.3", "21.0 / 16.9", "73.5 / 75.2"}}}};
    AccuracyTable table("Pitch of recordings: voiced / all frames right [%]",
                        QStringList{"Singers it never met", "`voice` or `melody`"} + pitchPeers);
    for (const RecordedSet& set : sets) {
        const QString folder = QString("pitch/") + set.folder;
        const auto resultsOf = [&](const QString& method) {
            const QString tracks =
                bench.made(QStringList{"pitch", "--method", method} + bench.files(folder, {"*.flac"}), {});
            std::vector<QJsonObject> results;
            for (const QString& reference : bench.files(folder, {"*.f0.csv"})) {
                results.push_back(TestBench::compare(
                    "pitch", reference, QDir(tracks).filePath(QFileInfo(reference).baseName() + ".csv")));
                results.back()["name"] = QFileInfo(reference).baseName();
            }
            return results;
        };
        const std::vector<QJsonObject> all = resultsOf("auto");
        std::vector<QJsonObject> unmet = all;
        std::erase_if(unmet, [](const QJsonObject& result) {
            const QString name = result["name"].toString();
            return name.startsWith("makam") || name.startsWith("pjs"); // the networks' training corpora
        });
        table.add(set.name,
                  {atLeast(meanOf(all, "raw_pitch"), set.floors[0]),
                   atLeast(meanOf(all, "overall"), set.floors[1])},
                  QStringList{pairOfShares(unmet), pairOfShares(resultsOf(set.olderMethod))} + set.peers);
    }
    return table;
}

} // namespace fushi::test
