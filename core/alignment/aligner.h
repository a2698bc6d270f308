#pragma once

#include "core/alignment/phone_model.h"

namespace fushi {

/// A phone of a text.
struct WrittenPhone {
    std::string name;
    bool startsPhrase = false; ///< so a pause is expected before it; between other syllables one is allowed
    std::optional<double> fixedStartSeconds{};
    std::optional<double> fixedEndSeconds{};
};

struct AlignedPhone {
    TimeSpan span;
    bool isDoubtful = false; ///< its start would be nearly as good more than 50 ms away
    /// 0 if no phone would suit its frames better, and more the worse it does.
    float mismatch = 0;
};

struct Utterance {
    PhoneFeatures features;
    std::vector<WrittenPhone> text;      ///< at least one phone, no pause, and all known to the model
    std::vector<AlignedPhone> aligned{}; ///< one for each phone; none if the text cannot fit the audio
};

/// `subtractMeanCepstrum` for the utterances of one singer.
void centreOnSinger(std::span<Utterance> utterances, const FeatureKind& kind);

enum class Adaptation { Off, On };

/// The work that `alignUtterances` advances the progress by, for each second of audio.
double alignmentWorkPerSecond(Adaptation adaptation);

/// Aligns all of one singer's utterances, and returns the model as adapted to him. Throws Cancelled.
PhoneModel alignUtterances(std::span<Utterance> utterances, const PhoneModel& model, Adaptation adaptation,
                           Progress& progress);

/// Whether these phones, on the whole, are not what is sung at their times.
bool isMismatch(std::span<const AlignedPhone> phones);

} // namespace fushi
