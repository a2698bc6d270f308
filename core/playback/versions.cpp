#include "core/playback/versions.h"

#include "core/music/cents.h"
#include "core/playback/study_sound.h"
#include "core/playback/take_song.h"
#include "core/separation/separation.h"
#include "core/signal/audio_edits.h"
#include "core/signal/decibels.h"
#include "core/signal/resample.h"
#include "core/vocoder/sung_audio.h"

#include <QCoreApplication>

#include <numbers>

namespace fushi {
namespace {

struct Versions {
    Q_DECLARE_TR_FUNCTIONS(Versions)
};

/// The gains that a Hearing's balance gives. Neither part is ever raised.
struct Balance {
    double voice;
    double accompaniment;

    explicit Balance(double balance)
        : voice(std::min(1.0, 1 + balance)), accompaniment(std::min(1.0, 1 - balance))
    {
    }
};

// From here on, a take's corrections are in its track.

AudioPointer balancedRecording(const Take& take, const AudioPointer& audio)
{
    if (take.hearing.balance == 0 || !take.pitch)
        return audio;
    const Balance gains(take.hearing.balance);
    return summed({amplified(audio, gains.accompaniment),
                   amplified(separatedVoice(audio, take.pitch), gains.voice - gains.accompaniment)});
}

/// Silence where the take has none.
AudioPointer accompanimentOf(const Take& take, const AudioPointer& audio)
{
    return amplified(without(audio, voiceIn(audio, take.pitch)), Balance(take.hearing.balance).accompaniment);
}

Rendition vocodedRendition(const Take& take, const AudioPointer& audio, const Song& song)
{
    // Even at no gain the song comes first, so that the player keeps it in phase while the balance moves.
    Rendition rendition{{amplifiedSound(song, Balance(take.hearing.balance).voice)}, song.f0Hz};
    if (audio && take.analysedTrack().has(Finding::Accompanied))
        rendition.sounds.emplace_back(resampled(accompanimentOf(take, audio), song.sampleRate()));
    return rendition;
}

/// The song within the spans alone, faded as `spliced` fades the sound that it stands in for.
Song songWithin(Song song, std::vector<TimeSpan> spans)
{
    song.gain = [own = song.gain, spans = std::move(spans)](double seconds, const VoiceFrame& frame) {
        const auto span = std::ranges::upper_bound(spans, seconds, {}, &TimeSpan::endSeconds);
        if (span == spans.end() || !span->contains(seconds))
            return 0.0;
        const double inside = std::min(seconds - span->startSeconds, span->endSeconds - seconds);
        return std::sin(std::numbers::pi / 2 * std::min(1.0, inside / spliceFadeSeconds)) *
               own(seconds, frame);
    };
    return song;
}

Rendition bentRendition(const Take& take, const AudioPointer& audio, int sampleRate,
                        const Alteration& alteration)
{
    const Bend bend = editedBendOf(take, alteration);
    const double voiceGain = Balance(take.hearing.balance).voice;
    const AudioPointer bent =
        summed({balancedRecording(take, audio),
                amplified(bendOf(voiceIn(audio, take.pitch), take.pitch, bend), voiceGain)});
    const auto f0Hz = [track = take.pitch, centsAt = bend.centsAt](double seconds) {
        return track->f0HzAt(seconds) * (centsAt ? centsToRatio(centsAt(seconds)) : 1);
    };
    // Some edits need the vocoder, but only where they are.
    const std::vector<TimeSpan> vocoded = vocodedSpansOf(take);
    if (vocoded.empty())
        return {{resampled(bent, sampleRate)}, f0Hz};
    return {{amplifiedSound(songWithin(songOf(take, audio, Version::Edited, sampleRate, alteration), vocoded),
                            voiceGain),
             resampled(spliced(bent, accompanimentOf(take, audio), vocoded), sampleRate)},
            f0Hz};
}

} // namespace

QString whyUnheard(const Take& take, const AudioPointer& audio, Version version)
{
    const double balance = take.hearing.balance;
    const bool isVocoded =
        version != Version::Recording && (version != Version::Edited || isEditedVocoded(take));
    if (balance == Hearing::accompanimentAlone && isVocoded &&
        !(audio && take.analysedTrack().has(Finding::Accompanied)))
        return Versions::tr("The balance is at the accompaniment alone, and this take has none.");
    if (balance == Hearing::voiceAlone && version != Version::Model && take.pitch &&
        take.corrections.isEmpty() && std::ranges::none_of(take.pitch->frames, &PitchFrame::isVoiced))
        return Versions::tr("This take has no singer to hear alone.");
    if (version == Version::Model)
        return take.score.isEmpty() && !hasModelContour(take)
                   ? Versions::tr("The Model sings the notes, or a line that a study has found, and this "
                                  "take has neither yet.")
                   : QString();
    if (version == Version::Recording && !audio)
        return take.audio ? Versions::tr("This take’s recording is not open.")
                          : Versions::tr("This take has no recording.");
    if (version != Version::Recording && !take.pitch)
        return Versions::tr("This take has no pitch track yet.");
    return {};
}

bool isEditedVocoded(const Take& take)
{
    const Hearing& hearing = take.hearing;
    return hearing.vocodesEdited || hearing.voice != VoiceChoice::Own || hearing.transposeCents != 0 ||
           hearing.power == PowerChoice::Flat || hearing.power == PowerChoice::Modelled;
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

Rendition renditionOf(const Take& take, const AudioPointer& audio, Version version, int sampleRate,
                      const Alteration& alteration)
{
    Take corrected = take;
    corrected.pitch = take.correctedPitch();
    const auto sungHz = [track = corrected.pitch](double seconds) {
        return track ? track->f0HzAt(seconds) : 0;
    };
    if (!whyUnheard(take, audio, version).isEmpty())
        return {{std::make_shared<MemoryAudio>(std::vector<float>(), sampleRate)}, sungHz};
    if (version == Version::Recording)
        return {{resampled(balancedRecording(corrected, audio), sampleRate)}, sungHz};
    if (version == Version::Edited && audio && !isEditedVocoded(take) && !alteration.pitch)
        return bentRendition(corrected, audio, sampleRate, alteration);
    return vocodedRendition(corrected, audio, songOf(corrected, audio, version, sampleRate, alteration));
}

int sampleRateOf(const Sound& sound)
{
    const Song* song = std::get_if<Song>(&sound);
    return song != nullptr ? song->sampleRate() : std::get<AudioPointer>(sound)->sampleRate();
}

Sound amplifiedSound(const Sound& sound, double gain)
{
    if (const AudioPointer* audio = std::get_if<AudioPointer>(&sound))
        return amplified(*audio, gain);
    Song song = std::get<Song>(sound);
    song.gain = [own = song.gain, gain](double seconds, const VoiceFrame& frame) {
        return gain * (own ? own(seconds, frame) : 1);
    };
    return song;
}

AudioPointer samplesOf(std::span<const Sound> sounds, double seconds)
{
    std::vector<AudioPointer> parts;
    for (const Sound& sound : sounds) {
        const Song* song = std::get_if<Song>(&sound);
        parts.push_back(song != nullptr ? sungAudio(*song, std::llround(seconds * song->sampleRate()))
                                        : excerptOf(std::get<AudioPointer>(sound), {0, seconds}));
    }
    return summed(std::move(parts));
}

} // namespace fushi
