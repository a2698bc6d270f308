#pragma once

#include <array>

namespace fushi {

// How project files and the command line spell each enumerator, in the enum's order. Never change one.

inline constexpr std::array pitchMethodNames{"auto", "voice", "fine", "melody"};
inline constexpr std::array findingNames{"accompanied", "unison", "parts", "above_ceiling", "below_floor"};
inline constexpr std::array powerChoiceNames{"version", "flat", "sung", "model"};
inline constexpr std::array voiceChoiceNames{"own", "vowel", "held", "tone"};
inline constexpr std::array versionNames{"recording", "resynthesis", "edited", "model"};
inline constexpr std::array pitchAxisNames{"notes", "hz", "cents", "twelve"};
inline constexpr std::array scaleNames{
    "none",      "miyako-bushi", "miyako-bushi-rising", "minyo",     "ritsu", "ryukyu",
    "honchoshi", "niagari",      "sansagari",           "chromatic", "own"};
inline constexpr std::array spectrogramColourNames{"grey", "sepia", "heat", "none"};
inline constexpr std::array tierKindNames{"intervals", "points"};
inline constexpr std::array noteStyleNames{"general", "nagauta"};
inline constexpr std::array notatedPitchNames{"semitones", "cents", "exact"};
inline constexpr std::array notatedRhythmNames{"written", "free", "tempo", "beats"};
inline constexpr std::array graceKindNames{"UP1",     "UP2",   "DOWN1",    "DOWN2",    "ATARI",
                                           "KOBUSHI", "SCOOP", "FALL_OFF", "CONSONANT"};
inline constexpr std::array fitMarkNames{"", "unsung", "too_short", "off_pitch", "several_pitches"};
inline constexpr std::array commandMarkNames{"", "poor", "gap", "unsure"};

template <typename Enum, std::size_t Count>
const char* nameAmong(const std::array<const char*, Count>& names, Enum choice)
{
    return names[static_cast<std::size_t>(choice)];
}

} // namespace fushi
