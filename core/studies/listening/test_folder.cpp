#include "core/studies/listening/test_folder.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/project/take_audio.h"
#include "core/signal/progress.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/maths/loudness.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace fushi {
namespace {

struct TestFolder {
    Q_DECLARE_TR_FUNCTIONS(TestFolder)
};

constexpr qint64 mostTestBytes = 16 * megabyte;
constexpr auto testFileName = "test.json";

QString soundPath(const QString& folder, const Stimulus& stimulus)
{
    return QDir(folder).filePath("sounds/" + stimulus.file);
}

} // namespace

JsonNode openTestFile(const QString& path)
{
    JsonNode root(path, readFile(path, mostTestBytes));
    if (!root["fushi_test_version"].exists())
        throw FileError(path, TestFolder::tr("it does not belong to a listening test of Fushi’s."));
    if (root["fushi_test_version"].integer({1, 1e9}) > testFormatVersion)
        throw FileError(path, TestFolder::tr("it was made by a newer Fushi. Please update this one."));
    return root;
}

void writeTestFile(const QString& path, QJsonObject object)
{
    object.insert("fushi_test_version", testFormatVersion);
    makeFolder(QFileInfo(path).path());
    writeAtomically(path, QJsonDocument(object).toJson());
}

bool isTestFolder(const QString& path)
{
    return QFileInfo(path).fileName() == testFileName ||
           QFileInfo(QDir(path).filePath(testFileName)).isFile();
}

ListeningTest readTest(const QString& path)
{
    const QFileInfo file(QFileInfo(path).isDir() ? QDir(path).filePath(testFileName) : path);
    return listeningTestFrom(openTestFile(file.filePath()), file.absolutePath());
}

void writeTest(const ListeningTest& test)
{
    writeTestFile(QDir(test.folder).filePath(testFileName), toJson(test));
}

Stimulus keepSound(const QString& folder, const QString& item, const QString& label, const AudioSource& audio,
                   Progress& progress)
{
    if (audio.durationSeconds() > Stimulus::longestSeconds)
        throw FileError(label,
                        TestFolder::tr("a sound in a test lasts at most %1 s. Select a shorter passage.")
                            .arg(Stimulus::longestSeconds));
    std::optional<std::vector<float>> samples = matchedInLoudness(audio);
    if (!samples)
        throw FileError(label, TestFolder::tr("it is silent, or all but silent."));
    // The name gives nothing away to a listener who looks into the folder.
    Stimulus stimulus{item, label, QUuid::createUuid().toString(QUuid::Id128).left(12) + ".wav",
                      audio.durationSeconds()};
    for (const float sample : *samples)
        stimulus.peak = std::max<double>(stimulus.peak, std::abs(sample));
    makeFolder(QFileInfo(soundPath(folder, stimulus)).path());
    writeAudio(soundPath(folder, stimulus), MemoryAudio(std::move(*samples), audio.sampleRate()), progress);
    return stimulus;
}

AudioPointer soundOf(const ListeningTest& test, const Stimulus& stimulus)
{
    Progress progress;
    return takeOfRecording(soundPath(test.folder, stimulus), allChannels, progress).audio.source;
}

ListeningTest copiedTo(const QString& folder, ListeningTest test)
{
    if (isTestFolder(folder))
        throw FileError(folder, TestFolder::tr("this folder holds a test already. Choose an empty one."));
    makeFolder(QDir(folder).filePath("sounds"));
    for (const Stimulus& stimulus : test.stimuli)
        writeAtomically(soundPath(folder, stimulus),
                        readFile(soundPath(test.folder, stimulus), 256 * megabyte));
    test.folder = QDir(folder).absolutePath();
    test.leftOut.clear();
    writeTest(test);
    return test;
}

} // namespace fushi
