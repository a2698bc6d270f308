#include "core/studies/shout/shout_study.h"

#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_example.h"
#include "core/studies/shout/shout_json.h"
#include "core/studies/shout/shout_sound.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace fushi {
namespace {

struct ShoutResult {
    Q_DECLARE_TR_FUNCTIONS(ShoutResult)
};

StoredResult storedShoutAnalysis(const Take& take)
{
    StoredResult result{ShoutResult::tr("The shout analysis"), ShoutResult::tr("Analyse again with X.")};
    for (const auto& [span, passage] : take.study<Shout>().passages)
        result.inputs.push_back({span, passage->inputs});
    return result;
}

void assumeShoutInputs(const Project& /*project*/, Take& take)
{
    Shout& shout = take.study<Shout>();
    if (std::ranges::any_of(shout.passages, [](const auto& passage) {
            return passage.value->plainSource == PlainSource::OtherTake;
        }))
        shout.plainTake = takeElsewhere;
    noteInputs(shout.passages, take, nullptr);
}

} // namespace

Study shoutStudy()
{
    return {.name = shoutStudyName,
            .writeTake = [](const Take& take, const QDir&,
                            QJsonObject& object) { object.insert("shout", toJson(take.study<Shout>())); },
            .readTake = [](const JsonNode& node, const QDir&,
                           Take& take) { take.study<Shout>() = shoutFrom(node["shout"]); },
            .storedResult = storedShoutAnalysis,
            .assumeInputs = assumeShoutInputs,
            .inputKinds = {&plainSingingInput},
            .examples = shoutExamples,
            .sound = &shoutSound,
            .joinProject =
                [](Take& take, const Project&, const std::function<TakeId(TakeId)>& newIds) {
                    take.study<Shout>().plainTake = newIds(take.study<Shout>().plainTake);
                }};
}

} // namespace fushi
