#include "core/transcription/phrase_finder.h"

namespace fushi {
namespace {

constexpr double shortestBreathSeconds = 0.22;
constexpr double shortestVoicingSeconds = 0.03; // anything briefer is a click, and must not bridge a breath
constexpr double shortestPhraseSeconds = 0.1;

} // namespace

std::vector<TimeSpan> findPhrases(const PitchTrack& track)
{
    std::vector<TimeSpan> phrases;
    const auto timeOf = [&](auto frame) {
        return track.timeOf(static_cast<int>(frame - track.frames.begin()));
    };
    for (auto end = track.frames.begin(); end != track.frames.end();) {
        const auto first = std::ranges::find_if(end, track.frames.end(), &PitchFrame::isVoiced);
        end = std::ranges::find_if_not(first, track.frames.end(), &PitchFrame::isVoiced);
        if (timeOf(end) - timeOf(first) < shortestVoicingSeconds)
            continue;
        const TimeSpan voiced = TimeSpan{timeOf(first), timeOf(end - 1)}
                                    .widened(track.stepSeconds / 2)
                                    .clampedTo({0, track.timeOf(track.frameCount() - 1)});
        if (!phrases.empty() && voiced.startSeconds - phrases.back().endSeconds < shortestBreathSeconds)
            phrases.back().endSeconds = voiced.endSeconds;
        else
            phrases.push_back(voiced);
    }
    std::erase_if(phrases, [](TimeSpan phrase) { return phrase.lengthSeconds() < shortestPhraseSeconds; });
    return phrases;
}

} // namespace fushi
