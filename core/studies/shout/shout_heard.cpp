#include "core/studies/shout/shout_heard.h"

#include "core/music/cents.h"
#include "core/playback/study_sound.h"
#include "core/signal/block_cache.h"
#include "core/signal/decibels.h"

namespace fushi {
namespace {

/// The analysis reads each sample many times, and must not have it synthesised as often.
class RememberedAudio final : public AudioSource {
public:
    explicit RememberedAudio(AudioPointer audio) : m_audio(std::move(audio)) {}

    int sampleRate() const override { return m_audio->sampleRate(); }
    SampleIndex length() const override { return m_audio->length(); }

private:
    static constexpr SampleIndex blockLength = 16384;

    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        while (!samples.empty()) {
            const SampleIndex number = first / blockLength;
            const auto block = m_blocks.at(static_cast<int>(number),
                                           [&] { return m_audio->read(number * blockLength, blockLength); });
            const SampleIndex count =
                std::min<SampleIndex>(std::ssize(samples), blockLength - first % blockLength);
            std::copy_n(block->begin() + first % blockLength, count, samples.begin());
            samples = samples.subspan(count);
            first += count;
        }
    }

    AudioPointer m_audio;
    BlockCache<std::vector<float>> m_blocks{512}; // 32 MB
};

Take withoutAids(Take take)
{
    take.hearing.speed = 1;
    take.hearing.addsTone = false;
    take.hearing.addsClicks = false;
    return take;
}

/// The version's pitch and power before any shout is changed. The recording is no song.
std::optional<Song> smoothSongOf(const Project& project, const Take& take, Version version)
{
    Take smooth = withoutAids(take);
    smooth.study<Shout>() = {};
    smooth.hearing.vocodesEdited = true;
    smooth.hearing.balance = 0;
    const Mix mix = heardMix({project, smooth, {}}, version, naturalSampleRate(nullptr));
    const Song* song = std::get_if<Song>(&mix.sounds.front());
    return song != nullptr ? std::optional(*song) : std::nullopt;
}

void addSong(Digest& digest, const Song& song, TimeSpan span)
{
    constexpr double stepSeconds = 0.01;
    VoiceFrame usual;
    usual.isVoiced = true;
    usual.meanSquare = 0.01F;
    const FrameRange frames = gridFramesWithin(span, stepSeconds);
    for (int frame = frames.first; frame < frames.end; ++frame) {
        // In whole cents and tenths of a dB, as the last digits differ between computers.
        const double seconds = frame * stepSeconds;
        if (const double hz = song.f0Hz(seconds); hz > 0)
            digest.add(frame)
                .add(std::round(hzToCents(hz)))
                .add(std::round(10 * powerToDb(std::pow(song.gain ? song.gain(seconds, usual) : 1, 2))));
    }
}

void addShoutAsSet(Digest& digest, const Shout& shout, TimeSpan span)
{
    const auto at = [&](TimeSpan place) -> Digest& {
        return digest.add(place.startSeconds).add(place.endSeconds);
    };
    for (const auto& [place, added] : stretchesIn(shout.added, span)) {
        for (const AddedShoutParameter& parameter : addedShoutParameters)
            at(place).add(added.*parameter.value);
    }
    for (const auto& [place, amounts] : stretchesIn(shout.amounts, span))
        at(place).add(amounts.q).add(amounts.f).add(amounts.e);
    for (const auto& [place, passage] : stretchesIn(shout.passages, span)) {
        at(place).add(passage->givenRateHz.value_or(passage->resonance ? passage->resonance->hz : 0));
        for (const float power : passage->plain ? passage->plain->bandPowers : std::vector<float>())
            digest.add(power);
    }
}

/// Other studies shape the sound too, and this one may not know them, so the pitch and power that result
/// stand for their data.
std::uint64_t heardDigestOf(const Project& project, const Take& take, const HeardShout& heard)
{
    const auto version = static_cast<Version>(heard.version);
    const TimeSpan span{heard.passages.front().span.startSeconds, heard.passages.back().span.endSeconds};
    const Shout& shout = take.study<Shout>();
    const Hearing& hearing = take.hearing;
    Digest digest;
    const auto addSinging = [&](const Take& singer, TimeSpan part) {
        for (const InputKind* kind : {&recordingInput, &pitchInput})
            digest.add(QString::number(kind->digestOf(project, singer, part).value()));
    };
    addSinging(take, span);
    if (const Shared<Take> plain = project.find(shout.plainTake))
        addSinging(*plain, wholeTake);
    digest.add(shout.plainTake).add(hearing.balance);
    if (const std::optional<Song> song = smoothSongOf(project, take, version)) {
        addSong(digest, *song, span);
        digest.add(static_cast<int>(hearing.voice))
            .add(static_cast<int>(hearing.power))
            .add(hearing.heldSpan.startSeconds)
            .add(hearing.heldSpan.endSeconds);
    }
    if (version == Version::Edited)
        addShoutAsSet(digest.add(hearing.vocodesEdited ? 1 : 0), shout, span);
    return digest.value();
}

} // namespace

bool isHeardAsRecorded(const Take& take, Version version)
{
    return version == Version::Recording && take.hearing.balance == 0;
}

OpenTake heardAsTake(const SoundSources& sources, Version version)
{
    const Take& take = *sources.take;
    SoundSources bare = sources;
    bare.take = withoutAids(take);
    const Mix mix = heardMix(bare, version, naturalSampleRate(sources.recordingOf(take)));
    const std::size_t ownCount = mix.sounds.size() - ensembleOf(sources.project, take).others.size();
    OpenTake heard;
    heard.audio.source = std::make_shared<RememberedAudio>(
        samplesOf(std::span(mix.sounds).first(ownCount), take.durationSeconds()));

    PitchTrack track = *take.correctedPitchOrNone();
    if (const std::optional<Song> song = smoothSongOf(sources.project, take, version)) {
        track.frames.resize(gridFramesWithin({0, take.durationSeconds()}, track.stepSeconds).end);
        for (int frame = 0; frame < track.frameCount(); ++frame)
            track.frames[frame].f0Hz = static_cast<float>(song->f0Hz(track.timeOf(frame)));
    }
    heard.take.pitch = std::move(track);
    return heard;
}

HeardShout analyseHeardShout(const SoundSources& sources, Version version, TimeSpan span, ShoutScope scope,
                             const OpenTake* plain, Progress& progress)
{
    const Take& take = *sources.take;
    const OpenTake recording{take, {sources.recordingOf(take)}};
    const bool isAgainstRecording = plain == nullptr && whyNoShoutAnalysis(recording).isEmpty();
    ShoutPassages passages = analyseShout(heardAsTake(sources, version), span, scope,
                                          isAgainstRecording ? &recording : plain, progress);
    for (auto& [place, stored] : passages) {
        ShoutPassage passage = *stored;
        passage.inputs.clear();
        if (isAgainstRecording && passage.plain)
            passage.plainSource = PlainSource::Recording;
        stored = std::move(passage);
    }
    HeardShout heard = isHeardShoutCurrent(sources.project, take, version)
                           ? take.study<Shout>().heard
                           : HeardShout{static_cast<int>(version)};
    putPassages(heard.passages, passages);
    if (heard.passages.empty())
        return {};
    heard.digest = heardDigestOf(sources.project, take, heard);
    return heard;
}

bool isHeardShoutCurrent(const Project& project, const Take& take, Version version)
{
    const HeardShout& heard = take.study<Shout>().heard;
    return !heard.passages.empty() && heard.version == static_cast<int>(version) &&
           heard.digest == heardDigestOf(project, take, heard);
}

} // namespace fushi
