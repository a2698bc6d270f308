#include "core/studies/noh/noh_study.h"

#include "core/files/file_io.h"
#include "core/files/json_values.h"
#include "core/files/text_decoding.h"
#include "core/music/cents.h"
#include "core/playback/study_sound.h"
#include "core/project/corpus_parts.h"
#include "core/studies/noh/alignment_scopes.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/chant_json.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/noh/noh_example.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_tiers.h"
#include "core/studies/noh/score_format.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct NohResult {
    Q_DECLARE_TR_FUNCTIONS(NohResult)
};

void writeNoh(const Take& take, const QDir& folder, QJsonObject& object)
{
    object.insert("noh", toJson(take.study<Chant>()));
    if (const QString& path = take.study<PhoneModelChoice>().path; !path.isEmpty())
        object.insert("phone_model", folder.relativeFilePath(path));
}

void readNoh(const JsonNode& node, const QDir& folder, Take& take)
{
    take.study<Chant>() = chantFrom(node["noh"]);
    if (node["phone_model"].exists())
        take.study<PhoneModelChoice>().path = locatedPathFrom(node["phone_model"], folder);
}

StoredResult storedAlignment(const Take& take)
{
    const Chant& chant = take.study<Chant>();
    return chant.isAligned()
               ? StoredResult{NohResult::tr("The alignment"),
                              NohResult::tr(
                                  "Choose Noh ▸ Align the Text (Ctrl+L) again. Fixed boundaries stay."),
                              {{wholeTake, chant.alignmentInputs}}}
               : StoredResult();
}

void assumeAlignmentInputs(const Project& /*project*/, Take& take)
{
    if (take.study<Chant>().isAligned())
        take.study<Chant>().alignmentInputs = inputsOfAlignment(take);
}

bool singsLineAsModel(const Take& take)
{
    const Chant& chant = take.study<Chant>();
    return (chant.isHeardAsModel || take.score.isEmpty()) && !MelodyLine(chant.phones, take.pitch).isEmpty();
}

/// The singer keeps his own pitch where there is no line, as in kotoba.
StudySound::Contour lineContour(const SoundSources& sources, Version version)
{
    if (version != Version::Model || !singsLineAsModel(*sources.take))
        return {};
    const Shared<PitchTrack> track = sources.take->correctedPitch();
    return [track, line = MelodyLine(sources.take->study<Chant>().phones, track)](double seconds) {
        const double cents = line.centsAt(seconds);
        const double sungHz = track->f0HzAt(seconds);
        return std::isnan(cents) || sungHz == 0 ? 0 : limits::pitchCents.clamp(cents) - hzToCents(sungHz);
    };
}

/// A take without a text gets the one that lies beside its recording.
void alignWholeTake(Take& take, const Project& /*project*/, const AudioPointer& recording, Progress& progress)
{
    if (!recording)
        throw std::runtime_error(NohResult::tr("It has no recording.").toStdString());
    if (Chant& chant = take.study<Chant>(); chant.phones.isEmpty()) {
        const QFileInfo audio(take.audio->path);
        const QString path = audio.dir().filePath(audio.completeBaseName() + ".txt");
        const QString text = QFileInfo::exists(path) ? decodeText(readFile(path, megabyte)) : QString();
        if (const Libretto reading = setText(chant, text, KanaSpelling::Modern); !reading.unread.empty())
            throw FileError(path, explainUnread(text, reading.unread));
        if (chant.phones.isEmpty())
            throw std::runtime_error(
                NohResult::tr("It has no text, and no .txt file with one lies beside its recording.")
                    .toStdString());
    }
    const AlignedChant aligned = alignChant(take, recording, phoneModelOf(take), Adaptation::On,
                                            scopeOfAll(take.study<Chant>().phones), progress);
    if (!aligned.failure.isEmpty())
        throw std::runtime_error(aligned.failure.toStdString());
    adoptAlignment(take, aligned);
}

void moveSingers(Project& project, const std::function<QString(const QString&, const QString&)>& moved)
{
    for (Shared<Take>& stored : project.takes) {
        if (Take take = *stored; !take.study<PhoneModelChoice>().path.isEmpty()) {
            take.study<PhoneModelChoice>().path = moved(take.study<PhoneModelChoice>().path, "singers");
            stored = std::move(take);
        }
    }
}

constexpr BatchWork nohAligning{
    "align", [] { return NohResult::tr("Align"); }, [] { return NohResult::tr("aligned"); },
    [](const Take& take) { return take.study<Chant>().isAligned(); }, alignWholeTake};
constexpr StudySound nohSound{.hasModelContour = singsLineAsModel, .contour = lineContour};

} // namespace

Study nohStudy()
{
    return {.name = nohStudyName,
            .writeTake = writeNoh,
            .readTake = readNoh,
            .tiers =
                [](const Take& take) {
                    return take.study<Chant>().isAligned() ? nohTiers(take.study<Chant>())
                                                           : std::vector<Tier>();
                },
            .storedResult = storedAlignment,
            .assumeInputs = assumeAlignmentInputs,
            .inputKinds = {&phoneModelInput},
            .examples = nohExamples,
            .sound = &nohSound,
            .format = &nohScoreFormat,
            .batchWork = &nohAligning,
            .moveFiles = moveSingers};
}

} // namespace fushi
