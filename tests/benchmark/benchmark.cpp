#include "tests/benchmark/benchmark.h"

#include "core/files/sound/sound_file.h"
#include "core/project/take_audio.h"
#include "core/signal/resample.h"
#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/accompanied_song.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QRegularExpression>

namespace fushi::benchmark {

void report(const QString& what, const QString& figure, const QString& target)
{
    std::fputs(QString("| %1 | %2 | %3 |\n").arg(what, figure, target).toUtf8().constData(), stdout);
    std::fflush(stdout);
}

QString writeRecital(const test::ScratchFolder& folder, const QString& recording, int minutes,
                     int channelCount)
{
    constexpr int rate = 44100;
    QFile file(folder.path(QString("recital-%1.wav").arg(minutes)));
    if (file.exists())
        return file.fileName();
    Score score = examplePhrase();
    addDefaultGraces(score, {0, score.endSeconds()});
    Progress progress;
    const AudioPointer source =
        resampled(recording.isEmpty() ? singSynthetically({score, {}})
                                      : takeOfRecording(recording, allChannels, progress).audio.source,
                  rate);
    std::vector<float> phrase =
        source->read(0, std::min<SampleIndex>(source->length(), SampleIndex{60} * rate));
    if (recording.isEmpty())
        phrase = test::sumOf(phrase, test::pluckedString(330, source->durationSeconds(), rate));
    std::vector<float> minute(std::size_t{60} * rate * channelCount);
    for (std::size_t index = 0; index < minute.size(); ++index)
        minute[index] = std::clamp(phrase[index / channelCount % phrase.size()], -1.0F, 1.0F);

    if (!file.open(QIODevice::WriteOnly))
        throw FileError(file.fileName(), file.errorString());
    SF_INFO info{0, rate, channelCount, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0, 0};
    const SoundFile sound = openSoundFile(file, SFM_WRITE, info);
    for (int written = 0; written < minutes; ++written) {
        if (!sound || sf_write_float(sound.get(), minute.data(), std::ssize(minute)) != std::ssize(minute))
            throw FileError(file.fileName(), file.errorString());
    }
    return file.fileName();
}

double peakMegabytesOf(qint64 processId)
{
    QFile status(QString("/proc/%1/status").arg(processId));
    static const QRegularExpression highWaterMark(R"(VmHWM:\s*(\d+) kB)");
    return status.open(QIODevice::ReadOnly)
               ? highWaterMark.match(status.readAll()).captured(1).toDouble() / 1024
               : 0;
}

} // namespace fushi::benchmark

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Measures Fushi's speed and memory; docs/performance.md has the method.");
    parser.addPositionalArgument(
        "recording", "Singing to measure on. Default: a synthetic singer and string.", "[recording]");
    parser.addOption({"only", "cli, window, fit, noh, shout, chorus, corpus or classroom.", "part"});
    parser.addHelpOption();
    parser.process(application);

    using namespace fushi::benchmark;
    try {
        const fushi::test::ScratchFolder folder;
        report("Measure", "Figure", "Target");
        report("---", "---", "---");
        const auto isWanted = [&](const char* part) {
            return !parser.isSet("only") || parser.value("only") == part;
        };
        if (isWanted("cli"))
            measureCommandLine(folder, parser.positionalArguments().value(0));
        if (isWanted("window"))
            measureWindow(folder, parser.positionalArguments().value(0));
        if (isWanted("fit"))
            measureFit();
        if (isWanted("noh"))
            measureNoh(folder);
        if (isWanted("chorus"))
            measureChorus();
        if (isWanted("classroom"))
            measureClassroom(folder);
        if (isWanted("corpus"))
            measureCorpus(folder);
        if (isWanted("shout"))
            measureShout(folder, parser.positionalArguments().value(0));
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
