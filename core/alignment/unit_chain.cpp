#include "core/alignment/unit_chain.h"

namespace fushi {
namespace {

/// No unit may cross a fixed boundary.
void confineUnits(UnitChain& chain, std::span<const WrittenPhone> text, int frameCount)
{
    std::vector<Unit>& units = chain.units;
    const auto fixEdge = [&](int edge, std::optional<double> seconds) {
        if (seconds)
            units[edge].allowed.first = units[edge - 1].allowed.end =
                *seconds > 0 ? std::min(PhoneFeatures::frameAfter(*seconds), frameCount) : 0;
    };
    for (std::size_t index = 0; index < text.size(); ++index) {
        fixEdge(chain.phoneUnits[index], text[index].fixedStartSeconds);
        fixEdge(chain.phoneUnits[index] + 1, text[index].fixedEndSeconds);
    }
    for (std::size_t index = 1; index < units.size(); ++index) {
        units[index].allowed.first = std::max(units[index].allowed.first, units[index - 1].allowed.first);
        const std::size_t back = units.size() - 1 - index;
        units[back].allowed.end = std::min(units[back].allowed.end, units[back + 1].allowed.end);
    }
}

/// A consonant runs into its vowel, unless the user has parted them.
bool mayPauseAfter(const WrittenPhone& phone)
{
    return classOf(phone.name) == PhoneClass::Vowel || phone.name == "cl" || phone.name == "q" ||
           phone.fixedEndSeconds;
}

bool isFree(const WrittenPhone& phone)
{
    return !phone.fixedStartSeconds && !phone.fixedEndSeconds;
}

} // namespace

UnitChain UnitChain::of(const Utterance& utterance, const PhoneModel& model, Leeway leeway)
{
    // Costs are in the units of StateScores. See docs/noh-method.md for how they were chosen.
    constexpr float unexpectedPause = 4;
    constexpr float expectedPause = -3;
    constexpr float unexpectedPauseFrame = 0.05F;
    constexpr float fillerBetweenPhrases = 8;
    constexpr float fillerInPhrase = 25;
    constexpr float unsungPhrase = 5;
    constexpr float unsungPhone = 1;
    const FrameRange all{0, utterance.features.frameCount()};
    const auto gap = [&, hmm = model.find(pausePhone).value()](float cost, float fillerCost) {
        return Unit{hmm, PhoneClass::Pause, cost, all,
                    leeway == Leeway::None ? std::nullopt : std::optional(fillerCost)};
    };
    const std::span<const WrittenPhone> text = utterance.text;
    UnitChain chain{{gap(0, fillerBetweenPhrases)}, {}};
    for (const IndexRange phrase : phrasesOf(text)) {
        const std::ptrdiff_t unitsBefore = std::ssize(chain.units);
        for (int index = phrase.first; index < phrase.end; ++index) {
            if (index > phrase.first && mayPauseAfter(text[index - 1]))
                chain.units.emplace_back(gap(unexpectedPause, fillerInPhrase)).frameCost =
                    unexpectedPauseFrame;
            chain.phoneUnits.push_back(static_cast<int>(chain.units.size()));
            chain.units.push_back({model.find(text[index].name).value(), classOf(text[index].name), 0, all});
        }
        Unit& after = chain.units.emplace_back(
            gap(phrase.end < std::ssize(text) ? expectedPause : 0, fillerBetweenPhrases));
        if (leeway >= Leeway::UnsungPhrases &&
            std::ranges::all_of(text.subspan(phrase.first, phrase.count()), isFree)) {
            after.skipsUnits = static_cast<int>(std::ssize(chain.units) - unitsBefore);
            after.skipCost = unsungPhrase + unsungPhone * static_cast<float>(phrase.count());
        }
    }
    confineUnits(chain, text, all.end);
    return chain;
}

void UnitChain::dropUnsung(UnitEdges& edges)
{
    std::vector<Unit> kept;
    UnitEdges keptEdges;
    std::vector<int> places(units.size(), unsung);
    for (std::size_t index = 0; index < units.size(); ++index) {
        const Unit& unit = units[index];
        if (unit.isPause() && !kept.empty() && kept.back().isPause()) {
            kept.back().allowed.end = unit.allowed.end;
            if (unit.holdsFiller())
                kept.back().filler = {kept.back().holdsFiller() ? kept.back().filler.first
                                                                : unit.filler.first,
                                      unit.filler.end};
        } else if (unit.isPause() || edges[index + 1] > edges[index]) {
            places[index] = static_cast<int>(kept.size());
            kept.push_back(unit);
            keptEdges.push_back(edges[index]);
        }
    }
    keptEdges.push_back(edges.back());
    for (int& unit : phoneUnits)
        unit = places[unit];
    units = std::move(kept);
    edges = std::move(keptEdges);
}

} // namespace fushi
