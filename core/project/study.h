#pragma once

#include "core/project/examples.h"
#include "core/project/input_kinds.h"

#include <functional>
#include <vector>

class QDir;
class QJsonObject;

namespace fushi {

class JsonNode;
struct BatchWork;   // corpus_parts.h
struct ResultTable; // reports/result_table.h
struct StyleValue;  // corpus_parts.h
struct StudyFormat; // formats/content/study_format.h
struct StudySound;  // playback/study_sound.h

/// How a study joins the core. Shared code knows the studies only through this. Any function may be missing.
struct Study {
    const char* name; ///< of its folders, and of its page in the manual

    // Its keys in a take's JSON object and in the project's. Paths are written relative to `folder`.
    void (*writeTake)(const Take& take, const QDir& folder, QJsonObject& object) = nullptr;
    void (*readTake)(const JsonNode& node, const QDir& folder, Take& take) = nullptr;
    void (*writeProject)(const Project& project, const QDir& folder, QJsonObject& object) = nullptr;
    void (*readProject)(const JsonNode& node, const QDir& folder, Project& project) = nullptr;

    /// Labels of its own, for `compare`.
    std::vector<Tier> (*tiers)(const Take& take) = nullptr;
    /// The notes with the ornaments that it found in the recording, without the user's experiments.
    std::optional<Score> (*scoreAsRecorded)(const Take& take) = nullptr;
    /// Drops what rested on the notes in the span, which have been replaced.
    void (*forgetNotes)(Take& take, TimeSpan span) = nullptr;
    /// The result that it stores in the take, so that Fushi can tell when that is out of date.
    StoredResult (*storedResult)(const Take& take) = nullptr;
    /// Gives a result of format 1, which kept no inputs, the inputs that it would have now.
    void (*assumeInputs)(const Project& project, Take& take) = nullptr;
    /// Beyond those of input_kinds.h.
    std::vector<const InputKind*> inputKinds{};

    std::vector<ExampleMaker> (*examples)() = nullptr;
    const StudySound* sound = nullptr;
    const StudyFormat* format = nullptr;

    // For work on many takes at once.
    const BatchWork* batchWork = nullptr;
    /// With a place for each row.
    ResultTable (*ornamentTable)(const Takes& takes) = nullptr;
    /// Empty for a take whose style is not known.
    std::vector<StyleValue> (*style)(const Shared<Take>& take) = nullptr;
    /// Prepares a take that is about to join the project. `newIds` gives the ids that the takes which it
    /// names have there.
    void (*joinProject)(Take& take, const Project& project,
                        const std::function<TakeId(TakeId)>& newIds) = nullptr;
    /// Replaces the path of each file or folder that it names. `kind` is a name for a folder of such files.
    void (*moveFiles)(Project& project,
                      const std::function<QString(const QString& path, const QString& kind)>& moved) =
        nullptr;
    /// What she should know before she sends those files to somebody; empty if nothing.
    QString (*remarkOnSharing)(const Project& project) = nullptr;
};

/// The list is in studies/all_studies.cpp.
const std::vector<Study>& allStudies();

/// That member of each study that has it, in the studies' order.
template <typename Pointer>
std::vector<Pointer> ofStudies(Pointer Study::*member)
{
    std::vector<Pointer> found;
    for (const Study& study : allStudies()) {
        if (study.*member != nullptr)
            found.push_back(study.*member);
    }
    return found;
}

/// With the ornaments as they were sung, and not as she has tried them by ear.
inline Score scoreAsRecordedOf(const Take& take)
{
    for (const auto asRecorded : ofStudies(&Study::scoreAsRecorded)) {
        if (std::optional<Score> score = asRecorded(take))
            return std::move(*score);
    }
    return take.score;
}

/// To be called whenever the notes in the span are replaced, and not merely edited.
inline void forgetNotesInStudies(Take& take, TimeSpan span)
{
    for (const auto forget : ofStudies(&Study::forgetNotes))
        forget(take, span);
}

} // namespace fushi
