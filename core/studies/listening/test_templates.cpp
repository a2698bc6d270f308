#include "core/studies/listening/test_templates.h"

#include "core/studies/listening/listening_names.h"
#include "core/studies/listening/test_folder.h"

#include <algorithm>

namespace fushi {

void fillFromPlan(ListeningTest& test, const ExperimentPlan& plan, Progress& progress)
{
    test.name = plan.name;
    test.design =
        static_cast<Design>(QStringList(designNames.begin(), designNames.end()).indexOf(plan.design));
    test.question = plan.question;
    test.scale = plan.scale;
    test.repeats = plan.repeats;
    test.practiceTrials = plan.practiceTrials;
    for (const auto& [item, label, audio] : plan.stimuli)
        test.put(keepSound(test.folder, item, label, *audio, progress));
}

} // namespace fushi
