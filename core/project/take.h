#pragma once

#include "core/files/sound/decoding.h"
#include "core/music/inputs.h"
#include "core/music/notation.h"
#include "core/music/pitch_corrections.h"
#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/music/shared.h"
#include "core/music/stretches.h"
#include "core/music/tier.h"
#include "core/pitch/pitch_settings.h"
#include "core/project/display.h"
#include "core/project/study_values.h"
#include "core/transcription/note_draft.h"

#include <QString>

#include <map>

namespace fushi {

/// Where a take's recording lies, and enough about it to work on without it. Fushi never changes the file.
struct AudioReference {
    QString path; ///< absolute; a project file holds it relative to itself
    QString fingerprint;
    double durationSeconds = 0;
    int sampleRate = 0;
    int channelCount = 0;
    int channel = 0; ///< see channel_mix.h
    Decoding decoding{};

    bool operator==(const AudioReference&) const = default;
};

enum class PowerChoice {
    OfVersion, ///< modelled for the Model, as sung for the other versions
    Flat,
    Sung,
    Modelled,
};

enum class VoiceChoice { Own, BuiltInVowel, HeldSelection, Tone };

/// How a take is heard.
struct Hearing {
    static constexpr double voiceAlone = 1;
    static constexpr double accompanimentAlone = -1;

    PowerChoice power = PowerChoice::OfVersion;
    VoiceChoice voice = VoiceChoice::Own;
    TimeSpan heldSpan; ///< the stretch of the recording that HeldSelection holds
    double transposeCents = 0;
    // These apply to the recording too.
    double speed = 1;
    bool addsTone = false;   ///< the pitch, as a plain tone
    bool addsClicks = false; ///< at the notes' onsets
    double balance = 0;      ///< from `accompanimentAlone` to `voiceAlone`; 0 is as recorded
    /// The Edited version goes through the vocoder throughout, as Resynthesis does.
    bool vocodesEdited = false;

    bool operator==(const Hearing&) const = default;
};

/// One performance and all that has been found or said about it.
struct Take {
    // The keys of the columns that every take has.
    static constexpr auto singer = "singer";
    static constexpr auto piece = "piece";
    static constexpr auto group = "group";

    TakeId id = 0;
    QString name;
    std::map<QString, QString> columns;  ///< those, and the user's own
    std::optional<AudioReference> audio; ///< none for a score alone
    PitchSettings pitchSettings;
    Shared<PitchTrack> pitch; ///< as analysed or imported, before corrections; null until then
    Inputs trackInputs;       ///< the recording that `pitch` is of, noted when the take is given another
    Stretches<PitchSettings> retracked; ///< where `pitch` was made with other settings than the take's
    PitchCorrections corrections;
    Score score;
    NoteDraft noteDraft;
    Notation notation;
    std::vector<Tier> tiers;
    StudyValues studies;
    Hearing hearing;
    Display display;

    /// A study's own data, by its type.
    template <typename Value>
    const Value& study() const
    {
        return studies.get<Value>();
    }
    template <typename Value>
    Value& study()
    {
        return studies.get<Value>();
    }

    /// Empty if it has none.
    QString column(const QString& key) const;
    /// One of her own stays even when it is empty. An empty key is ignored.
    void setColumn(const QString& key, const QString& value);

    /// To the end of the recording or of the annotations, whichever is later.
    double durationSeconds() const;
    /// Takes a whole new track, and forgets how the old one was made.
    void replaceTrack(Shared<PitchTrack> track);
    /// The track before corrections, or an empty one.
    const PitchTrack& analysedTrack() const;

    /// The track as the user sees and hears it; null if there is none. With corrections this makes a copy.
    Shared<PitchTrack> correctedPitch() const;
    /// The same, but empty where that is null.
    Shared<PitchTrack> correctedPitchOrNone() const { return pitch ? correctedPitch() : PitchTrack(); }

    bool operator==(const Take&) const = default;
};

using Takes = std::vector<Shared<Take>>;

} // namespace fushi
