#include "core/studies/listening/listening_json.h"

#include "core/studies/listening/listening_names.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace fushi {

QString plainFileNameFrom(const JsonNode& node)
{
    static const QRegularExpression plain(R"(\A[0-9A-Za-z][0-9A-Za-z._-]{0,99}\z)");
    if (!plain.match(node.text()).hasMatch())
        throw node.error(JsonNode::tr("should be a plain file name"));
    return node.text();
}

QJsonObject toJson(const ListeningTest& test)
{
    QJsonArray stimuli;
    for (const Stimulus& stimulus : test.stimuli)
        stimuli.append(QJsonObject{{"item", stimulus.item},
                                   {"label", stimulus.label},
                                   {"file", stimulus.file},
                                   {"duration_s", stimulus.seconds},
                                   {"peak", stimulus.peak}});
    return {{"id", test.id},
            {"name", test.name},
            {"design", nameAmong(designNames, test.design)},
            {"question", test.question},
            {"scale", QJsonArray::fromStringList(test.scale)},
            {"stimuli", stimuli},
            {"repeats", test.repeats},
            {"practice_trials", test.practiceTrials},
            {"replays", test.replays},
            {"seed", test.seed}};
}

ListeningTest listeningTestFrom(const JsonNode& node, const QString& folder)
{
    constexpr std::size_t mostStimuli = 2000;
    ListeningTest test{.id = node["id"].text(),
                       .folder = folder,
                       .name = node["name"].text(),
                       .design = node["design"].choice<Design>(designNames),
                       .question = node["question"].text(),
                       .repeats = node["repeats"].integer(ListeningTest::repeatLimits),
                       .practiceTrials = node["practice_trials"].integer(ListeningTest::practiceLimits),
                       .replays = node["replays"].integer(ListeningTest::replayLimits),
                       .seed = node["seed"].integer({0, 1e9})};
    for (const JsonNode& label : node["scale"].elements())
        test.scale << label.text();
    for (const JsonNode& element : node["stimuli"].elements()) {
        if (test.stimuli.size() == mostStimuli)
            throw node["stimuli"].error(JsonNode::tr("should hold at most %1 values").arg(mostStimuli));
        test.put({element["item"].text(), element["label"].text(), plainFileNameFrom(element["file"]),
                  element["duration_s"].number(limits::seconds), element["peak"].number({0, 1e6})});
    }
    return test;
}

} // namespace fushi
