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

void Take::replaceTrack(Shared<PitchTrack> track)
{
    pitch = std::move(track);
    trackInputs.clear();
    retracked.clear();
}

const PitchTrack& Take::analysedTrack() const
{
    static const PitchTrack none;
    return pitch ? *pitch : none;
}

QString Take::column(const QString& key) const
{
    const auto found = columns.find(key);
    return found == columns.end() ? QString() : found->second;
}

void Take::setColumn(const QString& key, const QString& value)
{
    if (key.isEmpty() || (value.trimmed().isEmpty() && (key == singer || key == piece || key == group)))
        columns.erase(key);
    else
        columns[key] = value.simplified(); // so that a stray kind of space does not split a group
}

} // namespace fushi
