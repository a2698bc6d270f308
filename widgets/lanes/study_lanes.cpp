#include "widgets/lanes/study_lanes.h"

#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/lanes/standard_lanes.h"

namespace fushi {

Lanes lanesOf(Editor& editor, const LaneOptions& options)
{
    Lanes lanes{std::make_shared<Lane>(pitchLane(editor, options.refresh)),
                std::make_shared<Lane>(powerLane(editor)),
                std::make_shared<Lane>(scoreLane(editor, options.editLyric))};
    laneWithKey(lanes, scoreLaneKey).applies = [&editor] {
        return !editor.take().score.isEmpty() || !isDisplaced(&StudyLanes::displacesEmptyScore, editor);
    };
    for (const StudyLanes& study : allStudyLanes())
        study.add(editor, lanes, options);
    laneWithKey(lanes, pitchLaneKey).layers.push_back(outOfDateLayer(editor));
    return lanes;
}

QStringList laneKeys()
{
    QStringList keys{pitchLaneKey, powerLaneKey, scoreLaneKey};
    for (const StudyLanes& study : allStudyLanes())
        keys << study.keys;
    return keys;
}

bool isDisplaced(bool (*StudyLanes::*displaces)(const Editor&), const Editor& editor)
{
    return std::ranges::any_of(allStudyLanes(), [&](const StudyLanes& study) {
        return study.*displaces != nullptr && (study.*displaces)(editor);
    });
}

} // namespace fushi
