#include "core/studies/noh/chant_alignment.h"

#include "core/files/file_error.h"
#include "core/formats/phones/htk_model.h"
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

QString mismatchRemark(const NohPhones& phones, std::span<const AlignedPhone> aligned)
{
    QStringList phrases;
    for (const IndexRange rows : phrasesOf(phones)) {
        std::string text;
        for (int row = rows.first; row < rows.end; ++row)
            text += phones[row].syllable;
        if (isMismatch(aligned.subspan(rows.first, rows.count())))
            phrases << quoted(QString::fromStdString(text));
    }
    return phrases.isEmpty() ? QString()
                             : ChantAlignment::tr("%n phrase(s) may not be what is sung, first %1.", nullptr,
                                                  static_cast<int>(phrases.size()))
                                   .arg(phrases.front());
}

} // namespace

AlignedChant alignChant(const Take& take, const AudioPointer& audio, const PhoneModel& model,
                        Adaptation adaptation, Progress& progress)
{
    std::vector<NohPhone> rows = take.study<Chant>().phones.toVector();
    std::array<Utterance, 1> utterance;
    for (const NohPhone& row : rows)
        utterance[0].text.push_back(
            {row.phone, row.startsPhrase,
             row.span && row.isStartFixed ? std::optional(row.span->startSeconds) : std::nullopt,
             row.span && row.isEndFixed ? std::optional(row.span->endSeconds) : std::nullopt});
    const auto failure = [&](const QString& remark) {
        return AlignedChant{take.study<Chant>().phones, model, true, remark};
    };
    if (const QString unknown = explainUnknownPhone(utterance[0].text, model); !unknown.isEmpty())
        return failure(unknown);
    const Shared<PitchTrack> track = take.correctedPitch();
    if (!track->medianF0Hz({0, audio->durationSeconds()}))
        return failure(ChantAlignment::tr("The recording has no singing."));

    progress.expect(audio->durationSeconds() * (1 + alignmentWorkPerSecond(adaptation)));
    utterance[0].features = featuresOf(*voiceIn(audio, track), *track, model.features, progress);
    centreOnSinger(utterance, model.features);
    PhoneModel singer = alignUtterances(utterance, model, adaptation, progress);
    const std::vector<AlignedPhone>& aligned = utterance[0].aligned;
    if (aligned.empty() ||
        std::ranges::any_of(aligned, [](const AlignedPhone& phone) { return phone.span.isEmpty(); }))
        return failure(
            ChantAlignment::tr(
                "The text’s %1 phones cannot fit the recording’s %2 s, or the boundaries that are fixed.")
                .arg(rows.size())
                .arg(audio->durationSeconds(), 0, 'f', 1));
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].span = aligned[row].span;
        rows[row].isDoubtful = aligned[row].isDoubtful;
    }
    return {NohPhones(std::move(rows)), std::move(singer), false,
            mismatchRemark(take.study<Chant>().phones, aligned), inputsOfAlignment(take)};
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
    take.study<Chant>().phones = aligned.phones;
    take.study<Chant>().alignmentInputs = aligned.inputs;
}

PhoneModel phoneModelOf(const Take& take)
{
    return take.study<PhoneModelChoice>().path.isEmpty()
               ? builtInPhoneModel()
               : readPhoneModel(take.study<PhoneModelChoice>().path);
}

} // namespace fushi
