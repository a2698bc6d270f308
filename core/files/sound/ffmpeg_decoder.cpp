#include "core/files/sound/ffmpeg_decoder.h"

#include "core/files/file_error.h"
#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

namespace fushi {
namespace {

struct FfmpegDecoder {
    Q_DECLARE_TR_FUNCTIONS(FfmpegDecoder)
};

} // namespace

void decodeWithFfmpeg(const QString& path, const QString& decodedPath, Progress& progress)
{
    // Only containers of sound are allowed: a playlist could make ffmpeg open other files or the network.
    const QString containers = "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dsf,dts,eac3,flac,flv,matroska,mov,mp3,"
                               "mpc,mpc8,mpeg,mpegts,mxf,ogg,oma,rm,tak,tta,w64,wav,wv";
    QProcess ffmpeg;
    ffmpeg.start("ffmpeg",
                 {"-nostdin", "-loglevel", "error", "-y", "-protocol_whitelist", "file", "-format_whitelist",
                  containers, "-i", "file:" + QFileInfo(path).absoluteFilePath(), "-map", "0:a:0", "-t",
                  QString::number(limits::seconds.most + 1), "-f", "au", "-codec:a", "pcm_f32be",
                  "file:" + decodedPath});
    if (!ffmpeg.waitForStarted())
        throw FileError(
            path,
            FfmpegDecoder::tr(
                "it is damaged, or is in a format that needs the ffmpeg program, which is not installed."));
    constexpr int pollMs = 50;
    while (!ffmpeg.waitForFinished(pollMs) && ffmpeg.state() != QProcess::NotRunning) {
        if (progress.isCancelled()) {
            ffmpeg.kill();
            ffmpeg.waitForFinished();
            throw Cancelled();
        }
    }
    if (ffmpeg.exitStatus() == QProcess::NormalExit && ffmpeg.exitCode() == 0)
        return;
    if (ffmpeg.readAllStandardError().contains("No space left"))
        throw FileError(path, FfmpegDecoder::tr("there is no room in the temporary folder to decode it."));
    throw FileError(path, FfmpegDecoder::tr("it is not a recording, or it is damaged."));
}

} // namespace fushi
