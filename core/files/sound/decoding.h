#pragma once

#include "core/signal/time_span.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace fushi {

/// Which sound is taken from a file, and on what time axis.
struct Decoding {
    int track = 0; ///< among the file's sound tracks, from 0
    /// Without it, whatever cannot be decoded is closed up, and a wrong header or a chained Ogg cuts the
    /// sound short. Takes of project format 1 were annotated in that time.
    bool keepsTime = true;

    bool operator==(const Decoding&) const = default;
};

/// What was found amiss with a recording as it was opened.
struct DecodingFindings {
    QStringList tracks;            ///< each sound track's language, or an empty text
    std::vector<TimeSpan> gaps;    ///< where the file has no sound, in its own time
    bool areGapsEstimated = false; ///< from their bytes, at a varying bit rate
    QStringList complaints;        ///< the decoder's own words
    bool mayHaveLostTime = false;
    bool isCutShort = false;
    double unannouncedSeconds = 0;         ///< of sound after the end that the header gives
    double missingSeconds = 0;             ///< that the header promises and the file lacks
    std::optional<double> changeSeconds{}; ///< where its channels or its sample rate first change
};

/// The findings as sentences for users, but for the sound tracks.
QStringList remarksOn(const DecodingFindings& findings, Decoding decoding);

} // namespace fushi
