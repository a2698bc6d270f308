#include "core/studies/noh/maths/chant.h"

#include <cmath>
#include <utility>

namespace fushi {
namespace {

template <typename Starts>
std::vector<IndexRange> runsOf(const NohPhones& phones, IndexRange rows, Starts&& starts)
{
    std::vector<IndexRange> runs;
    for (int row = rows.first; row < rows.end; ++row) {
        if (runs.empty() || starts(phones[row]))
            runs.push_back({row, row});
        ++runs.back().end;
    }
    return runs;
}

} // namespace

bool Chant::isAligned() const
{
    return spanOf(phones, {0, phones.size()}).has_value();
}

std::vector<IndexRange> phrasesOf(const NohPhones& phones)
{
    return runsOf(phones, {0, phones.size()}, [](const NohPhone& phone) { return phone.startsPhrase; });
}

IndexRange phraseAround(const NohPhones& phones, int row)
{
    IndexRange phrase{row, row + 1};
    while (phrase.first > 0 && !phones[phrase.first].startsPhrase)
        --phrase.first;
    while (phrase.end < phones.size() && !phones[phrase.end].startsPhrase)
        ++phrase.end;
    return phrase;
}

std::vector<IndexRange> syllablesOf(const NohPhones& phones, IndexRange rows)
{
    return runsOf(phones, rows,
                  [](const NohPhone& phone) { return !phone.syllable.empty() || phone.startsPhrase; });
}

std::vector<IndexRange> wordsOf(const NohPhones& phones, IndexRange rows)
{
    return runsOf(phones, rows, [](const NohPhone& phone) {
        return phone.startsPhrase || (!phone.syllable.empty() && !phone.printed.continuesWord);
    });
}

std::vector<IndexRange> speechesOf(const NohPhones& phones)
{
    return runsOf(phones, {0, phones.size()},
                  [role = phones.isEmpty() ? "" : phones[0].printed.role](const NohPhone& phone) mutable {
                      return std::exchange(role, phone.printed.role) != phone.printed.role;
                  });
}

std::string printedTextOf(const NohPhones& phones, IndexRange rows)
{
    std::string text;
    for (int row = rows.first; row < rows.end; ++row) {
        const NohPhone& phone = phones[row];
        if (!phone.printed.continuesWord || phone.startsPhrase)
            text += phone.printed.word.empty() ? phone.syllable : phone.printed.word;
    }
    return text;
}

PhoneDoubt doubtOf(const NohPhones& phones, IndexRange rows)
{
    PhoneDoubt worst = PhoneDoubt::None;
    for (int row = rows.first; row < rows.end; ++row)
        worst = std::max(worst, phones[row].doubt);
    return worst;
}

std::optional<TimeSpan> spanOf(const NohPhones& phones, IndexRange rows)
{
    while (rows.count() > 0 && !phones[rows.first].span)
        ++rows.first;
    while (rows.count() > 0 && !phones[rows.end - 1].span)
        --rows.end;
    return rows.count() > 0 ? std::optional(TimeSpan{phones[rows.first].span->startSeconds,
                                                     phones[rows.end - 1].span->endSeconds})
                            : std::nullopt;
}

std::optional<int> rowNear(const NohPhones& phones, double seconds)
{
    std::optional<int> nearest;
    double least = HUGE_VAL;
    for (int row = 0; row < phones.size(); ++row) {
        const std::optional<TimeSpan>& span = phones[row].span;
        if (span && std::max(span->startSeconds - seconds, seconds - span->endSeconds) <= least) {
            least = std::max(span->startSeconds - seconds, seconds - span->endSeconds);
            nearest = row;
        }
    }
    return nearest;
}

std::vector<std::vector<NohPitch>> pitchesOf(const NohPhones& phones, IndexRange phrase)
{
    std::vector<std::vector<NohPitch>> pitches(phrase.count());
    const auto isPitched = [&](int row) {
        return !phones[row].pitches.empty() && phones[row].mode != NohMode::Kotoba;
    };
    std::optional<NohPitch> last;
    for (const IndexRange syllable : syllablesOf(phones, phrase)) {
        // A consonant is sung on its own vowel's pitch, and the phrase's first syllables on its first pitch.
        for (int row = syllable.first; row < (last ? syllable.end : phrase.end); ++row) {
            if (isPitched(row)) {
                last = phones[row].pitches.front();
                break;
            }
        }
        if (!last)
            break;
        for (int row = syllable.first; row < syllable.end; ++row) {
            if (phones[row].mode != NohMode::Kotoba) {
                pitches[row - phrase.first] = isPitched(row) ? phones[row].pitches : std::vector{*last};
                last = pitches[row - phrase.first].back();
            }
        }
    }
    return pitches;
}

std::vector<std::pair<int, int>> matchNames(const std::vector<std::string>& one,
                                            const std::vector<std::string>& other)
{
    std::vector<std::pair<int, int>> pairs;
    const int head = static_cast<int>(
        std::mismatch(one.begin(), one.end(), other.begin(), other.end()).first - one.begin());
    const int tail = static_cast<int>(
        std::mismatch(one.rbegin(), one.rend() - head, other.rbegin(), other.rend() - head).first -
        one.rbegin());
    const int rows = static_cast<int>(one.size()) - head - tail;
    const int columns = static_cast<int>(other.size()) - head - tail;
    pairs.reserve(one.size());
    for (int index = 0; index < head; ++index)
        pairs.emplace_back(index, index);
    constexpr double mostCells = 4e7; // beyond that, the middle is taken to be new
    if (static_cast<double>(rows) * columns < mostCells) {
        std::vector<std::vector<std::uint16_t>> longest(rows + 1, std::vector<std::uint16_t>(columns + 1));
        for (int row = rows - 1; row >= 0; --row) {
            for (int column = columns - 1; column >= 0; --column)
                longest[row][column] = one[head + row] == other[head + column]
                                           ? longest[row + 1][column + 1] + 1
                                           : std::max(longest[row + 1][column], longest[row][column + 1]);
        }
        for (int row = 0, column = 0; row < rows && column < columns;) {
            if (one[head + row] == other[head + column])
                pairs.emplace_back(head + row++, head + column++);
            else
                ++(longest[row + 1][column] >= longest[row][column + 1] ? row : column);
        }
    }
    for (int index = 0; index < tail; ++index)
        pairs.emplace_back(head + rows + index, head + columns + index);
    return pairs;
}

} // namespace fushi
