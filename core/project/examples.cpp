#include "core/project/examples.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/formats/phones/htk_model.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/take_audio.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/synthetic_chanter.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/shout/maths/addition.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/vocoder/sung_audio.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

OpenTake trackedTake(const QString& path, const AudioPointer& sound, Progress& progress)
{
    if (!QFileInfo::exists(path)) // a saved project may rest on the one that is there
        writeAudio(path, *sound, progress);
    OpenTake open = takeOfRecording(path, allChannels, progress);
    open.take.pitch = trackPitch(*open.audio.source, open.take.pitchSettings, progress);
    return open;
}

Take syntheticTake(const QString& path, const NagautaModel& model, Progress& progress)
{
    OpenTake open = trackedTake(path, singSynthetically(model), progress);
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
    const std::vector<IndexRange> syllables = syllablesOf(chant.phones, {0, chant.phones.size()});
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
    OpenTake open =
        trackedTake(path, chantSynthetically(timedByPerformer(chant.phones, performer), performer), progress);
    open.take.id = performer + 1;
    open.take.name = Examples::tr("Chanter %1 (synthetic)").arg(open.take.id);
    open.take.chant = chant;
    open.take.chant.phones =
        alignChant(open.take, open.audio.source, builtInPhoneModel(), Adaptation::On, progress).phones;
    return std::move(open.take);
}

/// Three phrases of our own. The shouted take shouts in the end of the second, and all through the third.
Project shoutedAndPlain(const QDir& folder, Progress& progress)
{
    const Score score({{0.4, 1.0, 5900},
                       {1.0, 1.6, 6200},
                       {1.6, 2.6, 6100},
                       {3.1, 3.7, 6200},
                       {3.7, 4.3, 6400},
                       {4.3, 5.6, 6600},
                       {6.1, 6.9, 6700},
                       {6.9, 7.5, 6600},
                       {7.5, 8.8, 6400}});
    const NagautaModel model(score, {.vibratoRateHz = 5.6, .vibratoExtentCents = 50});
    const Stretches<AddedShout> shouts{{{4.2, 5.7}, {.rateHz = 68, .pitchDepthCents = 22, .flutterDb = 3.5}},
                                       {{6.0, 8.9}, {.rateHz = 73}}};
    OpenTake shouted =
        trackedTake(folder.filePath("shout-synthetic-shouted.flac"),
                    withTail(withShoutAdded(syntheticSong(model), shouts), score.endSeconds()), progress);
    OpenTake plain = trackedTake(folder.filePath("shout-synthetic-plain.flac"),
                                 withTail(syntheticSong(model, 1), score.endSeconds()), progress);
    shouted.take.id = 1;
    shouted.take.name = Examples::tr("Shouted (synthetic)");
    plain.take.id = 2;
    plain.take.name = Examples::tr("Plain (synthetic)");
    shouted.take.shout.passages =
        analyseShout(shouted, {0, limits::seconds.most}, ShoutScope::EachPhrase, &plain, progress);
    return {{shouted.take, plain.take}};
}

/// A guide; two novices and two experienced singers, each once alone and twice with her; and a live pair.
Project syntheticChorus(const QDir& folder, Progress& progress)
{
    const Score score = chorusExampleScore();
    Project project;
    const auto add = [&](const QString& name, PitchTrack track, const ChorusPart& part, double ratio = 1) {
        const auto id = static_cast<TakeId>(project.takes.size() + 1);
        Take take = trackedTake(folder.filePath(QString("chorus-synthetic-%1.flac").arg(id)),
                                singOnVowel(std::move(track), ratio), progress)
                        .take;
        take.id = id;
        take.name = name;
        take.chorus = part;
        take.score = part.role == ChorusRole::Guide ? score : Score();
        project.put(std::move(take));
    };
    const SyntheticChorister guide{{90, 4500, 0}, 45, 0, 12, 1};
    const std::array<Springs, 4> singers{{{36, 420, 780}, {48, 650, 750}, {40, 1300, 700}, {58, 1900, 600}}};
    std::uint64_t seed = 1;
    for (int singer = 0; singer < 4; ++singer) {
        const bool isNovice = singer < 2;
        const QString letter(QChar(u'A' + singer));
        ChorusPart part{.singer = letter.toStdString(),
                        .group =
                            (isNovice ? Examples::tr("novice") : Examples::tr("experienced")).toStdString()};
        for (const int round : {1, 2, 0}) {
            const Springs springs =
                round > 0 ? singers[singer] : Springs{singers[singer].alpha, singers[singer].stiffness(), 0};
            part.role = round > 0 ? ChorusRole::Chorus : ChorusRole::Solo;
            part.isMuted = singer > 0 || round == 2; // so that the first view is not a tangle
            add(round > 0 ? Examples::tr("%1 chorus %2 (synthetic)").arg(letter).arg(round)
                          : Examples::tr("%1 solo (synthetic)").arg(letter),
                singTogether(score, {{{springs, isNovice ? 22.0 : 10.0, isNovice ? 20.0 : 6.0, 12, ++seed},
                                      guide}})[0],
                part, singer == 3 ? 2 : 1);
        }
    }
    add(Examples::tr("Guide (synthetic)"), singTogether(score, {guide, guide})[0],
        {.role = ChorusRole::Guide});
    const std::array<PitchTrack, 2> pair =
        singTogether(score, {{{{40, 960, 240}, 20, 0, 8, 20}, {{28, 240, 360}, 20, 0, 8, 21}}});
    add(Examples::tr("Pair 1 (synthetic)"), pair[0], {});
    add(Examples::tr("Pair 2 (synthetic)"), pair[1], {});

    Take first = *project.takes.front();
    first.chorus.fit = fitTakes(project, {first}, allSharedTime);
    first.chorus.springs = first.chorus.fit->springs;
    project.put(std::move(first));
    return project;
}

} // namespace

QStringList exampleNames()
{
    return {"nagauta", "nagauta-1", "nagauta-2", "nagauta-3", "noh", "shout", "chorus"};
}

Example makeExample(const QString& name, const QString& folder, Progress& progress)
{
    const QDir directory(folder);
    makeFolder(folder);

    if (name == "shout")
        return {shoutedAndPlain(directory, progress), directory.filePath("shout.fushi")};
    if (name == "chorus")
        return {syntheticChorus(directory, progress), directory.filePath("chorus.fushi")};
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
