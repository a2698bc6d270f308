#pragma once

#include "core/project/input_kinds.h"

#include <QStringList>

#include <map>
#include <tuple>

namespace fushi {

/// A stored result whose inputs have changed since it was made.
struct OutOfDate {
    QString study; ///< its name; empty for the pitch track
    QString name;
    QString sentence; ///< says which result it is, and what has changed
    QString remedy;
    std::vector<TimeSpan> spans; ///< the parts of the take that it concerns, in order

    bool touches(TimeSpan span) const;
};

/// Compares the inputs of stored results with the project as it is. One that is kept does not read a pitch
/// track again until that changes.
class OutOfDateCheck {
public:
    std::vector<OutOfDate> operator()(const Project& project, const Take& take);

private:
    struct KnownTrack {
        Shared<PitchTrack> pitch;
        PitchCorrections corrections;
        std::map<std::tuple<const InputKind*, double, double>, std::uint64_t> digests{};
    };

    /// A clause for users; empty if the input is as it was.
    QString changeIn(const Input& input, const Project& project, const Take& holder);
    std::uint64_t digestOf(const InputKind& kind, const Project& project, const Take& take, TimeSpan span);

    std::map<TakeId, KnownTrack> m_tracks;
};

/// What an export of that study's result in the span has to own up to: the result itself, and the pitch
/// track. Without a study, every result counts.
std::vector<OutOfDate> outOfDateIn(const Project& project, const Take& take, const QString& study = {},
                                   TimeSpan span = wholeTake);
QStringList sentencesOf(const std::vector<OutOfDate>& results);

} // namespace fushi
