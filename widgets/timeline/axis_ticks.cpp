#include "widgets/timeline/axis_ticks.h"

#include "core/reports/labels.h"

#include <QCoreApplication>
#include <QFontMetrics>

namespace fushi {
namespace {

constexpr std::array finerScales{1.0, 1.5, 2.0, 3.0, 5.0, 8.0};

std::vector<Tick> timeTicksAt(TimeSpan span, double stepSeconds)
{
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(stepSeconds) - 1e-9)));
    std::vector<Tick> ticks;
    for (auto index = std::lround(std::ceil(span.startSeconds / stepSeconds));
         static_cast<double>(index) * stepSeconds <= span.endSeconds; ++index) {
        const double seconds = static_cast<double>(index) * stepSeconds;
        ticks.push_back(
            {seconds, seconds < 60
                          ? QCoreApplication::translate("LanePlot", "%1 s").arg(timeLabel(seconds, decimals))
                          : timeLabel(seconds, decimals)});
    }
    return ticks;
}

} // namespace

std::vector<Tick> valueTicks(const Lane& lane, const LaneView& view, double linePixels)
{
    std::vector<Tick> best;
    for (std::size_t index = 0; lane.ticks && index < finerScales.size() && best.size() < 2; ++index) {
        LaneView taller = view;
        taller.rect.setHeight(finerScales[index] * view.rect.height());
        std::vector<Tick> ticks;
        for (const Tick& tick : lane.ticks(taller)) {
            const double y = view.yOf(tick.value);
            if (y >= view.rect.top() + 0.3 * linePixels && y <= view.rect.bottom() - 0.3 * linePixels &&
                (index == 0 || ticks.empty() ||
                 std::abs(y - view.yOf(ticks.back().value)) >= 0.9 * linePixels))
                ticks.push_back(tick);
        }
        best = ticks.size() > best.size() ? ticks : best;
    }
    return best;
}

std::vector<Tick> footTicks(const Lane& lane, const LaneView& view, const QFontMetrics& font)
{
    std::vector<Tick> ticks;
    for (std::size_t index = 0; index < finerScales.size() && ticks.size() < 2; ++index) {
        LaneView wider = view;
        wider.rect.setWidth(finerScales[index] * view.rect.width());
        ticks = lane.footTicks(wider, font);
    }
    return ticks;
}

std::vector<Tick> timeTicks(const LaneView& view, const QFontMetrics& font)
{
    const auto stepFor = [&](double pixels) {
        const double leastSeconds = view.secondsPerPixel() * pixels;
        if (roundStepFor(leastSeconds) <= 10)
            return roundStepFor(leastSeconds);
        return leastSeconds <= 30 ? 30 : 60 * roundStepFor(std::max(leastSeconds / 60, 1.0));
    };
    std::vector<Tick> ticks = timeTicksAt(view.span, stepFor(font.horizontalAdvance("00:00.000 s ")));
    // A narrow figure has its ticks as close as short labels allow.
    const std::vector<Tick> closer = timeTicksAt(view.span, stepFor(view.rect.width() / 6));
    const bool haveRoom = closer.size() > 1 && view.xOf(closer[1].value) - view.xOf(closer[0].value) >
                                                   font.horizontalAdvance(closer.back().label) + 4;
    return ticks.size() < 3 && haveRoom ? closer : ticks;
}

} // namespace fushi
