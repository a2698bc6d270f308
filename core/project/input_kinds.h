#pragma once

#include "core/music/parameter_limits.h"
#include "core/music/stretches.h"
#include "core/project/project.h"

namespace fushi {

inline constexpr TimeSpan wholeTake{0, limits::seconds.most};

/// A 64-bit hash that is the same on every computer. Project files hold it, so it must never change.
class Digest {
public:
    Digest& add(double number);
    Digest& add(const QString& text);
    std::uint64_t value() const { return m_value; }

private:
    std::uint64_t m_value = 0xcbf29ce484222325;
};

/// One thing about a take that a result can rest on.
struct InputKind {
    const char* key;   ///< in project files
    QString (*name)(); ///< as in "the pitch track"
    Digest (*digestOf)(const Project& project, const Take& take, TimeSpan span);
    /// It reads nothing but the track and its corrections, so it need not be asked again until they change.
    bool isOfTrack = false;
};

extern const InputKind recordingInput;
extern const InputKind analysisInput; ///< the track without its corrections
extern const InputKind pitchInput;    ///< the track with them
extern const InputKind notesInput;    ///< their times and pitches

/// That side of `source` as it is now, for a result that `holder` stores. Only a kind that looks at other
/// takes needs the project.
Input inputOf(const InputKind& kind, const Take& source, const Take& holder, TimeSpan span = wholeTake,
              const Project& project = {});

/// What a study has found in a take and keeps there.
struct StoredResult {
    QString name{};   ///< as in "The chorus fit"
    QString remedy{}; ///< a sentence on how the window makes it again
    /// What each part of it was made from. Empty while there is no result.
    Stretches<Inputs> inputs{};
};

} // namespace fushi
