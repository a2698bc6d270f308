#include "core/studies/nagauta/maths/fit_quality.h"

#include "core/music/cents.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

struct CommandError {
    std::optional<double> cents;
    double sungShare;
};

CommandError errorAround(TimeSpan rise, const NagautaModel& model, const PitchTrack& track)
{
    constexpr int samples = 32;
    double count = 0;
    double squareSum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double cents = residualCentsAt(
            model, track, rise.startSeconds + 2 * rise.lengthSeconds() * (sample + 0.5) / samples);
        if (std::abs(cents) < trackingErrorCents) {
            ++count;
            squareSum += cents * cents;
        }
    }
    return {count > 0 ? std::optional(std::sqrt(squareSum / count)) : std::nullopt, count / samples};
}

CommandMark markFor(const Grace& grace, CommandError error)
{
    constexpr double leastSungShare = 0.7;
    if (!isSureOrnament(grace))
        return error.sungShare < leastSungShare ? CommandMark::Gap : CommandMark::Unsure;
    // Poor: the model misses the singing by about a turn's own root mean square, which is half its peak.
    constexpr double poorCents = 50;
    constexpr double poorShareOfPeak = 0.5;
    return error.cents > std::max(poorCents, poorShareOfPeak * std::abs(gracePeakCents(grace)))
               ? CommandMark::Poor
               : CommandMark::None;
}

void measureResidual(FitQuality& quality, TimeSpan span, const NagautaModel& model, const PitchTrack& track)
{
    const FrameRange range = track.framesWithin(span);
    int count = 0;
    double squareSum = 0;
    double bareSquareSum = 0;
    constexpr int enoughFrames = 40000;
    const int stride = range.count() / enoughFrames + 1;
    for (int frame = range.first; frame < range.end; frame += stride) {
        const double cents = residualCentsAt(model, track, track.timeOf(frame));
        if (std::abs(cents) < trackingErrorCents) {
            ++count;
            squareSum += cents * cents;
            bareSquareSum += std::pow(cents + model.graceCentsAt(track.timeOf(frame)), 2);
        }
    }
    quality.sungSeconds = count * stride * track.stepSeconds;
    quality.residualCents = std::sqrt(squareSum / std::max(count, 1));
    quality.residualWithoutGracesCents = std::sqrt(bareSquareSum / std::max(count, 1));
}

} // namespace

double residualCentsAt(const NagautaModel& model, const PitchTrack& track, double seconds)
{
    const double f0Hz = track.f0HzAt(seconds);
    return f0Hz > 0 && model.soundsAt(seconds) ? hzToCents(f0Hz) - model.centsAt(seconds) : NAN;
}

std::optional<double> errorCentsOf(GraceIndex index, const NagautaModel& model, const PitchTrack& track)
{
    const Note& note = model.score()[index.note];
    return errorAround(graceSpan(note, note.graces[index.grace]), model, track).cents;
}

Score withMarkedCommands(const NagautaModel& model, const PitchTrack& track)
{
    std::vector<Note> notes = model.score().toVector();
    for (Note& note : notes) {
        for (Grace& grace : note.graces) {
            if (!grace.isLocked && isOrnament(grace.kind))
                grace.fitMark = markFor(grace, errorAround(graceSpan(note, grace), model, track));
        }
    }
    return Score(std::move(notes));
}

FitQuality qualityOf(TimeSpan span, const NagautaModel& model, const PitchTrack& track)
{
    FitQuality quality;
    measureResidual(quality, span, model, track);
    const Score& score = model.score();
    std::vector<double> lagsMs;
    for (int index = score.firstEndingAfter(span.startSeconds);
         index < score.size() && score[index].span().overlaps(span); ++index) {
        quality.markedNoteCount += score[index].fitMark != FitMark::None ? 1 : 0;
        for (const Grace& grace : score[index].graces) {
            ++quality.commandCount;
            quality.markedCommandCount += grace.fitMark != CommandMark::None ? 1 : 0;
            quality.ornamentCount += isSureOrnament(grace) ? 1 : 0;
            quality.unsureCount += isOrnament(grace.kind) && !isSureOrnament(grace) ? 1 : 0;
            if (grace.valleyDb > 0 && isSureOrnament(grace))
                lagsMs.push_back(grace.valleyLagMs);
        }
    }
    quality.valleyCount = static_cast<int>(lagsMs.size());
    quality.medianValleyLagMs = lagsMs.empty() ? 0 : median(std::move(lagsMs));
    return quality;
}

} // namespace fushi
