#include "core/project/take.h"

namespace fushi {

double Take::durationSeconds() const
{
    const double trackSeconds = analysedTrack().timeOf(analysedTrack().frameCount() - 1);
    double seconds = std::max(audio ? audio->durationSeconds : trackSeconds, score.endSeconds());
    for (const Tier& tier : tiers)
        seconds = std::max(seconds, tier.endSeconds());
    return seconds;
}

Shared<PitchTrack> Take::correctedPitch() const
{
    return pitch && !corrections.isEmpty() ? withCorrections(*pitch, corrections) : pitch;
}

const PitchTrack& Take::analysedTrack() const
{
    static const PitchTrack none;
    return pitch ? *pitch : none;
}

} // namespace fushi
