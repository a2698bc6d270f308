#include "core/files/sound/growing_wav.h"

#include "core/files/file_error.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct GrowingWavText {
    Q_DECLARE_TR_FUNCTIONS(GrowingWavText)
};

FileError unwritable(const QFile& file)
{
    return {file.fileName(), GrowingWavText::tr("it cannot be written (%1).").arg(file.errorString())};
}

} // namespace

GrowingWav::GrowingWav(const QString& path, int sampleRate) : m_file(path)
{
    if (m_file.exists())
        throw FileError(path,
                        GrowingWavText::tr("it exists already, and a recording never replaces a file."));
    SF_INFO info{};
    info.samplerate = sampleRate;
    info.channels = 1;
    info.format = SF_FORMAT_WAV | SF_FORMAT_PCM_24;
    if (m_file.open(QIODevice::ReadWrite | QIODevice::NewOnly | QIODevice::Unbuffered))
        m_sound = openSoundFile(m_file, SFM_WRITE, info);
    if (!m_sound)
        throw unwritable(m_file);
    sf_command(m_sound.get(), SFC_SET_UPDATE_HEADER_AUTO, nullptr, SF_TRUE);
    sf_command(m_sound.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
}

GrowingWav::~GrowingWav()
{
    m_sound.reset();
    if (m_isEmpty)
        m_file.remove();
}

void GrowingWav::append(std::span<const float> samples)
{
    if (sf_write_float(m_sound.get(), samples.data(), std::ssize(samples)) != std::ssize(samples))
        throw unwritable(m_file);
    m_isEmpty = m_isEmpty && samples.empty();
}

} // namespace fushi
