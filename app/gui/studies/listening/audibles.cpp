#include "app/gui/studies/listening/audibles.h"

#include "core/playback/version_labels.h"
#include "core/studies/nagauta/snapshots.h"
#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

Audible audibleOf(const QString& label, SoundSources sources, Version version)
{
    return {label, [sources = std::move(sources), version](TimeSpan span) {
                return heardSamples(sources, version, span);
            }};
}

} // namespace

Audible heardNow(const Editor& editor)
{
    const std::optional<int> snapshot =
        editor.version() == Version::Edited ? currentSnapshot(editor.take()) : std::nullopt;
    return audibleOf(snapshot ? editor.take().snapshots[*snapshot].name : versionLabel(editor.version()),
                     editor.soundSources(), editor.version());
}

std::vector<Audible> versionsOf(const Editor& editor)
{
    std::vector<Audible> audibles;
    for (const Version version :
         {Version::Recording, Version::Resynthesis, Version::Edited, Version::Model}) {
        if (whyUnheard(editor.take(), editor.audio().source, version).isEmpty())
            audibles.push_back(audibleOf(versionLabel(version), editor.soundSources(), version));
    }
    return audibles;
}

std::vector<Audible> snapshotsOf(const Editor& editor)
{
    std::vector<Audible> audibles;
    for (int index = 0; index < editor.take().snapshots.size(); ++index) {
        Take take = editor.take();
        switchToSnapshot(take, index);
        SoundSources sources = editor.soundSources();
        sources.take = take;
        audibles.push_back(audibleOf(editor.take().snapshots[index].name, std::move(sources),
                                     take.pitch ? Version::Edited : Version::Model));
    }
    return audibles;
}

} // namespace fushi
