#include "widgets/lanes/standard_lanes.h"

#include "core/music/cents.h"
#include "core/reports/labels.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/note_layers.h"
#include "widgets/lanes/note_tools.h"
#include "widgets/lanes/pitch_axis.h"
#include "widgets/lanes/spectrogram_layer.h"
#include "widgets/lanes/take_ranges.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct StandardLanes {
    Q_DECLARE_TR_FUNCTIONS(StandardLanes)
};

std::optional<Curve> trackCurve(const PitchTrack& track, double (*valueOf)(const PitchFrame&))
{
    if (track.frames.empty())
        return std::nullopt;
    const auto valueAt = [&track, valueOf](double seconds) {
        const auto frame = static_cast<std::size_t>(std::lround(seconds / track.stepSeconds));
        return frame < track.frames.size() ? valueOf(track.frames[frame]) : NAN;
    };
    return Curve{valueAt, track.stepSeconds, 6};
}

std::optional<Curve> sungPitch(const Editor& editor)
{
    return trackCurve(editor.track(),
                      [](const PitchFrame& frame) { return frame.isVoiced() ? hzToCents(frame.f0Hz) : NAN; });
}

std::optional<Curve> sungPower(const Editor& editor)
{
    if (editor.track().isPowerMadeUp())
        return std::nullopt;
    return trackCurve(editor.track(), [](const PitchFrame& frame) -> double { return frame.powerDb; });
}

/// The sung pitch again, where it has been corrected.
std::optional<Curve> correctedPitch(const Editor& editor)
{
    const PitchCorrections& corrections = editor.take().corrections;
    std::optional<Curve> curve = corrections.isEmpty() ? std::nullopt : sungPitch(editor);
    if (curve) {
        curve->valueAt = [&corrections, sung = curve->valueAt](double seconds) {
            const int index = firstCorrectionEndingAfter(corrections, seconds);
            return index < corrections.size() && corrections[index].span().contains(seconds) ? sung(seconds)
                                                                                             : NAN;
        };
    }
    return curve;
}

} // namespace

Lane pitchLane(Editor& editor, const std::function<void()>& refresh, std::function<bool()> showsPower)
{
    Lane lane{.key = pitchLaneKey, .title = StandardLanes::tr("Pitch"), .range = {4000, 8400}};
    lane.zoomLimits = {SpectrogramLayer::pitchRows.bottom,
                       SpectrogramLayer::pitchRows.bottom +
                           SpectrogramLayer::pitchRows.step * (SpectrogramLayer::pitchRows.count - 1)};
    lane.fittingRange = [&editor] { return singersRange(editor); };
    lane.ticks = [&editor](const LaneView& view) { return pitchTicks(view, editor.take().display); };
    lane.axisLabel = [&editor] { return pitchAxisLabel(editor.take().display); };
    lane.showsPitch = true;
    const auto lowInLane = [&editor, revision = -1, range = ValueRange()]() mutable {
        constexpr double shareOfLane = 0.25;
        if (std::exchange(revision, editor.trackRevision()) != editor.trackRevision())
            range = powerRange(editor).value_or(ValueRange{});
        return ValueRange{range.bottom, range.bottom + range.size() / shareOfLane};
    };
    lane.layers = {
        std::make_shared<SpectrogramLayer>(editor, refresh, SpectrogramLayer::Band::Narrow),
        std::make_shared<ScaleLayer>(editor),
        std::make_shared<NoteBarLayer>(editor),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{"power", StandardLanes::tr("Power"), &Theme::power, 1.2, false, Qt::DotLine},
            [&editor, showsPower = std::move(showsPower)] {
                return showsPower() ? sungPower(editor) : std::nullopt;
            },
            lowInLane),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{"sung-pitch", StandardLanes::tr("Sung pitch"), &Theme::sung, 2.2, true},
            [&editor] { return sungPitch(editor); }),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{"corrected", StandardLanes::tr("Corrected"), &Theme::corrected, 3.2},
            [&editor] { return correctedPitch(editor); }),
    };
    lane.tools = {noteBarTool(editor)};
    return lane;
}

Lane powerLane(const Editor& editor)
{
    Lane lane{.key = powerLaneKey, .title = StandardLanes::tr("Power"), .height = 80, .range = {-55, -10}};
    lane.zoomLimits = {limits::levelDb.least, limits::levelDb.most};
    lane.fittingRange = [&editor] { return powerRange(editor); };
    lane.axisLabel = [] { return StandardLanes::tr("Power"); };
    lane.ticks = [](const LaneView& view) {
        return evenTicks(view, 18, [](double db) {
            return StandardLanes::tr("%1 dB").arg(numberLabel(db, db == std::round(db) ? 0 : 1));
        });
    };
    lane.layers = {std::make_shared<CurveLayer>(
        CurveLayer::Look{"sung-power", StandardLanes::tr("Sung power"), &Theme::power, 1.8},
        [&editor] { return sungPower(editor); })};
    return lane;
}

Lane scoreLane(Editor& editor, std::function<void(int note)> editLyric)
{
    Lane lane{.key = scoreLaneKey, .title = StandardLanes::tr("Score"), .height = 56};
    lane.emptyHint = [&editor] {
        return editor.take().score.isEmpty()
                   ? StandardLanes::tr("Analyse ▸ Find Notes (N) marks the notes for you. Or click here at "
                                       "each onset, or press Enter as it plays.")
                   : QString();
    };
    lane.isActive = [&editor] { return !editor.activeTier(); };
    lane.activate = [&editor] { editor.activateTier(std::nullopt); };
    lane.layers = {std::make_shared<NoteBoxLayer>(editor)};
    lane.tools = {noteBoxTool(editor, std::move(editLyric))};
    return lane;
}

} // namespace fushi
