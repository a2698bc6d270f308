#include "app/gui/studies/listening/audibles.h"

#include "core/playback/study_sound.h"
#include "core/playback/version_labels.h"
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
    const std::vector<Variant> variants =
        editor.version() == Version::Edited ? variantsOf(editor.snapshot()) : std::vector<Variant>();
    const auto current = std::ranges::find_if(variants, &Variant::isCurrent);
    return audibleOf(current != variants.end() ? current->name : versionLabel(editor.version()),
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
    for (const Variant& variant : variantsOf(editor.snapshot())) {
        SoundSources sources = editor.soundSources();
        sources.take = variant.take();
        audibles.push_back(audibleOf(variant.name, std::move(sources),
                                     editor.take().pitch ? Version::Edited : Version::Model));
    }
    return audibles;
}

} // namespace fushi
