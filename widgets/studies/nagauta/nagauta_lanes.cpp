#include "widgets/studies/nagauta/nagauta_lanes.h"

#include "widgets/lanes/curve_layer.h"
#include "widgets/studies/nagauta/fit_lanes.h"
#include "widgets/studies/nagauta/grace_tools.h"
#include "widgets/timeline/labels.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NagautaLanes {
    Q_DECLARE_TR_FUNCTIONS(NagautaLanes)
};

/// The least and the greatest peak in the score, with 0 between them; nothing if it has no grace.
std::optional<ValueRange> peakRange(const Score& score)
{
    std::optional<ValueRange> range;
    for (int index = 0; index < score.size(); ++index) {
        for (const Grace& grace : score[index].graces) {
            const ValueRange known = range.value_or(ValueRange{0, 0});
            range = ValueRange{std::min(known.bottom, gracePeakCents(grace)),
                               std::max(known.top, gracePeakCents(grace))};
        }
    }
    return range;
}

} // namespace

std::function<std::optional<Curve>()> modelCurve(const Editor& editor,
                                                 double (NagautaModel::*valueAt)(double) const)
{
    return [&editor, valueAt]() -> std::optional<Curve> {
        const NagautaModel& model = editor.model();
        if (model.score().isEmpty())
            return std::nullopt;
        return Curve{[&model, valueAt](double seconds) {
                         return model.soundsAt(seconds) ? (model.*valueAt)(seconds) : NAN;
                     },
                     0.0005};
    };
}

std::vector<Tick> centsTicks(const LaneView& view)
{
    return evenTicks(view, 16,
                     [](double cents) { return NagautaLanes::tr("%1 c").arg(numberLabel(cents, 0)); });
}

void addModelLayers(Editor& editor, Lane& pitch, Lane& power)
{
    pitch.layers.push_back(std::make_shared<CurveLayer>(
        CurveLayer::Look{NagautaLanes::tr("Model"), &Theme::model, 1.7, false, Qt::DashLine},
        modelCurve(editor, &NagautaModel::centsAt)));
    pitch.layers.push_back(std::make_shared<GracePeakLayer>(editor, GraceScale::Pitch));
    pitch.tools.push_back(gracePeakTool(editor, GraceScale::Pitch));
    power.layers.push_back(std::make_shared<CurveLayer>(
        CurveLayer::Look{NagautaLanes::tr("Model"), &Theme::model, 1.4, false, Qt::DashLine},
        modelCurve(editor, &NagautaModel::powerDbAt)));
    power.layers.push_back(std::make_shared<ValleyLayer>(editor));
}

Lane commandLane(Editor& editor)
{
    constexpr ValueRange usualRange{-330, 470};
    Lane lane{
        .key = commandLaneKey, .title = NagautaLanes::tr("Commands"), .height = 110, .range = usualRange};
    lane.zoomLimits = {2 * limits::magnitudeCents.least, 2 * limits::magnitudeCents.most};
    lane.fittingRange = [&editor, usualRange] {
        constexpr double roomCents = 60;
        const ValueRange peaks = peakRange(editor.take().score).value_or(ValueRange{});
        return ValueRange{std::min(usualRange.bottom, peaks.bottom - roomCents),
                          std::max(usualRange.top, peaks.top + roomCents)};
    };
    lane.applies = [&editor] {
        const Take& take = editor.take();
        if (take.shout.isEmpty() && take.chorus.role == ChorusRole::None)
            return !take.score.isEmpty() || take.chant.phones.isEmpty();
        return take.score.hasGraces();
    };
    lane.ticks = centsTicks;
    lane.axisLabel = [] { return NagautaLanes::tr("Graces"); };
    lane.emptyHint = [&editor] {
        if (editor.take().score.isEmpty())
            return editor.take().pitch
                       ? NagautaLanes::tr("Press F to find the notes, and fit FURI and ATARI to the singing.")
                       : NagautaLanes::tr("FURI and ATARI go here, once there are notes.");
        const bool hasGraces =
            !editor.model().gracesIn(editor.view()).empty() || peakRange(editor.take().score);
        if (hasGraces || editor.take().fitted)
            return QString();
        return editor.take().pitch
                   ? NagautaLanes::tr(
                         "Press F to fit FURI and ATARI to the singing, or double-click to add one.")
                   : NagautaLanes::tr("Double-click to add a FURI or ATARI, or press D to give every "
                                      "transition the defaults.");
    };
    lane.layers = fittedPatternLayers(editor);
    lane.layers.insert(lane.layers.begin(),
                       {std::make_shared<ZeroLineLayer>(), std::make_shared<CommandBoxLayer>(editor)});
    lane.layers.push_back(
        std::make_shared<CurveLayer>(CurveLayer::Look{{}, &Theme::model, 1.2, false, Qt::DashLine},
                                     modelCurve(editor, &NagautaModel::graceCentsAt)));
    lane.layers.push_back(std::make_shared<GracePeakLayer>(editor, GraceScale::Command));
    lane.tools = {commandBoxTool(editor), gracePeakTool(editor, GraceScale::Command)};
    return lane;
}

} // namespace fushi
