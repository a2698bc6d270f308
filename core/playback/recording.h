#pragma once

#include "core/files/sound/channel_mix.h"
#include "core/music/parameter_limits.h"
#include "core/playback/sound_input.h"
#include "core/signal/audio_source.h"

#include <atomic>

namespace fushi {

struct RecordingOrder {
    static constexpr Limits correctionLimitsMs{-300, 1000};
    /// A WAV holds 4 GB.
    static constexpr double longestSeconds = 3 * 3600;

    QString path;          ///< empty to keep nothing, and only watch the level
    QString inputDevice{}; ///< as `pairOfDevices` takes them
    QString outputDevice{};
    AudioPointer guide{};    ///< played after a second; the file's time 0 is its time 0
    double correctionMs = 0; ///< latency beyond what the system reports
    double mostSeconds = longestSeconds;
};

/// Shared with whoever watches. Any thread may use it.
struct RecordingState {
    std::atomic<float> peak = 0; ///< since the watcher last reset it
    std::atomic<double> keptSeconds = 0;
    std::atomic<bool> shouldStop = false;
};

struct RecordingResult {
    double seconds = 0;
    double latencySeconds = 0; ///< that was taken out
    QStringList problems{};    ///< sentences for users; what was recorded is kept all the same
    DevicePair devices{};      ///< that were used
    bool isSilent = false;     ///< every sample is 0, as when the system withholds the microphone
};

/// One of the sounds that a singer hears while she records.
struct HeardPart {
    MonoAudio audio;
    double fromSeconds = 0; ///< its time when the recording's is 0
    double gain = 1;
};

/// The parts together, for `RecordingOrder::guide`. It lasts as long as the longest, and is turned down if
/// the sum could clip. Null if there are none.
AudioPointer heardTogether(const std::vector<HeardPart>& parts);

/// Returns when told to stop, or a second after the guide's end. Throws std::runtime_error if it cannot
/// start.
RecordingResult record(SoundInput& input, const RecordingOrder& order, RecordingState& state);

/// Plays a burst of noise, and gives the correction by which it would be recorded in time. The input must
/// hear the output. Throws std::runtime_error.
double measureCorrectionMs(SoundInput& input, RecordingOrder order, RecordingState& state);

} // namespace fushi
