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

/// The ways in which a voice can be rough other than by the paper's modulation.
enum class Roughness { Subharmonics, Noise };

/// How long some singing had each texture. All are 0 in an analysis by an earlier Fushi.
struct TextureSums {
    double clearSeconds = 0;
    double subharmonicSeconds = 0;
    double noiseSeconds = 0;
    double unjudgedSeconds = 0; ///< sung with instruments or with other singers
    double subharmonicHz = 0;   ///< the usual distance between the subharmonics

    double roughSeconds() const { return subharmonicSeconds + noiseSeconds; }
    double seconds() const { return clearSeconds + roughSeconds() + unjudgedSeconds; }
    void pool(const TextureSums& other);

    bool operator==(const TextureSums&) const = default;
};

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
    TextureSums texture{};                    ///< of its unvoiced noise too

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

/// What a shout is compared with. Only another version of a take is compared with its recording.
enum class PlainSource { None, OtherTake, OwnPhrases, Recording };

/// The analysis of one selection or phrase.
struct ShoutPassage {
    static constexpr double strengthStepSeconds = 0.02;

    Shared<ShoutMeasures> measures{ShoutMeasures()};
    std::optional<Resonance> resonance{}; ///< only where a shout was measured
    PlainSource plainSource = PlainSource::None;
    Shared<ShoutMeasures> plain{};
    /// From the passage's start on; 1 is as deep as the default AddedShout. Empty unless it `shouts`.
    std::vector<float> strength{};
    Inputs inputs{};
    Stretches<Roughness> rough{}; ///< in the take's time
    std::optional<double>
        givenRateHz{};    ///< the user's, at which it is treated as a shout whatever was measured
    TimeSpan plainSpan{}; ///< the plain singing to draw beside it; empty if no part answers to it

    /// Whether Q, F and E act on it.
    bool shouts() const { return resonance || givenRateHz; }
    bool operator==(const ShoutPassage&) const = default;
};

using ShoutPassages = Stretches<Shared<ShoutPassage>>;

/// What was measured in a passage, in one word.
enum class VoiceKind {
    Modulation, ///< periodic, as in the paper
    Subharmonics,
    Noise,
    Clear,
    Unjudged, ///< it has no modulation, and its texture is not known
    TooShort,
};

VoiceKind kindOf(const ShoutPassage& passage);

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

/// The analysis of what was heard in place of the recording. It is an experiment, and never shapes the sound.
struct HeardShout {
    int version = 0;          ///< a Version
    std::uint64_t digest = 0; ///< of all that the sound and the comparison were made from
    ShoutPassages passages{};

    bool operator==(const HeardShout&) const = default;
};

/// A take's part in the study of shout.
struct Shout {
    ShoutPassages passages;          ///< of the recording
    Stretches<ShoutAmounts> amounts; ///< they act only within passages
    Stretches<AddedShout> added;
    TakeId plainTake = noTake; ///< the one that is chosen for analyses; none for the take's own plain phrases
    Stretches<double> givenRatesHz{}; ///< where she treats the recording as a shout, whatever is measured
    HeardShout heard{};               ///< the latest

    bool isEmpty() const { return passages.empty() && added.empty() && heard.passages.empty(); }
    bool operator==(const Shout&) const = default;
};

/// Puts in the passages, which are in order, and takes out whole any that they overlap. So it does with any
/// in the span that was searched for them, since a phrase may be gone.
void putPassages(ShoutPassages& stored, const ShoutPassages& passages, TimeSpan searched = {});

/// Those at the start of the span.
ShoutAmounts amountsIn(const Shout& shout, TimeSpan span);
/// Sets one feature's amount throughout the span, and keeps the other two wherever they differ.
void setAmount(Shout& shout, TimeSpan span, double ShoutAmounts::*feature, double amount);

} // namespace fushi
