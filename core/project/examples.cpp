#include "core/project/examples.h"

#include "core/formats/audio_writer.h"
#include "core/formats/file_error.h"
#include "core/formats/noh/htk_model.h"
#include "core/formats/noh/noh_score.h"
#include "core/nagauta/synthetic_singer.h"
#include "core/noh/synthetic_chanter.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/chant_alignment.h"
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

/// The opening of Takasago's waiting song, on pitches of our own.
Chant exampleChant()
{
    Chant chant;
    setText(chant, "たかさごや、このうらぶねに、ほをあげて", KanaSpelling::Modern);
    const QStringList pitches =
        QString("上,,上 クリ 上,,上 中,中,中 上,,上 クリ 上,,上 中,,中,,中 中ウキ 中,中 下,").split(u',');
    const std::vector<FrameRange> syllables = syllablesOf(chant.phones, {0, chant.phones.size()});
    for (int index = 0; index < std::ssize(syllables); ++index) {
        chant.phones.change(syllables[index].end - 1, [&](NohPhone& vowel) {
            for (const QString& name : pitches.at(index).split(u' ', Qt::SkipEmptyParts))
                vowel.pitches.push_back(*nohPitchFrom(name, NohMode::Yowagin));
        });
    }
    return chant;
}

Take chantedTake(const QString& path, int performer, Progress& progress)
{
    const Chant chant = exampleChant();
    if (!QFileInfo::exists(path))
        writeAudio(path, *chantSynthetically(timedByPerformer(chant.phones, performer), performer), progress);
    OpenTake open = takeOfRecording(path, allChannels, progress);
    open.take.id = performer + 1;
    open.take.name = Examples::tr("Chanter %1 (synthetic)").arg(open.take.id);
    open.take.pitch = trackPitch(*open.audio.source, open.take.pitchSettings, progress);
    open.take.chant = chant;
    open.take.chant.phones =
        alignChant(open.take, *open.audio.source, builtInPhoneModel(), Adaptation::On, progress).phones;
    return std::move(open.take);
}

} // namespace

QStringList exampleNames()
{
    return {"nagauta", "nagauta-1", "nagauta-2", "nagauta-3", "noh"};
}

Example makeExample(const QString& name, const QString& folder, Progress& progress)
{
    const QDir directory(folder);
    if (!directory.mkpath("."))
        throw FileError(folder, Examples::tr("this folder cannot be made."));

    if (name == "noh")
        return {Project{{chantedTake(directory.filePath("noh-synthetic-1.flac"), 0, progress),
                         chantedTake(directory.filePath("noh-synthetic-2.flac"), 1, progress)}},
                directory.filePath("noh.fushi")};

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
