#pragma once

#include "core/formats/content/file_content.h"
#include "core/project/take.h"

namespace fushi {

/// Which of a file's parts go into a take.
struct ImportChoice {
    std::optional<int> notePart{};
    std::optional<int> pitchPart{};
    std::vector<int> tiers;
    bool takesStudyPart = true;
    bool fitsScore = false; ///< to the recording's time and key

    /// The likeliest notes, the first pitch and all tiers. A written score is fitted.
    static ImportChoice usualFor(const FileContent& content);
};

/// The part as one voice, with its bars if it is a written score, in the place of the take's notes.
void importNotes(Take& take, const NotePart& part);

/// Notes, pitch and a study's part replace the take's, and tiers are added to it.
void importInto(Take& take, const FileContent& content, const ImportChoice& choice);

} // namespace fushi
