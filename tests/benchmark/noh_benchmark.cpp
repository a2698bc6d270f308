#include "core/project/examples.h"
#include "core/project/take_audio.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/melody_line.h"
#include "tests/benchmark/benchmark.h"

namespace fushi::benchmark {

namespace {

/// In the middle of 40 minutes.
void measureAnchors(const Take& example, const std::vector<float>& once, int sampleRate)
{
    const double lapSeconds = std::floor(static_cast<double>(once.size()) / sampleRate);
    std::vector<float> samples;
    std::vector<NohPhone> rows;
    PitchTrack track{example.pitch->stepSeconds, {}};
    for (int lap = 0; lap * lapSeconds < 2400; ++lap) {
        samples.insert(samples.end(), once.begin(), once.begin() + std::lround(lapSeconds * sampleRate));
        track.frames.insert(track.frames.end(), example.pitch->frames.begin(),
                            example.pitch->frames.begin() + std::lround(lapSeconds / track.stepSeconds));
        for (NohPhone row : example.study<Chant>().phones.toVector()) {
            row.span = {row.span->startSeconds + lap * lapSeconds,
                        std::min(row.span->endSeconds, lapSeconds) + lap * lapSeconds};
            rows.push_back(row);
        }
    }
    const AudioPointer audio = std::make_shared<MemoryAudio>(std::move(samples), sampleRate);
    const NohPhones before(std::move(rows));
    Take take = example;
    take.pitch = std::move(track);
    for (const double bySeconds : {0.1, 3.0}) {
        const PhoneEdge edge{before.size() / 2, true};
        NohPhones& phones = take.study<Chant>().phones = before;
        const double seconds = secondsFor([&] {
            Progress progress;
            moveBoundary(phones, edge, before[edge.row].span->startSeconds + bySeconds,
                         audio->durationSeconds());
            alignChant(take, audio, phoneModelOf(take), Adaptation::On, scopeOfMove(before, phones, edge),
                       progress);
        });
        report(QString("aligning again after a boundary is moved by %1 s, in 40 min").arg(bySeconds),
               QString("%1 ms").arg(1000 * seconds, 0, 'f', 0), "≤ 200 ms");
    }
}

} // namespace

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
    measureAnchors(take, once, audio->sampleRate());
    const double seconds = secondsFor([&] {
        MelodyLine(take.study<Chant>().phones, take.pitch).phrasesIn({0, audio->durationSeconds()});
    });
    report("the Noh line of three phrases, 17 s in all, again",
           QString("%1 ms").arg(1000 * seconds, 0, 'f', 1), "≤ 50 ms a phrase");
}

} // namespace fushi::benchmark
