#include "core/files/sound/decoded_copy.h"

#include "core/files/file_error.h"
#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"

#include <QCoreApplication>

namespace fushi {

DecodedCopy::DecodedCopy(QString sourcePath, QFileDevice& device, int sampleRate, int channelCount,
                         Progress& progress)
    : m_sourcePath(std::move(sourcePath)),
      m_device(device),
      m_progress(progress),
      m_info{0, sampleRate, channelCount, SF_FORMAT_AU | SF_FORMAT_FLOAT, 0, 0},
      m_sound(openSoundFile(device, SFM_WRITE, m_info))
{
    if (!m_sound)
        fail();
}

bool DecodedCopy::isFull() const
{
    return seconds() > limits::seconds.most + 1;
}

void DecodedCopy::append(std::span<const float> interleaved)
{
    const sf_count_t count = isFull() ? 0 : std::ssize(interleaved) / m_info.channels;
    if (count > 0 && sf_writef_float(m_sound.get(), interleaved.data(), count) != count)
        fail();
    m_frameCount += count;
    m_progress.advance(0);
}

void DecodedCopy::appendSilence(sf_count_t frameCount)
{
    constexpr sf_count_t blockFrames = 16384;
    const std::vector<float> zeros(blockFrames * m_info.channels);
    for (; frameCount > 0 && !isFull(); frameCount -= blockFrames)
        append(std::span(zeros).first(std::min(frameCount, blockFrames) * m_info.channels));
}

void DecodedCopy::finish()
{
    m_sound.reset();
    if (m_device.error() != QFileDevice::NoError || !m_device.flush())
        fail();
}

void DecodedCopy::fail() const
{
    throw FileError(m_sourcePath, QCoreApplication::translate(
                                      "AudioFile", "there is no room in the temporary folder to decode it."));
}

} // namespace fushi
