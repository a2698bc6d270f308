#include "core/formats/annotation_files.h"
#include "core/music/grace.h"
#include "core/project/project_file.h"
#include "tests/evaluation/test_bench.h"
#include "tests/support/dice.h"

namespace fushi::test {
namespace {

struct Ornament {
    double seconds;
    double cents;
    GraceKind kind;
};

/// Those that the fit counts.
std::vector<Ornament> ornamentsIn(TestBench& bench, const QString& path)
{
    const Score score = readProject(bench.made({"nagauta", "fit", path}, ".fushi")).takes.front()->score;
    std::vector<Ornament> ornaments;
    for (const GraceIndex index : gracesInOrder(score)) {
        if (const Grace& grace = score[index.note].graces[index.grace]; isSureOrnament(grace))
            ornaments.push_back(
                {graceSpan(score[index.note], grace).endSeconds, gracePeakCents(grace), grace.kind});
    }
    return ornaments;
}

/// Later, at half the amplitude, and with hiss 50 dB down.
Wave disturbed(Wave wave, int delaySamples, Dice& dice)
{
    std::ranges::transform(wave.samples, wave.samples.begin(), [](float sample) { return sample / 2; });
    wave.samples.insert(wave.samples.begin(), delaySamples, 0);
    std::vector<float> hiss(wave.samples.size());
    std::ranges::generate(hiss, [&] { return static_cast<float>(dice.between(-1, 1)); });
    return wave.with(hiss, -50);
}

struct Repeats {
    double count = 0; ///< the mean of the two fits'
    double foundAgain = 0;
    double ofOneKind = 0;
    double namedCount = 0;
    double namedAlike = 0;
    double minutes = 0;
};

Repeats repeatsIn(TestBench& bench, const QStringList& paths)
{
    Dice dice(1);
    Repeats repeats;
    for (const QString& path : paths) {
        const Wave wave = Wave::read(path);
        const int delaySamples = wave.rate + dice.below(2 * wave.rate);
        const std::vector<Ornament> first = ornamentsIn(bench, bench.write(wave));
        const std::vector<Ornament> second =
            ornamentsIn(bench, bench.write(disturbed(wave, delaySamples, dice)));
        for (const Ornament& one : first) {
            const auto other = std::ranges::find_if(second, [&](const Ornament& later) {
                return one.cents * later.cents > 0 &&
                       std::abs(later.seconds - static_cast<double>(delaySamples) / wave.rate -
                                one.seconds) <= 0.03;
            });
            repeats.foundAgain += other != second.end() ? 1 : 0;
            const double isAlike = other != second.end() && other->kind == one.kind ? 1 : 0;
            repeats.ofOneKind += isAlike;
            if (one.kind != GraceKind::Kobushi) {
                ++repeats.namedCount;
                repeats.namedAlike += isAlike;
            }
        }
        repeats.count += static_cast<double>(first.size() + second.size()) / 2;
        repeats.minutes += static_cast<double>(wave.samples.size()) / wave.rate / 60;
    }
    return repeats;
}

void addRepeatability(AccuracyTable& table, TestBench& bench)
{
    const auto addRow = [&](const QString& title, const QStringList& paths) {
        const Repeats repeats = repeatsIn(bench, paths);
        table.add(QString("%1, %2 recordings: found again in a disturbed copy / and of the same kind [%]")
                      .arg(title)
                      .arg(paths.size()),
                  {atLeast(100 * repeats.foundAgain / repeats.count, 91),
                   atLeast(100 * repeats.ofOneKind / repeats.count, 85)});
        table.add(QString("Of those, the %1 FURI and ATARI: found again, of the same kind [%]")
                      .arg(repeats.namedCount),
                  {atLeast(100 * repeats.namedAlike / repeats.namedCount, 65)});
        table.add(title + ": ornaments a minute", {atLeast(repeats.count / repeats.minutes, 20)});
    };
    addRow("Ise-bushi and avaz", bench.files("ornamented", {"*.flac", "*.mp3"}));
    addRow("Makam", bench.files("makam", {"*.flac"}));
}

void addPlainSinging(AccuracyTable& table, TestBench& bench)
{
    double namedCount = 0;
    double noteCount = 0;
    for (const QString& path : bench.files("notes/ssvd", {"*.flac"})) {
        namedCount += static_cast<double>(std::ranges::count_if(
            ornamentsIn(bench, path), [](const Ornament& one) { return one.kind != GraceKind::Kobushi; }));
        noteCount += scoreOf(readContent(beside(path, ".notes.csv")).noteParts.at(0)).size();
    }
    table.add("SSVD’s sight-singing, which should have none: FURI and ATARI for 100 notes",
              {atMost(100 * namedCount / noteCount, 3)});
}

} // namespace

AccuracyTable recordedOrnamentsTable(TestBench& bench)
{
    AccuracyTable table("Sure ornaments of recordings");
    addRepeatability(table, bench);
    addPlainSinging(table, bench);
    return table;
}

} // namespace fushi::test
