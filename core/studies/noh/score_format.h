#pragma once

#include "core/files/table_writer.h"
#include "core/formats/content/study_format.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// A table of `syllable,phone,pitch,pitch2,pitch3`, and perhaps `mode` and `phrase`.
extern const StudyFormat nohScoreFormat;

/// Reads the file as such a table, whatever it starts with. Throws FileError.
Chant readNohScore(Reading& reading);
TableWriter nohScoreTable(const NohPhones& phones);

} // namespace fushi
