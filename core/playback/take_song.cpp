#include "core/playback/take_song.h"

#include "core/music/cents.h"
#include "core/playback/study_sound.h"
#include "core/separation/separation.h"
#include "core/signal/decibels.h"
#include "core/signal/resample.h"

namespace fushi {
namespace {

using Curve = std::function<double(double seconds)>;
using Gain = std::function<double(double seconds, const VoiceFrame&)>;

struct ChosenVoice {
    std::shared_ptr<const Voice> voice;
    bool isHeld;
};

ChosenVoice chooseVoice(const Take& take, const AudioPointer& audio, int sampleRate)
{
    if (take.hearing.voice == VoiceChoice::Tone)
        return {plainTone(sampleRate), true};
    if (audio && take.pitch && take.hearing.voice != VoiceChoice::BuiltInVowel) {
        std::unique_ptr<Voice> own =
            recordedVoice(resampled(voiceIn(audio, take.pitch), sampleRate), take.pitch);
        if (take.hearing.voice == VoiceChoice::Own)
            return {std::move(own), false};
        if (std::unique_ptr<Voice> held = heldVoice(*own, take.hearing.heldSpan))
            return {std::move(held), true};
    }
    return {builtInVowel(sampleRate), true};
}

/// The power to sing with; no function where the voice is to keep its own.
Curve choosePower(const Take& take, Version version, bool isVoiceHeld, const ScoreModel& model)
{
    PowerChoice choice = take.hearing.power;
    if (choice == PowerChoice::OfVersion)
        choice = version == Version::Model ? PowerChoice::Modelled : PowerChoice::Sung;
    // A track that came from another program has no power.
    const bool knowsSungPower = std::ranges::any_of(
        take.analysedTrack().frames, [](const PitchFrame& frame) { return frame.powerDb > silenceDb; });
    if (choice == PowerChoice::Flat ||
        (!knowsSungPower && version != Version::Model && choice == PowerChoice::Sung))
        return [levelDb = usualLevelDb(take)](double /*seconds*/) { return levelDb; };
    if (choice == PowerChoice::Modelled || !knowsSungPower) {
        // Where no note has been marked the model has nothing to say.
        return [model, track = knowsSungPower ? take.pitch : Shared<PitchTrack>()](double seconds) {
            return model.f0HzAt(seconds) > 0 || !track ? model.powerDbAt(seconds) : track->powerDbAt(seconds);
        };
    }
    if (isVoiceHeld)
        return [track = take.pitch](double seconds) { return track->powerDbAt(seconds); };
    return {};
}

} // namespace

Bend editedBendOf(const Take& take, const Alteration& alteration)
{
    Bend all{alteration.centsAt};
    for (const auto bendOfStudy : ofStudySounds(&StudySound::editedBend)) {
        const Bend bend = bendOfStudy(take);
        all.centsAt = sumOf(bend.centsAt, all.centsAt);
        if (take.hearing.power == PowerChoice::OfVersion)
            all.dbAt = sumOf(bend.dbAt, all.dbAt);
    }
    return all;
}

Song songOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
            const Alteration& alteration)
{
    const ScoreModel model = scoreModelOf(take);
    const Bend bend = version == Version::Edited ? editedBendOf(take, alteration) : Bend{alteration.centsAt};
    const Curve f0Hz = [model, centsAt = bend.centsAt, version, otherPitch = alteration.pitch,
                        track = take.pitch,
                        ratio = centsToRatio(take.hearing.transposeCents)](double seconds) {
        if (otherPitch && otherPitch->span().contains(seconds))
            return ratio * otherPitch->f0HzAt(seconds);
        return ratio * (version == Version::Model ? model.f0HzAt(seconds) : track->f0HzAt(seconds)) *
               (centsAt ? centsToRatio(centsAt(seconds)) : 1);
    };

    const ChosenVoice chosen = chooseVoice(take, audio, sampleRate);
    const Curve powerDb = choosePower(take, version, chosen.isHeld, model);
    // A held vowel has no consonants, and the Model no sound between its notes.
    const bool isSilentWithoutPitch = chosen.isHeld || version == Version::Model;
    const Gain gain = [=, dbAt = bend.dbAt](double seconds, const VoiceFrame& frame) {
        if (isSilentWithoutPitch && f0Hz(seconds) == 0)
            return 0.0;
        return (powerDb ? gainToReach(powerDb(seconds), frame) : 1) *
               (dbAt ? dbToAmplitude(dbAt(seconds)) : 1);
    };
    Song song{chosen.voice, f0Hz, gain, alteration.frameSeconds};
    if (version != Version::Edited)
        return song;
    for (const auto edit : ofStudySounds(&StudySound::editedSong))
        song = edit(std::move(song), take, audio, !chosen.isHeld);
    return song;
}

} // namespace fushi
