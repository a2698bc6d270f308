#include "core/playback/take_song.h"

#include "core/music/cents.h"
#include "core/separation/separation.h"
#include "core/signal/decibels.h"
#include "core/signal/resample.h"
#include "core/studies/nagauta/maths/model_change.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/shout/maths/addition.h"
#include "core/studies/shout/maths/suppression.h"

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
Curve choosePower(const Take& take, Version version, bool isVoiceHeld,
                  const std::shared_ptr<const NagautaModel>& model)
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
            return model->soundsAt(seconds) || !track ? model->powerDbAt(seconds) : track->powerDbAt(seconds);
        };
    }
    if (isVoiceHeld)
        return [track = take.pitch](double seconds) { return track->powerDbAt(seconds); };
    return {};
}

/// All of `songOf` but the Noh line.
Song nagautaSongOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
                   const Alteration& alteration)
{
    const auto model = std::make_shared<const NagautaModel>(take.score, take.nagauta);
    const Bend bend = version == Version::Edited ? editedBendOf(take, alteration) : Bend{alteration.centsAt};
    const Curve f0Hz = [model, centsAt = bend.centsAt, version, otherPitch = alteration.pitch,
                        track = take.pitch,
                        ratio = centsToRatio(take.hearing.transposeCents)](double seconds) {
        if (otherPitch && otherPitch->span().contains(seconds))
            return ratio * otherPitch->f0HzAt(seconds);
        return ratio * (version == Version::Model ? model->f0HzAt(seconds) : track->f0HzAt(seconds)) *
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
    if (audio && !spansSungFinely(take.shout).empty())
        song =
            withShoutScaled(song, take.shout, FineFrames::of(audio, sampleRate, take.pitch), !chosen.isHeld);
    return take.shout.added.empty() ? song : withShoutAdded(song, take.shout.added);
}

} // namespace

Bend editedBendOf(const Take& take, const Alteration& alteration)
{
    const NagautaModel model(take.score, take.nagauta);
    const auto change =
        take.fitted ? std::make_shared<const ModelChange>(model, take.fitted->score, take.fitted->settings)
                    : std::make_shared<const ModelChange>(model);
    Bend bend{[change, added = alteration.centsAt](double seconds) {
        return change->centsAt(seconds) + (added ? added(seconds) : 0);
    }};
    if (take.hearing.power == PowerChoice::OfVersion)
        bend.dbAt = [change](double seconds) { return change->dbAt(seconds); };
    return bend;
}

std::shared_ptr<const MelodyLine> heardLine(const Take& take)
{
    auto line = std::make_shared<const MelodyLine>(
        take.chant.isHeardAsModel || take.score.isEmpty() ? take.chant.phones : NohPhones(), take.pitch);
    return line->isEmpty() ? nullptr : line;
}

Song songOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
            const Alteration& alteration)
{
    const std::shared_ptr<const MelodyLine> line = version == Version::Model ? heardLine(take) : nullptr;
    if (!line)
        return nagautaSongOf(take, audio, version, sampleRate, alteration);
    // The singer keeps his words and his power, and his own pitch where there is no line, as in kotoba.
    Song song = nagautaSongOf(take, audio, Version::Resynthesis, sampleRate, alteration);
    song.f0Hz = [line, sung = song.f0Hz, added = alteration.centsAt,
                 transposeCents = take.hearing.transposeCents](double seconds) {
        const double cents = line->centsAt(seconds);
        return std::isnan(cents) || sung(seconds) == 0
                   ? sung(seconds)
                   : centsToHz(limits::pitchCents.clamp(cents) + transposeCents +
                               (added ? added(seconds) : 0));
    };
    return song;
}

} // namespace fushi
