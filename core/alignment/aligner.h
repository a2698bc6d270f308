#pragma once

#include "core/alignment/phone_model.h"
#include "core/alignment/utterance.h"

namespace fushi {

/// `subtractMeanCepstrum` for the utterances of one singer.
void centreOnSinger(std::span<Utterance> utterances, const FeatureKind& kind);

enum class Adaptation { Off, On };

/// The work that `alignUtterances` advances the progress by, for each second of audio.
double alignmentWorkPerSecond(Adaptation adaptation);

/// Aligns utterances whose texts count their singers alike. There is a model for each singer, or one for all.
/// Returns one for each, as adapted to him. Throws Cancelled.
std::vector<PhoneModel> alignUtterances(std::span<Utterance> utterances, std::vector<PhoneModel> models,
                                        Adaptation adaptation, Progress& progress);

/// The model as adapted to each of that many singers, from the times that the utterance's phones have
/// already.
std::vector<PhoneModel> singersOf(const Utterance& utterance, const PhoneModel& model, int singerCount);

} // namespace fushi
