#pragma once

#include "core/formats/annotation_files.h"
#include "core/formats/content/reading.h"
#include "core/formats/phones/phone_files.h"

namespace fushi::test {

/// Empty if the file is read as something else.
inline Score scoreIn(const QString& path)
{
    const FileContent content = readContent(path);
    return content.noteParts.empty() ? Score() : scoreOf(content.noteParts.front());
}

/// What a reader of one kind of table makes of the file.
template <typename Read, typename... More>
auto readWith(Read&& read, const QString& path, const More&... more)
{
    Reading reading(path);
    return read(reading, more...);
}

inline std::vector<TimedPhone> phonesIn(const QString& path)
{
    return timedPhonesIn(readContent(path).tiers, path);
}

inline PitchCurve pitchIn(const QString& path)
{
    return readContent(path).pitchParts.at(0).curve;
}

} // namespace fushi::test
