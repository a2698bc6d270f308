#include "core/studies/chorus/chorus_study.h"

#include "core/files/json_node.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/chorus_example.h"
#include "core/studies/chorus/chorus_json.h"
#include "core/studies/chorus/chorus_sound.h"
#include "core/studies/chorus/maths/chorus.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace fushi {
namespace {

struct ChorusResult {
    Q_DECLARE_TR_FUNCTIONS(ChorusResult)
};

// Format 1 had the singer and the group only here, and programs that read them there still can.
void writeChorus(const Take& take, const QDir& /*folder*/, QJsonObject& object)
{
    QJsonObject part = toJson(take.study<ChorusPart>());
    for (const char* key : {Take::singer, Take::group})
        part.insert(key, take.column(key));
    object.insert("chorus", part);
}

void readChorus(const JsonNode& node, const QDir& /*folder*/, Take& take)
{
    take.study<ChorusPart>() = chorusPartFrom(node["chorus"]);
    for (const char* key : {Take::singer, Take::group}) {
        if (node["chorus"].exists() && take.column(key).isEmpty())
            take.setColumn(key, node["chorus"][key].text());
    }
}

/// A project has one guide, and those who sang to another have no part in its chorus.
void joinChorus(Take& take, const Project& project, const std::function<TakeId(TakeId)>& newIds)
{
    const Shared<Take> guide = guideOf(project);
    if (guide && (take.study<ChorusPart>().role == ChorusRole::Guide || newIds(guide->id) != guide->id))
        take.study<ChorusPart>().role = ChorusRole::None;
}

StoredResult storedSpringFit(const Take& take)
{
    const ChorusPart& part = take.study<ChorusPart>();
    return part.fit ? StoredResult{ChorusResult::tr("The chorus fit"),
                                   ChorusResult::tr("Fit again with M."),
                                   {{wholeTake, part.fitInputs}}}
                    : StoredResult();
}

void assumeSpringFitInputs(const Project& project, Take& take)
{
    if (take.study<ChorusPart>().fit)
        take.study<ChorusPart>().fitInputs = inputsOfSpringFit(take, project, {take}, allSharedTime);
}

} // namespace

Study chorusStudy()
{
    return {.name = chorusStudyName,
            .writeTake = writeChorus,
            .readTake = readChorus,
            .storedResult = storedSpringFit,
            .assumeInputs = assumeSpringFitInputs,
            .inputKinds = {&placementInput, &soloTakesInput},
            .examples = chorusExamples,
            .sound = &chorusSound,
            .joinProject = joinChorus};
}

} // namespace fushi
