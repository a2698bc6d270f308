#include "core/studies/noh/noh_tiers.h"

#include "core/music/tier_edits.h"

namespace fushi {

std::vector<Tier> nohTiers(const NohPhones& phones)
{
    std::vector<Tier> tiers{newTier("syllables", Tier::Kind::Intervals),
                            newTier("phones", Tier::Kind::Intervals)};
    const auto label = [&](Tier& tier, IndexRange rows, const std::string& text) {
        if (const std::optional<TimeSpan> span = spanOf(phones, rows)) {
            tier.marks.change(addMark(tier, span->startSeconds), [&](Mark& mark) { mark.text = text; });
            addMark(tier, span->endSeconds);
        }
    };
    for (const IndexRange rows : syllablesOf(phones, {0, phones.size()}))
        label(tiers[0], rows, phones[rows.first].syllable);
    for (int row = 0; row < phones.size(); ++row)
        label(tiers[1], {row, row + 1}, phones[row].phone);
    return tiers;
}

} // namespace fushi
