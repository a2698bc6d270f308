#include "widgets/lanes/standard_lanes.h"

#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/note_layers.h"
#include "widgets/lanes/note_tools.h"
#include "widgets/lanes/spectrogram_layer.h"
#include "widgets/lanes/take_ranges.h"
#include "widgets/timeline/labels.h"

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
    return trackCurve(editor.track(), [](const PitchFrame& frame) -> double { return frame.powerDb; });
}

std::vector<Tick> noteNameTicks(const LaneView& view)
{
    // Every semitone where there is room, then five to the octave, then three, then only C.
    constexpr double leastPixels = 15;
    const double pixelsPerSemitone = 100 * view.rect.height() / view.range.size();
    const QStringView pattern = pixelsPerSemitone >= leastPixels       ? u"xxxxxxxxxxxx"
                                : 2 * pixelsPerSemitone >= leastPixels ? u"x.x.x..x.x.."
                                : 3 * pixelsPerSemitone >= leastPixels ? u"x...x....x.."
                                                                       : u"x...........";
    std::vector<Tick> ticks;
    for (int semitone = std::max(0, static_cast<int>(view.range.bottom / 100));
         semitone * 100 <= view.range.top; ++semitone) {
        if (pattern[semitone % 12] == u'x')
            ticks.push_back({100.0 * semitone, QString::fromStdString(namePitch(100.0 * semitone).name)});
    }
    return ticks;
}

} // namespace

Lane pitchLane(Editor& editor, const std::function<void()>& refresh)
{
    Lane lane{.key = pitchLaneKey, .title = StandardLanes::tr("Pitch"), .range = {4000, 8400}};
    lane.zoomLimits = {SpectrogramTiles::bottomCents,
                       SpectrogramTiles::bottomCents +
                           SpectrogramTiles::centsPerRow * (SpectrogramTiles::rowCount - 1)};
    lane.fittingRange = [&editor] { return singersRange(editor); };
    lane.ticks = noteNameTicks;
    lane.showsPitch = true;
    const auto lowInLane = [&editor, revision = -1, range = ValueRange()]() mutable {
        constexpr double shareOfLane = 0.25;
        if (std::exchange(revision, editor.trackRevision()) != editor.trackRevision())
            range = powerRange(editor).value_or(ValueRange{});
        return ValueRange{range.bottom, range.bottom + range.size() / shareOfLane};
    };
    lane.layers = {
        std::make_shared<SpectrogramLayer>(editor, refresh),
        std::make_shared<NoteBarLayer>(editor),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{StandardLanes::tr("Power"), &Theme::power, 1.2},
            [&editor] { return sungPower(editor); }, lowInLane),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{StandardLanes::tr("Sung pitch"), &Theme::sung, 2.2, true},
            [&editor] { return sungPitch(editor); }),
    };
    lane.tools = {noteBarTool(editor)};
    return lane;
}

Lane powerLane(const Editor& editor)
{
    Lane lane{.key = powerLaneKey, .title = StandardLanes::tr("Power"), .height = 80, .range = {-55, -10}};
    lane.zoomLimits = {limits::levelDb.least, limits::levelDb.most};
    lane.fittingRange = [&editor] { return powerRange(editor); };
    lane.ticks = [](const LaneView& view) {
        return evenTicks(view, 18, [](double db) {
            return StandardLanes::tr("%1 dB").arg(numberLabel(db, db == std::round(db) ? 0 : 1));
        });
    };
    lane.layers = {
        std::make_shared<CurveLayer>(CurveLayer::Look{StandardLanes::tr("Sung power"), &Theme::power, 1.8},
                                     [&editor] { return sungPower(editor); })};
    return lane;
}

Lane scoreLane(Editor& editor, std::function<void(int note)> editLyric)
{
    Lane lane{.key = scoreLaneKey, .title = StandardLanes::tr("Score"), .height = 56};
    lane.emptyHint = [&editor] {
        return editor.take().score.isEmpty()
                   ? StandardLanes::tr("Click here to mark a note’s onset, or press Enter as it plays.")
                   : QString();
    };
    lane.layers = {std::make_shared<NoteBoxLayer>(editor)};
    lane.tools = {noteBoxTool(editor, std::move(editLyric))};
    return lane;
}

} // namespace fushi
