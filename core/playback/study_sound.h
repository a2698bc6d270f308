#pragma once

#include "core/playback/experiment.h"
#include "core/playback/heard_mix.h"
#include "core/project/study.h"
#include "core/vocoder/bend.h"

namespace fushi {

/// The pitch and the power that a take's notes sing.
struct ScoreModel {
    std::function<double(double seconds)> f0HzAt; ///< 0 in a rest
    std::function<double(double seconds)> powerDbAt;
};

/// Other takes that sound with one.
struct Ensemble {
    struct Member {
        Shared<Take> take;
        double aheadSeconds; ///< its time less that of the take that is played
        double gain;
    };

    double ownGain = 1;
    std::vector<Member> others{};
};

/// A named state of a take that the user has kept, to hear against others.
struct Variant {
    QString name;
    bool isCurrent;
    std::function<Take()> take;
};

/// What a study does to a take's sound. Any function may be missing.
struct StudySound {
    /// How far the study moves the sung pitch in that version; no function if it has no say there.
    using Contour = std::function<double(double seconds)>;

    /// The Model version of the notes.
    ScoreModel (*scoreModel)(const Take& take) = nullptr;
    /// Whether it has a contour for the Model, which the singer's own voice then follows in place of the
    /// notes.
    bool (*hasModelContour)(const Take& take) = nullptr;
    Contour (*contour)(const SoundSources& sources, Version version) = nullptr;

    // For these three, the take's corrections are in its track already.
    Bend (*editedBend)(const Take& take) = nullptr;
    /// Changes that the Edited version needs the vocoder for. `audio` may be null.
    Song (*editedSong)(Song song, const Take& take, const AudioPointer& audio, bool hasOwnVoice) = nullptr;
    /// Where those changes are. Elsewhere the recording is only bent.
    std::vector<TimeSpan> (*vocodedSpans)(const Take& take) = nullptr;
    /// Whether an edit is one that the user wants to hear, so that Edited should take over from the
    /// recording.
    bool (*isMadeByEar)(const Take& before, const Take& after) = nullptr;

    Ensemble (*ensemble)(const Project& project, const Take& take) = nullptr;
    std::vector<Variant> (*variants)(const Shared<Take>& take) = nullptr;
    std::vector<Experiment> (*experiments)() = nullptr;
};

/// That function of each study's sound that has it, in the studies' order.
template <typename Function>
std::vector<Function> ofStudySounds(Function StudySound::*member)
{
    std::vector<Function> found;
    for (const StudySound* sound : ofStudies(&Study::sound)) {
        if (sound->*member != nullptr)
            found.push_back(sound->*member);
    }
    return found;
}

// What all the studies give together.

ScoreModel scoreModelOf(const Take& take);
bool hasModelContour(const Take& take);
/// In order, and never overlapping.
std::vector<TimeSpan> vocodedSpansOf(const Take& take);
bool isMadeByEar(const Take& before, const Take& after);
Ensemble ensembleOf(const Project& project, const Take& take);
std::vector<Variant> variantsOf(const Shared<Take>& take);
std::vector<Experiment> allExperiments();
/// Either function may be missing, and so is the sum if both are.
StudySound::Contour sumOf(StudySound::Contour one, StudySound::Contour other);

} // namespace fushi
