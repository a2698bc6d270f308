#include "core/studies/shout/shout_waveforms.h"

#include "core/files/sentences.h"
#include "core/music/cents.h"
#include "core/pitch/close_pitch.h"
#include "core/studies/shout/maths/fine_frames.h"

#include <QCoreApplication>

#include <numeric>

namespace fushi {
namespace {

struct ShoutWaveforms {
    Q_DECLARE_TR_FUNCTIONS(ShoutWaveforms)
};

/// The time in the span at which the passage shouts most, and how much; its middle and 0 if it does not.
std::pair<double, double> strongestMomentOf(const Stretch<Shared<ShoutPassage>>& passage, TimeSpan span)
{
    constexpr int reachSteps = 10; // so that a moment in the midst of a shout wins over one at its edge
    const std::vector<float>& strength = passage.value->strength;
    std::pair<double, double> best{passage.span.clampedTo(span).middleSeconds(), 0};
    for (int step = 0; step < std::ssize(strength); ++step) {
        const double seconds = passage.span.startSeconds + step * ShoutPassage::strengthStepSeconds;
        const double sum = std::accumulate(
            strength.begin() + std::max(step - reachSteps, 0),
            strength.begin() + std::min<std::ptrdiff_t>(step + reachSteps + 1, std::ssize(strength)), 0.0);
        if (span.contains(seconds) && sum > best.second)
            best = {seconds, sum};
    }
    return best;
}

TimeSpan windowOf(const Stretch<Shared<ShoutPassage>>& passage, TimeSpan span, double mostSeconds)
{
    const TimeSpan part = passage.span.clampedTo(span);
    if (part.lengthSeconds() <= mostSeconds)
        return part;
    auto [middleSeconds, strength] = strongestMomentOf(passage, span);
    if (const auto rough = stretchesIn(passage.value->rough, part); strength == 0 && !rough.empty())
        middleSeconds =
            std::ranges::max(rough, {}, [](const auto& each) { return each.span.lengthSeconds(); })
                .span.clampedTo(part)
                .middleSeconds();
    const double startSeconds =
        std::max(part.startSeconds, std::min(middleSeconds - mostSeconds / 2, part.endSeconds - mostSeconds));
    return {startSeconds, startSeconds + mostSeconds};
}

/// The plain singing's time less the window's, at which the two melodies are nearest. The window's middle
/// then lies in `searched`. Of equally good places the nearest to `expectedSeconds` wins.
double bestShiftSeconds(const PitchTrack& own, TimeSpan window, const PitchTrack& plain, TimeSpan searched,
                        double expectedSeconds)
{
    constexpr double stepSeconds = 0.02;
    constexpr double mostCents = 1200;    // also the cost of a rest against a note
    constexpr double centsPerSecond = 30; // less than any other note would cost
    const auto centsAlong = [&](const PitchTrack& track, FrameRange frames) {
        std::vector<double> cents;
        for (int frame = frames.first; frame < frames.end; ++frame) {
            const double hz = frame >= 0 ? track.f0HzAt(frame * stepSeconds) : 0;
            cents.push_back(hz > 0 ? hzToCents(hz) : -mostCents);
        }
        return cents;
    };
    const FrameRange frames = gridFramesWithin(window, stepSeconds);
    const FrameRange middles = gridFramesWithin(searched, stepSeconds);
    const int first = middles.first - frames.count() / 2;
    const std::vector<double> melody = centsAlong(own, frames);
    const std::vector<double> others = centsAlong(plain, {first, first + middles.count() + frames.count()});
    std::pair<double, double> best{HUGE_VAL, expectedSeconds};
    for (int offset = 0; offset < middles.count() && !melody.empty(); ++offset) {
        const double shiftSeconds = (first + offset - frames.first) * stepSeconds;
        double sum = 0;
        for (std::size_t index = 0; index < melody.size(); ++index)
            sum += std::min(std::abs(melody[index] - others[offset + index]), mostCents);
        best = std::min(best, {sum / frames.count() +
                                   centsPerSecond * std::min(std::abs(shiftSeconds - expectedSeconds), 1.0),
                               shiftSeconds});
    }
    return best.second;
}

double plainShiftSeconds(const OpenTake& own, const OpenTake& plain,
                         const Stretch<Shared<ShoutPassage>>& passage, TimeSpan window)
{
    if (passage.value->plainSource == PlainSource::Recording)
        return 0;
    const TimeSpan stored = passage.value->plainSpan;
    const TimeSpan searched = stored.isEmpty() ? TimeSpan{0, plain.audio.source->durationSeconds()} : stored;
    const double share = (window.middleSeconds() - passage.span.startSeconds) / passage.span.lengthSeconds();
    return bestShiftSeconds(*own.take.correctedPitch(), window, *plain.take.correctedPitch(), searched,
                            stored.isEmpty() ? 0
                                             : std::lerp(stored.startSeconds, stored.endSeconds, share) -
                                                   window.middleSeconds());
}

/// Adds the singing's two curves, of the frames moved by that much, to the two charts.
void addCurves(Chart& waveforms, Chart& pitches, const DrawnSinging& singing, int colour, FrameRange frames,
               double shiftSeconds)
{
    constexpr double step = FineFrames::stepSeconds;
    const AudioSource& audio = *singing.open.audio.source;
    const int first = frames.first + static_cast<int>(std::lround(shiftSeconds / step));
    waveforms.curves.push_back({singing.name, colour, frames.first * step, 1.0 / audio.sampleRate(),
                                audio.read(std::llround(first * step * audio.sampleRate()),
                                           std::llround(frames.count() * step * audio.sampleRate())),
                                1, 0.65});
    std::vector<float> hz(frames.count(), NAN);
    const FrameRange sung{std::max(first, 0), std::max(first + frames.count(), 1)};
    const PitchTrack close = followClosely(audio, *singing.open.take.correctedPitch(), sung);
    for (int frame = sung.first; frame < first + frames.count(); ++frame) {
        if (close.frames[frame - sung.first].isVoiced())
            hz[frame - first] = close.frames[frame - sung.first].f0Hz;
    }
    pitches.curves.push_back({{}, colour, frames.first * step, step, std::move(hz), 1.4});
}

/// The tracker may have guessed a pitch there.
void leaveOutNoise(ChartCurve& pitch, const ShoutPassage& passage)
{
    for (int index = 0; index < std::ssize(pitch.values) && !passage.resonance; ++index) {
        const Stretch<Roughness>* rough = stretchAt(passage.rough, pitch.start + index * pitch.step);
        if (rough != nullptr && rough->value == Roughness::Noise)
            pitch.values[index] = NAN;
    }
}

/// Of all the chart's values; nothing if it has none.
std::optional<Limits> valueRangeOf(const Chart& chart)
{
    Limits range{HUGE_VAL, -HUGE_VAL};
    for (const ChartCurve& curve : chart.curves) {
        for (const double value : curve.values)
            range = {std::fmin(range.least, value), std::fmax(range.most, value)};
    }
    return range.least <= range.most ? std::optional(range) : std::nullopt;
}

} // namespace

const Stretch<Shared<ShoutPassage>>& passageToDraw(const ShoutPassages& passages, TimeSpan span)
{
    return *std::ranges::max_element(passages, {}, [&](const auto& passage) {
        return std::tuple(passage.value->shouts(), strongestMomentOf(passage, span).second,
                          passage.value->measures->texture.roughSeconds(),
                          passage.span.clampedTo(span).lengthSeconds());
    });
}

Result waveformsOf(const DrawnSinging& own, const std::optional<DrawnSinging>& plain,
                   const Stretch<Shared<ShoutPassage>>& passage, TimeSpan span, double mostSeconds)
{
    const TimeSpan window = windowOf(passage, span, mostSeconds);
    const FrameRange frames = gridFramesWithin(window, FineFrames::stepSeconds);
    if (frames.count() < 2)
        return {ShoutWaveforms::tr("The selection is too short to draw.")};
    const ChartAxis time{.label = ShoutWaveforms::tr("Time (s)"),
                         .range = Limits{window.startSeconds, window.endSeconds},
                         .isTime = true};
    Chart waveforms{time, {ShoutWaveforms::tr("Waveform")}};
    Chart pitches{time, {ShoutWaveforms::tr("Pitch (Hz)")}};
    const double shiftSeconds = plain ? plainShiftSeconds(own.open, plain->open, passage, window) : NAN;
    addCurves(waveforms, pitches, own, 1, frames, 0);
    leaveOutNoise(pitches.curves.front(), *passage.value);
    if (plain)
        addCurves(waveforms, pitches, *plain, 0, frames, shiftSeconds);

    Result result{
        !plain ? ShoutWaveforms::tr("There is no plain singing to draw beside it.")
        : std::abs(shiftSeconds) < FineFrames::stepSeconds
            ? ShoutWaveforms::tr("The plain singing is drawn from the same time.")
            : ShoutWaveforms::tr("The plain singing is from %L1 s on, where its melody is most alike.")
                  .arg(window.startSeconds + shiftSeconds, 0, 'f', 2),
        {{{"time_s", ShoutWaveforms::tr("Time (s)"), 3},
          {"take_f0_hz", ShoutWaveforms::tr("Pitch (Hz)"), 2},
          {"plain_time_s", ShoutWaveforms::tr("Plain time (s)"), 3},
          {"plain_f0_hz", ShoutWaveforms::tr("Plain pitch (Hz)"), 2}}}};
    for (int index = 0; index < frames.count(); ++index) {
        const double seconds = (frames.first + index) * FineFrames::stepSeconds;
        result.table.rows.push_back({seconds, double{pitches.curves.front().values[index]},
                                     seconds + shiftSeconds,
                                     plain ? double{pitches.curves.back().values[index]} : NAN});
    }

    const Limits samples = valueRangeOf(waveforms).value_or(Limits{0, 0});
    const double peak = 1.1 * std::max({-samples.least, samples.most, 1e-3});
    waveforms.y.range = {-peak, peak};
    result.addChart(std::move(waveforms));
    if (const std::optional<Limits> hz = valueRangeOf(pitches)) {
        const double roomHz = 0.08 * (hz->most - hz->least) + 0.005 * hz->most;
        pitches.y.range = {hz->least - roomHz, hz->most + roomHz};
        result.addChart(std::move(pitches));
    } else {
        result.note = joinedSentences({result.note, ShoutWaveforms::tr("Nothing here has a pitch.")});
    }
    return result;
}

} // namespace fushi
