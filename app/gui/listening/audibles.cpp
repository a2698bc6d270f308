#include "app/gui/listening/audibles.h"

#include "app/gui/version_labels.h"
#include "core/project/snapshots.h"
#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

Audible audibleOf(const QString& label, Stage stage, Version version)
{
    return {label, [stage = std::move(stage), version](TimeSpan span) {
                return heardSamples(stage, version, span);
            }};
}

} // namespace

Audible heardNow(const Editor& editor)
{
    const std::optional<int> snapshot =
        editor.version() == Version::Edited ? currentSnapshot(editor.take()) : std::nullopt;
    return audibleOf(snapshot ? editor.take().snapshots[*snapshot].name : versionLabel(editor.version()),
                     editor.stage(), editor.version());
}

std::vector<Audible> versionsOf(const Editor& editor)
{
    std::vector<Audible> audibles;
    for (const Version version :
         {Version::Recording, Version::Resynthesis, Version::Edited, Version::Model}) {
        if (whyUnheard(editor.take(), editor.audio().source, version).isEmpty())
            audibles.push_back(audibleOf(versionLabel(version), editor.stage(), version));
    }
    return audibles;
}

std::vector<Audible> snapshotsOf(const Editor& editor)
{
    std::vector<Audible> audibles;
    for (int index = 0; index < editor.take().snapshots.size(); ++index) {
        Take take = editor.take();
        switchToSnapshot(take, index);
        Stage stage = editor.stage();
        stage.take = take;
        audibles.push_back(audibleOf(editor.take().snapshots[index].name, std::move(stage),
                                     take.pitch ? Version::Edited : Version::Model));
    }
    return audibles;
}

} // namespace fushi
