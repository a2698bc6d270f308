#include "widgets/lanes/take_ranges.h"

#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

/// Enough frames to know the range by, however long the take.
template <typename Visit>
void forSomeFrames(const PitchTrack& track, Visit&& visit)
{
    constexpr int enough = 4000;
    for (int index = 0; index < track.frameCount(); index += track.frameCount() / enough + 1)
        visit(track.frames[index]);
}

} // namespace

std::optional<ValueRange> singersRange(const Editor& editor)
{
    std::vector<double> sung;
    forSomeFrames(editor.track(), [&](const PitchFrame& frame) {
        if (frame.isVoiced())
            sung.push_back(hzToCents(frame.f0Hz));
    });
    std::vector<double> extremes;
    if (!sung.empty())
        extremes = {quantile(sung, 0.02), quantile(sung, 0.98)};
    const Score& score = editor.take().score;
    for (int index = 0; index < score.size(); ++index) {
        extremes.push_back(score[index].pitchCents);
        // Peaks are too brief for the quantile, and would lie under the legend.
        for (const Grace& grace : score[index].graces)
            extremes.push_back(score[grace.positionMs < 0 && index > 0 ? index - 1 : index].pitchCents +
                               0.7 * grace.magnitudeCents);
    }
    if (extremes.empty())
        return std::nullopt;

    // Rounded outward in wide steps, so that small edits leave the axis alone.
    constexpr double stepCents = 200;
    constexpr double roomBelowCents = 400; // the power curve lies here too
    constexpr double roomAboveCents = 450;
    const auto [lowest, highest] = std::ranges::minmax(extremes);
    constexpr double formantsTopCents = 10800; // 8.4 kHz
    return ValueRange{stepCents * std::floor((lowest - roomBelowCents) / stepCents),
                      editor.take().display.showsEnvelope
                          ? formantsTopCents
                          : stepCents * std::ceil((highest + roomAboveCents) / stepCents)};
}

std::optional<ValueRange> powerRange(const Editor& editor)
{
    double loudestDb = silenceDb;
    forSomeFrames(editor.track(),
                  [&](const PitchFrame& frame) { loudestDb = std::max<double>(loudestDb, frame.powerDb); });
    const Score& score = editor.take().score;
    for (int index = 0; index < score.size(); ++index)
        loudestDb = std::max(loudestDb, score[index].levelDb);
    if (loudestDb <= silenceDb)
        return std::nullopt;
    constexpr double stepDb = 5;
    constexpr double depthDb = 55;
    constexpr double legendRoomDb = 12;
    const double topDb = stepDb * std::ceil((loudestDb + legendRoomDb) / stepDb);
    return ValueRange{topDb - depthDb, topDb};
}

} // namespace fushi
