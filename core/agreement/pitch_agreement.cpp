#include "core/agreement/pitch_agreement.h"

#include "core/music/cents.h"

#include <algorithm>
#include <utility>

namespace fushi {
namespace {

/// Like mir_eval, this starts with a frame at time 0 that repeats the first.
std::vector<PitchPoint> framesOfCurve(const PitchCurve& curve)
{
    const std::vector<PitchPoint>& points = curve.points();
    const double stepSeconds = curve.usualStepSeconds();
    const bool omitsUnvoiced =
        curve.isOfFrames() &&
        std::ranges::none_of(points, [](const PitchPoint& point) { return point.f0Hz == 0; });
    std::vector<PitchPoint> frames;
    for (const PitchPoint& point : points) {
        const double fromSeconds = frames.empty() ? -stepSeconds : frames.back().seconds;
        const long steps = omitsUnvoiced ? std::lround((point.seconds - fromSeconds) / stepSeconds) : 0;
        for (long step = 1; step < steps && steps > PitchCurve::longestJoinedSteps; ++step)
            frames.push_back({fromSeconds + static_cast<double>(step) * stepSeconds, 0});
        if (frames.empty() && point.seconds > 0)
            frames.push_back({0, point.f0Hz});
        frames.push_back(point);
    }
    return frames;
}

/// 0 where unvoiced.
double hzAmong(const std::vector<PitchPoint>& frames, double seconds)
{
    constexpr double sameSeconds = 1e-9;
    const auto after = std::ranges::upper_bound(frames, seconds + sameSeconds, {}, &PitchPoint::seconds);
    if (after == frames.begin())
        return 0;
    const PitchPoint& before = *std::prev(after);
    if (after == frames.end())
        return seconds < before.seconds + sameSeconds ? before.f0Hz : 0;
    if (before.f0Hz == 0 || after->f0Hz == 0)
        return before.f0Hz;
    return before.f0Hz * std::pow(after->f0Hz / before.f0Hz,
                                  (seconds - before.seconds) / (after->seconds - before.seconds));
}

/// Counts the frame, and says what is wrong with it.
std::optional<Disagreement::Kind> countFrame(PitchAgreement& agreement, double referenceHz, double otherHz)
{
    if (referenceHz == 0) {
        ++agreement.unvoicedCount;
        agreement.falseAlarms += otherHz > 0 ? 1 : 0;
        return otherHz > 0 ? std::optional(Disagreement::Kind::Extra) : std::nullopt;
    }
    ++agreement.voicedCount;
    if (otherHz == 0)
        return Disagreement::Kind::Missing;
    const double cents = std::abs(hzToCents(otherHz) - hzToCents(referenceHz));
    agreement.errorsCents.push_back(cents);
    if (std::abs(std::remainder(cents, 1200)) >= samePitchToleranceCents)
        return Disagreement::Kind::Pitch;
    ++agreement.rightChromas;
    if (cents >= samePitchToleranceCents)
        return Disagreement::Kind::Octave;
    ++agreement.rightPitches;
    return std::nullopt;
}

} // namespace

void PitchAgreement::pool(const PitchAgreement& more)
{
    voicedCount += more.voicedCount;
    unvoicedCount += more.unvoicedCount;
    rightPitches += more.rightPitches;
    rightChromas += more.rightChromas;
    falseAlarms += more.falseAlarms;
    errorsCents.insert(errorsCents.end(), more.errorsCents.begin(), more.errorsCents.end());
}

PitchAgreement agreementOfPitch(const PitchCurve& reference, const PitchCurve& other)
{
    const std::vector<PitchPoint> otherFrames = framesOfCurve(other);
    PitchAgreement agreement;
    std::optional<Disagreement::Kind> openKind;
    for (const PitchPoint& frame : framesOfCurve(reference)) {
        const double otherHz = hzAmong(otherFrames, frame.seconds);
        const std::optional<Disagreement::Kind> kind = countFrame(agreement, frame.f0Hz, otherHz);
        if (std::exchange(openKind, kind) != kind && kind)
            agreement.disagreements.push_back({*kind, {frame.seconds, frame.seconds}});
        if (!kind)
            continue;
        // A run is told by its largest difference.
        Disagreement& run = agreement.disagreements.back();
        run.span.endSeconds = frame.seconds;
        if (const double cents = 1200 * std::log2(otherHz / frame.f0Hz);
            std::isfinite(cents) && !(std::abs(cents) <= std::abs(run.cents)))
            run.cents = cents;
    }
    return agreement;
}

} // namespace fushi
