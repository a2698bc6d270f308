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

void moveBoundary(NohPhones& phones, int row, bool isStart, double seconds, double takeEndSeconds)
{
    const int direction = isStart ? -1 : 1;
    const auto nearEdge = isStart ? &TimeSpan::startSeconds : &TimeSpan::endSeconds;
    const auto farEdge = isStart ? &TimeSpan::endSeconds : &TimeSpan::startSeconds;
    const TimeSpan own = *phones[row].span;
    int other = row + direction;
    while (other >= 0 && other < phones.size() && !phones[other].span)
        other += direction;
    const std::optional<TimeSpan> beside =
        other >= 0 && other < phones.size() ? phones[other].span : std::nullopt;
    const bool meets = beside && (*beside).*farEdge == own.*nearEdge;
    double outerSeconds = isStart ? 0 : takeEndSeconds;
    if (beside)
        outerSeconds = meets ? (*beside).*nearEdge - direction * shortestPhoneSeconds : (*beside).*farEdge;
    const double innerSeconds = own.*farEdge + direction * shortestPhoneSeconds;
    seconds = std::clamp(seconds, std::min(isStart ? outerSeconds : innerSeconds, own.*nearEdge),
                         std::max(isStart ? innerSeconds : outerSeconds, own.*nearEdge));
    const auto fix = [&](int index, bool atStart) {
        phones.change(index, [&](NohPhone& phone) {
            (atStart ? phone.span->startSeconds : phone.span->endSeconds) = seconds;
            (atStart ? phone.isStartFixed : phone.isEndFixed) = true;
            phone.isDoubtful = phone.isDoubtful && !atStart;
        });
    };
    fix(row, isStart);
    if (meets)
        fix(other, !isStart);
}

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
        });
    }
    const auto count = static_cast<double>(names.size());
    for (int index = 0; index < std::ssize(names); ++index) {
        const bool isLast = index + 1 == std::ssize(names);
        NohPhone phone = index == 0 ? old : NohPhone{.mode = old.mode};
        phone.phone = names[index];
        phone.pitches = isLast ? old.pitches : std::vector<NohPitch>();
        phone.isEndFixed = isLast && old.isEndFixed;
        if (old.span)
            phone.span = {std::lerp(old.span->startSeconds, old.span->endSeconds, index / count),
                          std::lerp(old.span->startSeconds, old.span->endSeconds, (index + 1) / count)};
        phones.insert(row + index, std::move(phone));
    }
}

} // namespace fushi
