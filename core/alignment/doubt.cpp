#include "core/alignment/doubt.h"

namespace fushi {
namespace {

// These limits were chosen on test songs, slowed and not, with true and with false texts.
constexpr float mostNearMismatch = 0.55F;
constexpr float leastMargin = 2.5F;
constexpr int nearPhones = 2;

/// Each phone counts alike: a false text finds vowels to suit it, and gives itself away in its brief
/// consonants.
float meanMismatch(std::span<const PhoneEvidence> evidence, IndexRange phones)
{
    float sum = 0;
    for (const PhoneEvidence& phone : evidence.subspan(phones.first, phones.count()))
        sum += phone.mismatch;
    return sum / static_cast<float>(phones.count());
}

bool isStartDoubtful(std::span<const PhoneEvidence> evidence, IndexRange phrase, int index)
{
    const IndexRange near{std::max(index - nearPhones, phrase.first),
                          std::min(index + nearPhones, phrase.end)};
    return evidence[index].margin < leastMargin || meanMismatch(evidence, near) > mostNearMismatch ||
           (index > phrase.first && evidence[index].followsFiller);
}

} // namespace

std::vector<PhoneDoubt> doubtsOf(std::span<const WrittenPhone> text, std::span<const PhoneEvidence> evidence)
{
    std::vector<PhoneDoubt> doubts(text.size(), PhoneDoubt::None);
    for (const IndexRange phrase : phrasesOf(text)) {
        const bool isUnlike = meanMismatch(evidence, phrase) > mostPhraseMismatch;
        for (int index = phrase.first; index < phrase.end; ++index) {
            if (evidence[index].frameCount == 0)
                doubts[index] = PhoneDoubt::Unsung;
            else if (!text[index].fixedStartSeconds && (isUnlike || isStartDoubtful(evidence, phrase, index)))
                doubts[index] = isUnlike ? PhoneDoubt::Phrase : PhoneDoubt::Boundary;
        }
    }
    return doubts;
}

} // namespace fushi
