#include "core/project/examples.h"
#include "core/project/take_audio.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/melody_line.h"
#include "tests/benchmark/benchmark.h"

namespace fushi::benchmark {

void measureNoh(const test::ScratchFolder& folder)
{
    Progress progress;
    const Take take = *makeExample("noh", folder.path("noh"), progress).project.takes.front();
    const AudioPointer audio = openAudio(*take.audio, progress).source;
    const std::vector<float> once = audio->read(0, audio->length());
    for (const int minutes : {1, 40}) {
        const auto repeats = static_cast<int>(std::ceil(60 * minutes / audio->durationSeconds()));
        std::vector<float> samples;
        for (int repeat = 0; repeat < repeats; ++repeat)
            samples.insert(samples.end(), once.begin(), once.end());
        const QString path = folder.writeSound("play.wav", std::move(samples), audio->sampleRate());
        folder.write("play.txt",
                     QByteArray::fromStdString(take.study<Chant>().text + "。").repeated(repeats));
        const Cost cost = costOf(FUSHI_CLI, {"align", path, "-o", folder.path("labels")});
        report(QString("`align` with adaptation, %1 min in one track").arg(minutes),
               QString("%1× real time, %2 MB")
                   .arg(repeats * audio->durationSeconds() / cost.seconds, 0, 'f', 0)
                   .arg(cost.megabytes, 0, 'f', 0),
               "≥ 30×, ≤ 1 GB");
    }
    const double seconds = secondsFor([&] {
        MelodyLine(take.study<Chant>().phones, take.pitch).phrasesIn({0, audio->durationSeconds()});
    });
    report("the Noh line of three phrases, 17 s in all, again",
           QString("%1 ms").arg(1000 * seconds, 0, 'f', 1), "≤ 50 ms a phrase");
}

} // namespace fushi::benchmark
