#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "tests/evaluation/accuracy_table.h"

#include <QDir>
#include <QJsonObject>
#include <QTemporaryDir>

#include <span>

namespace fushi::test {

struct Wave {
    std::vector<float> samples;
    int rate;

    static Wave read(const QString& path);
    double rms() const;
    /// With the other added at that level, in dB from this one's.
    Wave with(std::span<const float> other, double levelDb) const;
};

/// Runs fushi-cli as a user would, in a folder that is removed afterwards. Whatever fails throws.
class TestBench {
public:
    explicit TestBench(const QString& dataFolder) : m_data(QDir(dataFolder).absolutePath()) {}

    /// Of the data folder. There must be some.
    QStringList files(const QString& folder, const QStringList& patterns) const;
    QString dataPath(const QString& name) const { return m_data.filePath(name); }

    /// A path with that ending that has not been used yet.
    QString freshPath(const QString& ending = {});
    QString write(const QString& ending, const QByteArray& bytes);
    QString write(const Wave& wave);
    QString write(const PitchTrack& track);
    QString write(const Score& score);

    /// Runs the command with -o and a fresh path, which it returns.
    QString made(const QStringList& words, const QString& ending = ".csv");
    /// What the command prints.
    static QJsonObject json(const QStringList& words);
    /// One side of what `compare` gives: "notes", "pitch" or "labels".
    static QJsonObject compare(const QString& side, const QString& reference, const QString& other,
                               int windowMs = 50);

private:
    QDir m_data;
    QTemporaryDir m_scratch;
    int m_pathCount = 0;
};

/// The mean of one key over several results.
double meanOf(const std::vector<QJsonObject>& results, const QString& key);
/// The path with another ending in the place of all that follows the first dot of its name.
QString beside(const QString& path, const QString& ending);
PitchTrack readTrack(const QString& path);

// Each gives one table. Those of synthetic singing need no data.
AccuracyTable syntheticPitchTable(TestBench& bench);
AccuracyTable syntheticNotesTable(TestBench& bench);
AccuracyTable syntheticStudiesTable(TestBench& bench);
AccuracyTable recordedPitchTable(TestBench& bench);
AccuracyTable recordedNotesTable(TestBench& bench);
AccuracyTable scoreFittingTable(TestBench& bench);
AccuracyTable accompanimentTable(TestBench& bench);
AccuracyTable vocoderTable(TestBench& bench);
AccuracyTable folkSongFitTable(TestBench& bench);
AccuracyTable recordedChorusTable(TestBench& bench);
AccuracyTable recordedOrnamentsTable(TestBench& bench);
AccuracyTable alignmentTable(TestBench& bench);
AccuracyTable wholeTrackTable(TestBench& bench);
AccuracyTable recordedShoutTable(TestBench& bench);

} // namespace fushi::test
