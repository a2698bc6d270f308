#include "core/formats/content/unpacking.h"

#include "core/files/file_io.h"

#include <QScopeGuard>

#include <bzlib.h>
#include <zip.h>

namespace fushi {
namespace {

constexpr int unpackingBlockBytes = 1 << 16;

void appendUnpacked(const Reading& reading, QByteArray& unpacked, QByteArrayView block, qint64 mostBytes)
{
    if (unpacked.size() + block.size() > mostBytes)
        throw reading.error(Reading::tr("it unpacks to more than %1 MB, the limit for this kind of file.")
                                .arg(mostBytes / megabyte));
    unpacked += block;
}

FileError damagedArchive(const Reading& reading)
{
    return reading.error(Reading::tr("its compressed data is cut short or damaged."));
}

} // namespace

QByteArray unpackBzip2(const Reading& reading, qint64 mostBytes)
{
    QByteArray unpacked;
    QByteArray block(unpackingBlockBytes, Qt::Uninitialized);
    for (QByteArrayView rest = reading.bytes(); rest.startsWith("BZh");) {
        bz_stream stream{};
        if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK)
            throw std::bad_alloc();
        const QScopeGuard ending([&] { BZ2_bzDecompressEnd(&stream); });
        stream.next_in = const_cast<char*>(rest.data()); // the library only reads it
        stream.avail_in = static_cast<unsigned>(rest.size());
        for (int status = BZ_OK; status != BZ_STREAM_END;) {
            stream.next_out = block.data();
            stream.avail_out = unpackingBlockBytes;
            status = BZ2_bzDecompress(&stream);
            const bool isStarved = status == BZ_OK && stream.avail_in == 0 && stream.avail_out > 0;
            if (status < BZ_OK || isStarved)
                throw damagedArchive(reading);
            appendUnpacked(reading, unpacked, QByteArrayView(block).chopped(stream.avail_out), mostBytes);
        }
        rest = rest.last(stream.avail_in);
    }
    return unpacked;
}

std::optional<QByteArray> unpackZipMember(const Reading& reading, const QString& name, qint64 mostBytes)
{
    zip_source_t* const source =
        zip_source_buffer_create(reading.bytes().constData(), reading.bytes().size(), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(source, ZIP_RDONLY, nullptr), zip_discard);
    if (!archive) {
        zip_source_free(source); // only an open archive owns it
        throw damagedArchive(reading);
    }
    const zip_int64_t index = zip_name_locate(archive.get(), name.toUtf8().constData(), 0);
    if (index < 0)
        return std::nullopt;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> member(zip_fopen_index(archive.get(), index, 0),
                                                                    zip_fclose);
    QByteArray unpacked;
    QByteArray block(unpackingBlockBytes, Qt::Uninitialized);
    while (true) {
        const zip_int64_t count = member ? zip_fread(member.get(), block.data(), block.size()) : -1;
        if (count < 0)
            throw damagedArchive(reading);
        if (count == 0)
            return unpacked;
        appendUnpacked(reading, unpacked, QByteArrayView(block).first(count), mostBytes);
    }
}

} // namespace fushi
