#include "core/files/sound/channel_mix.h"

#include "core/files/file_error.h"
#include "core/files/sound/audio_file.h"

#include <cmath>
#include <list>
#include <numeric>

namespace fushi {
namespace {

class MixedAudio final : public AudioSource {
public:
    MixedAudio(std::shared_ptr<const AudioFile> file, std::vector<float> weights)
        : m_file(std::move(file)), m_weights(std::move(weights))
    {
    }

    int sampleRate() const override { return m_file->sampleRate(); }
    SampleIndex length() const override { return m_file->length(); }

private:
    static constexpr SampleIndex blockLength = 8192;
    static constexpr std::size_t mostBlocks = 64;

    struct Block {
        SampleIndex first;
        std::vector<float> samples;
    };

    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        while (!samples.empty()) {
            const std::shared_ptr<const Block> block = blockFrom(first / blockLength * blockLength);
            const SampleIndex count =
                std::min<SampleIndex>(std::ssize(samples), block->first + std::ssize(block->samples) - first);
            std::copy_n(block->samples.begin() + (first - block->first), count, samples.begin());
            samples = samples.subspan(count);
            first += count;
        }
    }

    std::shared_ptr<const Block> blockFrom(SampleIndex first) const
    {
        {
            const std::scoped_lock lock(m_mutex);
            const auto kept = std::ranges::find(m_recent, first, &Block::first);
            if (kept != m_recent.end()) {
                m_recent.splice(m_recent.begin(), m_recent, kept);
                return *kept;
            }
        }
        const std::size_t count = std::min(blockLength, length() - first);
        std::vector<float> frames(count * m_weights.size());
        m_file->readFrames(first, frames);
        auto block = std::make_shared<Block>(Block{first, std::vector<float>(count)});
        for (std::size_t channel = 0; channel < m_weights.size(); ++channel) {
            for (std::size_t frame = 0; frame < count; ++frame)
                block->samples[frame] += m_weights[channel] * frames[frame * m_weights.size() + channel];
        }
        const std::scoped_lock lock(m_mutex);
        m_recent.push_front(block);
        if (m_recent.size() > mostBlocks)
            m_recent.pop_back();
        return block;
    }

    std::shared_ptr<const AudioFile> m_file;
    std::vector<float> m_weights;
    mutable std::mutex m_mutex;
    mutable std::list<std::shared_ptr<const Block>> m_recent; ///< the latest used first
};

/// Short stretches from all over the file, one vector for each channel.
std::vector<std::vector<float>> probeChannels(const AudioFile& file)
{
    constexpr SampleIndex mostProbes = 128;
    const SampleIndex probeLength = std::min<SampleIndex>(1024, file.length());
    const SampleIndex probeCount = std::min(mostProbes, file.length() / probeLength);
    std::vector<std::vector<float>> channels(file.channelCount());
    std::vector<float> frames(probeLength * file.channelCount());
    for (SampleIndex probe = 0; probe < probeCount; ++probe) {
        file.readFrames(file.length() * probe / probeCount, frames);
        for (std::size_t index = 0; index < frames.size(); ++index)
            channels[index % channels.size()].push_back(frames[index]);
    }
    return channels;
}

double covariance(const std::vector<float>& one, const std::vector<float>& other)
{
    const auto count = static_cast<double>(one.size());
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0) / count -
           std::accumulate(one.begin(), one.end(), 0.0) * std::accumulate(other.begin(), other.end(), 0.0) /
               (count * count);
}

std::vector<float> mixingWeights(const std::vector<std::vector<float>>& channels)
{
    constexpr double silentPowerShare = 1e-3;
    constexpr double invertedCorrelation = -0.3;
    std::vector<double> powers;
    powers.reserve(channels.size());
    for (const std::vector<float>& channel : channels)
        powers.push_back(std::max(covariance(channel, channel), 0.0));
    const auto loudest = std::ranges::max_element(powers) - powers.begin();

    std::vector<float> weights;
    float usedCount = 0;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        const bool isInverted = covariance(channels[channel], channels[loudest]) <
                                invertedCorrelation * std::sqrt(powers[channel] * powers[loudest]);
        weights.push_back(isInverted ? -1 : 1);
        // A channel that seems silent stays in the sum, in case it sounds between the probes.
        usedCount += powers[channel] >= silentPowerShare * powers[loudest] ? 1.0F : 0.0F;
    }
    for (float& weight : weights)
        weight /= usedCount;
    return weights;
}

} // namespace

MonoAudio mixChannels(const std::shared_ptr<const AudioFile>& file, int channel)
{
    if (channel < allChannels || channel > file->channelCount())
        throw FileError(file->path(), AudioFile::tr("it has no channel %1.").arg(channel));
    const std::vector<std::vector<float>> probes = probeChannels(*file);
    std::vector<float> weights(file->channelCount());
    if (channel == allChannels)
        weights = mixingWeights(probes);
    else
        weights[channel - 1] = 1;

    float peak = 0;
    for (std::size_t frame = 0; frame < probes.front().size(); ++frame) {
        float sample = 0;
        for (std::size_t index = 0; index < weights.size(); ++index)
            sample += weights[index] * probes[index][frame];
        peak = std::max(peak, std::abs(sample));
    }
    return {std::make_shared<MixedAudio>(file, std::move(weights)), peak, file->tracks(), file->remarks()};
}

} // namespace fushi
