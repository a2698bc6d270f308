#include "core/formats/imports.h"

#include "core/formats/annotation_files.h"
#include "core/project/study.h"

#include <numeric>

namespace fushi {

ImportChoice ImportChoice::usualFor(const FileContent& content)
{
    ImportChoice choice{.tiers = std::vector<int>(content.tiers.size()),
                        .fitsScore = !content.areNotesPerformed};
    if (!content.noteParts.empty())
        choice.notePart = likeliestNotePart(content);
    if (!content.pitchParts.empty())
        choice.pitchPart = 0;
    std::iota(choice.tiers.begin(), choice.tiers.end(), 0);
    return choice;
}

void importNotes(Take& take, const NotePart& part)
{
    take.score = scoreOf(part);
    take.notation.adopt(part.frame);
    forgetNotesInStudies(take, wholeTake);
}

void importInto(Take& take, const FileContent& content, const ImportChoice& choice)
{
    if (choice.pitchPart) {
        take.replaceTrack(trackOf(content.pitchParts[*choice.pitchPart].curve, take.analysedTrack()));
        take.corrections = {};
    }
    if (choice.notePart)
        importNotes(take, content.noteParts[*choice.notePart]);
    if (content.studyPart && choice.takesStudyPart)
        content.studyPart->format->copy(content.studyPart->take, take);
    for (const int tier : choice.tiers)
        take.tiers.push_back(content.tiers[tier]);
}

} // namespace fushi
