#include "core/alignment/other_sound.h"

#include "core/signal/mean_square.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

// These sizes are ours.
constexpr double blockSeconds = 0.05;
constexpr double leastPowerShare = 0.01; // −20 dB, above a breath and most of a hall's echo
constexpr double leastSeconds = 0.3;
constexpr double echoSeconds = 0.2;
constexpr double longestHoleSeconds = 1.5;

double meanSquareIn(const AudioSource& audio, TimeSpan span)
{
    return meanSquareOf(audio.read(static_cast<SampleIndex>(span.startSeconds * audio.sampleRate()),
                                   static_cast<SampleIndex>(span.lengthSeconds() * audio.sampleRate()) + 1));
}

/// That of the middles of the phones in and near the span.
double sungPowerNear(const AudioSource& audio, TimeSpan span, std::span<const TimeSpan> phones)
{
    constexpr std::ptrdiff_t nearCount = 20;
    const auto indexAt = [&](double seconds) {
        return std::ranges::lower_bound(phones, seconds, {}, &TimeSpan::startSeconds) - phones.begin();
    };
    std::vector<double> powers;
    for (auto index = std::max<std::ptrdiff_t>(indexAt(span.startSeconds) - nearCount, 0);
         index < std::min(indexAt(span.endSeconds) + nearCount, std::ssize(phones)); ++index)
        powers.push_back(meanSquareIn(
            audio, TimeSpan{phones[index].middleSeconds(), phones[index].middleSeconds() + blockSeconds}));
    return quantile(std::move(powers), 0.75);
}

void addSoundIn(std::vector<TimeSpan>& all, const AudioSource& audio, TimeSpan gap, double leastPower)
{
    std::vector<TimeSpan> runs;
    for (int index = 0; (index + 1) * blockSeconds <= gap.lengthSeconds(); ++index) {
        const TimeSpan block{gap.startSeconds + index * blockSeconds,
                             gap.startSeconds + (index + 1) * blockSeconds};
        if (meanSquareIn(audio, block) <= leastPower)
            continue;
        if (runs.empty() || block.startSeconds - runs.back().endSeconds > longestHoleSeconds)
            runs.push_back(block);
        runs.back().endSeconds = std::min(block.endSeconds, gap.endSeconds);
    }
    std::ranges::copy_if(runs, std::back_inserter(all),
                         [](TimeSpan run) { return run.lengthSeconds() >= leastSeconds; });
}

} // namespace

std::vector<TimeSpan> otherSoundIn(const AudioSource& recording, TimeSpan span,
                                   std::span<const TimeSpan> phones)
{
    std::vector<TimeSpan> spans;
    if (phones.empty())
        return spans;
    const double leastPower = leastPowerShare * sungPowerNear(recording, span, phones);
    for (std::size_t next = 0; next <= phones.size(); ++next) {
        const TimeSpan gap{next > 0 ? phones[next - 1].endSeconds + echoSeconds : 0,
                           next < phones.size() ? phones[next].startSeconds - blockSeconds
                                                : recording.durationSeconds()};
        addSoundIn(spans, recording, gap.clampedTo(span), leastPower);
    }
    return spans;
}

} // namespace fushi
