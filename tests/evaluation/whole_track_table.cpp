#include "core/files/file_io.h"
#include "core/formats/phones/phone_files.h"
#include "core/signal/resample.h"
#include "tests/evaluation/test_bench.h"
#include "tests/support/file_reading.h"

#include <cmath>

namespace fushi::test {
namespace {

constexpr int trackRate = 16000;

/// At 16 kHz, and at one level.
std::vector<float> levelledSamples(const QString& path)
{
    const Wave wave = Wave::read(path);
    const AudioPointer audio = resampled(std::make_shared<MemoryAudio>(wave.samples, wave.rate), trackRate);
    std::vector<float> samples = audio->read(0, audio->length());
    for (const auto gain = static_cast<float>(0.03 / wave.rms()); float& sample : samples)
        sample *= gain;
    return samples;
}

/// A track and its text, a phrase to a line.
struct MadeTrack {
    Wave wave{{}, trackRate};
    QByteArray text;
    std::vector<double> onsets; ///< NaN for a phone that is not sung

    void sound(std::span<const float> samples)
    {
        wave.samples.insert(wave.samples.end(), samples.begin(), samples.end());
        wave.samples.resize(wave.samples.size() + trackRate / 5);
    }

    void write(const QString& labels, bool isSungNext)
    {
        for (const TimedPhone& phone : test::phonesIn(labels)) {
            text += QByteArray::fromStdString(phone.name) + ' ';
            onsets.push_back(isSungNext ? phone.span.startSeconds +
                                              static_cast<double>(wave.samples.size()) / trackRate
                                        : NAN);
        }
        text += '\n';
    }
};

enum class TrackKind { Interludes, Part, Accompanied, FalsePhrases };

MadeTrack trackOf(TestBench& bench, const QStringList& labels, TrackKind kind)
{
    const QStringList rests = bench.files("stems/shamisen", {"*.rest.flac"});
    const QStringList voices = bench.files("voices", {"makam*.flac", "voc*.flac", "sms*.flac"});
    MadeTrack track;
    for (qsizetype index = 0; index < labels.size(); ++index) {
        if (kind == TrackKind::Interludes) {
            const std::vector<float> other = levelledSamples(
                index % 2 == 0 ? voices[index / 2 % voices.size()] : rests[index / 2 % rests.size()]);
            track.sound(
                std::span(other).first(std::min<std::size_t>(other.size(), (2 + index % 4) * trackRate)));
        }
        // A false phrase is added to the text, or stands in for the true one.
        if (kind == TrackKind::FalsePhrases && index % 2 == 1)
            track.write(labels[(index + labels.size() / 2 - 1) % labels.size()], false);
        if (kind == TrackKind::Part ? index % 5 == 2 : kind != TrackKind::FalsePhrases || index % 4 != 1)
            track.write(labels[index], true);
        track.sound(levelledSamples(beside(labels[index], ".flac")));
    }
    std::vector<float> strings;
    for (qsizetype index = 0; kind == TrackKind::Accompanied && strings.size() < track.wave.samples.size();
         ++index)
        std::ranges::copy(levelledSamples(rests[index % rests.size()]), std::back_inserter(strings));
    if (!strings.empty())
        track.wave = track.wave.with(std::span(strings).first(track.wave.samples.size()), -3);
    return track;
}

/// Start, end, phone, phrase and mark.
QList<QStringList> alignedRows(TestBench& bench, const QString& audio, const QByteArray& text)
{
    const QDir folder(bench.freshPath());
    folder.mkpath(".");
    QFile::copy(audio, folder.filePath("track." + extensionOf(audio)));
    writeAtomically(folder.filePath("track.txt"), text);
    QList<QStringList> rows;
    for (const QString& line :
         QString(
             readFile(bench.made({"align", folder.path(), "--format", "csv"}, {}) + "/track.csv", megabyte))
             .split(u'\n', Qt::SkipEmptyParts)
             .mid(1))
        rows << line.trimmed().split(u',');
    return rows;
}

struct Share {
    int count = 0;
    int of = 0;

    void add(bool holds)
    {
        count += holds ? 1 : 0;
        ++of;
    }
    double percent() const { return 100.0 * count / of; }
};

struct DoubtShares {
    Share wrongOnsets;
    Share rightOnsets;
    Share falsePhrases;
    Share truePhrases;
};

void judge(const QList<QStringList>& rows, const std::vector<double>& onsets, Share& near,
           DoubtShares& doubted)
{
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const QString& mark = rows[index][4];
        if (index == 0 || rows[index][3] != rows[index - 1][3])
            (std::isnan(onsets[index]) ? doubted.falsePhrases : doubted.truePhrases)
                .add(mark == "unsung" || mark == "doubtful_phrase");
        if (std::isnan(onsets[index]))
            continue;
        const double error = std::abs(rows[index][0].toDouble() - onsets[index]);
        near.add(error <= 0.1);
        if (error > 0.1 || error <= 0.05)
            (error > 0.1 ? doubted.wrongOnsets : doubted.rightOnsets).add(!mark.isEmpty());
    }
}

void addSutra(AccuracyTable& table, TestBench& bench)
{
    QStringList kana;
    std::vector<double> starts;
    for (const QString& line : QString(readFile(bench.files("chant", {"*.phrases.tsv"}).front(), megabyte))
                                   .split(u'\n', Qt::SkipEmptyParts)
                                   .mid(1)) {
        starts.push_back(line.section(u'\t', 0, 0).toDouble());
        kana << line.section(u'\t', 2, 2);
    }
    double worstSeconds = 0;
    Share doubted;
    int phrase = 0;
    for (const QStringList& row :
         alignedRows(bench, bench.files("chant", {"*.mp3"}).front(), kana.join(u'\n').toUtf8())) {
        if (std::exchange(phrase, row[3].toInt()) != row[3].toInt())
            worstSeconds = std::max(worstSeconds, std::abs(row[0].toDouble() - starts.at(phrase - 1)));
        doubted.add(!row[4].isEmpty());
    }
    table.add("A sutra after a bell and a title: worst start of a line [s] / onsets called doubtful [%]",
              {atMost(worstSeconds, 3), atMost(doubted.percent(), 25)});
}

} // namespace

AccuracyTable wholeTrackTable(TestBench& bench)
{
    AccuracyTable table("Whole tracks");
    DoubtShares doubted;
    for (const auto& [kind, name] :
         {std::pair{TrackKind::Interludes, "other voices and shamisen between the phrases"},
          {TrackKind::Part, "the text of every fifth phrase alone"},
          {TrackKind::Accompanied, "shamisen throughout, 3 dB down"},
          {TrackKind::FalsePhrases, "false phrases in the text"}}) {
        Share near;
        for (const char* set : {"phones/test/nit_song070", "phones/test/pjs_song"}) {
            const MadeTrack track = trackOf(bench, bench.files(set, {"*.lab"}), kind);
            judge(alignedRows(bench, bench.write(track.wave), track.text), track.onsets, near, doubted);
        }
        table.add(QString("Onsets within 100 ms, with %1 [%]").arg(name), {atLeast(near.percent(), 90)});
    }
    table.add(QString("Marked: of %1 false phrases / of %2 true ones [%]")
                  .arg(doubted.falsePhrases.of)
                  .arg(doubted.truePhrases.of),
              {atLeast(doubted.falsePhrases.percent(), 90), atMost(doubted.truePhrases.percent(), 3)});
    table.add(QString("Marked: of %1 onsets over 100 ms off / of %2 within 50 ms [%]")
                  .arg(doubted.wrongOnsets.of)
                  .arg(doubted.rightOnsets.of),
              {atLeast(doubted.wrongOnsets.percent(), 40), atMost(doubted.rightOnsets.percent(), 5)});
    addSutra(table, bench);
    return table;
}

} // namespace fushi::test
