#include "core/formats/annotation_files.h"
#include "tests/evaluation/synthetic_singing.h"

namespace fushi::test {
namespace {

/// The mean F-measure of the notes that are found in eight melodies.
double foundInMelodies(TestBench& bench, const QString& style, int windowMs,
                       const std::function<NagautaModel(Dice&, double lowestCents)>& melody)
{
    std::vector<QJsonObject> results;
    for (unsigned seed = 1; seed <= 8; ++seed) {
        Dice dice(seed);
        const NagautaModel model = melody(dice, seed % 2 == 0 ? 4800 : 6000);
        results.push_back(TestBench::compare(
            "notes", bench.write(model.score()),
            bench.made({"notes", bench.write(sungWave(model)), "--style", style}), windowMs));
    }
    return meanOf(results, "f_measure");
}

std::vector<QJsonObject> foundInRecordings(TestBench& bench, const QString& folder, const QString& ending)
{
    const QDir found = bench.made(QStringList{"notes"} + bench.files(folder, {"*.flac"}), {});
    std::vector<QJsonObject> results;
    for (const QString& reference : bench.files(folder, {"*" + ending}))
        results.push_back(
            TestBench::compare("notes", reference, found.filePath(QFileInfo(reference).baseName() + ".csv")));
    return results;
}

struct Transcription {
    QString project;
    Score notes;
};

/// The sessions that have both a pitch track and notes.
std::vector<Transcription> folkSongs(TestBench& bench)
{
    std::vector<Transcription> songs;
    for (const QString& path : bench.files("formats/sv", {"*bushi*", "*Oiwake*"})) {
        if (const FileContent content = readContent(path);
            !content.noteParts.empty() && !content.pitchParts.empty())
            songs.push_back({bench.made({"convert", path}, ".fushi"),
                             scoreOf(content.noteParts[likeliestNotePart(content)])});
    }
    return songs;
}

/// As a score would have them: on semitones, a fourth higher, without rests, and with lengths that are powers
/// of two.
Score asWritten(const Score& sung)
{
    std::vector<Note> notes = sung.toVector();
    double seconds = 0;
    for (Note& note : notes) {
        const double lengthSeconds = std::exp2(std::round(std::log2(note.span().lengthSeconds())));
        note = {seconds, seconds + lengthSeconds, 100 * std::round(note.pitchCents / 100) + 500};
        seconds = note.offsetSeconds;
    }
    return Score(std::move(notes));
}

/// Each note's onset as a label of its own, so that `compare` pairs a note with itself.
QByteArray numberedOnsets(const Score& notes)
{
    QByteArray table = "time_s,label\n";
    for (int index = 0; index < notes.size(); ++index)
        table +=
            QByteArray::number(notes[index].onsetSeconds, 'f', 4) + ",n" + QByteArray::number(index) + '\n';
    return table;
}

void addScoreFits(AccuracyTable& table, TestBench& bench, const QString& name,
                  const std::vector<Transcription>& songs, std::array<double, 2> floors)
{
    std::vector<QJsonObject> near;
    std::vector<QJsonObject> wide;
    for (const Transcription& song : songs) {
        const QString fitted =
            bench.made({"fit-score", song.project, "--score", bench.write(asWritten(song.notes))});
        const QString sung = bench.write(".csv", numberedOnsets(song.notes));
        const QString placed =
            bench.write(".csv", numberedOnsets(scoreOf(readContent(fitted).noteParts.at(0))));
        near.push_back(TestBench::compare("labels", sung, placed, 100));
        wide.push_back(TestBench::compare("labels", sung, placed, 300));
    }
    table.add(name, {atLeast(meanOf(near, "within_window"), floors[0]),
                     atLeast(meanOf(wide, "within_window"), floors[1])});
}

} // namespace

AccuracyTable syntheticNotesTable(TestBench& bench)
{
    AccuracyTable table("Notes of synthetic singing: F-measure [%]");
    const auto graced = [](bool repeats) {
        return [repeats](Dice& dice, double lowestCents) {
            return NagautaModel(
                withRandomGraces(dice, randomMelody(dice, 8, {0.9, 1.5}, lowestCents, repeats), 0.28),
                {.vibratoExtentCents = 70});
        };
    };
    const auto wavering = [](Dice& dice, double lowestCents) {
        const Score score = randomMelody(dice, 8, {0.9, 1.5}, lowestCents, false);
        return NagautaModel(
            score, {.vibratoRateHz = dice.between(5, 6.5), .vibratoExtentCents = dice.between(160, 600)});
    };
    const auto quick = [](Dice& dice, double lowestCents) {
        return NagautaModel(randomMelody(dice, 24, {0.14, 0.5}, lowestCents, false),
                            {.vibratoExtentCents = 20});
    };
    table.add("FURI and ATARI varied by ±28 %, `--style nagauta`, within 100 ms",
              {atLeast(foundInMelodies(bench, "nagauta", 100, graced(true)), 95)});
    table.add("FURI alone, within 100 ms",
              {atLeast(foundInMelodies(bench, "general", 100, graced(false)), 95)});
    table.add("A vibrato of ±80 to ±300 cents, within 100 ms",
              {atLeast(foundInMelodies(bench, "general", 100, wavering), 95)});
    table.add("Legato notes of 140–500 ms, within 50 ms",
              {atLeast(foundInMelodies(bench, "general", 50, quick), 88)});
    return table;
}

AccuracyTable recordedNotesTable(TestBench& bench)
{
    AccuracyTable table("Notes of recordings: F-measure [%]", {"pYIN"});
    table.add("SSVD, 45 recordings of sight-singing",
              {atLeast(meanOf(foundInRecordings(bench, "notes/ssvd", ".notes.csv"), "f_measure"), 68)},
              {"63.9"});
    table.add("vocadito track 1, against its first / second annotator",
              {atLeast(meanOf(foundInRecordings(bench, "pitch/vocadito", ".notes.csv"), "f_measure"), 79),
               atLeast(meanOf(foundInRecordings(bench, "pitch/vocadito", ".notes2.csv"), "f_measure"), 90)},
              {"89.5 / –"});
    std::vector<QJsonObject> annotators;
    for (const QString& first : bench.files("pitch/vocadito", {"*.notes.csv"}))
        annotators.push_back(TestBench::compare("notes", first, beside(first, ".notes2.csv")));
    table.add("Its second annotator against its first, for scale",
              {atLeast(meanOf(annotators, "f_measure"), 85)});
    std::vector<QJsonObject> folk;
    for (const Transcription& song : folkSongs(bench))
        folk.push_back(
            TestBench::compare("notes", bench.write(song.notes), bench.made({"notes", song.project}), 100));
    table.add(
        QString("VocalNotes, %1 transcriptions of Japanese folk song, from Tony’s tracks, within 100 ms")
            .arg(folk.size()),
        {atLeast(meanOf(folk, "f_measure"), 51)});
    return table;
}

AccuracyTable scoreFittingTable(TestBench& bench)
{
    AccuracyTable table("A written score’s onsets within 100 / 300 ms [%]");
    addScoreFits(table, bench, "VocalNotes", folkSongs(bench), {70, 88});
    std::vector<Transcription> songs;
    for (const QString& path : bench.files("pitch/vocadito", {"*.notes.csv"}))
        songs.push_back({beside(path, ".flac"), scoreOf(readContent(path).noteParts.at(0))});
    addScoreFits(table, bench, "vocadito track 1", songs, {85, 95});
    return table;
}

} // namespace fushi::test
