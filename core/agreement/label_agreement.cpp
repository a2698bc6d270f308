#include "core/agreement/label_agreement.h"

#include "core/agreement/matching.h"
#include "core/alignment/phone_set.h"

#include <algorithm>
#include <numeric>

namespace fushi {
namespace {

struct LabelList {
    std::vector<double> onsets;
    std::vector<double> ends;
    std::vector<std::string> texts;

    explicit LabelList(const Tier& tier)
    {
        for (int mark = 0; mark < tier.marks.size(); ++mark) {
            constexpr auto spaces = " \t\r\n";
            std::string text = tier.marks[mark].text;
            text.erase(0, text.find_first_not_of(spaces)).erase(text.find_last_not_of(spaces) + 1);
            if (tier.kind == Tier::Kind::Intervals && (text.empty() || classOf(text) == PhoneClass::Pause))
                continue;
            onsets.push_back(tier.marks[mark].seconds);
            ends.push_back(tier.spanOf(mark, tier.endSeconds()).endSeconds);
            texts.push_back(std::move(text));
        }
    }

    int size() const { return static_cast<int>(texts.size()); }
    TimeSpan spanOf(int index) const { return {onsets[index], ends[index]}; }
};

/// The last pair of a pairing, and how good the whole of that is.
struct PairChain {
    int reference = unmatched;
    int other = unmatched;
    int before = unmatched; ///< among the chains
    int count = 0;
    double errorSeconds = 0;

    bool beats(const PairChain& rival) const
    {
        return count != rival.count ? count > rival.count : errorSeconds < rival.errorSeconds;
    }
};

/// The heaviest increasing chain of pairs, with a Fenwick tree of the best chain that ends before each of the
/// others.
std::vector<int> partnersByText(const LabelList& reference, const LabelList& other)
{
    std::vector<int> partners(reference.texts.size(), unmatched);
    if (reference.texts == other.texts) {
        std::iota(partners.begin(), partners.end(), 0);
        return partners;
    }
    // A partner is looked for among this many labels on each side of the same time. That is half a minute of
    // phones, and keeps the work linear.
    constexpr int reach = 200;
    std::vector<PairChain> chains{{}};
    std::vector<int> tree(other.texts.size() + 1, 0);
    const auto bestBefore = [&](int end) {
        int best = 0;
        for (; end > 0; end -= end & -end)
            best = chains[tree[end]].beats(chains[best]) ? tree[end] : best;
        return best;
    };
    for (int one = 0; one < reference.size(); ++one) {
        const auto nearest = static_cast<int>(std::ranges::lower_bound(other.onsets, reference.onsets[one]) -
                                              other.onsets.begin());
        for (int two = std::min(nearest + reach, other.size()) - 1; two >= std::max(nearest - reach, 0);
             --two) {
            if (reference.texts[one] != other.texts[two])
                continue;
            const int before = bestBefore(two);
            const PairChain chain{one, two, before, chains[before].count + 1,
                                  chains[before].errorSeconds +
                                      std::abs(other.onsets[two] - reference.onsets[one])};
            if (!chain.beats(chains[bestBefore(two + 1)]))
                continue;
            chains.push_back(chain);
            for (int end = two + 1; end <= other.size(); end += end & -end)
                tree[end] = chain.beats(chains[tree[end]]) ? static_cast<int>(chains.size()) - 1 : tree[end];
        }
    }
    for (int chain = bestBefore(other.size()); chain > 0; chain = chains[chain].before)
        partners[chains[chain].reference] = chains[chain].other;
    return partners;
}

} // namespace

void LabelAgreement::pool(const LabelAgreement& more)
{
    referenceCount += more.referenceCount;
    otherCount += more.otherCount;
    withinWindow += more.withinWindow;
    onsetMatches += more.onsetMatches;
    errorsSeconds.insert(errorsSeconds.end(), more.errorsSeconds.begin(), more.errorsSeconds.end());
}

LabelAgreement agreementOfLabels(const Tier& reference, const Tier& other, double windowSeconds)
{
    const LabelList first(reference);
    const LabelList second(other);
    LabelAgreement agreement{first.size(), second.size(), 0,
                             matchCount(matchOnsets(first.onsets, second.onsets, windowSeconds))};
    std::vector<Disagreement>& found = agreement.disagreements;
    const std::vector<int> partners = partnersByText(first, second);
    std::vector<bool> isPaired(second.texts.size());
    for (const int partner : partners) {
        if (partner != unmatched)
            isPaired[partner] = true;
    }
    const std::vector<int> relabelled =
        matchOnsets(first.onsets, second.onsets, windowSeconds,
                    [&](int one, int two) { return partners[one] == unmatched && !isPaired[two]; });
    for (int one = 0; one < first.size(); ++one) {
        if (const int two = relabelled[one]; two != unmatched) {
            isPaired[two] = true;
            found.push_back({Disagreement::Kind::Text, first.spanOf(one),
                             second.onsets[two] - first.onsets[one], NAN, first.texts[one],
                             second.texts[two]});
            continue;
        }
        if (partners[one] == unmatched) {
            found.push_back(
                {.kind = Disagreement::Kind::Missing, .span = first.spanOf(one), .text = first.texts[one]});
            continue;
        }
        const double lateSeconds = second.onsets[partners[one]] - first.onsets[one];
        agreement.errorsSeconds.push_back(std::abs(lateSeconds));
        if (isWithinWindow(lateSeconds, windowSeconds))
            ++agreement.withinWindow;
        else
            found.push_back({Disagreement::Kind::Onset, first.spanOf(one), lateSeconds, NAN, first.texts[one],
                             first.texts[one]});
    }
    for (int two = 0; two < second.size(); ++two) {
        if (!isPaired[two])
            found.push_back({.kind = Disagreement::Kind::Extra,
                             .span = second.spanOf(two),
                             .otherText = second.texts[two]});
    }
    std::ranges::stable_sort(found, {}, [](const Disagreement& each) { return each.span.startSeconds; });
    return agreement;
}

} // namespace fushi
