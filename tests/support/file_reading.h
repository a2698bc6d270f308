#pragma once

#include "core/formats/annotation_files.h"

namespace fushi::test {

/// Empty if the file is read as something else.
inline Score scoreIn(const QString& path)
{
    const FileContent content = readContent(path);
    return content.noteParts.empty() ? Score() : scoreOf(content.noteParts.front());
}

inline PitchCurve pitchIn(const QString& path)
{
    return readContent(path).pitchParts.at(0).curve;
}

} // namespace fushi::test
