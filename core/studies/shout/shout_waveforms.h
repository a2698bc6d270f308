#pragma once

#include "core/project/take_audio.h"
#include "core/reports/report.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// One of the two sounds that are overlaid. It has a recording and a track.
struct DrawnSinging {
    QString name;
    OpenTake open;
};

/// The passage that is most worth drawing: the strongest shout in the span, or else the roughest voice.
/// There must be one.
const Stretch<Shared<ShoutPassage>>& passageToDraw(const ShoutPassages& passages, TimeSpan span);

/// The paper's Figure 1: the waveform and the pitch at each millisecond, over those of the plain singing.
///
/// It shows the passage within the span, or as much as fits in `mostSeconds` around its strongest moment.
/// The plain singing is moved in time to where its melody is most alike, and never stretched.
Result waveformsOf(const DrawnSinging& own, const std::optional<DrawnSinging>& plain,
                   const Stretch<Shared<ShoutPassage>>& passage, TimeSpan span, double mostSeconds);

} // namespace fushi
