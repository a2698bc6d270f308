#include "widgets/lanes/study_lanes.h"

#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/lanes/sound_lanes.h"
#include "widgets/lanes/standard_lanes.h"

#include <QCoreApplication>

namespace fushi {

namespace {

struct Layouts {
    Q_DECLARE_TR_FUNCTIONS(Layouts)
};

constexpr auto phonesLayoutKey = "phones";

} // namespace

Lanes lanesOf(Editor& editor, const LaneOptions& options)
{
    const auto power = std::make_shared<Lane>(powerLane(editor));
    Lanes lanes{
        std::make_shared<Lane>(pitchLane(editor, options.refresh, [power] { return !power->isOnShow(); })),
        power, std::make_shared<Lane>(waveformLane(editor, options.refresh)),
        std::make_shared<Lane>(spectrogramLane(editor, options.refresh)),
        std::make_shared<Lane>(scoreLane(editor, options.editLyric))};
    laneWithKey(lanes, scoreLaneKey).applies = [&editor] {
        return !editor.take().score.isEmpty() ||
               !(isDisplaced(&StudyLanes::displacesEmptyScore, editor) ||
                 (editor.layout() == phonesLayoutKey && !editor.take().tiers.empty()));
    };
    for (const StudyLanes& study : allStudyLanes())
        study.add(editor, lanes, options);
    laneWithKey(lanes, pitchLaneKey).layers.push_back(outOfDateLayer(editor));
    return lanes;
}

QStringList laneKeys()
{
    QStringList keys{pitchLaneKey, powerLaneKey, waveformLaneKey, spectrogramLaneKey, scoreLaneKey};
    for (const StudyLanes& study : allStudyLanes())
        keys << study.keys;
    return keys;
}

std::vector<LaneLayout> allLayouts()
{
    std::vector<LaneLayout> layouts{
        {"notes", Layouts::tr("Notes"), {pitchLaneKey, scoreLaneKey}},
        {phonesLayoutKey, Layouts::tr("Phones"), {waveformLaneKey, spectrogramLaneKey, scoreLaneKey}}};
    for (const StudyLanes& study : allStudyLanes()) {
        layouts[1].lanes << study.textKeys;
        if (study.layout != nullptr)
            layouts.push_back(study.layout());
    }
    for (const StudyLanes& study : allStudyLanes()) {
        for (LaneLayout& layout : layouts)
            layout.lanes << (study.layout == nullptr ? study.keys : QStringList());
    }
    return layouts;
}

void applyLayout(const Lanes& lanes, const LaneLayout& layout)
{
    const QStringList known = laneKeys();
    for (const std::shared_ptr<Lane>& lane : lanes)
        lane->isShown = known.contains(lane->key) ? layout.lanes.contains(lane->key) : lane->isShown;
    // A take without a recording has no sound to show.
    if (std::ranges::none_of(lanes, [](const auto& lane) { return lane->isOnShow() && lane->ticks; }))
        lanes.front()->isShown = true;
}

bool isDisplaced(bool (*StudyLanes::*displaces)(const Editor&), const Editor& editor)
{
    return std::ranges::any_of(allStudyLanes(), [&](const StudyLanes& study) {
        return study.*displaces != nullptr && (study.*displaces)(editor);
    });
}

} // namespace fushi
