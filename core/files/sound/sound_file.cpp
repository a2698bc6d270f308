#include "core/files/sound/sound_file.h"

#include <mutex>

namespace fushi {
namespace {

QFileDevice& deviceOf(void* userData)
{
    return *static_cast<QFileDevice*>(userData);
}

} // namespace

SoundFile openSoundFile(QFileDevice& device, int mode, SF_INFO& info)
{
    static SF_VIRTUAL_IO calls{
        .get_filelen = [](void* file) -> sf_count_t { return deviceOf(file).size(); },
        .seek = [](sf_count_t offset, int whence, void* file) -> sf_count_t {
            if (whence != SEEK_SET)
                offset += whence == SEEK_CUR ? deviceOf(file).pos() : deviceOf(file).size();
            return offset >= 0 && deviceOf(file).seek(offset) ? offset : -1;
        },
        .read = [](void* bytes, sf_count_t count, void* file) -> sf_count_t {
            return std::max<qint64>(deviceOf(file).read(static_cast<char*>(bytes), count), 0);
        },
        .write = [](const void* bytes, sf_count_t count, void* file) -> sf_count_t {
            return std::max<qint64>(deviceOf(file).write(static_cast<const char*>(bytes), count), 0);
        },
        .tell = [](void* file) -> sf_count_t { return deviceOf(file).pos(); },
    };
    // Opening writes to libsndfile's global error state.
    static std::mutex openingMutex;
    const std::scoped_lock lock(openingMutex);
    return SoundFile(sf_open_virtual(&calls, mode, &info, &device));
}

} // namespace fushi
