#include "core/studies/chorus/chorus_study.h"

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
    return {
        .name = chorusStudyName,
        .writeTake = [](const Take& take, const QDir&,
                        QJsonObject& object) { object.insert("chorus", toJson(take.study<ChorusPart>())); },
        .readTake = [](const JsonNode& node, const QDir&,
                       Take& take) { take.study<ChorusPart>() = chorusPartFrom(node["chorus"]); },
        .storedResult = storedSpringFit,
        .assumeInputs = assumeSpringFitInputs,
        .inputKinds = {&placementInput},
        .examples = chorusExamples,
        .sound = &chorusSound};
}

} // namespace fushi
