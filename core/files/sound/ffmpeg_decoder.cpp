#include "core/files/sound/ffmpeg_decoder.h"

#include "core/files/file_error.h"
#include "core/files/number_text.h"
#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QSysInfo>

namespace fushi {
namespace {

struct FfmpegDecoder {
    Q_DECLARE_TR_FUNCTIONS(FfmpegDecoder)
};

/// A shorter step in the time stamps is let pass until it adds up: those of WMA waver by some milliseconds.
constexpr double shortestGapSeconds = 0.03;

struct FfmpegRun {
    bool hasSucceeded;
    QStringList log; ///< each line has its level in brackets
};

/// A program that is started from a Mac's Finder does not get the PATH on which Homebrew and MacPorts put
/// theirs.
QString ffmpegProgram()
{
    QStringList folders;
    if (QCoreApplication::instance() != nullptr)
        folders << QCoreApplication::applicationDirPath();
    if (QSysInfo::kernelType() == "darwin")
        folders << "/opt/homebrew/bin"
                << "/usr/local/bin"
                << "/opt/local/bin";
    if (QSysInfo::kernelType() == "winnt")
        folders << qEnvironmentVariable("LOCALAPPDATA") + "/Microsoft/WinGet/Links";
    const QString onPath = QStandardPaths::findExecutable("ffmpeg");
    return onPath.isEmpty() ? QStandardPaths::findExecutable("ffmpeg", folders) : onPath;
}

std::optional<FfmpegRun> runFfmpeg(const QString& path, const QStringList& beforeInput,
                                   const QStringList& outputs, Progress& progress)
{
    // Only containers of sound are allowed: a playlist could make ffmpeg open other files or the network.
    const QString containers =
        "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dsf,dts,dv,eac3,flac,flv,matroska,mov,mp3,"
        "mpc,mpc8,mpeg,mpegts,mxf,ogg,oma,rm,tak,tta,w64,wav,wv";
    QProcess ffmpeg;
    ffmpeg.start(ffmpegProgram(),
                 QStringList{"-nostdin", "-hide_banner", "-nostats", "-loglevel", "repeat+level+info", "-y",
                             "-protocol_whitelist", "file", "-format_whitelist", containers} +
                     beforeInput + QStringList{"-i", "file:" + QFileInfo(path).absoluteFilePath()} + outputs);
    if (!ffmpeg.waitForStarted())
        return std::nullopt;
    constexpr int pollMs = 50;
    while (!ffmpeg.waitForFinished(pollMs) && ffmpeg.state() != QProcess::NotRunning) {
        if (progress.isCancelled()) {
            ffmpeg.kill();
            ffmpeg.waitForFinished();
            throw Cancelled();
        }
    }
    return FfmpegRun{ffmpeg.exitStatus() == QProcess::NormalExit && ffmpeg.exitCode() == 0,
                     QString::fromUtf8(ffmpeg.readAllStandardError()).remove(u'\r').split(u'\n')};
}

struct Container {
    QString format;
    QStringList tracks; ///< the language of each sound track
    bool hasVideo = false;
};

/// Asked for no output, ffmpeg describes its input.
std::optional<Container> containerOf(const QString& path, Progress& progress)
{
    static const QRegularExpression input(R"(^\[info\] Input #0, (\w+))");
    static const QRegularExpression stream(
        R"(^\[info\] +Stream #0:\d+(?:\[\w+\])?(?:\((?:und|(\w+))\))?: (Audio|Video): )");
    const std::optional<FfmpegRun> run = runFfmpeg(path, {}, {}, progress);
    if (!run)
        return std::nullopt;
    Container container;
    for (const QString& line : run->log) {
        const QRegularExpressionMatch match = stream.match(line);
        if (match.captured(2) == "Audio")
            container.tracks << match.captured(1);
        container.hasVideo |= match.captured(2) == "Video" && !line.contains("(attached pic)");
        if (container.format.isEmpty())
            container.format = input.match(line).captured(1);
    }
    return container;
}

/// ffmpeg starts its filters anew wherever the channels or the sample rate change. `firstSeconds` is given
/// for such a file, and is where its sound starts.
QString filtersFor(const Container& container, Decoding decoding, std::optional<double> firstSeconds)
{
    // This selection passes every frame. Its variable 0 is where the sound so far ends. It logs both ends of
    // each gap, and -1 and the time of its first frame.
    QString filters =
        QString("aselect='if(eq(n,0),print(-1)+print(t),if(gt(t-ld(0),%1),print(ld(0))+print(t)));"
                "st(0,max(ld(0),t+samples_n/sample_rate));1'")
            .arg(shortestGapSeconds);
    // With no picture to keep in step with, a brief wait at the start is the codec's own, as in WMA.
    if (!container.hasVideo)
        filters.prepend("asetpts='PTS-if(lt(STARTT,0.2),STARTPTS,0)',");
    const QString filling = QString(",aresample=async=1:min_hard_comp=%1").arg(shortestGapSeconds);
    if (!decoding.keepsTime)
        return filters;
    if (!firstSeconds)
        return filters + filling + ":first_pts=0";
    // The time stamps of a chained Ogg go on counting at its first rate.
    if (container.format == "ogg" && !container.hasVideo)
        return "anull";
    // Only the very first frame goes to 0, so the wait before the sound is filled once.
    return filters + QString(",asetpts='if(eq(N,0)*lt(T,%1),0,PTS)'").arg(*firstSeconds + 0.001) + filling;
}

QStringList outputsFor(const Container& container, Decoding decoding, const QString& decodedPath,
                       std::optional<double> firstSeconds)
{
    const QString filters = filtersFor(container, decoding, firstSeconds);
    QStringList outputs{"-map",
                        "0:a:" + QString::number(decoding.track),
                        "-af",
                        filters,
                        "-t",
                        QString::number(limits::seconds.most + 1),
                        "-f",
                        "au",
                        "-codec:a",
                        "pcm_f32be",
                        "file:" + decodedPath};
    // In these containers time starts with the first stream that is used, so the picture is used too.
    if (decoding.keepsTime && container.hasVideo &&
        QStringList{"mpeg", "mpegts", "ogg"}.contains(container.format))
        outputs << "-map"
                << "0:v:0"
                << "-codec"
                << "copy"
                << "-f"
                << "null"
                << "-";
    return outputs;
}

DecodingFindings findingsIn(const QStringList& log, const Container& container)
{
    static const QRegularExpression printed(R"(^(?:\[[^\]]+ @ \w+\] )?\[info\] (-?\d+\.\d+)$)");
    static const QRegularExpression complaint(
        R"(^(?:\[(?!null |out#1)[^\]]+ @ \w+\] )*\[(?:error\] (.+)|warning\] (.*(?:orrupt|runcat).*)))");
    constexpr qsizetype mostComplaints = 3;
    constexpr qsizetype longestComplaint = 120;
    DecodingFindings findings{.tracks = container.tracks, .gaps = {}, .complaints = {}};
    std::vector<double> times;
    for (const QString& line : log) {
        if (const std::optional<double> seconds =
                parseNumber(printed.match(line).captured(1), DecimalMark::Point))
            times.push_back(*seconds);
        const QRegularExpressionMatch match = complaint.match(line);
        const QString words = match.captured(match.lastCapturedIndex()).left(longestComplaint).trimmed();
        if (!words.isEmpty() && findings.complaints.size() < mostComplaints &&
            !findings.complaints.contains(words) && !words.contains("non monotonically"))
            findings.complaints << words;
    }
    for (std::size_t index = 0; index + 1 < times.size(); index += 2) {
        if (times[index] != -1)
            findings.gaps.push_back({times[index], times[index + 1]});
        else if (index > 0)
            findings.changeSeconds = findings.changeSeconds.value_or(times[index + 1]);
        else if (times[1] > shortestGapSeconds)
            findings.gaps.push_back({0, times[1]});
    }
    // These have no time stamps, or only count their frames.
    findings.mayHaveLostTime =
        !findings.complaints.isEmpty() &&
        QStringList{"aac", "ac3", "amr", "avi", "dts", "eac3", "mp3", "wav"}.contains(container.format);
    findings.areGapsEstimated = findings.mayHaveLostTime;
    return findings;
}

} // namespace

bool ffmpegFindsSound(const QString& path, Progress& progress)
{
    return !containerOf(path, progress).value_or(Container()).tracks.isEmpty();
}

std::optional<DecodingFindings> decodeWithFfmpeg(const QString& path, Decoding decoding,
                                                 const QString& decodedPath, Progress& progress)
{
    const std::optional<Container> container = containerOf(path, progress);
    if (!container)
        return std::nullopt;
    if (container->tracks.isEmpty() && container->hasVideo)
        throw FileError(path, FfmpegDecoder::tr("it has a picture, but no sound track."));
    if (!container->tracks.isEmpty() && decoding.track >= container->tracks.size())
        throw FileError(path, FfmpegDecoder::tr("it has no sound track %1.").arg(decoding.track + 1));
    // By itself ffmpeg closes a gap of over 10 s in a stream. One of over ten minutes is another clip.
    const QStringList tolerance =
        decoding.keepsTime ? QStringList{"-dts_delta_threshold", "600"} : QStringList();
    const auto decode = [&](std::optional<double> firstSeconds) {
        const FfmpegRun run =
            runFfmpeg(path, tolerance, outputsFor(*container, decoding, decodedPath, firstSeconds), progress)
                .value_or(FfmpegRun{});
        if (run.hasSucceeded)
            return findingsIn(run.log, *container);
        if (!run.log.filter("No space left").isEmpty())
            throw FileError(path,
                            FfmpegDecoder::tr("there is no room in the temporary folder to decode it."));
        throw FileError(path, FfmpegDecoder::tr("it is not a recording, or it is damaged."));
    };
    DecodingFindings first = decode(std::nullopt);
    if (!first.changeSeconds || !decoding.keepsTime)
        return first;
    const bool startsLate = !first.gaps.empty() && first.gaps.front().startSeconds == 0;
    DecodingFindings findings = decode(startsLate ? first.gaps.front().endSeconds : 0);
    findings.changeSeconds = first.changeSeconds;
    findings.mayHaveLostTime |= container->format == "ogg" && !findings.complaints.isEmpty();
    return findings;
}

} // namespace fushi
