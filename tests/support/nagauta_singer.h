#pragma once

#include "core/signal/progress.h"
#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/nagauta/take_fitting.h"

namespace fushi::test {

/// A take with the exact track of the sung score, and that score's notes without their graces.
inline Take takeSinging(Score sung, double vibratoExtentCents = 60)
{
    Take take;
    take.id = 1;
    take.name = "singer";
    take.pitch =
        NagautaModel(sung, {.vibratoRateHz = 5.8, .vibratoExtentCents = vibratoExtentCents}).sample(0.005);
    removeGraces(sung, {-HUGE_VAL, HUGE_VAL});
    take.score = std::move(sung);
    return take;
}

/// Throws if the fit is refused.
inline Take fitted(const Take& take, TimeSpan span = {0, limits::seconds.most}, const Take* plain = nullptr)
{
    Progress progress;
    return std::get<FittedTake>(fitTake(take, span, plain, progress)).take;
}

inline std::vector<double> peakTimesOf(const Score& score)
{
    std::vector<double> seconds;
    for (const GraceIndex index : gracesInOrder(score))
        seconds.push_back(graceSpan(score[index.note], score[index.note].graces[index.grace]).endSeconds);
    return seconds;
}

} // namespace fushi::test
