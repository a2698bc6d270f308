#include "core/files/sound/sound_file.h"

#include <mutex>

namespace fushi {
namespace {

FilePart& partOf(void* userData)
{
    return *static_cast<FilePart*>(userData);
}

sf_count_t lengthOfPart(void* userData)
{
    const FilePart& part = partOf(userData);
    return part.end.value_or(part.device->size()) - part.start;
}

sf_count_t placeInPart(void* userData)
{
    return partOf(userData).device->pos() - partOf(userData).start;
}

} // namespace

SoundFile openSoundFile(const FilePart& part, int mode, SF_INFO& info)
{
    static SF_VIRTUAL_IO calls{
        .get_filelen = lengthOfPart,
        .seek = [](sf_count_t offset, int whence, void* file) -> sf_count_t {
            const sf_count_t base =
                whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? placeInPart(file) : lengthOfPart(file));
            constexpr sf_count_t farthest = sf_count_t{1} << 60; // a damaged header may ask for anything
            return offset >= -base && offset < farthest &&
                           partOf(file).device->seek(partOf(file).start + base + offset)
                       ? base + offset
                       : -1;
        },
        .read = [](void* bytes, sf_count_t count, void* file) -> sf_count_t {
            return std::max<qint64>(partOf(file).device->read(static_cast<char*>(bytes), count), 0);
        },
        .write = [](const void* bytes, sf_count_t count, void* file) -> sf_count_t {
            return std::max<qint64>(partOf(file).device->write(static_cast<const char*>(bytes), count), 0);
        },
        .tell = placeInPart,
    };
    // Opening writes to libsndfile's global error state.
    static std::mutex openingMutex;
    const std::scoped_lock lock(openingMutex);
    CloseSoundFile closer{std::make_shared<FilePart>(part)};
    SNDFILE* const file = sf_open_virtual(&calls, mode, &info, closer.part.get());
    return {file, std::move(closer)};
}

} // namespace fushi
