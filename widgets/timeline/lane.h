#pragma once

#include "widgets/timeline/layer.h"

class QFontMetrics;

namespace fushi {

struct Tick {
    double value;
    QString label;
};

/// One strip of the timeline. A study may add lanes of its own, and layers and tools to the others.
struct Lane {
    QString key; ///< never translated; finds the lane, and its saved height
    QString title;
    int height = 0; ///< in pixels; 0 for the one lane that takes the rest
    bool isShown = true;
    ValueRange range{};
    /// The values that the wheel can bring into view; empty for a lane that does not zoom.
    ValueRange zoomLimits{0, 0};
    /// The range that suits the take, if it can be told yet. It is used until the user zooms the lane.
    std::function<std::optional<ValueRange>()> fittingRange{};
    bool isZoomedByUser = false;

    /// For a study's lanes, which make way in a take that the study has nothing to do with.
    std::function<bool()> applies{};
    bool isOnShow() const { return isShown && (!applies || applies()); }

    /// For lanes that keys can work on: whether they do now, and how a press in the lane makes them.
    std::function<bool()> isActive{};
    std::function<void()> activate{};

    /// What the values are, for a figure.
    std::function<QString()> axisLabel{};
    /// The value under the pointer, for a lane whose values the status line does not show.
    std::function<QString(double)> valueLabel{};
    /// A lane without ticks has its title in the margin.
    std::function<std::vector<Tick>(const LaneView&)> ticks{};
    /// How to fill the lane, while it is empty.
    std::function<QString()> emptyHint{};
    /// Whether its values are pitches in cents.
    bool showsPitch = false;
    bool hasAxes = true; ///< false for a drawing that stands alone
    /// For a chart, which is a lane whose span is not time: the label and the ticks along its foot.
    QString footLabel{};
    std::function<std::vector<Tick>(const LaneView&, const QFontMetrics&)> footTicks{};
    /// Ticks that are names, which may want a wider margin than numbers do.
    QStringList tickNames{};
    /// Likewise along the foot, where they stand upright if they would not fit side by side.
    QStringList footNames{};

    std::vector<std::shared_ptr<Layer>> layers{}; ///< the lowest first
    std::vector<Tool> tools{};                    ///< the last is asked first
};

using Lanes = std::vector<std::shared_ptr<Lane>>;

/// Ticks at a round step, about `spacingPixels` apart.
std::vector<Tick> evenTicks(const LaneView& view, double spacingPixels,
                            const std::function<QString(double)>& label);

/// The least of 1, 2 and 5 times a power of ten that is not below the value.
double roundStepFor(double value);

std::vector<Tick> centsTicks(const LaneView& view);
/// Hides those of the curves whose keys the display lists, and shows the others.
void hideCurves(const Lanes& lanes, const Display& display);
/// Empty for a curve whose hiding is not kept.
std::string curveKeyOf(const Lane& lane, const Layer::Legend& legend);
/// There must be a lane with that key.
Lane& laneWithKey(const Lanes& lanes, const QString& key);

} // namespace fushi
