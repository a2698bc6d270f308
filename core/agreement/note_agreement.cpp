#include "core/agreement/note_agreement.h"

#include "core/agreement/matching.h"

#include <algorithm>

namespace fushi {
namespace {

std::vector<double> onsetsOfNotes(std::span<const Note> notes)
{
    std::vector<double> onsets(notes.size());
    std::ranges::transform(notes, onsets.begin(), &Note::onsetSeconds);
    return onsets;
}

bool haveOnePitch(const Note& one, const Note& other)
{
    return std::abs(one.pitchCents - other.pitchCents) <= samePitchToleranceCents + 1e-9;
}

bool endTogether(const Note& reference, const Note& other)
{
    constexpr double shareOfLength = 0.2;
    constexpr double leastSeconds = 0.05;
    return isWithinWindow(reference.offsetSeconds - other.offsetSeconds,
                          std::max(shareOfLength * reference.span().lengthSeconds(), leastSeconds));
}

Disagreement between(Disagreement::Kind kind, const Note& reference, const Note& other)
{
    return {kind,
            reference.span(),
            other.onsetSeconds - reference.onsetSeconds,
            other.pitchCents - reference.pitchCents,
            reference.lyric,
            other.lyric,
            other.offsetSeconds - reference.offsetSeconds};
}

/// A note without a match is told together with one that starts with it, or else that sounds with it at its
/// pitch.
std::vector<Disagreement> disagreementsOf(std::span<const Note> reference, std::span<const Note> other,
                                          std::span<const int> partners, double windowSeconds)
{
    std::vector<bool> isTold(other.size());
    std::vector<Disagreement> found;
    for (std::size_t one = 0; one < reference.size(); ++one) {
        if (partners[one] == unmatched)
            continue;
        isTold[partners[one]] = true;
        if (!endTogether(reference[one], other[partners[one]]))
            found.push_back(between(Disagreement::Kind::Offset, reference[one], other[partners[one]]));
    }
    const std::vector<int> byOnset =
        matchOnsets(onsetsOfNotes(reference), onsetsOfNotes(other), windowSeconds,
                    [&](int one, int two) { return partners[one] == unmatched && !isTold[two]; });
    for (int one = 0; one < std::ssize(reference); ++one) {
        if (byOnset[one] == unmatched)
            continue;
        isTold[byOnset[one]] = true;
        found.push_back(between(Disagreement::Kind::Pitch, reference[one], other[byOnset[one]]));
        if (std::abs(std::remainder(found.back().cents, 1200)) <= samePitchToleranceCents)
            found.back().kind = Disagreement::Kind::Octave;
    }
    for (int one = 0; one < std::ssize(reference); ++one) {
        if (partners[one] != unmatched || byOnset[one] != unmatched)
            continue;
        const Note& note = reference[one];
        auto two = std::max<std::ptrdiff_t>(
            std::ranges::lower_bound(other, note.onsetSeconds, {}, &Note::onsetSeconds) - other.begin() - 1,
            0);
        const auto startsInTime = [&] {
            return two < std::ssize(other) && other[two].onsetSeconds < note.offsetSeconds;
        };
        while (startsInTime() &&
               (isTold[two] || !other[two].span().overlaps(note.span()) || !haveOnePitch(note, other[two])))
            ++two;
        if (startsInTime()) {
            isTold[two] = true;
            found.push_back(between(Disagreement::Kind::Onset, note, other[two]));
        } else {
            found.push_back({.kind = Disagreement::Kind::Missing, .span = note.span(), .text = note.lyric});
        }
    }
    for (std::size_t two = 0; two < other.size(); ++two) {
        if (!isTold[two])
            found.push_back({.kind = Disagreement::Kind::Extra,
                             .span = other[two].span(),
                             .otherText = other[two].lyric});
    }
    std::ranges::stable_sort(found, {}, [](const Disagreement& each) { return each.span.startSeconds; });
    return found;
}

} // namespace

void NoteAgreement::pool(const NoteAgreement& more)
{
    referenceCount += more.referenceCount;
    otherCount += more.otherCount;
    onsetMatches += more.onsetMatches;
    matches += more.matches;
    offsetMatches += more.offsetMatches;
}

NoteAgreement agreementOfNotes(std::span<const Note> reference, std::span<const Note> other,
                               double windowSeconds)
{
    const auto partnersBy = [&](const std::function<bool(int, int)>& mayPair) {
        return matchOnsets(onsetsOfNotes(reference), onsetsOfNotes(other), windowSeconds, mayPair);
    };
    const auto sharesPitch = [&](int one, int two) { return haveOnePitch(reference[one], other[two]); };
    const auto sharesOffsetToo = [&](int one, int two) {
        return sharesPitch(one, two) && endTogether(reference[one], other[two]);
    };
    const std::vector<int> partners = partnersBy(sharesPitch);
    return {static_cast<int>(reference.size()),
            static_cast<int>(other.size()),
            matchCount(partnersBy({})),
            matchCount(partners),
            matchCount(partnersBy(sharesOffsetToo)),
            disagreementsOf(reference, other, partners, windowSeconds)};
}

} // namespace fushi
