#pragma once

#include "core/music/pitch_corrections.h"
#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/music/shared.h"
#include "core/music/tier.h"
#include "core/pitch/pitch_settings.h"
#include "core/project/display.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/shout/maths/shout.h"

#include <QString>

namespace fushi {

/// Where a take's recording lies, and enough about it to work on without it. Fushi never changes the file.
struct AudioReference {
    QString path; ///< absolute; a project file holds it relative to itself
    QString fingerprint;
    double durationSeconds = 0;
    int sampleRate = 0;
    int channelCount = 0;
    int channel = 0; ///< see channel_mix.h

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

/// The model that stands for what the recording already has. The Edited version adds only what differs from
/// it.
struct FittedModel {
    Score score;
    NagautaSettings settings;

    bool operator==(const FittedModel&) const = default;
};

/// A state of a take's model that the user has put by, with the fit that it is heard against.
struct Snapshot {
    QString name;
    Score score;
    NagautaSettings settings;
    Shared<FittedModel> fitted;

    bool operator==(const Snapshot&) const = default;
};

using TakeId = int;

/// One performance and all that has been found or said about it.
struct Take {
    TakeId id = 0;
    QString name;
    std::optional<AudioReference> audio; ///< none for a score alone
    PitchSettings pitchSettings;
    Shared<PitchTrack> pitch; ///< as analysed or imported, before corrections; null until then
    PitchCorrections corrections;
    Score score;
    std::vector<Tier> tiers;
    NagautaSettings nagauta;
    Shared<FittedModel> fitted;
    Shared<PitchTrack> alignedPlain; ///< see plain_take.h; null unless a fit had a plain take
    SharedList<Snapshot> snapshots;
    Chant chant;
    QString phoneModelPath; ///< as a recording's; empty for the built-in model
    Shout shout;
    ChorusPart chorus;
    Hearing hearing;
    Display display;

    /// To the end of the recording or of the annotations, whichever is later.
    double durationSeconds() const;
    /// The track before corrections, or an empty one.
    const PitchTrack& analysedTrack() const;
    /// The notes of `fitted`, or none.
    const Score& fittedScore() const;
    /// The track as the user sees and hears it; null if there is none. With corrections this makes a copy.
    Shared<PitchTrack> correctedPitch() const;
    /// The same, but empty where that is null.
    Shared<PitchTrack> correctedPitchOrNone() const { return pitch ? correctedPitch() : PitchTrack(); }

    bool operator==(const Take&) const = default;
};

} // namespace fushi
