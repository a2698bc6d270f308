#include "widgets/studies/nagauta/shown_model.h"

namespace fushi {
namespace {

struct ShownModel {
    Shared<Take> take;
    NagautaModel model{{}, {}};
};

} // namespace

const NagautaModel& modelOf(const Editor& editor)
{
    ShownModel& shown = editor.cache<ShownModel>();
    const Take& take = editor.take();
    if (shown.take.get() == &take)
        return shown.model;
    shown.take = editor.snapshot();
    if (shown.model.writtenScore() != take.score || shown.model.settings() != take.study<Nagauta>().settings)
        shown.model = modelOf(take);
    return shown.model;
}

} // namespace fushi
