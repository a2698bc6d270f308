#include "core/project/examples.h"

#include "core/formats/audio_writer.h"
#include "core/formats/file_error.h"
#include "core/nagauta/synthetic_singer.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/take_audio.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

Take syntheticTake(const QString& path, const NagautaModel& model, Progress& progress)
{
    if (!QFileInfo::exists(path)) // a saved project may rest on the one that is there
        writeAudio(path, *singSynthetically(model), progress);
    OpenTake open = takeOfRecording(path, allChannels, progress);
    open.take.pitch = trackPitch(*open.audio.source, open.take.pitchSettings, progress);
    open.take.score = model.score();
    open.take.nagauta = model.settings();
    open.take.display.hon = 8; // E
    return std::move(open.take);
}

} // namespace

QStringList exampleNames()
{
    return {"nagauta", "nagauta-1", "nagauta-2", "nagauta-3"};
}

Example makeExample(const QString& name, const QString& folder, Progress& progress)
{
    const QDir directory(folder);
    if (!directory.mkpath("."))
        throw FileError(folder, Examples::tr("this folder cannot be made."));

    // The first example comes with its commands. The others are there to be fitted, and are sung plain at
    // another tempo.
    const int type = static_cast<int>(exampleNames().indexOf(name));
    const Score plainScore = type == 0 ? examplePhrase() : exampleOfType(type, 1.25);
    const Score bareScore = type == 0 ? plainScore : exampleOfType(type, 1.1);
    Score ornamentedScore = type == 0 ? bareScore : withVariedGraces(bareScore);
    addDefaultGraces(ornamentedScore, {0, bareScore.endSeconds()});
    NagautaSettings settings;
    settings.vibratoExtentCents = 50; // narrower than the paper's, so that the graces stand out

    Take ornamented = syntheticTake(directory.filePath(name + "-synthetic-ornamented.flac"),
                                    {ornamentedScore, settings}, progress);
    ornamented.id = 1;
    ornamented.name = Examples::tr("Ornamented (synthetic)");
    if (type == 0)
        ornamented.fitted = FittedModel{ornamentedScore, settings};
    else
        ornamented.score = bareScore;
    Take plain =
        syntheticTake(directory.filePath(name + "-synthetic-plain.flac"), {plainScore, settings}, progress);
    plain.id = 2;
    plain.name = Examples::tr("Plain (synthetic)");
    return {Project{{std::move(ornamented), std::move(plain)}}, directory.filePath(name + ".fushi")};
}

} // namespace fushi
