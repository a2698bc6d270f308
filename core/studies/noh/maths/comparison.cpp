#include "core/studies/noh/maths/comparison.h"

#include <cmath>

namespace fushi {

namespace {

std::string labelOfSyllable(const NohPhone& first)
{
    return first.printed.word.empty() ? first.syllable : first.printed.word + " " + first.syllable;
}

} // namespace

std::vector<SharedSyllable> sharedSyllables(const NohPhones& first, IndexRange phrase,
                                            const NohPhones& second)
{
    // By their phones, so that kana and romaji match.
    const auto soundsOf = [](const NohPhones& phones, const std::vector<IndexRange>& syllables) {
        std::vector<std::string> sounds(syllables.size());
        for (std::size_t index = 0; index < syllables.size(); ++index) {
            for (int row = syllables[index].first; row < syllables[index].end; ++row)
                sounds[index] += phones[row].phone;
        }
        return sounds;
    };
    const std::vector<IndexRange> mine = syllablesOf(first, {0, first.size()});
    const std::vector<IndexRange> theirs = syllablesOf(second, {0, second.size()});
    std::vector<SharedSyllable> shared;
    for (const auto& [index, otherIndex] : matchNames(soundsOf(first, mine), soundsOf(second, theirs))) {
        const std::optional<TimeSpan> span = spanOf(first, mine[index]);
        const std::optional<TimeSpan> otherSpan = spanOf(second, theirs[otherIndex]);
        if (span && otherSpan && phrase.first <= mine[index].first && mine[index].first < phrase.end)
            shared.push_back({labelOfSyllable(first[mine[index].first]), {*span, *otherSpan}});
    }
    return shared;
}

double secondTimeAt(const std::vector<SharedSyllable>& shared, double firstSeconds)
{
    for (const auto& [text, spans] : shared) {
        if (spans[0].contains(firstSeconds))
            return std::lerp(spans[1].startSeconds, spans[1].endSeconds,
                             (firstSeconds - spans[0].startSeconds) / spans[0].lengthSeconds());
    }
    return NAN;
}

} // namespace fushi
