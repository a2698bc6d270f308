#pragma once

#include "app/cli/study_commands.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi::cli {

Command nohTranscribeCommand();
Command nohFigureCommand();
Command nohCompareCommand();

/// That of --phrase, or the first. Throws FileError.
IndexRange chosenPhrase(const NohPhones& phones, const QString& input, const Arguments& arguments);

inline StudyCommands nohCommands()
{
    return {{nohTranscribeCommand(), nohFigureCommand(), nohCompareCommand()}};
}

} // namespace fushi::cli
