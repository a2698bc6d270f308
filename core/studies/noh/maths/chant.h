#pragma once

#include "core/alignment/phone_doubt.h"
#include "core/music/inputs.h"
#include "core/music/shared_list.h"
#include "core/music/stretches.h"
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

/// What the libretto has for a syllable besides its kana. All but the role stand on its first phone alone.
struct PrintedContext {
    std::string role{};
    std::string section{}; ///< where one starts
    std::string word{};    ///< the kanji or the repeat mark whose reading starts here
    bool continuesWord = false;
    bool isGuessed = false; ///< its phones come of the historical spelling, or of a repeat mark
    std::optional<NohMode> mode{};

    bool operator==(const PrintedContext&) const = default;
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
    PhoneDoubt doubt = PhoneDoubt::None;
    /// The user's own extent for the movement to each of the pitches.
    std::array<std::optional<TimeSpan>, mostPitches> extents{};
    PrintedContext printed{};

    bool operator==(const NohPhone&) const = default;
};

using NohPhones = SharedList<NohPhone>;

/// Sound that is not in the text.
enum class OtherSound {
    Found,  ///< by the alignment
    Marked, ///< by the user, so that no phone goes there
};

struct Chant {
    static constexpr int newestLineMethod = 1;

    std::string text{}; ///< as typed; the phones are those of the last text that could be read
    bool isHistoricalSpelling = false;
    NohPhones phones{};
    bool showsScale = false;
    bool isHeardAsModel = true; ///< even if the take has notes too

    Inputs alignmentInputs{};
    Stretches<OtherSound> otherSound{};
    /// A later way to work out the line gets the next number, and a chant keeps the one that it was made
    /// with.
    int lineMethod = newestLineMethod;

    bool isAligned() const;
    bool operator==(const Chant&) const = default;
};

// These are ranges of rows.
std::vector<IndexRange> phrasesOf(const NohPhones& phones);
IndexRange phraseAround(const NohPhones& phones, int row);
std::vector<IndexRange> syllablesOf(const NohPhones& phones, IndexRange rows);
/// A word with a reading is one, and so is each syllable outside those.
std::vector<IndexRange> wordsOf(const NohPhones& phones, IndexRange rows);
/// Those of one role.
std::vector<IndexRange> speechesOf(const NohPhones& phones);
/// As they are printed, with their kanji.
std::string printedTextOf(const NohPhones& phones, IndexRange rows);
/// The worst of the rows'.
PhoneDoubt doubtOf(const NohPhones& phones, IndexRange rows);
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
