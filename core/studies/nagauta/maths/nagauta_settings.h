#pragma once

#include "core/music/parameter_limits.h"

#include <array>

namespace fushi {

/// What the whole of a take's model shares. nagauta_model.h says where each value enters.
struct NagautaSettings {
    // The paper's.
    double riseZeta = 0.55;
    double riseOmegaPerMs = 0.035;
    double fallZeta = 0.55;
    double fallOmegaPerMs = 0.030;
    double vibratoRateHz = 6.6;
    double vibratoExtentCents = 96; ///< peak to peak
    double valleyWidthMs = 20;
    // Fushi's own: the paper publishes none of these.
    double vibratoNoiseShare = 0.08;
    double phraseDepthDb = 24;
    double phraseLambdaPerMs = 0.08;
    double noteLambdaPerMs = 0.03;
    double valleyLambdaPerMs = 0.06;
    // For listening: these multiply every grace, with its valley, and every vibrato.
    double graceScale = 1;
    double vibratoScale = 1;

    bool operator==(const NagautaSettings&) const = default;
};

struct NagautaParameter {
    const char* key; ///< in project files
    double NagautaSettings::*value;
    Limits limits;
};

inline constexpr Limits lambdaLimits{0.005, 0.5};
inline constexpr Limits scaleLimits{0, 3};

inline constexpr std::array<NagautaParameter, 14> nagautaParameters{{
    {"rise_zeta", &NagautaSettings::riseZeta, limits::zeta},
    {"rise_omega", &NagautaSettings::riseOmegaPerMs, limits::omegaPerMs},
    {"fall_zeta", &NagautaSettings::fallZeta, limits::zeta},
    {"fall_omega", &NagautaSettings::fallOmegaPerMs, limits::omegaPerMs},
    {"vibrato_rate_hz", &NagautaSettings::vibratoRateHz, limits::vibratoRateHz},
    {"vibrato_extent_cents", &NagautaSettings::vibratoExtentCents, limits::vibratoExtentCents},
    {"vibrato_noise_share", &NagautaSettings::vibratoNoiseShare, {0, 1}},
    {"phrase_depth_db", &NagautaSettings::phraseDepthDb, {0, 60}},
    {"phrase_lambda", &NagautaSettings::phraseLambdaPerMs, lambdaLimits},
    {"note_lambda", &NagautaSettings::noteLambdaPerMs, lambdaLimits},
    {"valley_lambda", &NagautaSettings::valleyLambdaPerMs, lambdaLimits},
    {"valley_width_ms", &NagautaSettings::valleyWidthMs, {1, 200}},
    {"grace_scale", &NagautaSettings::graceScale, scaleLimits},
    {"vibrato_scale", &NagautaSettings::vibratoScale, scaleLimits},
}};

} // namespace fushi
