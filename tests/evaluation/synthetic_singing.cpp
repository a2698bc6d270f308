#include "tests/evaluation/synthetic_singing.h"

#include "core/files/table_writer.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/accompanied_song.h"

namespace fushi::test {

Score randomMelody(Dice& dice, int noteCount, Limits noteSeconds, double lowestCents, bool repeatsPitches)
{
    constexpr std::array degreesCents{0, 100, 500, 700, 800, 1200};
    std::vector<Note> notes;
    int degree = 2;
    for (double seconds = 0.3; std::ssize(notes) < noteCount; seconds = notes.back().offsetSeconds) {
        const int before = degree;
        do
            degree = std::clamp(before + dice.below(5) - 2, 0, static_cast<int>(degreesCents.size()) - 1);
        while (degree == before && !repeatsPitches);
        notes.push_back({seconds, seconds + dice.between(noteSeconds.least, noteSeconds.most),
                         lowestCents + degreesCents[degree]});
    }
    return Score(std::move(notes));
}

Score withRandomGraces(Dice& dice, Score score, double share)
{
    const TimeSpan all{0, score.endSeconds()};
    addDefaultGraces(score, all);
    changeGraces(score, all, [&](Grace& grace) {
        for (double* value :
             {&grace.zeta, &grace.omegaPerMs, &grace.positionMs, &grace.magnitudeCents, &grace.valleyDb})
            *value *= dice.between(1 - share, 1 + share);
    });
    return score;
}

Wave sungWave(const NagautaModel& model)
{
    const auto gainAt = [&](double seconds) {
        return dbToAmplitude(model.powerDbAt(seconds) - Note::defaultLevelDb);
    };
    return {sungVowel([&](double seconds) { return model.f0HzAt(seconds); }, model.score().endSeconds() + 0.3,
                      syntheticRate, gainAt),
            syntheticRate};
}

QByteArray referenceWithin(const Contour& f0Hz, TimeSpan span)
{
    constexpr double stepSeconds = 0.005;
    TableWriter csv({"time_s", "f0_hz"});
    csv.number(0, 3).number(0, 3).endRow(); // a reference with no unvoiced frame would be taken to omit them
    const FrameRange frames = gridFramesWithin(span.widened(-0.08), stepSeconds);
    for (int frame = frames.first; frame < frames.end; ++frame)
        csv.number(frame * stepSeconds, 3).number(f0Hz(frame * stepSeconds), 4).endRow();
    return csv.csv();
}

std::vector<float> whiteNoise(std::size_t count, std::uint64_t seed)
{
    std::vector<float> noise(count);
    for (std::int64_t index = 0; index < std::ssize(noise); ++index)
        noise[index] = noiseAt(index, seed);
    return noise;
}

} // namespace fushi::test
