#pragma once

#include <QFileDevice>

#include <sndfile.h>

#include <memory>

namespace fushi {

struct CloseSoundFile {
    void operator()(SNDFILE* file) const { sf_close(file); }
};

using SoundFile = std::unique_ptr<SNDFILE, CloseSoundFile>;

/// libsndfile on top of an open Qt file, which knows every system's file names. Null on failure.
SoundFile openSoundFile(QFileDevice& device, int mode, SF_INFO& info);

} // namespace fushi
