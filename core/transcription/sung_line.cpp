#include "core/transcription/sung_line.h"

#include "core/music/cents.h"
#include "core/music/parameter_limits.h"

namespace fushi {

std::vector<SungLine> sungLines(const PitchTrack& track, TimeSpan span, int bridgedFrames)
{
    const FrameRange edges =
        gridFramesWithin(span.clampedTo({0, track.timeOf(track.frameCount())}), SungLine::stepSeconds);
    std::vector<SungLine> lines;
    for (int frame = edges.first; frame + 1 < edges.end; ++frame) {
        const double seconds = (frame + 0.5) * SungLine::stepSeconds;
        const double f0Hz = track.f0HzAt(seconds);
        if (f0Hz <= 0)
            continue;
        const auto cents = static_cast<float>(limits::pitchCents.clamp(hzToCents(f0Hz)));
        if (lines.empty() || frame - lines.back().endFrame() > bridgedFrames)
            lines.push_back({frame, {}, {}, {}});
        SungLine& line = lines.back();
        while (line.endFrame() <= frame) {
            const int toGo = frame - line.endFrame();
            line.isVoiced.push_back(toGo == 0);
            line.levelsDb.push_back(
                static_cast<float>(track.powerDbAt(seconds - toGo * SungLine::stepSeconds)));
            line.cents.push_back(
                toGo == 0 ? cents : std::lerp(line.cents.back(), cents, 1 / static_cast<float>(toGo + 1)));
        }
    }
    return lines;
}

} // namespace fushi
