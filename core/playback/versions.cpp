#include "core/playback/versions.h"

#include "core/music/cents.h"
#include "core/nagauta/model_change.h"
#include "core/noh/melody_line.h"
#include "core/shout/addition.h"
#include "core/shout/suppression.h"
#include "core/signal/decibels.h"
#include "core/signal/resample.h"
#include "core/vocoder/sung_audio.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct Versions {
    Q_DECLARE_TR_FUNCTIONS(Versions)
};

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
        std::unique_ptr<Voice> own = recordedVoice(resampled(audio, sampleRate), take.pitch);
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

std::shared_ptr<const ModelChange> changeSinceFit(const Take& take, const NagautaModel& model)
{
    if (take.fitted)
        return std::make_shared<ModelChange>(model, take.fitted->score, take.fitted->settings);
    return std::make_shared<ModelChange>(model);
}

/// Null unless the Model is to be the take's Noh line.
std::shared_ptr<const MelodyLine> heardLine(const Take& take)
{
    auto line = std::make_shared<const MelodyLine>(
        take.chant.isHeardAsModel || take.score.isEmpty() ? take.chant.phones : NohPhones(), take.pitch);
    return line->isEmpty() ? nullptr : line;
}

/// The take's corrections must be in its track already.
Song songOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
            const std::shared_ptr<const PitchCurve>& otherPitch)
{
    const auto model = std::make_shared<const NagautaModel>(take.score, take.nagauta);
    const std::shared_ptr<const ModelChange> change =
        version == Version::Edited ? changeSinceFit(take, *model) : nullptr;
    const Curve f0Hz = [model, change, version, otherPitch, track = take.pitch,
                        ratio = centsToRatio(take.hearing.transposeCents)](double seconds) {
        if (otherPitch && otherPitch->span().contains(seconds))
            return ratio * otherPitch->f0HzAt(seconds);
        if (version == Version::Model)
            return ratio * model->f0HzAt(seconds);
        return ratio * track->f0HzAt(seconds) * (change ? centsToRatio(change->centsAt(seconds)) : 1);
    };

    const ChosenVoice chosen = chooseVoice(take, audio, sampleRate);
    const Curve powerDb = choosePower(take, version, chosen.isHeld, model);
    // A held vowel has no consonants, and the Model no sound between its notes.
    const bool isSilentWithoutPitch = chosen.isHeld || version == Version::Model;
    const bool changesPower = change && (take.hearing.power == PowerChoice::OfVersion);
    const Gain gain = [=](double seconds, const VoiceFrame& frame) {
        if (isSilentWithoutPitch && f0Hz(seconds) == 0)
            return 0.0;
        return (powerDb ? gainToReach(powerDb(seconds), frame) : 1) *
               (changesPower ? dbToAmplitude(change->dbAt(seconds)) : 1);
    };
    Song song{chosen.voice, f0Hz, gain};
    if (version != Version::Edited)
        return song;
    if (audio && !spansSungFinely(take.shout).empty())
        song =
            withShoutScaled(song, take.shout, FineFrames::of(audio, sampleRate, take.pitch), !chosen.isHeld);
    return take.shout.added.empty() ? song : withShoutAdded(song, take.shout.added);
}

} // namespace

QString whyUnheard(const Take& take, const AudioPointer& audio, Version version)
{
    if (version == Version::Model)
        return take.score.isEmpty() && !take.chorus.fit && !heardLine(take)
                   ? Versions::tr("The Model sings the notes, the Noh line or a chorus fit, and this take "
                                  "has none yet.")
                   : QString();
    if (version == Version::Recording && !audio)
        return take.audio ? Versions::tr("This take’s recording is not open.")
                          : Versions::tr("This take has no recording.");
    if (version != Version::Recording && !take.pitch)
        return Versions::tr("This take has no pitch track yet.");
    return {};
}

double usualLevelDb(const Take& take)
{
    const double levelDb =
        take.analysedTrack().medianVoicedPowerDb({0, take.durationSeconds()}).value_or(silenceDb);
    return levelDb > silenceDb ? levelDb : Note::defaultLevelDb;
}

int naturalSampleRate(const AudioPointer& audio)
{
    return audio ? audio->sampleRate() : 44100;
}

Sound soundOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
              const std::shared_ptr<const PitchCurve>& otherPitch)
{
    if (!whyUnheard(take, audio, version).isEmpty())
        return std::make_shared<MemoryAudio>(std::vector<float>(), sampleRate);
    if (version == Version::Recording)
        return resampled(audio, sampleRate);
    Take corrected = take;
    corrected.pitch = take.correctedPitch();
    const std::shared_ptr<const MelodyLine> line = version == Version::Model ? heardLine(corrected) : nullptr;
    if (!line)
        return songOf(corrected, audio, version, sampleRate, otherPitch);
    // The singer keeps his words and his power, and his own pitch where there is no line, as in kotoba.
    Song song = songOf(corrected, audio, Version::Resynthesis, sampleRate, otherPitch);
    song.f0Hz = [line, sung = song.f0Hz, transposeCents = take.hearing.transposeCents](double seconds) {
        const double cents = line->centsAt(seconds);
        return std::isnan(cents) || sung(seconds) == 0
                   ? sung(seconds)
                   : centsToHz(limits::pitchCents.clamp(cents) + transposeCents);
    };
    return song;
}

AudioPointer samplesOf(const Sound& sound, double seconds)
{
    if (const Song* song = std::get_if<Song>(&sound))
        return sungAudio(*song, std::llround(seconds * song->sampleRate()));
    return std::get<AudioPointer>(sound);
}

} // namespace fushi
