#include "core/studies/noh/maths/chant_edits.h"

#include <cmath>

namespace fushi {
namespace {

std::vector<std::string> textsOf(const NohPhones& phones, const std::vector<IndexRange>& syllables)
{
    std::vector<std::string> texts(syllables.size());
    std::ranges::transform(syllables, texts.begin(),
                           [&](IndexRange rows) { return phones[rows.first].syllable; });
    return texts;
}

} // namespace

NohPhones withEditsKept(const NohPhones& read, const NohPhones& old, bool keepsReadings)
{
    const std::vector<IndexRange> fresh = syllablesOf(read, {0, read.size()});
    const std::vector<IndexRange> known = syllablesOf(old, {0, old.size()});
    std::vector<IndexRange> kept(fresh.size());
    for (const auto& [index, oldIndex] : matchNames(textsOf(read, fresh), textsOf(old, known)))
        kept[index] = known[oldIndex];
    std::vector<NohPhone> rows;
    for (std::size_t index = 0; index < fresh.size(); ++index) {
        const bool isKept =
            kept[index].count() > 0 && (keepsReadings || kept[index].count() == fresh[index].count());
        const IndexRange source = isKept ? kept[index] : fresh[index];
        for (int offset = 0; offset < source.count(); ++offset) {
            NohPhone phone = (isKept ? old : read)[source.first + offset];
            phone.startsPhrase = offset == 0 && read[fresh[index].first].startsPhrase;
            phone.phone = keepsReadings ? phone.phone : read[fresh[index].first + offset].phone;
            phone.mode = isKept || rows.empty() ? phone.mode : rows.back().mode;
            const PrintedContext& printed = read[fresh[index].first].printed;
            // A mark that is new in the text sets the mode; one that she has overruled since does not.
            if (printed.mode && (!isKept || printed.mode != old[source.first].printed.mode))
                phone.mode = *printed.mode;
            phone.printed = offset == 0 ? printed : PrintedContext{printed.role};
            rows.push_back(std::move(phone));
        }
        if (!isKept && kept[index].count() > 0)
            rows.back().pitches = old[kept[index].end - 1].pitches;
    }
    return NohPhones(std::move(rows));
}

void replacePhone(NohPhones& phones, int row, const std::vector<std::string>& names)
{
    const NohPhone old = phones[row];
    const bool leadsSyllable =
        !old.syllable.empty() && row + 1 < phones.size() && phones[row + 1].syllable.empty();
    if (names.empty() && !old.syllable.empty() && !leadsSyllable)
        return; // a syllable goes only from the text
    phones.erase(row);
    if (names.empty() && leadsSyllable) {
        phones.change(row, [&](NohPhone& next) {
            next.syllable = old.syllable;
            next.startsPhrase = old.startsPhrase;
            next.printed = old.printed;
        });
    }
    const auto count = static_cast<double>(names.size());
    for (int index = 0; index < std::ssize(names); ++index) {
        const bool isLast = index + 1 == std::ssize(names);
        NohPhone phone = index == 0 ? old : NohPhone{.mode = old.mode, .printed = {old.printed.role}};
        phone.phone = names[index];
        phone.pitches = isLast ? old.pitches : std::vector<NohPitch>();
        phone.isEndFixed = isLast && old.isEndFixed;
        if (old.span)
            phone.span = {std::lerp(old.span->startSeconds, old.span->endSeconds, index / count),
                          std::lerp(old.span->startSeconds, old.span->endSeconds, (index + 1) / count)};
        phones.insert(row + index, std::move(phone));
    }
}

Chant withScoreOf(const Chant& chant, Chant other)
{
    std::vector<NohPhone> rows = chant.phones.toVector();
    for (NohPhone& row : rows)
        row = {row.syllable, row.phone, row.pitches,      row.mode, row.startsPhrase, {},
               false,        false,     PhoneDoubt::None, {},       row.printed};
    const auto namesOf = [](const NohPhones& phones) {
        std::vector<std::string> names(phones.size());
        std::ranges::transform(phones.toVector(), names.begin(), &NohPhone::phone);
        return names;
    };
    for (const auto& [row, otherRow] : matchNames(namesOf(chant.phones), namesOf(other.phones))) {
        const NohPhone& timed = other.phones[otherRow];
        std::tie(rows[row].span, rows[row].isStartFixed, rows[row].isEndFixed, rows[row].doubt) =
            std::tie(timed.span, timed.isStartFixed, timed.isEndFixed, timed.doubt);
    }
    other.text = chant.text;
    other.isHistoricalSpelling = chant.isHistoricalSpelling;
    other.phones = NohPhones(std::move(rows));
    return other;
}

} // namespace fushi
