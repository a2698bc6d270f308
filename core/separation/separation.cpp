#include "core/separation/separation.h"

#include "core/separation/voice_filter.h"
#include "core/signal/audio_edits.h"
#include "core/signal/block_cache.h"
#include "core/signal/parallel.h"

namespace fushi {
namespace {

class SeparatedVoice final : public AudioSource {
public:
    SeparatedVoice(AudioPointer recording, Shared<PitchTrack> track)
        : m_recording(std::move(recording)), m_track(std::move(track)), m_grid(m_recording->sampleRate())
    {
    }

    int sampleRate() const override { return m_recording->sampleRate(); }
    SampleIndex length() const override { return m_recording->length(); }

    bool isOf(const AudioPointer& recording, const Shared<PitchTrack>& track) const
    {
        return m_recording == recording && m_track == track;
    }

private:
    /// About 4 s: short enough to be made well within the time that the player renders ahead.
    static constexpr int blockFrames = 256;
    /// Block 0 starts with the first frame whose window reaches the recording.
    static constexpr int firstFrame = 1 - SeparationGrid::hopsPerWindow / 2;

    using Samples = std::vector<float>;

    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        const SampleIndex blockLength = SampleIndex{blockFrames} * m_grid.hop;
        const SampleIndex origin = SampleIndex{firstFrame} * m_grid.hop - m_grid.window / 2;
        const SampleIndex end = first + std::ssize(samples);
        const SampleIndex overlap = m_grid.window - m_grid.hop;
        const auto firstBlock = static_cast<int>((first - origin - overlap) / blockLength);
        const auto endBlock = static_cast<int>((end - 1 - origin) / blockLength) + 1;
        std::vector<std::shared_ptr<const Samples>> blocks(endBlock - firstBlock);
        const auto fetch = [&](int index) { blocks[index] = blockAt(firstBlock + index); };
        if (blocks.size() > 2) {
            forEachInParallel(endBlock - firstBlock, fetch);
        } else {
            // Threads that read side by side would all wait for one block, so the later ones make the next.
            for (int next = endBlock;
                 m_blocks.isBeingMade(next - 1) && origin + next * blockLength < length(); ++next) {
                if (!m_blocks.isBeingMade(next)) {
                    blockAt(next);
                    break;
                }
            }
            for (int index = 0; index < std::ssize(blocks); ++index)
                fetch(index);
        }

        std::ranges::fill(samples, 0.0F);
        for (int number = firstBlock; number < endBlock; ++number) {
            const Samples& block = *blocks[number - firstBlock];
            const SampleIndex start = origin + number * blockLength;
            for (SampleIndex at = std::max(first, start); at < std::min(end, start + std::ssize(block)); ++at)
                samples[at - first] += block[at - start];
        }
    }

    std::shared_ptr<const Samples> blockAt(int number) const
    {
        return m_blocks.at(number, [&] {
            const int first = firstFrame + number * blockFrames;
            return filterVoice(*m_recording, *m_track, {first, first + blockFrames});
        });
    }

    AudioPointer m_recording;
    Shared<PitchTrack> m_track;
    SeparationGrid m_grid;
    BlockCache<Samples> m_blocks{static_cast<std::size_t>(16 + 2 * coreCount())};
};

} // namespace

AudioPointer separatedVoice(const AudioPointer& recording, const Shared<PitchTrack>& track)
{
    static std::mutex mutex;
    static std::vector<std::weak_ptr<const SeparatedVoice>> alive;
    const std::scoped_lock lock(mutex);
    std::erase_if(alive, [](const auto& voice) { return voice.expired(); });
    for (const std::weak_ptr<const SeparatedVoice>& known : alive) {
        if (std::shared_ptr<const SeparatedVoice> voice = known.lock();
            voice && voice->isOf(recording, track))
            return voice;
    }
    auto voice = std::make_shared<const SeparatedVoice>(recording, track);
    alive.push_back(voice);
    return voice;
}

std::vector<TimeSpan> accompaniedSpansOf(const PitchTrack& track)
{
    std::vector<TimeSpan> spans;
    for (const FrameRange run : track.runsOf(Finding::Accompanied))
        spans.push_back({run.first == 0 ? -1 : track.timeOf(run.first),
                         track.timeOf(run.end) + (run.end == track.frameCount() ? 1 : 0)});
    return spans;
}

AudioPointer voiceIn(const AudioPointer& recording, const Shared<PitchTrack>& track)
{
    std::vector<TimeSpan> spans = recording && track ? accompaniedSpansOf(*track) : std::vector<TimeSpan>();
    return spans.empty()
               ? recording
               : spliced(recording, separatedVoice(recording, track), std::move(spans), Splice::InPhase);
}

} // namespace fushi
