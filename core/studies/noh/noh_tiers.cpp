#include "core/studies/noh/noh_tiers.h"

#include "core/music/tier_edits.h"

namespace fushi {
namespace {

void addLabel(Tier& tier, TimeSpan span, const std::string& text)
{
    tier.marks.change(addMark(tier, span.startSeconds), [&](Mark& mark) { mark.text = text; });
    addMark(tier, span.endSeconds);
}

template <typename TextOf>
Tier tierOfRuns(const char* name, const NohPhones& phones, const std::vector<IndexRange>& runs,
                TextOf&& textOf)
{
    Tier tier = newTier(name, Tier::Kind::Intervals);
    for (const IndexRange rows : runs) {
        if (const std::optional<TimeSpan> span = spanOf(phones, rows); span && !textOf(rows).empty())
            addLabel(tier, *span, textOf(rows));
    }
    return tier;
}

} // namespace

std::vector<IndexRange> sectionsOf(const NohPhones& phones)
{
    std::vector<IndexRange> sections;
    for (int row = 0; row < phones.size(); ++row) {
        if (!phones[row].printed.section.empty())
            sections.push_back({row, row});
        if (!sections.empty())
            ++sections.back().end;
    }
    return sections;
}

std::vector<Tier> nohTiers(const Chant& chant)
{
    const NohPhones& phones = chant.phones;
    const IndexRange all{0, phones.size()};
    std::vector<IndexRange> single;
    single.reserve(phones.size());
    for (int row = 0; row < phones.size(); ++row)
        single.push_back({row, row + 1});
    const std::vector<IndexRange> words = wordsOf(phones, all);
    const bool hasWords =
        std::ranges::any_of(words, [&](IndexRange rows) { return !phones[rows.first].printed.word.empty(); });
    std::vector tiers{
        tierOfRuns("syllables", phones, syllablesOf(phones, all),
                   [&](IndexRange rows) { return phones[rows.first].syllable; }),
        tierOfRuns("phones", phones, single, [&](IndexRange rows) { return phones[rows.first].phone; }),
        tierOfRuns("words", phones, words,
                   [&](IndexRange rows) { return hasWords ? printedTextOf(phones, rows) : ""; }),
        tierOfRuns("roles", phones, speechesOf(phones),
                   [&](IndexRange rows) { return phones[rows.first].printed.role; }),
        tierOfRuns("sections", phones, sectionsOf(phones),
                   [&](IndexRange rows) { return phones[rows.first].printed.section; }),
        newTier("not in the text", Tier::Kind::Intervals)};
    for (const auto& [span, origin] : chant.otherSound)
        addLabel(tiers.back(), span, origin == OtherSound::Marked ? "marked" : "found");
    tiers.erase(std::remove_if(tiers.begin() + 2, tiers.end(),
                               [](const Tier& tier) { return tier.marks.size() < 2; }),
                tiers.end());
    return tiers;
}

} // namespace fushi
