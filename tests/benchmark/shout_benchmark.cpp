#include "core/playback/mix.h"
#include "core/playback/sound_stream.h"
#include "core/project/examples.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "tests/benchmark/benchmark.h"

namespace fushi::benchmark {

void measureShout(const test::ScratchFolder& folder, const QString& recording)
{
    const Cost cost = costOf(FUSHI_CLI, {"shout", "analyze", writeRecital(folder, recording, 1, 1)});
    report("`shout analyze` at 1 ms, a minute",
           QString("%1× real time, %2 MB").arg(60 / cost.seconds, 0, 'f', 0).arg(cost.megabytes, 0, 'f', 0),
           "≥ 10×");

    Progress progress;
    Take take = *makeExample("shout", folder.path("shout"), progress).project.takes.front();
    const AudioPointer audio = openAudio(*take.audio, progress).source;
    const TimeSpan loop{6.2, 8.6};
    SoundStream stream(audio->sampleRate());
    std::vector<float> heard(audio->sampleRate() / 20);
    std::vector<double> delays;
    for (int move = 0; move < 100; ++move) {
        setStretch<ShoutAmounts>(take.study<Shout>().amounts, loop,
                                 ShoutAmounts{move / 100.0, move / 100.0, move / 100.0});
        delays.push_back(secondsFor([&] {
            stream.change(
                {mixOf(renditionOf(take, audio, Version::Edited, audio->sampleRate()), take), loop, true},
                move == 0 ? std::optional(loop.startSeconds) : std::nullopt);
        }));
        stream.ring().read(heard);
        stream.fill();
    }
    report("From a move of a shout's sliders to its sound being next for the device; 95th percentile",
           QString("%1 ms").arg(1000 * quantile(delays, 0.95), 0, 'f', 0), "≤ 50 ms");
}

} // namespace fushi::benchmark
