#pragma once

#include "core/music/inputs.h"
#include "core/music/shared_list.h"
#include "core/signal/index_range.h"
#include "core/signal/time_span.h"

#include <array>
#include <string>

namespace fushi {

enum class NohMode { Yowagin, Tsuyogin, Kotoba };

/// Only the differences between pitches count, and those only roughly.
struct NohPitch {
    static constexpr double mostSemitones = 127;

    double semitones = 0;
    std::string name{}; ///< if it was given by one; these count from chū

    bool operator==(const NohPitch&) const = default;
};

/// A row of the paper's table, and where it is sung.
struct NohPhone {
    static constexpr int mostPitches = 3;

    std::string syllable{}; ///< only on its first phone
    std::string phone{};
    std::vector<NohPitch> pitches{}; ///< none to go on at the pitch before
    NohMode mode = NohMode::Yowagin;
    bool startsPhrase = false;

    std::optional<TimeSpan> span{}; ///< those that have one are in order, and never overlap
    bool isStartFixed = false;
    bool isEndFixed = false;
    bool isDoubtful = false;
    /// The user's own extent for the movement to each of the pitches.
    std::array<std::optional<TimeSpan>, mostPitches> extents{};

    bool operator==(const NohPhone&) const = default;
};

using NohPhones = SharedList<NohPhone>;

struct Chant {
    std::string text{}; ///< as typed; the phones are those of the last text that could be read
    bool isHistoricalSpelling = false;
    NohPhones phones{};
    bool showsScale = false;
    bool isHeardAsModel = true; ///< even if the take has notes too

    Inputs alignmentInputs{};

    bool isAligned() const;
    bool operator==(const Chant&) const = default;
};

// These are ranges of rows.
std::vector<IndexRange> phrasesOf(const NohPhones& phones);
IndexRange phraseAround(const NohPhones& phones, int row);
std::vector<IndexRange> syllablesOf(const NohPhones& phones, IndexRange rows);
/// From the first timed row to the last; nothing if none is.
std::optional<TimeSpan> spanOf(const NohPhones& phones, IndexRange rows);
/// The timed row that is sung at the time, or else the nearest.
std::optional<int> rowNear(const NohPhones& phones, double seconds);
/// Each row's pitches, with those that are left out filled in from its neighbours; none at all in kotoba.
std::vector<std::vector<NohPitch>> pitchesOf(const NohPhones& phones, IndexRange phrase);

/// Pairs of indices into two lists of names: their longest common subsequence.
std::vector<std::pair<int, int>> matchNames(const std::vector<std::string>& one,
                                            const std::vector<std::string>& other);

} // namespace fushi
