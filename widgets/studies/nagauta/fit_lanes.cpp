#include "widgets/studies/nagauta/fit_lanes.h"

#include "core/music/cents.h"
#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/nagauta.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct FitLanes {
    Q_DECLARE_TR_FUNCTIONS(FitLanes)
};

Lane partLane(const char* key, const QString& title, CurveLayer::Look look,
              std::function<std::optional<Curve>()> source)
{
    constexpr ValueRange usualRange{-120, 120};
    Lane lane{.key = key, .title = title, .height = 64, .isShown = false, .range = usualRange};
    lane.zoomLimits = {limits::magnitudeCents.least, limits::magnitudeCents.most};
    lane.fittingRange = [usualRange] { return usualRange; };
    lane.ticks = centsTicks;
    lane.axisLabel = [title] { return title; };
    lane.layers = {std::make_shared<ZeroLineLayer>(),
                   std::make_shared<CurveLayer>(std::move(look), std::move(source))};
    return lane;
}

/// A curve on the frames of the take's track, while that and the condition hold.
std::function<std::optional<Curve>()> sungCurve(const Editor& editor, std::function<bool()> isThere,
                                                std::function<double(double seconds)> valueAt)
{
    return [&editor, isThere = std::move(isThere), valueAt = std::move(valueAt)]() -> std::optional<Curve> {
        if (editor.track().frames.empty() || !isThere())
            return std::nullopt;
        return Curve{valueAt, editor.track().stepSeconds};
    };
}

double plainHzAt(const Take& take, double seconds)
{
    return take.study<Nagauta>().alignedPlain ? take.study<Nagauta>().alignedPlain->f0HzAt(seconds) : 0;
}

} // namespace

Lane vibratoLane(const Editor& editor)
{
    return partLane(vibratoLaneKey, FitLanes::tr("Vibrato"),
                    {"vibrato", FitLanes::tr("Vibrato"), &Theme::model, 1.2},
                    modelCurve(editor, &NagautaModel::vibratoCentsAt));
}

Lane residualLane(const Editor& editor)
{
    return partLane(
        residualLaneKey, FitLanes::tr("Residual"), {"residual", FitLanes::tr("Residual"), &Theme::sung, 1.2},
        sungCurve(
            editor, [&editor] { return !editor.take().score.isEmpty(); },
            [&editor](double seconds) { return residualCentsAt(modelOf(editor), editor.track(), seconds); }));
}

std::shared_ptr<Layer> noteComponentLayer(const Editor& editor, std::function<bool()> isShown)
{
    return std::make_shared<CurveLayer>(
        CurveLayer::Look{"note-component", FitLanes::tr("Note component"), &Theme::text, 1.2, false,
                         Qt::DashDotLine},
        [isShown = std::move(isShown), curve = modelCurve(editor, &NagautaModel::noteCentsAt)] {
            return isShown() ? curve() : std::nullopt;
        });
}

std::vector<std::shared_ptr<Layer>> fittedPatternLayers(const Editor& editor)
{
    const auto unaided = [&editor](double seconds) -> double {
        const Take& take = editor.take();
        const std::optional<int> note = modelOf(editor).score().noteAt(seconds);
        if (!note || !take.study<Nagauta>().fittedScore().noteAt(take.score[*note].span().middleSeconds()) ||
            plainHzAt(take, seconds) > 0)
            return NAN;
        return residualCentsAt(modelOf(editor), editor.track(), seconds) +
               modelOf(editor).graceCentsAt(seconds);
    };
    const auto differential = [&editor](double seconds) -> double {
        const double sungHz = editor.track().f0HzAt(seconds);
        const double plainHz = plainHzAt(editor.take(), seconds);
        return sungHz > 0 && plainHz > 0 ? hzToCents(sungHz) - hzToCents(plainHz) : NAN;
    };
    return {
        std::make_shared<CurveLayer>(
            CurveLayer::Look{nullptr, {}, &Theme::sung, 1.4},
            sungCurve(
                editor, [&editor] { return static_cast<bool>(editor.take().study<Nagauta>().fitted); },
                unaided)),
        std::make_shared<CurveLayer>(
            CurveLayer::Look{"sung-plain", FitLanes::tr("Sung − plain"), &Theme::sung, 1.4},
            sungCurve(
                editor, [&editor] { return static_cast<bool>(editor.take().study<Nagauta>().alignedPlain); },
                differential))};
}

} // namespace fushi
