#include "tests/evaluation/test_bench.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/formats/annotation_files.h"
#include "core/formats/tables/pitch_table.h"
#include "core/formats/tables/score_table.h"
#include "core/project/take_audio.h"
#include "core/signal/decibels.h"
#include "core/signal/progress.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_signals.h"

#include <QJsonDocument>

#include <stdexcept>

namespace fushi::test {
namespace {

QString printedBy(const QStringList& words)
{
    const CliResult result = runCli(words);
    if (result.status != 0)
        throw std::runtime_error(("fushi-cli " + words.join(u' ') + u'\n' + result.problems).toStdString());
    return result.output;
}

} // namespace

Wave Wave::read(const QString& path)
{
    Progress progress;
    const AudioPointer audio = takeOfRecording(path, allChannels, progress).audio.source;
    return {audio->read(0, std::llround(audio->durationSeconds() * audio->sampleRate())),
            audio->sampleRate()};
}

double Wave::rms() const
{
    return dbToAmplitude(meanSquareDb(samples));
}

Wave Wave::with(std::span<const float> other, double levelDb) const
{
    const auto gain =
        static_cast<float>(dbToAmplitude(meanSquareDb(samples) + levelDb - meanSquareDb(other)));
    Wave sum = *this;
    for (std::size_t index = 0; index < std::min(samples.size(), other.size()); ++index)
        sum.samples[index] += gain * other[index];
    return sum;
}

QStringList TestBench::files(const QString& folder, const QStringList& patterns) const
{
    QStringList paths;
    for (const QFileInfo& file : QDir(dataPath(folder)).entryInfoList(patterns, QDir::Files, QDir::Name))
        paths << file.filePath();
    if (paths.isEmpty())
        throw std::runtime_error((dataPath(folder) + " has no " + patterns.join(" or ") +
                                  ". docs/accuracy.md says what the data folder holds.")
                                     .toStdString());
    return paths;
}

QString TestBench::freshPath(const QString& ending)
{
    return m_scratch.filePath(QString::number(++m_pathCount) + ending);
}

QString TestBench::write(const QString& ending, const QByteArray& bytes)
{
    QString path = freshPath(ending);
    writeAtomically(path, bytes);
    return path;
}

QString TestBench::write(const Wave& wave)
{
    QString path = freshPath(".wav");
    Progress progress;
    writeAudio(path, MemoryAudio(wave.samples, wave.rate), progress);
    return path;
}

QString TestBench::write(const PitchTrack& track)
{
    return write(".csv", pitchTable(track, PitchColumns::PitchAlone).csv());
}

QString TestBench::write(const Score& score)
{
    return write(".csv", scoreTable(score, "score").csv());
}

QString TestBench::made(const QStringList& words, const QString& ending)
{
    QString path = freshPath(ending);
    printedBy(words + QStringList{"-o", path});
    return path;
}

QJsonObject TestBench::json(const QStringList& words)
{
    return QJsonDocument::fromJson(printedBy(words).toUtf8()).object();
}

QJsonObject TestBench::compare(const QString& side, const QString& reference, const QString& other,
                               int windowMs)
{
    return json({"compare", reference, other, "--window", QString::number(windowMs)}).value(side).toObject();
}

double meanOf(const std::vector<QJsonObject>& results, const QString& key)
{
    double sum = 0;
    for (const QJsonObject& result : results)
        sum += result[key].toDouble(NAN);
    return sum / static_cast<double>(results.size());
}

QString beside(const QString& path, const QString& ending)
{
    return QFileInfo(path).dir().filePath(QFileInfo(path).baseName() + ending);
}

PitchTrack readTrack(const QString& path)
{
    return trackOf(readContent(path).pitchParts.at(0).curve, {});
}

} // namespace fushi::test
