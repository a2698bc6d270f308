#include "core/project/take.h"

namespace fushi {

double Take::durationSeconds() const
{
    const double trackSeconds = track().timeOf(track().frameCount() - 1);
    return std::max(audio ? audio->durationSeconds : trackSeconds, score.endSeconds());
}

const PitchTrack& Take::track() const
{
    static const PitchTrack none;
    return pitch ? *pitch : none;
}

} // namespace fushi
