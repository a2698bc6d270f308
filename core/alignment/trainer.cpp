#include "core/alignment/trainer.h"

#include "core/alignment/mixture_training.h"
#include "core/alignment/phone_set.h"
#include "core/pitch/pitch_tracker.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"

namespace fushi {
namespace {

/// One recording, and what is made of it.
struct Material {
    PitchTrack track;
    LabelledFeatures original;
    std::vector<LabelledFeatures> variants;
};

AudioPointer inMemory(const TrainingRecording& recording)
{
    const AudioPointer audio = resampled(recording.open(), PhoneFeatures::sampleRate);
    return std::make_shared<MemoryAudio>(audio->read(0, audio->length()), PhoneFeatures::sampleRate);
}

PhoneFeatures centredFeatures(const AudioSource& audio, const PitchTrack& track, const FeatureKind& kind)
{
    Progress unwatched;
    PhoneFeatures features = featuresOf(audio, track, kind, unwatched);
    subtractMeanCepstrum(std::array{&features}, kind);
    return features;
}

PitchTrack trackForTraining(const AudioSource& audio)
{
    Progress unwatched;
    return trackPitch(audio, {.method = PitchMethod::Voice}, unwatched);
}

void addVariants(Material& material, const TrainingRecording& recording, int index, int count,
                 const FeatureKind& kind)
{
    constexpr std::uint64_t mostVariants = 64;
    const LabelledAudio original{inMemory(recording), material.original.phones};
    for (int variant = 0; variant < count && !original.phones.empty(); ++variant) {
        LabelledAudio other = sungByAnother(original, material.track, index * mostVariants + variant + 1);
        material.variants.push_back({centredFeatures(*other.audio, trackForTraining(*other.audio), kind),
                                     std::move(other.phones), false});
    }
}

/// The text spread evenly over the voiced part.
std::vector<TimedPhone> evenlyTimed(const PhoneFeatures& features, std::span<const WrittenPhone> text)
{
    const auto first = std::find(features.isVoiced.begin(), features.isVoiced.end(), true);
    const auto last = std::find(features.isVoiced.rbegin(), features.isVoiced.rend(), true).base();
    const double startSeconds =
        static_cast<double>(first - features.isVoiced.begin()) * PhoneFeatures::stepSeconds;
    const double eachSeconds =
        static_cast<double>(last - first) * PhoneFeatures::stepSeconds / static_cast<double>(text.size());
    std::vector<TimedPhone> phones;
    for (int index = 0; index < std::ssize(text) && eachSeconds > 0; ++index)
        phones.push_back({text[index].name,
                          {startSeconds + index * eachSeconds, startSeconds + (index + 1) * eachSeconds}});
    return phones;
}

/// None if the text does not fit. A phone that the model lacks is spread evenly, so that the next model has
/// it.
std::vector<TimedPhone> alignedTimes(const PhoneFeatures& features, const std::vector<WrittenPhone>& text,
                                     const PhoneModel& model, bool mayGuess)
{
    if (!std::ranges::all_of(text,
                             [&](const WrittenPhone& phone) { return model.find(phone.name).has_value(); }))
        return mayGuess ? evenlyTimed(features, text) : std::vector<TimedPhone>();
    std::array utterance{Utterance{features, text, Leeway::None}};
    Progress unwatched;
    alignUtterances(utterance, {model}, Adaptation::Off, unwatched);
    std::vector<TimedPhone> phones;
    phones.reserve(utterance[0].aligned.size());
    for (std::size_t index = 0; index < utterance[0].aligned.size(); ++index)
        phones.push_back({text[index].name, utterance[0].aligned[index].span});
    return phones;
}

PhoneModel trainedOn(const std::vector<Material>& materials, const FeatureKind& kind, int mostGaussians,
                     Progress& progress)
{
    std::vector<const LabelledFeatures*> examples;
    for (const Material& material : materials) {
        if (!material.original.phones.empty())
            examples.push_back(&material.original);
        for (const LabelledFeatures& variant : material.variants)
            examples.push_back(&variant);
    }
    return trainMixtures(examples, kind, mostGaussians, progress);
}

} // namespace

PhoneModel trainPhoneModel(std::span<const TrainingRecording> recordings, const TrainingOptions& options,
                           Progress& progress)
{
    const auto isTimed = [](const TrainingRecording& recording) { return !recording.timed.empty(); };
    const bool startsFlat = std::ranges::none_of(recordings, isTimed);
    const int rounds = std::ranges::all_of(recordings, isTimed) ? 0 : startsFlat ? 6 : 2;
    constexpr double variantWork = 4;
    progress.expect(2 * rounds + 1 + 2 * variantWork);

    std::vector<Material> materials(recordings.size());
    const auto forEachRecording =
        [&](double work, const std::function<void(Material&, const TrainingRecording&, int)>& treat) {
            forEachInParallel(static_cast<int>(recordings.size()), [&](int index) {
                treat(materials[index], recordings[index], index);
                progress.advance(work / static_cast<double>(recordings.size()));
            });
        };
    forEachRecording(variantWork, [&](Material& material, const TrainingRecording& recording, int index) {
        const AudioPointer audio = inMemory(recording);
        material.track = trackForTraining(*audio);
        material.original = {centredFeatures(*audio, material.track, options.features), recording.timed,
                             isTimed(recording)};
        if (startsFlat)
            material.original.phones = evenlyTimed(material.original.features, recording.text);
        if (isTimed(recording))
            addVariants(material, recording, index, options.variants, options.features);
    });
    for (int round = 0; round < rounds; ++round) {
        const PhoneModel model =
            trainedOn(materials, options.features,
                      std::min(startsFlat ? round + 1 : 12, options.mostGaussians), progress);
        forEachRecording(1, [&](Material& material, const TrainingRecording& recording, int /*index*/) {
            if (!isTimed(recording))
                material.original.phones =
                    model.find(pausePhone)
                        ? alignedTimes(material.original.features, recording.text, model, round + 1 < rounds)
                        : material.original.phones;
        });
    }
    forEachRecording(variantWork, [&](Material& material, const TrainingRecording& recording, int index) {
        if (!isTimed(recording))
            addVariants(material, recording, index, options.variants / 2, options.features);
    });
    return trainedOn(materials, options.features, options.mostGaussians, progress);
}

} // namespace fushi
