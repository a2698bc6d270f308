#include "core/formats/scores/written_rhythm.h"

#include "core/files/file_error.h"

namespace fushi {
namespace {

void tellOfMissingBeats(Writing& writing, std::span<const Anchor> beats)
{
    constexpr double barQuarters = 4;
    const Score& score = writing.take().score;
    if (quartersAt(beats, score[0].onsetSeconds) < beats.front().quarters - barQuarters ||
        quartersAt(beats, score[score.size() - 1].onsetSeconds) > beats.back().quarters + barQuarters)
        writing.lose(
            Writing::tr("The beats run only from %1 to %2 s. Beyond them, the nearest beat was repeated.")
                .arg(beats.front().seconds, 0, 'f', 1)
                .arg(beats.back().seconds, 0, 'f', 1));
}

} // namespace

WrittenRhythm rhythmToWrite(Writing& writing)
{
    const Take& take = writing.take();
    if (std::optional<WrittenRhythm> rhythm = rhythmOf(take.score, take.notation, take.tiers)) {
        if (take.notation.rhythm == Notation::Rhythm::Beats)
            tellOfMissingBeats(writing, rhythm->anchors);
        return std::move(*rhythm);
    }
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
