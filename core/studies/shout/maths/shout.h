#pragma once

#include "core/music/inputs.h"
#include "core/music/parameter_limits.h"
#include "core/music/shared.h"
#include "core/music/stretches.h"

#include <array>

namespace fushi {

/// A one-sided power density at 0, 1 … 500 Hz of the rate of change of something sampled every millisecond.
using ModulationSpectrum = std::vector<float>;
inline constexpr int modulationBinCount = 501;

/// The centres of the octave bands whose levels' modulation is measured. A shout flutters most in the fourth.
inline constexpr std::array octaveBandsHz{375.0, 750.0, 1500.0, 3000.0, 6000.0};
inline constexpr std::size_t flutterBand = 3;

/// One-third-octave bands, from 250 Hz to 12.7 kHz.
inline constexpr int thirdOctaveCount = 18;
double thirdOctaveHz(double band);

/// What is measured in some singing: means over its voiced frames.
struct ShoutMeasures {
    static constexpr double leastVoicedSeconds = 0.25;

    double voicedSeconds = 0;
    double f0Hz = 0;
    ModulationSpectrum pitch = ModulationSpectrum(modulationBinCount); ///< (octave/s)² for each Hz
    std::array<ModulationSpectrum, octaveBandsHz.size()> levels{pitch, pitch, pitch, pitch,
                                                                pitch}; ///< (dB/s)² for each Hz
    std::vector<float> bandPowers =
        std::vector<float>(thirdOctaveCount); ///< 0 in a band that the recording's rate does not hold

    bool isEnough() const { return voicedSeconds >= leastVoicedSeconds; }
    /// Makes these the measures of both together.
    void pool(const ShoutMeasures& other);

    bool operator==(const ShoutMeasures&) const = default;
};

/// A pole of the autoregressive model at which the modulation has a true peak.
struct Resonance {
    static constexpr Limits rateLimits{30, 150};

    double hz = 0;
    double bandwidthHz = 0;
    bool isOfPitch = true;   ///< or else of the flutter band's level, where the pitch has none
    double prominenceDb = 0; ///< of the peak over its higher flank
    // The amplitudes of sinusoids with the peaks' power.
    double pitchDepthCents = 0;
    double flutterDb = 0;
    double spreadHz = 0; ///< the peak's standard deviation

    bool operator==(const Resonance&) const = default;
};

/// What a shout is compared with.
enum class PlainSource { None, OtherTake, OwnPhrases };

/// The analysis of one selection or phrase.
struct ShoutPassage {
    static constexpr double strengthStepSeconds = 0.02;

    Shared<ShoutMeasures> measures{ShoutMeasures()};
    std::optional<Resonance> resonance{}; ///< only in a shout
    PlainSource plainSource = PlainSource::None;
    Shared<ShoutMeasures> plain{};
    /// From the passage's start on; 1 is as deep as the default AddedShout. Empty without a resonance.
    std::vector<float> strength{};
    Inputs inputs{};

    bool operator==(const ShoutPassage&) const = default;
};

/// How much of each feature is left: 0 removes it, 1 leaves it intact, and more exaggerates it.
struct ShoutAmounts {
    static constexpr Limits limits{0, 3};

    double q = 1; ///< the pitch's modulation
    double f = 1; ///< the envelope's flutter
    double e = 1; ///< the lift of the spectrum near 2 kHz

    bool operator==(const ShoutAmounts&) const = default;
};

/// A shout to give a plain voice. The paper has only the rate; the other values are ours.
struct AddedShout {
    double rateHz = 70;
    double pitchDepthCents = 30;
    double flutterDb = 5;        ///< at 3 kHz
    double presenceDb = 8;       ///< at 2 kHz
    double irregularityHz = 1.5; ///< the standard deviation of the rate
    double rampMs = 80;

    bool operator==(const AddedShout&) const = default;
};

struct AddedShoutParameter {
    const char* key; ///< in project files; never change one
    double AddedShout::*value;
    Limits limits;
};

inline constexpr std::array<AddedShoutParameter, 6> addedShoutParameters{{
    {"rate_hz", &AddedShout::rateHz, Resonance::rateLimits},
    {"pitch_depth_cents", &AddedShout::pitchDepthCents, {0, 200}},
    {"flutter_db", &AddedShout::flutterDb, {0, 15}},
    {"presence_db", &AddedShout::presenceDb, {0, 20}},
    {"irregularity_hz", &AddedShout::irregularityHz, {0, 15}},
    {"ramp_ms", &AddedShout::rampMs, {5, 1000}},
}};

/// A take's part in the study of shout.
struct Shout {
    Stretches<Shared<ShoutPassage>> passages;
    Stretches<ShoutAmounts> amounts; ///< they act only within passages
    Stretches<AddedShout> added;
    TakeId plainTake = noTake; ///< the one that is chosen for analyses; none for the take's own plain phrases

    bool isEmpty() const { return passages.empty() && added.empty(); }
    bool operator==(const Shout&) const = default;
};

/// Puts in the passages, which are in order, and takes out whole any that they overlap.
void putPassages(Shout& shout, const Stretches<Shared<ShoutPassage>>& passages);

/// Those at the start of the span.
ShoutAmounts amountsIn(const Shout& shout, TimeSpan span);
/// Sets one feature's amount throughout the span, and keeps the other two wherever they differ.
void setAmount(Shout& shout, TimeSpan span, double ShoutAmounts::*feature, double amount);

} // namespace fushi
