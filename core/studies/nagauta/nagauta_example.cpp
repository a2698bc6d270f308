#include "core/studies/nagauta/nagauta_example.h"

#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/take_fitting.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct NagautaExample {
    Q_DECLARE_TR_FUNCTIONS(NagautaExample)
};

constexpr int exampleHon = 8; // E
constexpr double ornamentedNoteSeconds = 1.1;

NagautaSettings exampleSettings()
{
    NagautaSettings settings;
    settings.vibratoExtentCents = 50; // narrower than the paper's, so that the graces stand out
    return settings;
}

Take syntheticTake(const QString& path, const NagautaModel& model, Progress& progress)
{
    OpenTake open = trackedTake(path, singSynthetically(model), progress);
    open.take.score = model.score();
    open.take.study<Nagauta>().settings = model.settings();
    open.take.display.hon = exampleHon;
    return std::move(open.take);
}

/// Type 0 comes with its commands. The paper's three types are there to be fitted, and are sung plain at
/// another tempo.
Project ornamentedAndPlain(const QString& name, int type, const QDir& folder, Progress& progress)
{
    const Score plainScore = type == 0 ? examplePhrase() : exampleOfType(type, 1.25);
    const Score bareScore = type == 0 ? plainScore : exampleOfType(type, ornamentedNoteSeconds);
    Score ornamentedScore = type == 0 ? bareScore : withVariedGraces(bareScore);
    addDefaultGraces(ornamentedScore, {0, bareScore.endSeconds()});
    const NagautaSettings settings = exampleSettings();

    Take ornamented = syntheticTake(folder.filePath(name + "-synthetic-ornamented.flac"),
                                    {ornamentedScore, settings}, progress);
    ornamented.id = 1;
    ornamented.name = NagautaExample::tr("Ornamented (synthetic)");
    if (type == 0)
        ornamented.study<Nagauta>().fitted =
            FittedModel{ornamentedScore, settings, inputsOfFit(ornamentedScore, ornamented, nullptr)};
    else
        ornamented.score = bareScore;
    Take plain =
        syntheticTake(folder.filePath(name + "-synthetic-plain.flac"), {plainScore, settings}, progress);
    plain.id = 2;
    plain.name = NagautaExample::tr("Plain (synthetic)");
    return {{std::move(ornamented), std::move(plain)}};
}

/// For the tutorial. It has only its pitch, as a recording that has just been opened has.
Project accompaniedByString(const QDir& folder, Progress& progress)
{
    const Score score = withVariedGraces(exampleOfType(1, ornamentedNoteSeconds));
    const AudioPointer sound = withPluckedString(*singSynthetically({score, exampleSettings()}), score);
    Take take = trackedTake(folder.filePath("nagauta-string-synthetic.flac"), sound, progress).take;
    take.id = 1;
    take.name = NagautaExample::tr("With a string (synthetic)");
    take.display.hon = exampleHon;
    return {{std::move(take)}};
}

} // namespace

std::vector<ExampleMaker> nagautaExamples()
{
    const QStringList titles{
        NagautaExample::tr("Nagauta Phrase"), NagautaExample::tr("Nagauta Type 1: Steps"),
        NagautaExample::tr("Nagauta Type 2: Leaps"), NagautaExample::tr("Nagauta Type 3: Repeats")};
    std::vector<ExampleMaker> examples;
    for (int type = 0; type < titles.size(); ++type) {
        const QString name = type == 0 ? "nagauta" : "nagauta-" + QString::number(type);
        examples.push_back({name, titles[type],
                            type == 0 ? NagautaExample::tr("Try the nagauta example") : QString(),
                            std::bind_front(ornamentedAndPlain, name, type)});
    }
    examples.push_back(
        {"nagauta-string", NagautaExample::tr("Nagauta with a Plucked String"), {}, accompaniedByString});
    return examples;
}

} // namespace fushi
