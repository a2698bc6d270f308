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

QString textOrNothing(const JsonNode& node)
{
    return node.exists() ? node.text() : QString();
}

QStringList textsIn(const JsonNode& node)
{
    QStringList texts;
    for (const JsonNode& element : node.elements())
        texts << element.text();
    return texts;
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
    QJsonArray background;
    for (const auto& [question, choices] : test.background)
        background.append(
            QJsonObject{{"question", question}, {"choices", QJsonArray::fromStringList(choices)}});
    QJsonArray leftOut;
    for (auto entry = test.leftOut.begin(); entry != test.leftOut.end(); ++entry)
        leftOut.append(QJsonObject{{"run", entry.key()}, {"reason", entry.value()}});
    return {{"id", test.id},
            {"name", test.name},
            {"design", nameAmong(designNames, test.design)},
            {"question", test.question},
            {"scale", QJsonArray::fromStringList(test.scale)},
            {"stimuli", stimuli},
            {"repeats", test.repeats},
            {"practice_trials", test.practiceTrials},
            {"replays", test.replays},
            {"seed", test.seed},
            {"instructions", test.instructions},
            {"consent", test.consent},
            {"background", background},
            {"checks_volume", test.checksVolume},
            {"left_out", leftOut}};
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
    test.scale = textsIn(node["scale"]);
    test.instructions = textOrNothing(node["instructions"]);
    test.consent = textOrNothing(node["consent"]);
    test.checksVolume = node["checks_volume"].exists() && node["checks_volume"].boolean();
    for (const JsonNode& element : node["background"].elements())
        test.background.push_back({element["question"].text(), textsIn(element["choices"])});
    for (const JsonNode& element : node["left_out"].elements())
        test.leftOut[element["run"].text()] = element["reason"].text();
    for (const JsonNode& element : node["stimuli"].elements()) {
        if (test.stimuli.size() == mostStimuli)
            throw node["stimuli"].error(JsonNode::tr("should hold at most %1 values").arg(mostStimuli));
        test.put({element["item"].text(), element["label"].text(), plainFileNameFrom(element["file"]),
                  element["duration_s"].number(limits::seconds), element["peak"].number({0, 1e6})});
    }
    return test;
}

} // namespace fushi
