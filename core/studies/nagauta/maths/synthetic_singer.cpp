#include "core/studies/nagauta/maths/synthetic_singer.h"

#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/mean_square.h"
#include "core/signal/noise.h"
#include "core/signal/pluck.h"
#include "core/signal/rounding.h"
#include "core/vocoder/synthetic_song.h"

namespace fushi {

Score examplePhrase()
{
    constexpr std::array<double, 9> boundariesSeconds{0.4, 1.5, 2.5, 3.5, 4.5, 5.4, 6.4, 7.3, 8.6};
    constexpr std::array<double, 8> pitchesCents{6400, 6900, 7100, 7100, 6900, 6500, 6400, 6400};
    constexpr std::array<double, 8> levelsDb{-22, -20, -18, -18, -19, -21, -22, -23};
    std::vector<Note> notes;
    notes.reserve(pitchesCents.size());
    for (std::size_t index = 0; index < pitchesCents.size(); ++index)
        notes.push_back({boundariesSeconds[index], boundariesSeconds[index + 1], pitchesCents[index],
                         levelsDb[index], "あ"});
    return Score(std::move(notes));
}

Score exampleOfType(int type, double noteSeconds)
{
    constexpr double restSeconds = 0.4;
    constexpr std::array<std::array<double, 9>, 3> pitchesCents{
        {{6400, 6500, 6900, 7100, 7200, 7100, 6900, 6500, 6400},
         {6400, 6900, 6400, 7100, 6500, 7100, 6400, 6900, 6400},
         {6900, 6900, 6900, 6900, 6900, 6900, 6900, 6900, 6900}}};
    std::vector<Note> notes;
    for (const double cents : pitchesCents.at(type - 1)) {
        const double onsetSeconds = notes.empty() ? restSeconds : notes.back().offsetSeconds;
        notes.push_back({onsetSeconds, rounded(onsetSeconds + noteSeconds, 3), cents,
                         Note::defaultLevelDb + (cents - 6900) / 250, "あ"});
    }
    return Score(std::move(notes));
}

Score withVariedGraces(Score score)
{
    addDefaultGraces(score, {0, score.endSeconds()});
    std::int64_t draw = 0;
    const auto varied = [&](double value) { return value * (1 + 0.2 * noiseAt(++draw, 3)); };
    for (int index = 0; index < score.size(); ++index) {
        score.change(index, [&](Note& note) {
            for (Grace& grace : note.graces) {
                for (double* value : {&grace.zeta, &grace.omegaPerMs, &grace.positionMs,
                                      &grace.magnitudeCents, &grace.valleyDb})
                    *value = varied(*value);
            }
        });
    }
    return score;
}

AudioPointer singSynthetically(const NagautaModel& model)
{
    return withTail(syntheticSong(std::bind_front(&NagautaModel::f0HzAt, model),
                                  std::bind_front(&NagautaModel::powerDbAt, model)),
                    model.score().endSeconds());
}

AudioPointer withPluckedString(const AudioSource& voice, const Score& score)
{
    constexpr double openStringCents = 5200;
    constexpr double belowVoiceDb = 6;
    std::vector<float> samples = voice.read(0, voice.length());
    std::vector<float> string(samples.size());
    for (int index = 0; index < score.size(); ++index) {
        const Note& note = score[index];
        const double leadSeconds = std::min(note.onsetSeconds, (note.offsetSeconds - note.onsetSeconds) / 4);
        addPluck(string, voice.sampleRate(), note.onsetSeconds - leadSeconds,
                 centsToHz(note.pitchCents - 1200));
        addPluck(string, voice.sampleRate(), note.onsetSeconds + leadSeconds, centsToHz(openStringCents));
    }
    const auto gain =
        static_cast<float>(dbToAmplitude(meanSquareDb(samples) - belowVoiceDb - meanSquareDb(string)));
    for (std::size_t index = 0; index < samples.size(); ++index)
        samples[index] += gain * string[index];
    return std::make_shared<MemoryAudio>(std::move(samples), voice.sampleRate());
}

} // namespace fushi
