#include "core/project/track_remarks.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct TrackRemarks {
    Q_DECLARE_TR_FUNCTIONS(TrackRemarks)
};

/// The sentence with %1 for how long the finding holds and %2 for where it starts; empty if it never lasts.
QString remarkOn(const PitchTrack& track, Finding finding, const QString& sentence)
{
    constexpr double shortestSeconds = 0.1; // anything briefer may be a slip of the tracker
    double totalSeconds = 0;
    std::optional<double> firstSeconds;
    for (const FrameRange run : track.runsOf(finding)) {
        if (track.timeOf(run.count()) < shortestSeconds)
            continue;
        totalSeconds += track.timeOf(run.count());
        firstSeconds = firstSeconds.value_or(track.timeOf(run.first));
    }
    return firstSeconds ? sentence.arg(totalSeconds, 0, 'f', 1).arg(*firstSeconds, 0, 'f', 1) : QString();
}

} // namespace

QStringList remarksOn(const PitchTrack& track, const PitchSettings& settings, RemarksFor reader)
{
    const bool isWindow = reader == RemarksFor::Window;
    QStringList remarks{
        remarkOn(track, Finding::Parts,
                 TrackRemarks::tr("Several voices sing different pitches at once for %1 s, first at %2 s. No "
                                  "pitch is given there.")),
        remarkOn(track, Finding::Unison,
                 TrackRemarks::tr("Several voices seem to sing in unison for %1 s, first at %2 s. The pitch "
                                  "there is the group’s, not one singer’s."))};
    if (const QString above = remarkOn(
            track, Finding::AboveCeiling,
            isWindow ? TrackRemarks::tr("The voice is above %3 Hz for %1 s, first at %2 s, and is not "
                                        "followed there. Raise “Highest pitch” in the Pitch panel, "
                                        "and analyse again.")
                     : TrackRemarks::tr("The voice is above %3 Hz for %1 s, first at %2 s, and is not "
                                        "followed there. Raise --ceiling."));
        !above.isEmpty())
        remarks << above.arg(settings.ceilingHz);
    if (const QString below = remarkOn(
            track, Finding::BelowFloor,
            isWindow ? TrackRemarks::tr("The voice is below %3 Hz for %1 s, first at %2 s, and is not "
                                        "followed there. Lower “Lowest pitch” in the Pitch panel, and "
                                        "analyse again.")
                     : TrackRemarks::tr("The voice is below %3 Hz for %1 s, first at %2 s, and is not "
                                        "followed there. Lower --floor."));
        !below.isEmpty())
        remarks << below.arg(settings.floorHz);
    remarks.removeAll(QString());
    if (!remarks.isEmpty() || std::ranges::any_of(track.frames, &PitchFrame::isVoiced))
        return remarks;
    if (settings.method != PitchMethod::Auto)
        return {TrackRemarks::tr("No pitch was found.")};
    return {isWindow
                ? TrackRemarks::tr("No singer was found. To follow an instrument or a tone, choose the "
                                   "method Voice in the Pitch panel, and analyse again.")
                : TrackRemarks::tr("No singer was found. To follow an instrument or a tone, use --method "
                                   "voice.")};
}

double accompaniedShareOf(const PitchTrack& track)
{
    const auto count = std::ranges::count_if(
        track.frames, [](const PitchFrame& frame) { return frame.has(Finding::Accompanied); });
    return count > 0 ? static_cast<double>(count) / track.frameCount() : 0;
}

} // namespace fushi
