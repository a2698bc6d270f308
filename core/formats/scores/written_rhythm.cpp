#include "core/formats/scores/written_rhythm.h"

#include "core/files/file_error.h"

namespace fushi {

WrittenRhythm rhythmToWrite(const Writing& writing)
{
    const Take& take = writing.take();
    if (std::optional<WrittenRhythm> rhythm = rhythmOf(take.score, take.notation, take.tiers))
        return std::move(*rhythm);
    const auto tier = std::ranges::find(take.tiers, take.notation.beatTier, &Tier::name);
    if (take.notation.rhythm == Notation::Rhythm::Beats &&
        (tier == take.tiers.end() || beatCountOf(*tier) < 2))
        throw FileError(writing.path(), Writing::tr("the take has no tier %1 with two beats or more.")
                                            .arg(quoted(QString::fromStdString(take.notation.beatTier))));
    throw FileError(writing.path(),
                    Writing::tr("at that tempo the notes need more than %L1 bars, which is the limit.")
                        .arg(WrittenFrame::mostBars));
}

} // namespace fushi
