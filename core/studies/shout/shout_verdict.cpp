#include "core/studies/shout/shout_verdict.h"

#include "core/files/sentences.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/studies/shout/shout_analysis.h"

#include <QCoreApplication>

#include <map>

namespace fushi {
namespace {

struct ShoutVerdict {
    Q_DECLARE_TR_FUNCTIONS(ShoutVerdict)
};

QString modulationVerdict(const ShoutPassage& passage, const Resonance& resonance)
{
    const QString finding =
        isDoubtful(passage)
            ? ShoutVerdict::tr("Perhaps a shout. There is periodic modulation, but so faint that ordinary "
                               "singing has the like now and then.")
        : resonance.isOfPitch
            ? ShoutVerdict::tr("A shout: the pitch trembles quickly and evenly.")
            : ShoutVerdict::tr("A shout with periodic modulation, though only in its level.");
    const QString sizes = ShoutVerdict::tr("Its rate is %L1 Hz, with a bandwidth of %L2 Hz. The pitch swings "
                                           "±%L3 cents, and the level at 3 kHz ±%L4 dB.")
                              .arg(resonance.hz, 0, 'f', 1)
                              .arg(resonance.bandwidthHz, 0, 'f', 1)
                              .arg(resonance.pitchDepthCents, 0, 'f', 0)
                              .arg(resonance.flutterDb, 0, 'f', 1);
    if (!passage.plain || !resonance.isOfPitch)
        return joinedSentences({finding, sizes});
    const QString comparison = passage.plainSource == PlainSource::Recording
                                   ? ShoutVerdict::tr("The peak is %L1 dB over the recording.")
                                   : ShoutVerdict::tr("The peak is %L1 dB over plain singing.");
    return joinedSentences(
        {finding, sizes,
         comparison.arg(peakOverPlainDb(*passage.measures, resonance, *passage.plain), 0, 'f', 0)});
}

QString withoutResonance()
{
    return ShoutVerdict::tr("No shout: neither the pitch nor the level has a resonance between %1 and %2 Hz.")
        .arg(Resonance::rateLimits.least)
        .arg(Resonance::rateLimits.most);
}

QString findingIn(const ShoutPassage& passage)
{
    if (passage.resonance)
        return modulationVerdict(passage, *passage.resonance);
    const ShoutMeasures& measures = *passage.measures;
    const TextureSums& texture = measures.texture;
    const VoiceKind kind = kindOf(passage);
    if (kind == VoiceKind::Subharmonics)
        return ShoutVerdict::tr(
                   "Subharmonics, for %L1 s of %L2 s: further partials stand between the harmonics, about "
                   "%L3 Hz apart. The voice is rough, but this is not what Fushi calls a shout.")
            .arg(texture.subharmonicSeconds, 0, 'f', 1)
            .arg(texture.seconds(), 0, 'f', 1)
            .arg(texture.subharmonicHz, 0, 'f', 0);
    if (kind == VoiceKind::Noise)
        return ShoutVerdict::tr(
                   "Noise with no clear pitch, for %L1 s of %L2 s, as in a scream or a growl. This is not "
                   "what Fushi calls a shout, in which a pitch trembles quickly and evenly.")
            .arg(texture.noiseSeconds, 0, 'f', 1)
            .arg(texture.seconds(), 0, 'f', 1);
    if (measures.voicedSeconds == 0)
        return ShoutVerdict::tr("Nothing here has a steady enough pitch to be measured.");
    if (kind == VoiceKind::TooShort)
        return ShoutVerdict::tr(
                   "This is too short to measure: it needs %L1 s of voiced singing, and has %L2 s.")
            .arg(ShoutMeasures::leastVoicedSeconds)
            .arg(measures.voicedSeconds, 0, 'f', 2);
    if (kind == VoiceKind::Clear && texture.roughSeconds() > 0)
        return ShoutVerdict::tr(
            "No shout: the voice is mostly clear, with no periodic modulation of its own.");
    if (kind == VoiceKind::Clear)
        return joinedSentences({ShoutVerdict::tr("A clear voice."), withoutResonance()});
    if (texture.unjudgedSeconds == 0)
        return withoutResonance();
    return joinedSentences(
        {withoutResonance(),
         ShoutVerdict::tr("Subharmonics and noise cannot be judged among instruments or other singers.")});
}

/// The roughness that the finding does not name. A modulation has sidebands, which are no news.
QStringList lesserFindingsIn(const ShoutPassage& passage)
{
    const VoiceKind kind = kindOf(passage);
    const TextureSums& texture = passage.measures->texture;
    QStringList sentences;
    const auto add = [&](Roughness roughness, double seconds, const QString& sentence) {
        const auto first = std::ranges::find(passage.rough, roughness, &Stretch<Roughness>::value);
        if (first != passage.rough.end())
            sentences << sentence.arg(seconds, 0, 'f', 1).arg(first->span.startSeconds, 0, 'f', 1);
    };
    if (kind != VoiceKind::Modulation && kind != VoiceKind::Subharmonics)
        add(Roughness::Subharmonics, texture.subharmonicSeconds,
            ShoutVerdict::tr("There are subharmonics for %L1 s, first at %L2 s."));
    if (kind != VoiceKind::Modulation && kind != VoiceKind::Noise)
        add(Roughness::Noise, texture.noiseSeconds,
            ShoutVerdict::tr("There is noise for %L1 s, first at %L2 s."));
    return sentences;
}

/// As in "noise (2)", for each kind that there is.
QStringList kindCountsOf(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    std::map<VoiceKind, int> counts;
    for (const auto& [span, passage] : passages)
        ++counts[kindOf(*passage)];
    QStringList parts;
    for (const auto& [kind, count] : counts)
        parts << ShoutVerdict::tr("%1 (%2)").arg(voiceKindLabel(kind)).arg(count);
    return parts;
}

} // namespace

QString voiceKindLabel(VoiceKind kind)
{
    const QStringList labels{ShoutVerdict::tr("periodic modulation"),
                             ShoutVerdict::tr("subharmonics"),
                             ShoutVerdict::tr("noise"),
                             ShoutVerdict::tr("clear"),
                             ShoutVerdict::tr("no resonance"),
                             ShoutVerdict::tr("too short")};
    return labels[static_cast<int>(kind)];
}

QString verdictOn(const ShoutPassage& passage)
{
    QStringList sentences = QStringList{findingIn(passage)} + lesserFindingsIn(passage);
    if (passage.givenRateHz)
        sentences << ShoutVerdict::tr("It is treated as a shout at %L1 Hz, a rate that you gave.")
                         .arg(*passage.givenRateHz);
    return joinedSentences(sentences);
}

QString verdictOn(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    const QStringList counts = kindCountsOf(passages);
    const QString verdict = verdictOn(pooledPassage(passages));
    return counts.size() < 2
               ? verdict
               : joinedSentences(
                     {verdict, ShoutVerdict::tr("Phrases: %1.").arg(counts.join(ShoutVerdict::tr(", ")))});
}

QString shortVerdictOn(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    return passages.empty()
               ? verdictOn(passages)
               : ShoutVerdict::tr("Analysed: %1.").arg(kindCountsOf(passages).join(ShoutVerdict::tr(", ")));
}

QString whyNoneShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    return pooledPassage(passages).resonance
               ? ShoutVerdict::tr("These phrases show a shout only when they are taken together. Select "
                                  "them, and analyse them as one passage.")
               : verdictOn(passages);
}

QString referenceOf(const ShoutPassage& passage)
{
    if (passage.plainSource == PlainSource::OtherTake)
        return ShoutVerdict::tr("E is the difference from the plain take.");
    if (passage.plainSource == PlainSource::OwnPhrases)
        return ShoutVerdict::tr("E is the difference from this take’s own plain phrases.");
    if (passage.plainSource == PlainSource::Recording)
        return ShoutVerdict::tr("E is the difference from the recording.");
    return (passage.measures->isEnough()
                ? ShoutVerdict::tr(
                      "There is no plain singing to compare with, so E is taken to be a lift of %1 dB "
                      "at 2 kHz. That value is Fushi’s own.")
                : ShoutVerdict::tr(
                      "E is measured only where there is a pitch, so it is taken to be a lift of %1 dB "
                      "at 2 kHz. That value is Fushi’s own."))
        .arg(AddedShout().presenceDb);
}

QString warningAboutGivenRate(const ShoutPassage& passage)
{
    constexpr double enoughShare = 0.75;
    const ShoutMeasures& measures = *passage.measures;
    // The tracker may guess a pitch in noise, but changing that is hardly heard.
    const double pitchedSeconds =
        std::min(measures.voicedSeconds, measures.texture.seconds() - measures.texture.noiseSeconds);
    if (!passage.givenRateHz || pitchedSeconds >= enoughShare * measures.texture.seconds())
        return {};
    return ShoutVerdict::tr("Q needs a clear pitch, and has one for only %L1 s of %L2 s, so sounds that "
                            "differ in Q alone may sound alike.")
        .arg(pitchedSeconds, 0, 'f', 1)
        .arg(measures.texture.seconds(), 0, 'f', 1);
}

} // namespace fushi
