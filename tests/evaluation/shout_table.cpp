#include "tests/evaluation/test_bench.h"

#include <QJsonArray>

namespace fushi::test {
namespace {

/// What `shout analyze` calls the recordings of a set, and their phrases.
struct ShoutFindings {
    QHash<QString, int> kinds;
    int sureShouts = 0;
    int phraseCount = 0;
    int roughPhrases = 0;

    explicit ShoutFindings(const QStringList& paths)
    {
        for (const QString& path : paths) {
            const QJsonObject found = TestBench::json({"shout", "analyze", path});
            ++kinds[found["kind"].toString()];
            sureShouts += found["is_shout"].toBool() && !found["is_doubtful"].toBool() ? 1 : 0;
            for (const auto& phrase : found["phrases"].toArray()) {
                const QString kind = phrase.toObject().value("kind").toString();
                ++phraseCount;
                roughPhrases += kind == "modulation" || kind == "subharmonics" || kind == "noise" ? 1 : 0;
            }
        }
    }

    int shouts() const { return kinds["modulation"]; }
    int rough() const { return shouts() + kinds["subharmonics"] + kinds["noise"]; }

    QStringList cells() const
    {
        return {QString("%1 / %2").arg(sureShouts).arg(shouts() - sureShouts),
                QString::number(kinds["subharmonics"]),
                QString::number(kinds["noise"]),
                QString::number(kinds["clear"]),
                QString::number(kinds["unjudged"]),
                QString("%1 of %2").arg(roughPhrases).arg(phraseCount)};
    }
};

} // namespace

AccuracyTable recordedShoutTable(TestBench& bench)
{
    AccuracyTable table(
        "Recordings that are called a shout or rough",
        {"Modulation, sure / doubtful", "Subharmonics", "Noise", "Clear", "Not judged", "Phrases"});
    const auto addPlain = [&](const QString& name, const QStringList& paths, int mostCount) {
        const ShoutFindings found(paths);
        table.add(name.arg(paths.size()), {atMost(found.rough(), mostCount, 0)}, found.cells());
    };
    const auto addRough = [&](const QString& name, const QStringList& paths) {
        ShoutFindings found(paths);
        table.add(name.arg(paths.size()), {atLeast(found.rough(), static_cast<double>(paths.size()), 0)},
                  found.cells());
        return found;
    };

    const QStringList clear = bench.files("field", {"emvd*ClearVoice*"});
    QStringList screams = bench.files("field", {"emvd*"});
    screams.removeIf([&](const QString& path) { return clear.contains(path); });
    const ShoutFindings ofScreams = addRough("Extreme Metal Vocals: %1 screams and growls", screams);
    table.add("Those, called the paper's shout", {atMost(ofScreams.shouts(), 2, 0)});
    addPlain("Extreme Metal Vocals: %1 clear voices", clear, 0);

    const QStringList clean = bench.files("voices", {"*.flac"});
    addPlain("%1 clean clips", clean, 0);
    QStringList shouted;
    for (const QString& path : clean)
        shouted << bench.made({"shout", "add", path}, ".wav");
    const ShoutFindings ofShouted(shouted);
    table.add("Those after `shout add`, called the paper's shout",
              {atLeast(ofShouted.shouts(), static_cast<double>(clean.size()), 0)}, ofShouted.cells());
    addPlain("The %1 clips in a hall", bench.files("pitch/hall", {"*.flac"}), 1);
    addPlain("The %1 clips as an old record", bench.files("pitch/old-record", {"*.flac"}), 1);
    addPlain("The %1 clips with a band", bench.files("pitch/band-accompanied", {"*.flac"}), 2);
    addPlain("SSVD: %1 recordings of sight-singing", bench.files("notes/ssvd", {"*.flac"}), 3);
    addPlain("Ise-bushi and avaz: %1 recordings", bench.files("ornamented", {"*.flac", "*.mp3"}), 1);
    return table;
}

} // namespace fushi::test
