#include "core/playback/study_sound.h"

#include <algorithm>

namespace fushi {
namespace {

template <typename Element, typename... Parameters>
std::vector<Element> gathered(std::vector<Element> (*StudySound::*member)(const Parameters&...),
                              const Parameters&... arguments)
{
    std::vector<Element> all;
    for (const auto listOf : ofStudySounds(member))
        std::ranges::move(listOf(arguments...), std::back_inserter(all));
    return all;
}

} // namespace

ScoreModel scoreModelOf(const Take& take)
{
    return ofStudySounds(&StudySound::scoreModel).at(0)(take);
}

bool hasModelContour(const Take& take)
{
    return std::ranges::any_of(ofStudySounds(&StudySound::hasModelContour),
                               [&](const auto has) { return has(take); });
}

std::vector<TimeSpan> vocodedSpansOf(const Take& take)
{
    std::vector<TimeSpan> spans = gathered(&StudySound::vocodedSpans, take);
    std::ranges::sort(spans, {}, &TimeSpan::startSeconds);
    std::vector<TimeSpan> joined;
    for (const TimeSpan span : spans) {
        if (joined.empty() || joined.back().endSeconds <= span.startSeconds)
            joined.push_back(span);
        else
            joined.back().endSeconds = std::max(joined.back().endSeconds, span.endSeconds);
    }
    return joined;
}

bool isMadeByEar(const Take& before, const Take& after)
{
    return before.id == after.id && std::ranges::any_of(ofStudySounds(&StudySound::isMadeByEar),
                                                        [&](const auto is) { return is(before, after); });
}

Ensemble ensembleOf(const Project& project, const Take& take)
{
    Ensemble all;
    for (const auto ofStudy : ofStudySounds(&StudySound::ensemble)) {
        const Ensemble ensemble = ofStudy(project, take);
        all.ownGain *= ensemble.ownGain;
        all.others.insert(all.others.end(), ensemble.others.begin(), ensemble.others.end());
    }
    return all;
}

std::vector<Variant> variantsOf(const Shared<Take>& take)
{
    return gathered(&StudySound::variants, take);
}

std::vector<Experiment> allExperiments()
{
    return gathered(&StudySound::experiments);
}

StudySound::Contour sumOf(StudySound::Contour one, StudySound::Contour other)
{
    if (!one || !other)
        return one ? one : other;
    return [one = std::move(one), other = std::move(other)](double seconds) {
        return one(seconds) + other(seconds);
    };
}

} // namespace fushi
