#include "core/studies/nagauta/nagauta_study.h"

#include "core/music/sung_notes.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_corpus.h"
#include "core/studies/nagauta/nagauta_example.h"
#include "core/studies/nagauta/nagauta_json.h"
#include "core/studies/nagauta/nagauta_sound.h"
#include "core/studies/nagauta/nagauta_tables.h"
#include "core/studies/nagauta/take_fitting.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NagautaResult {
    Q_DECLARE_TR_FUNCTIONS(NagautaResult)
};

StoredResult storedFit(const Take& take)
{
    const Shared<FittedModel>& fitted = take.study<Nagauta>().fitted;
    return fitted ? StoredResult{NagautaResult::tr("The nagauta fit"),
                                 NagautaResult::tr(
                                     "Choose Nagauta ▸ Fit (F) again, or Fit Phrase for one phrase."),
                                 fitted->inputs}
                  : StoredResult();
}

std::optional<Score> fittedNotes(const Take& take)
{
    const Shared<FittedModel>& fitted = take.study<Nagauta>().fitted;
    return fitted ? std::optional(fitted->score) : std::nullopt;
}

void assumeFitInputs(const Project& /*project*/, Take& take)
{
    Nagauta& nagauta = take.study<Nagauta>();
    nagauta.plainTake = nagauta.alignedPlain ? takeElsewhere : noTake;
    const auto assume = [&](Shared<FittedModel>& fitted) {
        if (fitted)
            fitted = FittedModel{fitted->score, fitted->settings,
                                 inputsOfFit(asSung(fitted->score), take, nullptr)};
    };
    assume(nagauta.fitted);
    for (int index = 0; index < nagauta.snapshots.size(); ++index)
        nagauta.snapshots.change(index, [&](Snapshot& snapshot) { assume(snapshot.fitted); });
}

} // namespace

Study nagautaStudy()
{
    return {.name = Nagauta::name,
            .writeTake = writeNagauta,
            .readTake = readNagauta,
            .scoreAsRecorded = fittedNotes,
            .forgetNotes = forgetFit,
            .storedResult = storedFit,
            .assumeInputs = assumeFitInputs,
            .inputKinds = {&plainChoiceInput},
            .examples = nagautaExamples,
            .sound = &nagautaSound,
            .batchWork = &nagautaFitting,
            .ornamentTable = [](const Takes& takes) { return commandTable(reported(takes)); },
            .style = styleValuesOf,
            .joinProject =
                [](Take& take, const Project&, const std::function<TakeId(TakeId)>& newIds) {
                    take.study<Nagauta>().plainTake = newIds(take.study<Nagauta>().plainTake);
                }};
}

} // namespace fushi
