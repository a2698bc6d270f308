#include "core/studies/shout/shout_analysis.h"

#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/studies/shout/maths/shout_filters.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/transcription/phrase_finder.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct ShoutAnalysis {
    Q_DECLARE_TR_FUNCTIONS(ShoutAnalysis)
};

/// With room for the fades at a passage's ends.
std::vector<TimeSpan> roomyPhrasesOf(const PitchTrack& track, TimeSpan within)
{
    constexpr double roomSeconds = 0.05;
    std::vector<TimeSpan> phrases;
    for (const TimeSpan phrase : findPhrases(track)) {
        if (phrase.overlaps(within))
            phrases.push_back(phrase.widened(roomSeconds).clampedTo(within));
    }
    return phrases;
}

std::vector<ShoutPassage> measureAll(const FineFrames& frames, const std::vector<TimeSpan>& spans,
                                     Progress& progress)
{
    for (const TimeSpan span : spans)
        progress.expect(span.lengthSeconds());
    std::vector<ShoutPassage> passages(spans.size());
    forEachInParallel(static_cast<int>(spans.size()),
                      [&](int index) { passages[index] = measurePassage(frames, spans[index], progress); });
    return passages;
}

/// The phrases nearest to the time, up to that many seconds of them.
std::vector<TimeSpan> nearestPhrases(std::vector<TimeSpan> phrases, double seconds, double mostSeconds)
{
    std::ranges::sort(phrases, {},
                      [&](TimeSpan phrase) { return std::abs(phrase.middleSeconds() - seconds); });
    std::vector<TimeSpan> nearest;
    for (auto phrase = phrases.begin(); phrase != phrases.end() && mostSeconds > 0;
         mostSeconds -= phrase++->lengthSeconds())
        nearest.push_back(phrase->clampedTo({phrase->startSeconds, phrase->startSeconds + mostSeconds}));
    return nearest;
}

void compareWith(ShoutPassage& passage, const Shared<ShoutMeasures>& plain, PlainSource source)
{
    if (plain->isEnough() && passage.measures->isEnough()) {
        passage.plain = plain;
        passage.plainSource = source;
    }
}

/// Where the plain take sings what this one does in the span, if the two have the same phrases.
std::optional<TimeSpan> counterpartOf(TimeSpan span, const std::vector<TimeSpan>& phrases,
                                      const std::vector<TimeSpan>& plainPhrases)
{
    std::optional<TimeSpan> counterpart;
    for (std::size_t index = 0; index < phrases.size() && phrases.size() == plainPhrases.size(); ++index) {
        if (!phrases[index].overlaps(span))
            continue;
        const auto placed = [&](double seconds) {
            return std::lerp(
                plainPhrases[index].startSeconds, plainPhrases[index].endSeconds,
                std::clamp((seconds - phrases[index].startSeconds) / phrases[index].lengthSeconds(), 0.0,
                           1.0));
        };
        counterpart = {counterpart ? counterpart->startSeconds : placed(span.startSeconds),
                       placed(span.endSeconds)};
    }
    return counterpart;
}

void compareWithOtherTake(std::vector<ShoutPassage>& passages, const std::vector<TimeSpan>& spans,
                          const std::vector<TimeSpan>& phrases, const OpenTake& plain, Progress& progress)
{
    constexpr double enoughSeconds = 120;
    const FineFrames frames(plain.audio.source, plain.take.correctedPitch());
    const std::vector<TimeSpan> plainPhrases =
        roomyPhrasesOf(frames.track(), {0, plain.take.durationSeconds()});
    std::vector<TimeSpan> counterparts(spans.size());
    std::ranges::transform(spans, counterparts.begin(), [&](TimeSpan span) {
        return counterpartOf(span, phrases, plainPhrases).value_or(TimeSpan());
    });
    const std::vector<ShoutPassage> matched = measureAll(frames, counterparts, progress);
    Shared<ShoutMeasures> whole;
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const bool isMatched = matched[index].measures->isEnough();
        if (!isMatched && !whole && passages[index].measures->isEnough()) {
            ShoutMeasures pool;
            for (const ShoutPassage& phrase :
                 measureAll(frames, nearestPhrases(plainPhrases, spans[index].middleSeconds(), enoughSeconds),
                            progress))
                pool.pool(*phrase.measures);
            whole = std::move(pool);
        }
        if (isMatched || whole)
            compareWith(passages[index], isMatched ? matched[index].measures : whole, PlainSource::OtherTake);
    }
}

void compareWithOwnPhrases(std::vector<ShoutPassage>& passages, TimeSpan span, std::vector<TimeSpan> phrases,
                           const FineFrames& frames, Progress& progress)
{
    constexpr double searchedSeconds = 20;
    constexpr double leastSeconds = 1; // less would be the spectrum of one vowel
    if (std::ranges::none_of(passages,
                             [](const ShoutPassage& passage) { return passage.resonance.has_value(); }))
        return;
    std::erase_if(phrases, [&](TimeSpan phrase) { return phrase.overlaps(span); });
    std::vector<ShoutPassage> candidates =
        measureAll(frames, nearestPhrases(phrases, span.middleSeconds(), searchedSeconds), progress);
    candidates.insert(candidates.end(), passages.begin(), passages.end());
    ShoutMeasures pool;
    for (const ShoutPassage& candidate : candidates) {
        if (!candidate.resonance && candidate.measures->isEnough())
            pool.pool(*candidate.measures);
    }
    const Shared<ShoutMeasures> plain = std::move(pool);
    for (ShoutPassage& passage : passages) {
        if (passage.resonance && plain->voicedSeconds >= leastSeconds)
            compareWith(passage, plain, PlainSource::OwnPhrases);
    }
}

} // namespace

QString whyNoShoutAnalysis(const OpenTake& take)
{
    if (!take.audio.source)
        return ShoutAnalysis::tr("Shout is measured in the recording, and “%1” has none open.")
            .arg(take.take.name);
    return take.take.pitch ? QString()
                           : ShoutAnalysis::tr("“%1” has no pitch track yet.").arg(take.take.name);
}

Stretches<Shared<ShoutPassage>> analyseShout(const OpenTake& take, TimeSpan span, ShoutScope scope,
                                             const OpenTake* plain, Progress& progress)
{
    const FineFrames frames(take.audio.source, take.take.correctedPitch());
    const TimeSpan whole{0, take.audio.source->durationSeconds()};
    span = span.clampedTo(whole);
    const std::vector<TimeSpan> spans = scope == ShoutScope::EachPhrase || span.isEmpty()
                                            ? roomyPhrasesOf(frames.track(), span)
                                            : std::vector{span};
    std::vector<ShoutPassage> passages = measureAll(frames, spans, progress);
    const std::vector<TimeSpan> phrases = roomyPhrasesOf(frames.track(), whole);
    if (plain != nullptr)
        compareWithOtherTake(passages, spans, phrases, *plain, progress);
    else
        compareWithOwnPhrases(passages, span, phrases, frames, progress);
    Stretches<Shared<ShoutPassage>> stretches(spans.size());
    for (std::size_t index = 0; index < spans.size(); ++index)
        stretches[index] = {spans[index], std::move(passages[index])};
    std::erase_if(stretches, [](const auto& stretch) { return stretch.span.isEmpty(); });
    noteInputs(stretches, take.take, plain != nullptr ? &plain->take : nullptr);
    return stretches;
}

const InputKind plainSingingInput{
    "shout_plain", [] { return ShoutAnalysis::tr("the choice of plain singing"); },
    [](const Project&, const Take& take, TimeSpan) { return Digest().add(take.study<Shout>().plainTake); }};

void noteInputs(Stretches<Shared<ShoutPassage>>& passages, const Take& take, const Take* plain)
{
    Inputs shared{inputOf(recordingInput, take, take), inputOf(plainSingingInput, take, take)};
    if (plain != nullptr && take.study<Shout>().plainTake > noTake)
        shared.insert(shared.end(),
                      {inputOf(recordingInput, *plain, take), inputOf(pitchInput, *plain, take)});
    const Input wholeTrack = inputOf(pitchInput, take, take);
    for (auto& [span, stored] : passages) {
        ShoutPassage passage = *stored;
        passage.inputs = shared;
        passage.inputs.push_back(passage.plainSource == PlainSource::OwnPhrases
                                     ? wholeTrack
                                     : inputOf(pitchInput, take, take, span));
        stored = std::move(passage);
    }
}

ShoutPassage pooledPassage(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    const auto shoutedSeconds = [](const auto& stretch) {
        return stretch.value->resonance ? stretch.value->measures->voicedSeconds : 0;
    };
    const auto longest = std::ranges::max_element(passages, {}, shoutedSeconds);
    const bool hasShout = longest != passages.end() && longest->value->resonance;
    ShoutMeasures measures;
    ShoutMeasures plain;
    ShoutPassage pooled;
    for (const auto& [span, passage] : passages) {
        if (hasShout && !passage->resonance)
            continue;
        measures.pool(*passage->measures);
        if (passage->plain) {
            ShoutMeasures weighed = *passage->plain;
            weighed.voicedSeconds = passage->measures->voicedSeconds;
            plain.pool(weighed);
            pooled.plainSource = passage->plainSource;
        }
    }
    // Short phrases may show together what none does alone, and shouts at different rates may blur each
    // other.
    pooled.resonance = resonanceOf(measures);
    if (hasShout && !pooled.resonance)
        pooled.resonance = longest->value->resonance;
    pooled.measures = std::move(measures);
    if (pooled.plainSource != PlainSource::None)
        pooled.plain = std::move(plain);
    return pooled;
}

QString verdictOn(const ShoutPassage& passage)
{
    if (passage.measures->voicedSeconds == 0)
        return ShoutAnalysis::tr("Nothing here has a steady enough pitch to be measured.");
    if (!passage.measures->isEnough())
        return ShoutAnalysis::tr(
                   "This is too short to measure: it needs %L1 s of voiced singing, and has %L2 s.")
            .arg(ShoutMeasures::leastVoicedSeconds)
            .arg(passage.measures->voicedSeconds, 0, 'f', 2);
    if (!passage.resonance)
        return ShoutAnalysis::tr(
                   "No shout: neither the pitch nor the level has a resonance between %1 and %2 Hz.")
            .arg(Resonance::rateLimits.least)
            .arg(Resonance::rateLimits.most);
    const Resonance& resonance = *passage.resonance;
    QString verdict =
        (resonance.isOfPitch
             ? ShoutAnalysis::tr("A shout, with a pole at %L1 Hz, %L2 Hz wide. The pitch swings ±%L3 cents, "
                                 "and the level at 3 kHz ±%L4 dB.")
             : ShoutAnalysis::tr("A shout, though only the level has a pole: at %L1 Hz, %L2 Hz wide. The "
                                 "pitch swings ±%L3 cents, and the level at 3 kHz ±%L4 dB."))
            .arg(resonance.hz, 0, 'f', 1)
            .arg(resonance.bandwidthHz, 0, 'f', 1)
            .arg(resonance.pitchDepthCents, 0, 'f', 0)
            .arg(resonance.flutterDb, 0, 'f', 1);
    if (passage.plain && resonance.isOfPitch)
        verdict += u' ' + ShoutAnalysis::tr("The peak is %L1 dB over plain singing.")
                              .arg(peakOverPlainDb(*passage.measures, resonance, *passage.plain), 0, 'f', 0);
    return verdict;
}

QString referenceOf(const ShoutPassage& passage)
{
    if (passage.plainSource == PlainSource::OtherTake)
        return ShoutAnalysis::tr("E is the difference from the plain take.");
    if (passage.plainSource == PlainSource::OwnPhrases)
        return ShoutAnalysis::tr("E is the difference from this take’s own plain phrases.");
    return ShoutAnalysis::tr("There is no plain singing to compare with, so E is taken to be a lift of %1 dB "
                             "at 2 kHz. That value is Fushi’s own.")
        .arg(AddedShout().presenceDb);
}

AddedShout usualShoutFor(const PitchTrack& track, TimeSpan span)
{
    const std::optional<double> f0Hz = track.medianF0Hz(span);
    return f0Hz ? AddedShout{.rateHz = fittingRateHz(*f0Hz)} : AddedShout();
}

QString warningAbout(const AddedShout& added, const PitchTrack& track, TimeSpan span)
{
    const std::optional<double> f0Hz = track.medianF0Hz(span);
    if (!f0Hz)
        return ShoutAnalysis::tr("Nothing is sung here, so there is nothing to make shout.");
    return added.rateHz > *f0Hz / 2 ? ShoutAnalysis::tr("A voice at %L1 Hz cannot carry more than %L2 Hz, so "
                                                        "the shout will sound slower than it is set.")
                                          .arg(*f0Hz, 0, 'f', 0)
                                          .arg(*f0Hz / 2, 0, 'f', 0)
                                    : QString();
}

} // namespace fushi
