#include "core/nagauta/fit_quality.h"

#include "core/music/cents.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

constexpr double trackingErrorCents = 950;

bool isAsFitted(const Note& note, const Grace& grace, const Score& fitted)
{
    const std::optional<int> index = fitted.noteAt(note.span().middleSeconds());
    return index && std::ranges::any_of(fitted[*index].graces, [&](const Grace& other) {
               return systemOf(other) == systemOf(grace) && other.magnitudeCents == grace.magnitudeCents &&
                      graceSpan(fitted[*index], other) == graceSpan(note, grace);
           });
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

CommandError errorOf(GraceIndex index, const NagautaModel& model, const PitchTrack& track,
                     const Score& fitted)
{
    constexpr int samples = 32;
    constexpr double leastSungShare = 0.75;
    constexpr double poorCents = 30;
    constexpr double poorShareOfPeak = 0.15;
    const Note& note = model.score()[index.note];
    const Grace& grace = note.graces[index.grace];
    const TimeSpan rise = graceSpan(note, grace);
    int count = 0;
    double squareSum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double cents = residualCentsAt(
            model, track, rise.startSeconds + 2 * rise.lengthSeconds() * (sample + 0.5) / samples);
        if (std::abs(cents) < trackingErrorCents) {
            ++count;
            squareSum += cents * cents;
        }
    }
    CommandError error{count > 0 ? std::optional(std::sqrt(squareSum / count)) : std::nullopt};
    if (model.settings().graceScale != 1 || model.settings().vibratoScale != 1 ||
        !isAsFitted(note, grace, fitted))
        return error;
    if (count < leastSungShare * samples)
        error.mark = CommandMark::Gap;
    else if (error.cents > std::max(poorCents, poorShareOfPeak * std::abs(gracePeakCents(grace))))
        error.mark = CommandMark::Poor;
    return error;
}

FitQuality qualityOf(TimeSpan span, const NagautaModel& model, const PitchTrack& track, const Score& fitted)
{
    FitQuality quality;
    measureResidual(quality, span, model, track);
    const Score& score = model.score();
    std::vector<double> lagsMs;
    for (int index = score.firstEndingAfter(span.startSeconds);
         index < score.size() && score[index].span().overlaps(span); ++index) {
        quality.markedNoteCount += score[index].fitMark != FitMark::None ? 1 : 0;
        for (int inner = 0; inner < std::ssize(score[index].graces); ++inner) {
            ++quality.commandCount;
            quality.markedCommandCount +=
                errorOf({index, inner}, model, track, fitted).mark != CommandMark::None ? 1 : 0;
            if (const Grace& grace = score[index].graces[inner]; grace.valleyDb > 0)
                lagsMs.push_back(grace.valleyLagMs);
        }
    }
    quality.valleyCount = static_cast<int>(lagsMs.size());
    quality.medianValleyLagMs = lagsMs.empty() ? 0 : median(std::move(lagsMs));
    return quality;
}

std::vector<GraceIndex> gracesInOrder(const Score& score)
{
    std::vector<GraceIndex> graces;
    for (int index = 0; index < score.size(); ++index) {
        for (int inner = 0; inner < std::ssize(score[index].graces); ++inner)
            graces.push_back({index, inner});
    }
    std::ranges::stable_sort(graces, {}, [&](GraceIndex index) {
        return graceSpan(score[index.note], score[index.note].graces[index.grace]).endSeconds;
    });
    return graces;
}

} // namespace fushi
