#include "core/studies/nagauta/nagauta_sound.h"

#include "core/studies/nagauta/maths/model_change.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_experiments.h"
#include "core/studies/nagauta/snapshots.h"

namespace fushi {
namespace {

ScoreModel nagautaScoreModel(const Take& take)
{
    const auto model = std::make_shared<const NagautaModel>(modelOf(take));
    return {[model](double seconds) { return model->f0HzAt(seconds); },
            [model](double seconds) { return model->powerDbAt(seconds); }};
}

Bend changeSinceFit(const Take& take)
{
    const Shared<FittedModel>& fitted = take.study<Nagauta>().fitted;
    const auto change =
        fitted ? std::make_shared<const ModelChange>(modelOf(take), fitted->score, fitted->settings)
               : std::make_shared<const ModelChange>(modelOf(take));
    return {[change](double seconds) { return change->centsAt(seconds); },
            [change](double seconds) { return change->dbAt(seconds); }};
}

/// Whether an edit has reshaped ornaments or retuned notes, as opposed to marking or fitting them.
bool reshapesSinging(const Take& before, const Take& after)
{
    if (!after.pitch || before.study<Nagauta>().fitted.get() != after.study<Nagauta>().fitted.get() ||
        before.score.size() != after.score.size())
        return false;
    for (int index = 0; index < after.score.size(); ++index) {
        const Note& was = before.score[index];
        const Note& is = after.score[index];
        if (&was != &is && (was.graces != is.graces || was.retunedCents != is.retunedCents))
            return true;
    }
    return before.study<Nagauta>().settings != after.study<Nagauta>().settings;
}

std::vector<Variant> snapshotVariants(const Shared<Take>& take)
{
    const SharedList<Snapshot>& snapshots = take->study<Nagauta>().snapshots;
    const std::optional<int> current = currentSnapshot(*take);
    std::vector<Variant> variants;
    variants.reserve(snapshots.size());
    for (int index = 0; index < snapshots.size(); ++index)
        variants.push_back({snapshots[index].name, index == current, [take, index] {
                                Take switched = *take;
                                switchToSnapshot(switched, index);
                                return switched;
                            }});
    return variants;
}

} // namespace

const StudySound nagautaSound{.scoreModel = nagautaScoreModel,
                              .editedBend = changeSinceFit,
                              .isMadeByEar = reshapesSinging,
                              .variants = snapshotVariants,
                              .experiments = nagautaExperiments};

} // namespace fushi
