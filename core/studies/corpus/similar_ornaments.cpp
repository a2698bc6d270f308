#include "core/studies/corpus/similar_ornaments.h"

#include "core/music/tier_edits.h"
#include "core/project/choice_names.h"
#include "core/project/study.h"
#include "core/signal/parallel.h"

namespace fushi {
namespace {

/// As they were sung, and not as she has tried them by ear.
std::vector<SimilarOrnament> ornamentsIn(const Shared<Take>& take)
{
    const Score score = scoreAsRecordedOf(*take);
    const Shared<PitchTrack> track = take->correctedPitchOrNone();
    std::vector<SimilarOrnament> ornaments;
    for (int index = 0; index < score.size(); ++index) {
        for (const Grace& grace : score[index].graces) {
            if (const double seconds = graceSpan(score[index], grace).endSeconds;
                isOrnament(grace.kind) && seconds >= 0)
                ornaments.push_back({take, grace.kind, seconds, {*track, seconds}});
        }
    }
    return ornaments;
}

} // namespace

TimeSpan SimilarOrnament::span() const
{
    return TimeSpan{peakSeconds, peakSeconds}
        .widened(OrnamentShape::reach * OrnamentShape::stepSeconds)
        .clampedTo(wholeTake);
}

std::vector<SimilarOrnament> similarOrnaments(const Shared<Take>& take, double seconds, const Takes& takes,
                                              int count)
{
    constexpr double reachSeconds = 0.5;
    const std::vector<SimilarOrnament> own = ornamentsIn(take);
    const auto nearest = std::ranges::min_element(
        own, {}, [&](const SimilarOrnament& one) { return std::abs(one.peakSeconds - seconds); });
    if (nearest == own.end() || std::abs(nearest->peakSeconds - seconds) > reachSeconds)
        throw std::runtime_error(
            Corpus::tr("There is no ornament here. Fit the take, and pick one.").toStdString());
    if (!distanceBetween(nearest->shape, nearest->shape))
        throw std::runtime_error(
            Corpus::tr("Too little of this ornament is sung to look for its like.").toStdString());

    std::vector<std::vector<SimilarOrnament>> ofTakes(takes.size());
    forEachInParallel(static_cast<int>(takes.size()), [&](int index) {
        for (SimilarOrnament& other : ornamentsIn(takes[index])) {
            const bool isItself = other.take->id == take->id && other.peakSeconds == nearest->peakSeconds;
            if (const std::optional<double> distance = distanceBetween(nearest->shape, other.shape);
                distance && !isItself) {
                other.distanceCents = *distance;
                ofTakes[index].push_back(std::move(other));
            }
        }
    });
    std::vector<SimilarOrnament> found{*nearest};
    for (std::vector<SimilarOrnament>& some : ofTakes) {
        std::ranges::move(some, std::back_inserter(found));
        std::ranges::stable_sort(found, {}, &SimilarOrnament::distanceCents);
        found.erase(found.begin() + std::min<std::ptrdiff_t>(count + 1, std::ssize(found)), found.end());
    }
    return found;
}

ResultTable tableOfSimilar(const std::vector<SimilarOrnament>& ornaments)
{
    ResultTable table =
        tableWithKeys({{"take", 0}, {"singer", 0}, {"peak_s", 4}, {"kind", 0}, {"distance_cents", 1}});
    for (const SimilarOrnament& one : ornaments)
        table.rows.push_back({one.take->name, one.take->column(Take::singer), one.peakSeconds,
                              nameAmong(graceKindNames, one.kind), one.distanceCents});
    return table;
}

void labelOrnaments(Project& project, const std::vector<SimilarOrnament>& ornaments, const QString& text)
{
    for (const SimilarOrnament& ornament : ornaments) {
        const Shared<Take> stored = project.find(ornament.take->id);
        if (!stored)
            continue;
        Take take = *stored;
        auto tier = std::ranges::find_if(take.tiers, [](const Tier& one) {
            return one.name == ornamentTierName && one.kind == Tier::Kind::Points;
        });
        if (tier == take.tiers.end())
            tier = take.tiers.insert(tier, newTier(ornamentTierName, Tier::Kind::Points));
        tier->marks.change(addMark(*tier, ornament.peakSeconds),
                           [&](Mark& mark) { mark.text = text.toStdString(); });
        project.put(std::move(take));
    }
}

} // namespace fushi
