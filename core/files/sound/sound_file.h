#pragma once

#include <QFileDevice>

#include <sndfile.h>

#include <memory>
#include <optional>

namespace fushi {

/// The bytes of an open file from `start` on.
struct FilePart {
    QFileDevice* device;
    qint64 start = 0;
    std::optional<qint64> end{};
};

struct CloseSoundFile {
    std::shared_ptr<FilePart> part; ///< which libsndfile uses until then

    void operator()(SNDFILE* file) const { sf_close(file); }
};

using SoundFile = std::unique_ptr<SNDFILE, CloseSoundFile>;

/// libsndfile on top of an open Qt file, which knows every system's file names. Null on failure.
SoundFile openSoundFile(const FilePart& part, int mode, SF_INFO& info);
inline SoundFile openSoundFile(QFileDevice& device, int mode, SF_INFO& info)
{
    return openSoundFile(FilePart{&device}, mode, info);
}

} // namespace fushi
