#include "widgets/timeline/lane.h"

#include "core/reports/labels.h"

#include <QCoreApplication>

namespace fushi {

double roundStepFor(double value)
{
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= value)
            return factor * power;
    }
    return 10 * power;
}

std::vector<Tick> evenTicks(const LaneView& view, double spacingPixels,
                            const std::function<QString(double)>& label)
{
    const double step = roundStepFor(view.range.size() * spacingPixels / std::max(view.rect.height(), 1.0));
    std::vector<Tick> ticks;
    for (auto index = std::lround(std::ceil(view.range.bottom / step));
         static_cast<double>(index) * step <= view.range.top; ++index)
        ticks.push_back({static_cast<double>(index) * step, label(static_cast<double>(index) * step)});
    return ticks;
}

std::vector<Tick> centsTicks(const LaneView& view)
{
    return evenTicks(view, 16, [](double cents) {
        return QCoreApplication::translate("Lane", "%1 c").arg(numberLabel(cents, 0));
    });
}

Lane& laneWithKey(const Lanes& lanes, const QString& key)
{
    return **std::ranges::find(lanes, key, &Lane::key);
}

std::string curveKeyOf(const Lane& lane, const Layer::Legend& legend)
{
    return legend.key == nullptr ? std::string() : lane.key.toStdString() + "/" + legend.key;
}

void hideCurves(const Lanes& lanes, const Display& display)
{
    for (const std::shared_ptr<Lane>& lane : lanes) {
        for (const std::shared_ptr<Layer>& layer : lane->layers) {
            const std::optional<Layer::Legend> legend =
                display.hiddenCurves.empty() ? std::nullopt : layer->legend({});
            layer->isHidden = legend && display.hiddenCurves.contains(curveKeyOf(*lane, *legend));
        }
    }
}

} // namespace fushi
