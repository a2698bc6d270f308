#include "core/studies/noh/chant_alignment.h"

#include "core/alignment/other_sound.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/formats/phones/htk_model.h"
#include "core/formats/phones/libretto_marks.h"
#include "core/formats/phones/phone_files.h"
#include "core/separation/separation.h"
#include "core/signal/progress.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace fushi {
namespace {

struct ChantAlignment {
    Q_DECLARE_TR_FUNCTIONS(ChantAlignment)
};

TakeText textOf(const Chant& chant)
{
    TakeText text;
    SingerNumbers singers;
    for (int index = 0; index < chant.phones.size(); ++index) {
        const NohPhone& row = chant.phones[index];
        const bool isNewRole = index == 0 || row.printed.role != chant.phones[index - 1].printed.role;
        text.phones.push_back(
            {row.phone, row.startsPhrase,
             row.span && row.isStartFixed ? std::optional(row.span->startSeconds) : std::nullopt,
             row.span && row.isEndFixed ? std::optional(row.span->endSeconds) : std::nullopt,
             isNewRole ? singers.of(QString::fromStdString(row.printed.role)) : text.phones.back().singer});
        text.places.push_back(row.span ? std::optional(AlignedPhone{*row.span, row.doubt}) : std::nullopt);
    }
    for (const auto& [span, origin] : chant.otherSound) {
        if (origin == OtherSound::Marked)
            text.notInText.push_back(span);
    }
    return text;
}

void findOtherSound(Chant& chant, const AudioSource& recording, TimeSpan span)
{
    std::vector<TimeSpan> sung;
    for (int row = 0; row < chant.phones.size(); ++row) {
        if (chant.phones[row].span)
            sung.push_back(*chant.phones[row].span);
    }
    const Stretches<OtherSound> before = chant.otherSound;
    setStretch<OtherSound>(chant.otherSound, span, std::nullopt);
    for (const TimeSpan found : otherSoundIn(recording, span, sung))
        setStretch<OtherSound>(chant.otherSound, found, OtherSound::Found);
    for (const auto& [marked, origin] : before) {
        if (origin == OtherSound::Marked)
            setStretch<OtherSound>(chant.otherSound, marked, origin);
    }
}

} // namespace

AlignedChant alignChant(const Take& take, const AudioPointer& audio, const PhoneModel& model,
                        Adaptation adaptation, const AlignmentScope& scope, Progress& progress)
{
    Chant chant = take.study<Chant>();
    const TakeText text = textOf(chant);
    const TimeSpan span = scope.span.clampedTo({0, audio->durationSeconds()});
    const auto failure = [&](const QString& remark) { return AlignedChant{take.study<Chant>(), {}, remark}; };
    if (const QString unknown = explainUnknownPhone(text.phones, model); !unknown.isEmpty())
        return failure(unknown);
    if (scope.rows.count() <= 0)
        return failure(
            ChantAlignment::tr("No text is free to go there: the boundaries on both sides are fixed."));
    const Shared<PitchTrack> track = take.correctedPitch();
    if (scope.leeway != Leeway::NothingSung && !track->medianF0Hz(span))
        return failure(ChantAlignment::tr("There is no singing between %1 and %2 s.")
                           .arg(span.startSeconds, 0, 'f', 1)
                           .arg(span.endSeconds, 0, 'f', 1));

    AlignedPassage passage =
        alignPassage(text, scope, *voiceIn(audio, track), *track, model, adaptation, progress);
    if (passage.phones.empty() || std::ranges::any_of(passage.phones, [](const AlignedPhone& phone) {
            return phone.span.isEmpty() && phone.doubt != PhoneDoubt::Unsung;
        }))
        return failure(
            ChantAlignment::tr(
                "The text’s %1 phones cannot fit the recording’s %2 s, or the boundaries that are fixed.")
                .arg(scope.rows.count())
                .arg(span.lengthSeconds(), 0, 'f', 1));
    for (int row = scope.rows.first; row < scope.rows.end; ++row) {
        const AlignedPhone& found = passage.phones[row - scope.rows.first];
        chant.phones.change(row, [&](NohPhone& phone) {
            phone.span = found.doubt == PhoneDoubt::Unsung ? std::nullopt : std::optional(found.span);
            phone.doubt = found.doubt;
        });
    }
    const bool isWhole = scope.rows.count() == chant.phones.size();
    findOtherSound(chant, *audio, isWhole ? TimeSpan{0, audio->durationSeconds()} : span);
    // What is out of date elsewhere stays so.
    if (isWhole || !take.study<Chant>().isAligned())
        chant.alignmentInputs = inputsOfAlignment(take);
    return {std::move(chant), std::move(passage.singers)};
}

int singerAt(const NohPhones& phones, int row)
{
    return textOf({.phones = phones}).phones[row].singer;
}

std::vector<DoubtfulPlace> doubtfulPlaces(const NohPhones& phones, IndexRange rows)
{
    std::vector<DoubtfulPlace> places;
    for (int row = rows.first; row < rows.end; ++row) {
        const PhoneDoubt doubt = phones[row].doubt;
        if (doubt >= PhoneDoubt::Phrase) {
            places.push_back({phraseAround(phones, row), doubt});
            row = places.back().rows.end - 1;
        } else if (doubt == PhoneDoubt::Boundary && phones[row].span) {
            if (places.empty() || places.back().doubt != doubt || places.back().rows.end < row)
                places.push_back({{std::max(row - 1, 0), row}, doubt});
            ++places.back().rows.end;
        }
    }
    return places;
}

QString explainDoubtfulPhrases(const NohPhones& phones, IndexRange rows)
{
    QStringList unsung;
    QStringList unlike;
    for (const auto& [phrase, doubt] : doubtfulPlaces(phones, rows)) {
        if (doubt >= PhoneDoubt::Phrase)
            (doubt == PhoneDoubt::Unsung ? unsung : unlike)
                << quoted(QString::fromStdString(printedTextOf(phones, phrase)));
    }
    QStringList sentences;
    if (!unsung.isEmpty())
        sentences << ChantAlignment::tr("%n phrase(s) could not be found, first %1.", nullptr,
                                        static_cast<int>(unsung.size()))
                         .arg(unsung.front());
    if (!unlike.isEmpty())
        sentences << ChantAlignment::tr("%n phrase(s) may not be what is sung, first %1.", nullptr,
                                        static_cast<int>(unlike.size()))
                         .arg(unlike.front());
    return joinedSentences(sentences);
}

QString explainNoRoom(const NohPhones& phones, PhoneEdge edge, double seconds, double takeEndSeconds)
{
    const Limits room = roomFor(phones, edge, takeEndSeconds);
    if (room.least > room.most)
        return ChantAlignment::tr(
            "The fixed boundaries around this phone leave it no room. Free one of them first.");
    return room.holds(seconds) ? QString()
                               : ChantAlignment::tr("%1 s was not taken: the fixed boundaries and the "
                                                    "recording’s ends leave room from %2 to %3 s.")
                                     .arg(seconds)
                                     .arg(std::ceil(100 * room.least) / 100, 0, 'f', 2)
                                     .arg(std::floor(100 * room.most) / 100, 0, 'f', 2);
}

// By the file's name alone, so that a project can be moved.
const InputKind phoneModelInput{"phone_model", [] { return ChantAlignment::tr("the phone model"); },
                                [](const Project&, const Take& take, TimeSpan) {
                                    return Digest().add(
                                        QFileInfo(take.study<PhoneModelChoice>().path).fileName());
                                }};

Inputs inputsOfAlignment(const Take& take)
{
    return {inputOf(recordingInput, take, take), inputOf(analysisInput, take, take),
            inputOf(phoneModelInput, take, take)};
}

void adoptAlignment(Take& take, const AlignedChant& aligned)
{
    Chant& chant = take.study<Chant>();
    chant.phones = aligned.chant.phones;
    chant.otherSound = aligned.chant.otherSound;
    chant.alignmentInputs = aligned.chant.alignmentInputs;
}

PhoneModel phoneModelOf(const Take& take)
{
    return take.study<PhoneModelChoice>().path.isEmpty()
               ? builtInPhoneModel()
               : readPhoneModel(take.study<PhoneModelChoice>().path);
}

} // namespace fushi
