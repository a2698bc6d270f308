#include "core/project/track_remarks.h"

#include <QCoreApplication>

#include <functional>
#include <map>

namespace fushi {
namespace {

struct TrackRemarks {
    Q_DECLARE_TR_FUNCTIONS(TrackRemarks)
};

/// The sentence with %1 for how long the runs last and %2 for where they start; empty if none lasts.
QString remarkOn(const PitchTrack& track, const std::vector<FrameRange>& runs, const QString& sentence)
{
    constexpr double shortestSeconds = 0.1; // anything briefer may be a slip of the tracker
    double totalSeconds = 0;
    std::optional<double> firstSeconds;
    for (const FrameRange run : runs) {
        if (track.timeOf(run.count()) < shortestSeconds)
            continue;
        totalSeconds += track.timeOf(run.count());
        firstSeconds = firstSeconds.value_or(track.timeOf(run.first));
    }
    return firstSeconds ? sentence.arg(totalSeconds, 0, 'f', 1).arg(*firstSeconds, 0, 'f', 1) : QString();
}

/// One for each limit that the voice passed, which is the sentence's %3.
QStringList remarksOnLimits(const PitchTrack& track, Finding finding,
                            const std::function<double(double)>& limitHzAt, const QString& sentence)
{
    std::map<double, std::vector<FrameRange>> runsByLimitHz;
    for (const FrameRange run : track.runsOf(finding)) {
        for (int frame = run.first; frame < run.end; ++frame) {
            std::vector<FrameRange>& runs = runsByLimitHz[limitHzAt(track.timeOf(frame))];
            if (runs.empty() || runs.back().end < frame)
                runs.push_back({frame, frame});
            ++runs.back().end;
        }
    }
    QStringList remarks;
    for (const auto& [limitHz, runs] : runsByLimitHz) {
        if (const QString remark = remarkOn(track, runs, sentence); !remark.isEmpty())
            remarks << remark.arg(limitHz);
    }
    return remarks;
}

} // namespace

QStringList remarksOn(const PitchTrack& track, const PitchSettings& settings,
                      const Stretches<PitchSettings>& retracked, RemarksFor reader)
{
    const bool isWindow = reader == RemarksFor::Window;
    const auto settingsAt = [&](double seconds) {
        const Stretch<PitchSettings>* own = stretchAt(retracked, seconds);
        return own != nullptr ? own->value : settings;
    };
    QStringList remarks{
        remarkOn(track, track.runsOf(Finding::Parts),
                 TrackRemarks::tr("Several voices sing different pitches at once for %1 s, first at %2 s. No "
                                  "pitch is given there.")),
        remarkOn(track, track.runsOf(Finding::Unison),
                 TrackRemarks::tr("Several voices seem to sing in unison for %1 s, first at %2 s. The pitch "
                                  "there is the group’s, not one singer’s."))};
    remarks << remarksOnLimits(
        track, Finding::AboveCeiling, [&](double seconds) { return settingsAt(seconds).ceilingHz; },
        isWindow ? TrackRemarks::tr("The voice is above %3 Hz for %1 s, first at %2 s, and is not "
                                    "followed there. Raise “Highest pitch” in the Pitch panel, "
                                    "and analyse again.")
                 : TrackRemarks::tr("The voice is above %3 Hz for %1 s, first at %2 s, and is not "
                                    "followed there. Raise --ceiling."));
    remarks << remarksOnLimits(
        track, Finding::BelowFloor, [&](double seconds) { return settingsAt(seconds).floorHz; },
        isWindow ? TrackRemarks::tr("The voice is below %3 Hz for %1 s, first at %2 s, and is not "
                                    "followed there. Lower “Lowest pitch” in the Pitch panel, and "
                                    "analyse again.")
                 : TrackRemarks::tr("The voice is below %3 Hz for %1 s, first at %2 s, and is not "
                                    "followed there. Lower --floor."));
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
