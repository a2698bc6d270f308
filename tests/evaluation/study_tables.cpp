#include "core/files/file_io.h"
#include "core/formats/phones/phone_files.h"
#include "core/music/cents.h"
#include "core/project/project_file.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/evaluation/synthetic_singing.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/file_reading.h"

#include <QJsonArray>

#include <numbers>

namespace fushi::test {
namespace {

/// Each grace as a short note that starts at its peak and is as high above C4 as that is, for `compare` to
/// match.
Score peaksAsNotes(const Score& score)
{
    std::vector<Note> peaks;
    for (const GraceIndex index : gracesInOrder(score)) {
        const Grace& grace = score[index.note].graces[index.grace];
        const double seconds = graceSpan(score[index.note], grace).endSeconds;
        peaks.push_back({seconds, seconds + 0.001, 6000 + gracePeakCents(grace)});
    }
    return Score(std::move(peaks));
}

void addGraceFit(AccuracyTable& table, TestBench& bench)
{
    constexpr unsigned phraseCount = 20;
    std::vector<QJsonObject> results;
    for (unsigned seed = 1; seed <= phraseCount; ++seed) {
        Dice dice(seed);
        const Score plain = randomMelody(dice, 8, {0.9, 1.5}, seed % 2 == 0 ? 4800 : 6000, true);
        const NagautaModel model(withRandomGraces(dice, plain, 0.2), {.vibratoExtentCents = 70});
        std::vector<Note> written = plain.toVector();
        for (std::size_t index = 1; index < written.size(); ++index)
            written[index - 1].offsetSeconds = written[index].onsetSeconds += dice.between(-0.04, 0.04);
        const QString fitted = bench.made(
            {"nagauta", "fit", bench.write(sungWave(model)), "--score", bench.write(Score(written))},
            ".fushi");
        results.push_back(
            TestBench::compare("notes", bench.write(peaksAsNotes(model.score())),
                               bench.write(peaksAsNotes(readProject(fitted).takes.front()->score)), 30));
    }
    table.add(QString("Nagauta, %1 graces in %2 phrases: found / real, within 30 ms and 50 cents [%]")
                  .arg(phraseCount * meanOf(results, "reference_count"))
                  .arg(phraseCount),
              {atLeast(meanOf(results, "recall"), 97), atLeast(meanOf(results, "precision"), 97)});
}

void addNewContour(AccuracyTable& table, TestBench& bench)
{
    Dice dice(7);
    const NagautaModel model(withRandomGraces(dice, randomMelody(dice, 8, {0.9, 1.5}, 5700, true), 0.2), {});
    const TimeSpan span{model.score()[0].onsetSeconds, model.score().endSeconds()};
    const QString held = bench.write(
        Wave{sungVowel([](double) { return 290; }, span.endSeconds, syntheticRate), syntheticRate});
    const QString sung = bench.made({"resynth", held, "--pitch", bench.write(model.sample(0.001))}, ".wav");
    const QJsonObject result = TestBench::compare(
        "pitch",
        bench.write(".csv", referenceWithin([&](double seconds) { return model.f0HzAt(seconds); }, span)),
        bench.made({"pitch", sung, "--method", "voice"}));
    table.add("The vocoder sings a new contour: median / 99th percentile error [cent]",
              {atMost(result["median_error_cents"].toDouble(NAN), 1.2),
               atMost(result["percentile_99_error_cents"].toDouble(NAN), 9)});
}

void addShoutPoles(AccuracyTable& table, TestBench& bench)
{
    double worstHz = 0;
    for (const double rateHz : {55, 70, 85}) {
        const auto f0Hz = [rateHz](double seconds) {
            return centsToHz(6400 + 40 * std::sin(2 * std::numbers::pi * 5.5 * seconds) +
                             35 * std::sin(2 * std::numbers::pi * rateHz * seconds));
        };
        const QJsonObject found = TestBench::json(
            {"shout", "analyze", bench.write(Wave{sungVowel(f0Hz, 3, syntheticRate), syntheticRate})});
        worstHz = std::max(worstHz, std::abs(found["pole_hz"].toDouble(HUGE_VAL) - rateHz));
    }
    table.add("Shout at 55, 70 and 85 Hz: worst error of the pole [Hz]", {atMost(worstHz, 0.5, 2)});
}

void addChorusFits(AccuracyTable& table, TestBench& bench)
{
    const Score score = chorusExampleScore();
    const QString scorePath = bench.write(score);
    const SyntheticChorister guide{{90, 4500, 0}, 45, 0, 12, 1};
    std::array<double, 3> worst{};
    std::uint64_t seed = 1;
    for (const double coupling : {0.2, 0.5, 0.8, 0.2, 0.5, 0.8}) {
        const Springs springs = Springs{40, 600, 600}.withCoupling(coupling);
        const QString singer = bench.write(singTogether(score, {{{springs, 0, 0, 8, ++seed}, guide}})[0]);
        const QJsonObject fit =
            TestBench::json({"chorus", "fit", singer, "--guide",
                             bench.write(singTogether(score, {guide, guide})[0]), "--score", scorePath});
        const std::array errors{100 * std::abs(fit["alpha"].toDouble() / springs.alpha - 1),
                                100 * std::abs(fit["stiffness"].toDouble() / springs.stiffness() - 1),
                                std::abs(fit["coupling"].toDouble(HUGE_VAL) - coupling)};
        std::ranges::transform(worst, errors, worst.begin(),
                               [](double one, double other) { return std::max(one, other); });
    }
    table.add("Chorus, six singers who obey the model: worst error of α [%] / stiffness [%] / coupling",
              {atMost(worst[0], 10), atMost(worst[1], 10), atMost(worst[2], 0.03, 3)});

    const std::array<PitchTrack, 2> pair =
        singTogether(score, {{{{40, 960, 240}, 20, 0, 8, 20}, {{28, 240, 360}, 20, 0, 8, 21}}});
    const QJsonArray rows = TestBench::json({"chorus", "report", bench.write(pair[0]), bench.write(pair[1]),
                                             "--score", scorePath, "--page", "pair"})["rows"]
                                .toArray();
    table.add("A live pair: error of couplings of 0.2 / 0.6",
              {atMost(std::abs(rows[0]["coupling"].toDouble(HUGE_VAL) - 0.2), 0.06, 3),
               atMost(std::abs(rows[1]["coupling"].toDouble(HUGE_VAL) - 0.6), 0.06, 3)});
}

/// A folder of the recordings, each with its phones but not its pauses beside it.
QString folderToAlign(TestBench& bench, const QStringList& labelFiles)
{
    const QDir folder = bench.freshPath();
    makeFolder(folder.path());
    for (const QString& labels : labelFiles) {
        QByteArray text;
        for (const TimedPhone& phone : test::phonesIn(labels))
            text += QByteArray::fromStdString(phone.name) + ' ';
        const QString stem = folder.filePath(QFileInfo(labels).baseName());
        writeAtomically(stem + ".txt", text);
        QFile::copy(beside(labels, ".flac"), stem + ".flac");
    }
    return folder.path();
}

/// A folder of those recordings and their labels as slow chant would have them: 2.5 times as long, around
/// 130 Hz, and with a vibrato of ±200 cents at 5.2 Hz.
QString folderAsChant(TestBench& bench, const QStringList& labelFiles)
{
    constexpr double speed = 0.4;
    constexpr double middleHz = 130;
    constexpr double vibratoHz = 5.2;
    constexpr double vibratoOctaves = 200.0 / 1200;
    const QDir folder = bench.freshPath();
    makeFolder(folder.path());
    for (const QString& labels : labelFiles) {
        const QString recording = beside(labels, ".flac");
        PitchTrack track = readTrack(bench.made({"pitch", recording}));
        const double ratio =
            middleHz / track.medianF0Hz({0, track.timeOf(track.frameCount())}).value_or(middleHz);
        for (int frame = 0; frame < track.frameCount(); ++frame) {
            const double swing = std::sin(2 * std::numbers::pi * vibratoHz * track.timeOf(frame) / speed);
            track.frames[frame].f0Hz *= static_cast<float>(ratio * std::exp2(vibratoOctaves * swing));
        }
        const QString stem = folder.filePath(QFileInfo(labels).baseName());
        QFile::copy(bench.made({"resynth", recording, "--pitch", bench.write(track), "--speed",
                                QString::number(speed)},
                               ".flac"),
                    stem + ".flac");
        QString slowed;
        for (const TimedPhone& phone : test::phonesIn(labels))
            slowed += QString("%1 %2 %3\n")
                          .arg(phone.span.startSeconds / speed, 0, 'f', 4)
                          .arg(phone.span.endSeconds / speed, 0, 'f', 4)
                          .arg(QString::fromStdString(phone.name));
        writeAtomically(stem + ".lab", slowed.toUtf8());
    }
    return folder.path();
}

} // namespace

AccuracyTable syntheticStudiesTable(TestBench& bench)
{
    AccuracyTable table("The models, on synthetic singing");
    addGraceFit(table, bench);
    addNewContour(table, bench);
    addShoutPoles(table, bench);
    addChorusFits(table, bench);
    return table;
}

AccuracyTable folkSongFitTable(TestBench& bench)
{
    AccuracyTable table("Residual of the nagauta fit, published / found notes [cent]",
                        {"Without the commands", "Sung [s]", "Commands a second"});
    for (const auto& [name, published, found] : {std::tuple("GC_Kuroda-bushi.ton", 28, 32),
                                                 {"GJB_Kuroda-bushi.ton", 30, 30},
                                                 {"GJB_T5414R26_Kuroda-bushi.ton", 85, 30},
                                                 {"PES_Kuroda-bushi_Song.ton", 66, 34},
                                                 {"GC_Esashi-Oiwake.ton", 34, 28},
                                                 {"GJB_T5414R21_Esashi-Oiwake.sv", 230, 26}}) {
        const QStringList words{"nagauta", "fit", bench.files("formats/sv", {name}).front(), "-o",
                                bench.freshPath(".csv")};
        const QJsonObject own = TestBench::json(words);
        const QJsonObject anew = TestBench::json(words + QStringList{"--find-notes"});
        const auto text = [](const QJsonValue& value, int decimals) {
            return QString::number(value.toDouble(), 'f', decimals);
        };
        table.add(QFileInfo(name).baseName().replace(u'_', u' '),
                  {atMost(own["residual_cents"].toDouble(NAN), published, 0),
                   atMost(anew["residual_cents"].toDouble(NAN), found, 0)},
                  {text(own["residual_without_commands_cents"], 0) + " / " +
                       text(anew["residual_without_commands_cents"], 0),
                   text(own["sung_s"], 0), text(own["commands_per_s"], 1)});
    }
    return table;
}

AccuracyTable alignmentTable(TestBench& bench)
{
    AccuracyTable table("Phone onsets: mean error [ms] / within 50 ms [%]", {"`--no-adapt`", "Julius"});
    const QString woman = "phones/test/nit_song070";
    const QString man = "phones/test/pjs_song";
    const QString chant = folderAsChant(bench, bench.files(woman, {"*.lab"}));
    for (const auto& [set, name, mostMs, leastShare, julius] :
         {std::tuple(woman, "NIT SONG070, a woman absent from training; 21 phrases", 18.0, 94.0,
                     "61.7 / 84.9"),
          {chant, "The same, made into slow chant", 89.0, 70.0, "–"},
          {man, "PJS, the man of the training songs, on other sentences; 10 songs", 10.0, 98.0,
           "24.7 / 91.4"}}) {
        const QString labels = bench.dataPath(set);
        const QString folder = folderToAlign(bench, bench.files(labels, {"*.lab"}));
        const auto resultOf = [&](const QStringList& options) {
            return TestBench::compare("pooled", labels,
                                      bench.made(QStringList{"align", folder} + options, {}))["labels"]
                .toObject();
        };
        const QJsonObject adapted = resultOf({});
        const QJsonObject plain = resultOf({"--no-adapt"});
        table.add(name,
                  {atMost(adapted["mean_onset_error_ms"].toDouble(NAN), mostMs),
                   atLeast(adapted["within_window"].toDouble(), leastShare)},
                  {QString("%1 / %2")
                       .arg(plain["mean_onset_error_ms"].toDouble(), 0, 'f', 1)
                       .arg(plain["within_window"].toDouble(), 0, 'f', 1),
                   julius});
    }
    return table;
}

} // namespace fushi::test
