#include "core/studies/corpus/corpus_study.h"

#include "core/files/json_values.h"
#include "core/project/score_json.h"
#include "core/studies/corpus/corpus.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

void writeSecond(const Take& take, const QDir& /*folder*/, QJsonObject& object)
{
    if (const SecondAnnotation& second = take.study<SecondAnnotation>(); !second.isEmpty())
        object.insert("second_annotation", QJsonObject{{"name", second.name},
                                                       {"notes", toJson(second.score)},
                                                       {"tiers", toJson(second.tiers)}});
}

void readSecond(const JsonNode& node, const QDir& /*folder*/, Take& take)
{
    if (const JsonNode second = node["second_annotation"]; second.exists())
        take.study<SecondAnnotation>() = {second["name"].text(), scoreFrom(second["notes"]),
                                          tiersFrom(second["tiers"])};
}

void writeOverlay(const Project& project, const QDir& /*folder*/, QJsonObject& root)
{
    QJsonArray members;
    for (const Overlay::Member& member : project.study<Overlay>().members.toVector()) {
        QJsonArray times;
        for (const TimePair pair : member.match.times)
            times.append(QJsonObject{{"reference_s", pair.referenceSeconds}, {"own_s", pair.ownSeconds}});
        members.append(QJsonObject{{"take", member.take},
                                   {"shift_cents", member.match.shiftCents},
                                   {"distance_cents", member.match.distanceCents},
                                   {"times", times}});
    }
    if (!members.isEmpty())
        root.insert("overlay", members);
}

void readOverlay(const JsonNode& root, const QDir& /*folder*/, Project& project)
{
    constexpr Limits anyCents{-20000, 20000};
    std::vector<Overlay::Member> members;
    for (const JsonNode& node : root["overlay"].elements()) {
        PassageMatch match{{}, node["shift_cents"].number(anyCents), node["distance_cents"].number(anyCents)};
        for (const JsonNode& element : node["times"].elements()) {
            const TimePair pair{element["reference_s"].number(limits::seconds),
                                element["own_s"].number(limits::seconds)};
            if (!match.times.empty() && (pair.referenceSeconds <= match.times.back().referenceSeconds ||
                                         pair.ownSeconds <= match.times.back().ownSeconds))
                throw element.error(JsonNode::tr("should come after the one before it"));
            match.times.push_back(pair);
        }
        if (match.times.size() < 2)
            throw node["times"].error(Corpus::tr("should hold two times or more"));
        members.push_back({takeIdFrom(node["take"]), std::move(match)});
    }
    project.study<Overlay>().members = SharedList(std::move(members));
}

} // namespace

std::vector<Overlay::Member> Overlay::membersIn(const Project& project) const
{
    std::vector<Member> found = members.toVector();
    std::erase_if(found, [&](const Member& member) { return !project.find(member.take); });
    return found;
}

Study corpusStudy()
{
    return {.name = corpusStudyName,
            .writeTake = writeSecond,
            .readTake = readSecond,
            .writeProject = writeOverlay,
            .readProject = readOverlay};
}

} // namespace fushi
