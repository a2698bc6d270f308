#include "widgets/studies/nagauta/nagauta_lanes.h"

#include "core/reports/labels.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_study.h"
#include "core/studies/nagauta/reported_take.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/fit_lanes.h"
#include "widgets/studies/nagauta/grace_tools.h"
#include "widgets/studies/nagauta/shown_model.h"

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

/// Notes alone give a model whose vibrato nobody sang, and which would only cover the singing.
std::function<std::optional<Curve>()> overSinging(const Editor& editor,
                                                  double (NagautaModel::*valueAt)(double) const)
{
    return [&editor, curve = modelCurve(editor, valueAt)] {
        const Take& take = editor.take();
        return take.study<Nagauta>().fitted || !take.pitch || editor.version() == Version::Model ||
                       take.score.hasGraces()
                   ? curve()
                   : std::nullopt;
    };
}

/// Lays the model's curves over the sung ones, with a handle on each grace's peak.
void addModelLayers(Editor& editor, Lane& pitch, Lane& power)
{
    const auto name = [&editor] {
        return hasExperimentsIn(editor.take(), editor.view()) ? NagautaLanes::tr("Edited model")
                                                              : NagautaLanes::tr("Model");
    };
    pitch.layers.push_back(std::make_shared<CurveLayer>(
        CurveLayer::Look{"model", {}, &Theme::model, 1.7, false, Qt::DashLine, name},
        overSinging(editor, &NagautaModel::centsAt)));
    pitch.layers.push_back(std::make_shared<GracePeakLayer>(editor, GraceScale::Pitch));
    pitch.tools.push_back(gracePeakTool(editor, GraceScale::Pitch));
    power.layers.push_back(std::make_shared<CurveLayer>(
        CurveLayer::Look{"model", {}, &Theme::model, 1.4, false, Qt::DashLine, name},
        overSinging(editor, &NagautaModel::powerDbAt)));
    power.layers.push_back(std::make_shared<ValleyLayer>(editor));
}

/// The FURI and ATARI commands, and the grace component that they make.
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
        return editor.take().score.hasGraces() || !isDisplaced(&StudyLanes::displacesEmptyGraces, editor);
    };
    lane.ticks = centsTicks;
    lane.axisLabel = [&editor] {
        return hasExperimentsIn(editor.take(), editor.view()) ? NagautaLanes::tr("Edited commands")
                                                              : NagautaLanes::tr("Commands");
    };
    lane.emptyHint = [&editor] {
        if (editor.take().score.isEmpty())
            return editor.take().pitch
                       ? NagautaLanes::tr(
                             "Nagauta ▸ Fit (F) finds the notes, and fits FURI and ATARI to the singing.")
                       : NagautaLanes::tr("FURI and ATARI go here, once there are notes.");
        const bool hasGraces =
            !modelOf(editor).gracesIn(editor.view()).empty() || peakRange(editor.take().score);
        if (hasGraces || editor.take().study<Nagauta>().fitted)
            return QString();
        return editor.take().pitch
                   ? NagautaLanes::tr(
                         "Nagauta ▸ Fit (F) fits FURI and ATARI to the singing. Or double-click to add one.")
                   : NagautaLanes::tr("Double-click to add a FURI or ATARI. Nagauta ▸ Default Commands (D) "
                                      "gives them to every transition.");
    };
    lane.layers = fittedPatternLayers(editor);
    lane.layers.insert(lane.layers.begin(),
                       {std::make_shared<ZeroLineLayer>(), std::make_shared<CommandBoxLayer>(editor)});
    lane.layers.push_back(
        std::make_shared<CurveLayer>(CurveLayer::Look{nullptr, {}, &Theme::model, 1.2, false, Qt::DashLine},
                                     modelCurve(editor, &NagautaModel::graceCentsAt)));
    lane.layers.push_back(std::make_shared<GracePeakLayer>(editor, GraceScale::Command));
    lane.tools = {commandBoxTool(editor), gracePeakTool(editor, GraceScale::Command)};
    return lane;
}

} // namespace

std::function<std::optional<Curve>()> modelCurve(const Editor& editor,
                                                 double (NagautaModel::*valueAt)(double) const)
{
    return [&editor, valueAt]() -> std::optional<Curve> {
        const NagautaModel& model = modelOf(editor);
        if (model.score().isEmpty())
            return std::nullopt;
        return Curve{[&model, valueAt](double seconds) {
                         return model.soundsAt(seconds) ? (model.*valueAt)(seconds) : NAN;
                     },
                     0.0005};
    };
}

StudyLanes nagautaLanes()
{
    const auto add = [](Editor& editor, Lanes& lanes, const LaneOptions& options) {
        Lane& pitch = laneWithKey(lanes, pitchLaneKey);
        if (options.showsModels) {
            addModelLayers(editor, pitch, laneWithKey(lanes, powerLaneKey));
            laneWithKey(lanes, scoreLaneKey).layers.push_back(std::make_shared<SungOnsetLayer>(editor));
        }
        const auto vibrato = std::make_shared<Lane>(vibratoLane(editor));
        const auto residual = std::make_shared<Lane>(residualLane(editor));
        lanes.insert(lanes.end(), {std::make_shared<Lane>(commandLane(editor)), vibrato, residual});
        pitch.layers.push_back(
            noteComponentLayer(editor, [vibrato, residual, showsParts = options.showsParts] {
                return showsParts.value_or(vibrato->isShown && residual->isShown);
            }));
    };
    return {{commandLaneKey, vibratoLaneKey, residualLaneKey}, add, [] {
                return LaneLayout{nagautaStudyName,
                                  NagautaLanes::tr("Ornaments"),
                                  {pitchLaneKey, powerLaneKey, scoreLaneKey, commandLaneKey}};
            }};
}

} // namespace fushi
