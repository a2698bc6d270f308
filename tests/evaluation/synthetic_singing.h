#pragma once

#include "core/studies/nagauta/maths/nagauta_model.h"
#include "tests/evaluation/test_bench.h"
#include "tests/support/dice.h"
#include "tests/support/test_signals.h"

namespace fushi::test {

inline constexpr int syntheticRate = 22050;

/// That many joined notes on the miyako-bushi scale above `lowestCents`, by steps, leaps and perhaps repeats.
Score randomMelody(Dice& dice, int noteCount, Limits noteSeconds, double lowestCents, bool repeatsPitches);
/// With the paper's FURI and our ATARI, each value varied by up to that share.
Score withRandomGraces(Dice& dice, Score score, double share);
/// Sung by additive synthesis, which shares nothing with the vocoder, and with a little silence after it.
Wave sungWave(const NagautaModel& model);
/// The frames from 80 ms after the start of the span to 80 ms before its end, as a reference that counts no
/// others.
QByteArray referenceWithin(const Contour& f0Hz, TimeSpan span);
std::vector<float> whiteNoise(std::size_t count, std::uint64_t seed);

} // namespace fushi::test
