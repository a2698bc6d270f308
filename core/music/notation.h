#pragma once

#include "core/music/shared.h"
#include "core/music/tempo_map.h"
#include "core/signal/limits.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

namespace fushi {

struct Metre {
    static constexpr Limits beatsLimits{1, 64};
    static constexpr std::array beatTypes{1, 2, 4, 8, 16, 32};

    int beats = 4;
    int beatType = 4;

    bool isValid() const { return beatsLimits.holds(beats) && std::ranges::count(beatTypes, beatType) > 0; }
    double quarters() const { return 4.0 * beats / beatType; }
    /// As 6/8, which is counted in two dotted beats.
    bool isCompound() const { return beatType >= 8 && beats > 3 && beats % 3 == 0; }
    /// The length of the beat that is counted.
    double pulseQuarters() const { return (isCompound() ? 12.0 : 4.0) / beatType; }

    bool operator==(const Metre&) const = default;
};

struct Bar {
    static constexpr Limits fifthsLimits{-7, 7};

    double quarters = 4;          ///< a pickup is shorter than its metre
    std::optional<Metre> metre{}; ///< none without a time signature
    std::optional<int> fifths{};  ///< the key signature: so many sharps, or flats if negative

    bool operator==(const Bar&) const = default;
};

/// The bars and tempi of an imported score. Each note's own place among them is in Note::written.
struct WrittenFrame {
    static constexpr std::size_t mostBars = 100'000;
    static constexpr Limits quartersLimits{0, 1e6};
    static constexpr Limits tempoLimits{4, 4000};

    std::vector<Bar> bars;
    TempoChanges tempi;

    double quarters() const;
    /// Whether it has bars, and all lies within the limits.
    bool isValid() const;

    bool operator==(const WrittenFrame&) const = default;
};

/// How a take's notes are written on a staff, and timed in MIDI.
struct Notation {
    enum class Pitch {
        Semitones, ///< once the singer's tuning is taken out
        Cents,     ///< the same, with what is left over as text
        Exact      ///< as fractions of a semitone, which some score editors drop
    };
    enum class Rhythm {
        Written, ///< as the imported score has it; free if there is none
        Free,
        Tempo,
        Beats
    };
    static constexpr Limits tempoLimits{10, 400};
    /// So many to a whole note; 12 and 24 are triplets.
    static constexpr std::array grids{4, 8, 12, 16, 24, 32};

    Pitch pitch = Pitch::Semitones;
    Rhythm rhythm = Rhythm::Written;
    double tempo = 80; ///< the metre's counted beats in a minute
    Metre metre;
    int grid = 16;
    std::optional<double> downbeatSeconds; ///< for Tempo; without one, the first note starts a bar
    std::string beatTier;                  ///< its name, for Beats
    Shared<WrittenFrame> written;

    /// For notes that have just been imported. A frame without bars is none.
    void adopt(const WrittenFrame& frame);

    bool operator==(const Notation&) const = default;
};

} // namespace fushi
