#include "core/studies/shout/maths/voice_texture.h"

#include "core/signal/decibels.h"
#include "core/signal/fft.h"
#include "core/signal/loud_level.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"
#include "core/signal/statistics.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

constexpr int textureRate = 16000;
constexpr double textureStepSeconds = 0.02;
constexpr int foldedPeriods = 24; // so that halves, thirds and quarters of the pitch fall on bins
constexpr int samplesPerFoldedPeriod = 64;
constexpr double judgedTopHz = 3500;

// docs/shout-method.md says where each of these came from.
constexpr double leastValleyDb = 12;
constexpr double leastSubharmonicRiseDb = 6;
constexpr double leastSubharmonicDb = -25;
constexpr double leastAlternationDb = 5;
constexpr double mostNoiseLinesDb = 4.5;
constexpr double noiseBelowLoudDb = 10;
constexpr double quietestNoiseDb = -60;
constexpr double shortestNoiseSeconds = 0.4;
constexpr double shortestSubharmonicsSeconds = 0.1;

/// What one frame shows. A cue that does not apply is NaN.
struct TextureCues {
    double f0Hz = 0; ///< 0 without a pitch
    bool isJudged = false;
    bool isLoud = false;
    double valleyDb = NAN;           ///< the harmonics over the median level between them
    double subharmonicRiseDb = NAN;  ///< the likeliest subharmonics over that level
    double subharmonicDb = NAN;      ///< those over the harmonics, so below 0
    int divisor = 0;                 ///< of the pitch, for those
    bool followsSubharmonic = false; ///< the track has taken their distance for the pitch
    double linesDb = NAN;            ///< see `linesDbOf`
};

Eigen::ArrayXf hannOf(int length)
{
    return Eigen::ArrayXf::LinSpaced(length, 0, std::numbers::pi_v<float>).sin().square();
}

Eigen::ArrayXf binLevelsDb(RealFft& fft)
{
    fft.forward();
    return 10 *
           (Eigen::Map<const Eigen::ArrayXcf>(fft.bins().data(), fft.binCount()).abs2() + 1e-20F).log10();
}

/// Whether only every second or third of the folded harmonics is strong, with all those between them weak but
/// there. No vowel's formants do that.
bool areHarmonicsAlternating(const Eigen::ArrayXf& levelsDb, double f0Hz)
{
    constexpr int gapCount = 3;
    const auto levelOf = [&](Eigen::Index harmonic) { return levelsDb[harmonic * foldedPeriods]; };
    return std::ranges::any_of(std::array{2, 3}, [&](int step) {
        if ((gapCount + 1) * step * f0Hz > judgedTopHz)
            return false;
        double sumDb = 0;
        for (int harmonic = step + 1; harmonic < (gapCount + 1) * step; ++harmonic) {
            const int below = harmonic / step * step;
            const double db = levelOf(harmonic) - (levelOf(below) + levelOf(below + step)) / 2;
            if (harmonic != below && db > -leastAlternationDb)
                return false;
            sumDb += harmonic != below ? db : 0;
        }
        return sumDb / (gapCount * (step - 1)) >= leastSubharmonicDb;
    });
}

/// Reads the cues of the frames in a span of a few seconds.
class CueReader {
public:
    CueReader(const AudioSource& audio, const PitchTrack& track, TimeSpan span)
        : m_track(track),
          m_first(std::llround((span.startSeconds - marginSeconds) * textureRate)),
          m_samples(readResampled(audio, textureRate, m_first,
                                  std::llround(span.widened(marginSeconds).lengthSeconds() * textureRate)))
    {
    }

    TextureCues cuesAt(double seconds, double leastNoiseDb)
    {
        const auto index = static_cast<std::size_t>(std::lround(seconds / m_track.stepSeconds));
        const PitchFrame frame = index < m_track.frames.size() ? m_track.frames[index] : PitchFrame();
        TextureCues cues{.f0Hz = m_track.f0HzAt(seconds), .isJudged = frame.findings == 0};
        if (!cues.isJudged)
            return cues;
        const Eigen::Map<const Eigen::ArrayXf> samples(
            &m_samples[std::llround(seconds * textureRate) - m_first - m_plain.size() / 2], m_plain.size());
        cues.isLoud = powerToDb((samples - samples.mean()).square().mean()) >= leastNoiseDb;
        if (cues.isLoud)
            cues.linesDb = linesDbOf(samples);
        if (cues.f0Hz > 0)
            fold(seconds, cues);
        return cues;
    }

private:
    static constexpr double lowestHz = 40;
    static constexpr double marginSeconds = foldedPeriods / lowestHz / 2 + 0.02;

    /// The mean power of the bins over that of their geometric mean within 125 Hz. For Gaussian noise of any
    /// smooth spectrum this is 10 γ / ln 10 = 2.5 dB, with Euler's γ, and any line raises it.
    double linesDbOf(const Eigen::Map<const Eigen::ArrayXf>& samples)
    {
        constexpr int reach = 8;
        Eigen::Map<Eigen::ArrayXf>(m_plain.samples().data(), m_plain.size()) = samples * m_plainWindow;
        const Eigen::ArrayXf levelsDb = binLevelsDb(m_plain);
        const int end = static_cast<int>(judgedTopHz * m_plain.size() / textureRate);
        double sum = 0;
        for (int bin = reach; bin < end; ++bin)
            sum += dbToAmplitude(2 * (levelsDb[bin] - levelsDb.segment(bin - reach, 2 * reach + 1).mean()));
        return powerToDb(sum / (end - reach));
    }

    /// By a Catmull–Rom spline.
    float sampleAt(double seconds) const
    {
        const double position = seconds * textureRate - static_cast<double>(m_first);
        const auto index = static_cast<std::size_t>(position);
        const auto past = static_cast<float>(position - static_cast<double>(index));
        const float* at = &m_samples[index - 1];
        return at[1] + past / 2 *
                           (at[2] - at[0] +
                            past * (2 * at[0] - 5 * at[1] + 4 * at[2] - at[3] +
                                    past * (3 * (at[1] - at[2]) + at[3] - at[0])));
    }

    void readEqualPeriods(double middleSeconds, double middleHz)
    {
        constexpr int samplesPerLookUp = 16;
        const int half = m_folded.size() / 2;
        for (const int direction : {-1, 1}) {
            double seconds = middleSeconds;
            double hz = middleHz;
            for (int step = 0; step < half; ++step) {
                // Where the pitch ends, its last value goes on.
                if (const double tracked = step % samplesPerLookUp == 0 ? m_track.f0HzAt(seconds) : 0;
                    tracked > 0)
                    hz = std::max(tracked, lowestHz);
                const int index = half + direction * step;
                m_folded.samples()[index] = m_foldedWindow[index] * sampleAt(seconds);
                seconds += direction / (hz * samplesPerFoldedPeriod);
            }
        }
        m_folded.samples()[0] = 0;
    }

    void fold(double seconds, TextureCues& cues)
    {
        constexpr int skirtBins = 4;
        readEqualPeriods(seconds, cues.f0Hz);
        const Eigen::ArrayXf levelsDb = binLevelsDb(m_folded);
        // From the first harmonic on, since hum and rumble lie below it.
        const int gapCount = static_cast<int>(std::clamp(judgedTopHz / cues.f0Hz - 1, 2.0, 8.0));
        Eigen::ArrayXf profile = Eigen::ArrayXf::Zero(foldedPeriods + 1);
        for (Eigen::Index gap = 1; gap <= gapCount; ++gap)
            profile += levelsDb.segment(gap * foldedPeriods, foldedPeriods + 1) / gapCount;
        profile -= (profile[0] + profile[foldedPeriods]) / 2;
        const double floorDb = median(std::vector(profile.begin() + skirtBins, profile.end() - skirtBins));
        cues.valleyDb = -floorDb;
        for (const int divisor : {2, 3, 4}) {
            const int bin = foldedPeriods / divisor;
            const double db = (profile[bin] + profile[foldedPeriods - bin]) / 2;
            if (cues.divisor == 0 || db > cues.subharmonicDb) {
                cues.subharmonicDb = db;
                cues.divisor = divisor;
            }
        }
        cues.subharmonicRiseDb = cues.subharmonicDb - floorDb;
        cues.followsSubharmonic =
            cues.valleyDb >= leastValleyDb && areHarmonicsAlternating(levelsDb, cues.f0Hz);
        if (cues.followsSubharmonic)
            cues.divisor = 1;
    }

    const PitchTrack& m_track;
    SampleIndex m_first;
    std::vector<float> m_samples;
    RealFft m_plain{1024};
    RealFft m_folded{foldedPeriods * samplesPerFoldedPeriod};
    Eigen::ArrayXf m_plainWindow = hannOf(m_plain.size());
    Eigen::ArrayXf m_foldedWindow = hannOf(m_folded.size());
};

enum class Texture { None, Unjudged, Clear, Subharmonics, Noise };

Texture textureOf(const TextureCues& cues)
{
    if (!cues.isJudged)
        return cues.f0Hz > 0 ? Texture::Unjudged : Texture::None;
    const bool hasNoLines = cues.linesDb < mostNoiseLinesDb;
    if (cues.f0Hz == 0)
        return hasNoLines ? Texture::Noise : Texture::None;
    if (cues.followsSubharmonic ||
        (cues.subharmonicRiseDb >= leastSubharmonicRiseDb && cues.subharmonicDb >= leastSubharmonicDb))
        return Texture::Subharmonics;
    return hasNoLines && cues.valleyDb < leastValleyDb ? Texture::Noise : Texture::Clear;
}

/// The runs of frames with that texture which last long enough, with their short breaks bridged.
std::vector<FrameRange> lastingRunsOf(const std::vector<TextureCues>& cues, Texture texture,
                                      double shortestSeconds)
{
    constexpr int longestBreakFrames = 2;
    std::vector<FrameRange> runs;
    for (int frame = 0; frame < std::ssize(cues); ++frame) {
        if (textureOf(cues[frame]) != texture)
            continue;
        if (runs.empty() || frame - runs.back().end > longestBreakFrames)
            runs.push_back({frame, frame});
        runs.back().end = frame + 1;
    }
    std::erase_if(runs,
                  [&](FrameRange run) { return (run.count() + 0.5) * textureStepSeconds < shortestSeconds; });
    return runs;
}

/// A frame is rough only within a run that lasts.
std::vector<Texture> lastingTexturesOf(const std::vector<TextureCues>& cues)
{
    std::vector<Texture> textures(cues.size());
    std::ranges::transform(cues, textures.begin(), [](const TextureCues& each) {
        return each.f0Hz == 0 ? Texture::None : each.isJudged ? Texture::Clear : Texture::Unjudged;
    });
    for (const auto& [texture, seconds] : {std::pair(Texture::Subharmonics, shortestSubharmonicsSeconds),
                                           {Texture::Noise, shortestNoiseSeconds}}) {
        for (const FrameRange run : lastingRunsOf(cues, texture, seconds))
            std::fill_n(textures.begin() + run.first, run.count(), texture);
    }
    return textures;
}

TimeSpan spanOfTextureFrames(int first, int end)
{
    return {(first - 0.5) * textureStepSeconds, (end - 0.5) * textureStepSeconds};
}

std::vector<TextureCues> cuesIn(const AudioSource& audio, const PitchTrack& track, FrameRange frames,
                                double leastNoiseDb, Progress& progress)
{
    constexpr int framesPerTask = 200;
    std::vector<TextureCues> cues(std::max(frames.count(), 0));
    forEachInParallel((frames.count() + framesPerTask - 1) / framesPerTask, [&](int task) {
        progress.advance(0);
        const int first = frames.first + task * framesPerTask;
        const int end = std::min(first + framesPerTask, frames.end);
        CueReader reader(audio, track, spanOfTextureFrames(first, end));
        for (int frame = first; frame < end; ++frame)
            cues[frame - frames.first] = reader.cuesAt(frame * textureStepSeconds, leastNoiseDb);
    });
    return cues;
}

} // namespace

TextureFinder::TextureFinder(AudioPointer audio, Shared<PitchTrack> track)
    : m_audio(std::move(audio)),
      m_track(std::move(track)),
      m_leastNoiseDb(std::max(loudLevelDb(*m_audio, Loudest::Peak) - noiseBelowLoudDb, quietestNoiseDb))
{
}

SpanTexture TextureFinder::textureIn(TimeSpan span, Progress& progress) const
{
    if (span.isEmpty())
        return {};
    // Beyond the span too, so that a short selection of a long noise is not taken for a consonant.
    const FrameRange frames = gridFramesWithin(
        span.widened(shortestNoiseSeconds).clampedTo({0, m_audio->durationSeconds()}), textureStepSeconds);
    const std::vector<TextureCues> cues = cuesIn(*m_audio, *m_track, frames, m_leastNoiseDb, progress);
    const std::vector<Texture> textures = lastingTexturesOf(cues);

    SpanTexture found;
    std::vector<double> distancesHz;
    for (int index = 0; index < std::ssize(cues); ++index) {
        const TimeSpan part =
            spanOfTextureFrames(frames.first + index, frames.first + index + 1).clampedTo(span);
        if (part.isEmpty() || textures[index] == Texture::None)
            continue;
        if (textures[index] == Texture::Clear || textures[index] == Texture::Unjudged) {
            (textures[index] == Texture::Clear ? found.sums.clearSeconds : found.sums.unjudgedSeconds) +=
                part.lengthSeconds();
            continue;
        }
        const Roughness roughness =
            textures[index] == Texture::Noise ? Roughness::Noise : Roughness::Subharmonics;
        (roughness == Roughness::Noise ? found.sums.noiseSeconds : found.sums.subharmonicSeconds) +=
            part.lengthSeconds();
        if (index > 0 && textures[index - 1] == textures[index] && !found.rough.empty())
            found.rough.back().span.endSeconds = part.endSeconds;
        else
            found.rough.push_back({part, roughness});
        if (roughness == Roughness::Subharmonics && textureOf(cues[index]) == Texture::Subharmonics) {
            distancesHz.push_back(cues[index].f0Hz / cues[index].divisor);
            if (cues[index].divisor == 2)
                found.doubled.push_back(part);
        }
    }
    found.sums.subharmonicHz = distancesHz.empty() ? 0 : median(distancesHz);
    return found;
}

std::vector<TimeSpan> TextureFinder::noiseIn(TimeSpan span, Progress& progress) const
{
    std::vector<TimeSpan> spans;
    for (const Stretch<Roughness>& stretch : textureIn(span, progress).rough) {
        if (stretch.value == Roughness::Noise)
            spans.push_back(stretch.span);
    }
    return spans;
}

} // namespace fushi
