#pragma once

#include "core/pitch/singer_path.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// The hops, from an even one to an even one, in which the network was torn between two pitches, with a
/// second around them. It is empty for nearly all takes of one singer, which spares them the test below.
std::span<const SingerHop> hopsInDoubt(std::span<const SingerHop> hops, std::span<const PathStep> path);

/// For each hop, whether another singer holds another pitch, about as loudly and for longer than a drummer's
/// call.
///
/// The network follows one singer and calls all else accompaniment. So it listens again to what is left
/// without her. `voice` and `rest` are at the network's rate, and start with the path.
std::vector<bool> hasSecondSinger(const AudioSource& voice, const AudioSource& rest,
                                  std::span<const PathStep> path, const PitchSettings& settings,
                                  double loudDb);

} // namespace fushi
