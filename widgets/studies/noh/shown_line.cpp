#include "widgets/studies/noh/shown_line.h"

#include "core/studies/noh/maths/chant.h"

namespace fushi {
namespace {

struct ShownLine {
    Shared<Take> take;
    Shared<PitchTrack> track;
    MelodyLine line{{}, {}};
};

} // namespace

const MelodyLine& melodyLineOf(const Editor& editor)
{
    ShownLine& shown = editor.cache<ShownLine>();
    if (shown.take.get() == &editor.take())
        return shown.line;
    const NohPhones& phones = editor.take().study<Chant>().phones;
    const Shared<PitchTrack> track = editor.finishedTrack();
    const bool isSame = shown.track.get() == track.get() && shown.line.phones() == phones;
    shown = {editor.snapshot(), track, isSame ? shown.line : MelodyLine(phones, track)};
    return shown.line;
}

} // namespace fushi
