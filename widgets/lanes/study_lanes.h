#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

/// What differs between the window's lanes and a figure's.
struct LaneOptions {
    std::function<void()> refresh = [] {}; ///< repaints them
    std::function<void(int note)> editLyric{};
    bool showsModels = true; ///< the studies' curves over the sung ones
    /// Whether a model's parts are drawn apart. Without this, they are while their lanes are shown.
    std::optional<bool> showsParts{};
};

/// The lanes that suit a job. Those of the tiers are in every layout.
struct LaneLayout {
    QString key;
    QString title;
    QStringList lanes;
};

/// What a study draws, in the window and in figures alike.
struct StudyLanes {
    QStringList keys; ///< of the lanes that it adds
    /// Appends its lanes, and gives the standard ones its layers and tools.
    void (*add)(Editor& editor, Lanes& lanes, const LaneOptions& options);
    LaneLayout (*layout)(); ///< without one, its lanes are in every layout
    QStringList textKeys{}; ///< those of its lanes that hold phones or other text
    // In a take that it is at work on, it may want the room of a lane that has no notes, or no graces, to
    // show.
    bool (*displacesEmptyScore)(const Editor& editor) = nullptr;
    bool (*displacesEmptyGraces)(const Editor& editor) = nullptr;
};

/// The list is in studies/all_lanes.cpp.
const std::vector<StudyLanes>& allStudyLanes();

/// The standard lanes and the studies', without those of the tiers.
Lanes lanesOf(Editor& editor, const LaneOptions& options);
QStringList laneKeys();
/// For notes, for phones, and each study's.
std::vector<LaneLayout> allLayouts();
void applyLayout(const Lanes& lanes, const LaneLayout& layout);
/// Whether that holds for any study.
bool isDisplaced(bool (*StudyLanes::*displaces)(const Editor&), const Editor& editor);

} // namespace fushi
