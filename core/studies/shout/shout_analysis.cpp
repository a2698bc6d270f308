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

constexpr double roomSeconds = 0.05; // for the fades at a passage's ends

std::vector<TimeSpan> roomyPhrasesOf(const PitchTrack& track, TimeSpan within)
{
    std::vector<TimeSpan> phrases;
    for (const TimeSpan phrase : findPhrases(track)) {
        if (phrase.overlaps(within))
            phrases.push_back(phrase.widened(roomSeconds).clampedTo(within));
    }
    return phrases;
}

/// A take's sound, ready to be measured.
struct MeasuredSound {
    FineFrames frames;
    TextureFinder textures;
    Stretches<double> givenRatesHz;

    explicit MeasuredSound(const OpenTake& open) : MeasuredSound(open, open.take.correctedPitch()) {}

    MeasuredSound(const OpenTake& open, const Shared<PitchTrack>& track)
        : frames(open.audio.source, track),
          textures(open.audio.source, track),
          givenRatesHz(open.take.study<Shout>().givenRatesHz)
    {
    }
};

std::vector<ShoutPassage> measureAll(const MeasuredSound& sound, const std::vector<TimeSpan>& spans,
                                     Progress& progress)
{
    for (const TimeSpan span : spans)
        progress.expect(span.lengthSeconds());
    std::vector<ShoutPassage> passages(spans.size());
    forEachInParallel(static_cast<int>(spans.size()), [&](int index) {
        const TimeSpan span = spans[index];
        const Stretch<double>* given = stretchAt(sound.givenRatesHz, span.middleSeconds());
        passages[index] =
            measurePassage(sound.frames, span, sound.textures.textureIn(span, progress),
                           given != nullptr ? std::optional(given->value) : std::nullopt, progress);
    });
    return passages;
}

/// The phrases, and with them the screams, which the track passes over for want of a pitch.
std::vector<TimeSpan> phrasesAndNoiseOf(const MeasuredSound& sound, TimeSpan within, Progress& progress)
{
    Stretches<bool> joined;
    for (const TimeSpan phrase : roomyPhrasesOf(sound.frames.track(), within))
        joined.push_back({phrase, true});
    for (const TimeSpan noise : sound.textures.noiseIn(within, progress))
        setStretch<bool>(joined, noise.widened(roomSeconds).clampedTo(within), true);
    std::vector<TimeSpan> spans(joined.size());
    std::ranges::transform(joined, spans.begin(), &Stretch<bool>::span);
    return spans;
}

/// Cuts the spans where a given rate starts or ends. An offcut too short to measure is left out.
std::vector<TimeSpan> cutAtGivenRates(const std::vector<TimeSpan>& spans, const Stretches<double>& ratesHz)
{
    std::vector<TimeSpan> pieces;
    for (const TimeSpan span : spans) {
        TimeSpan rest = span;
        const auto addOffcut = [&](TimeSpan piece) {
            if (piece == span || piece.lengthSeconds() >= ShoutMeasures::leastVoicedSeconds)
                pieces.push_back(piece);
        };
        for (const Stretch<double>& given : stretchesIn(ratesHz, span)) {
            addOffcut({rest.startSeconds, given.span.startSeconds});
            pieces.push_back(given.span.clampedTo(span));
            rest.startSeconds = given.span.endSeconds;
        }
        addOffcut(rest);
    }
    return pieces;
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
    const MeasuredSound sound(plain);
    const std::vector<TimeSpan> plainPhrases =
        roomyPhrasesOf(sound.frames.track(), {0, plain.take.durationSeconds()});
    std::vector<TimeSpan> counterparts(spans.size());
    std::ranges::transform(spans, counterparts.begin(), [&](TimeSpan span) {
        return counterpartOf(span, phrases, plainPhrases).value_or(TimeSpan());
    });
    const std::vector<ShoutPassage> matched = measureAll(sound, counterparts, progress);
    Shared<ShoutMeasures> whole;
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const bool isMatched = matched[index].measures->isEnough();
        if (!isMatched && !whole && passages[index].measures->isEnough()) {
            ShoutMeasures pool;
            for (const ShoutPassage& phrase :
                 measureAll(sound, nearestPhrases(plainPhrases, spans[index].middleSeconds(), enoughSeconds),
                            progress))
                pool.pool(*phrase.measures);
            whole = std::move(pool);
        }
        if (isMatched || whole)
            compareWith(passages[index], isMatched ? matched[index].measures : whole, PlainSource::OtherTake);
        if (isMatched)
            passages[index].plainSpan = counterparts[index];
    }
}

bool isPlain(const ShoutPassage& passage)
{
    return !passage.shouts() &&
           (kindOf(passage) == VoiceKind::Clear || kindOf(passage) == VoiceKind::Unjudged);
}

void compareWithOwnPhrases(std::vector<ShoutPassage>& passages, const std::vector<TimeSpan>& spans,
                           TimeSpan span, std::vector<TimeSpan> phrases, const MeasuredSound& sound,
                           Progress& progress)
{
    constexpr double searchedSeconds = 20;
    constexpr double leastSeconds = 1; // less would be the spectrum of one vowel
    if (std::ranges::none_of(passages, &ShoutPassage::shouts))
        return;
    std::erase_if(phrases, [&](TimeSpan phrase) {
        return phrase.overlaps(span) || !stretchesIn(sound.givenRatesHz, phrase).empty();
    });
    std::vector<TimeSpan> places = nearestPhrases(phrases, span.middleSeconds(), searchedSeconds);
    std::vector<ShoutPassage> candidates = measureAll(sound, places, progress);
    places.insert(places.end(), spans.begin(), spans.end());
    candidates.insert(candidates.end(), passages.begin(), passages.end());
    ShoutMeasures pool;
    std::vector<TimeSpan> plainPlaces;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        if (isPlain(candidates[index])) {
            pool.pool(*candidates[index].measures);
            plainPlaces.push_back(places[index]);
        }
    }
    const Shared<ShoutMeasures> plain = std::move(pool);
    for (std::size_t index = 0; index < passages.size() && plain->voicedSeconds >= leastSeconds; ++index) {
        if (!passages[index].shouts())
            continue;
        compareWith(passages[index], plain, PlainSource::OwnPhrases);
        passages[index].plainSpan =
            nearestPhrases(plainPlaces, spans[index].middleSeconds(), searchedSeconds).front();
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

ShoutPassages analyseShout(const OpenTake& take, TimeSpan span, ShoutScope scope, const OpenTake* plain,
                           Progress& progress)
{
    const MeasuredSound sound(take);
    const TimeSpan whole{0, take.audio.source->durationSeconds()};
    span = span.clampedTo(whole);
    const std::vector<TimeSpan> spans = cutAtGivenRates(scope == ShoutScope::EachPhrase || span.isEmpty()
                                                            ? phrasesAndNoiseOf(sound, span, progress)
                                                            : std::vector{span},
                                                        sound.givenRatesHz);
    std::vector<ShoutPassage> passages = measureAll(sound, spans, progress);
    const std::vector<TimeSpan> phrases = roomyPhrasesOf(sound.frames.track(), whole);
    if (plain != nullptr)
        compareWithOtherTake(passages, spans, phrases, *plain, progress);
    else
        compareWithOwnPhrases(passages, spans, span, phrases, sound, progress);
    ShoutPassages stretches(spans.size());
    for (std::size_t index = 0; index < spans.size(); ++index)
        stretches[index] = {spans[index], std::move(passages[index])};
    std::erase_if(stretches, [](const auto& stretch) { return stretch.span.isEmpty(); });
    noteInputs(stretches, take.take, plain != nullptr ? &plain->take : nullptr);
    return stretches;
}

ShoutPassages analyseShoutAgain(const OpenTake& take, TimeSpan span, ShoutScope scope, const OpenTake* plain,
                                Progress& progress)
{
    ShoutPassages passages = analyseShout(take, span, scope, plain, progress);
    for (const auto& [old, passage] : stretchesIn(take.take.study<Shout>().passages, span)) {
        for (const TimeSpan offcut :
             {TimeSpan{old.startSeconds, span.startSeconds}, TimeSpan{span.endSeconds, old.endSeconds}}) {
            if (offcut.lengthSeconds() >= ShoutMeasures::leastVoicedSeconds)
                putPassages(passages, analyseShout(take, offcut, ShoutScope::OnePassage, plain, progress));
        }
    }
    return passages;
}

const InputKind plainSingingInput{
    "shout_plain", [] { return ShoutAnalysis::tr("the choice of plain singing"); },
    [](const Project&, const Take& take, TimeSpan) { return Digest().add(take.study<Shout>().plainTake); }};

void noteInputs(ShoutPassages& passages, const Take& take, const Take* plain)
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
    const auto first = std::ranges::max_element(passages, {}, [&](const auto& stretch) {
        return std::pair(stretch.value->resonance.has_value(), stretch.value->measures->voicedSeconds);
    });
    ShoutMeasures measures;
    ShoutMeasures plain;
    ShoutPassage pooled;
    if (first == passages.end())
        return pooled;
    const bool doAllShout =
        std::ranges::all_of(passages, [](const auto& stretch) { return stretch.value->shouts(); });
    for (const auto& [span, passage] : passages) {
        if (first->value->resonance && !passage->resonance)
            continue;
        pooled.givenRateHz = pooled.givenRateHz ? pooled.givenRateHz : passage->givenRateHz;
        measures.pool(*passage->measures);
        pooled.rough.insert(pooled.rough.end(), passage->rough.begin(), passage->rough.end());
        // The plain phrases that a given rate is compared with may be in this very pool.
        if (passage->plain &&
            (passage->resonance || passage->plainSource != PlainSource::OwnPhrases || doAllShout)) {
            ShoutMeasures weighed = *passage->plain;
            weighed.voicedSeconds = passage->measures->voicedSeconds;
            plain.pool(weighed);
            pooled.plainSource = passage->plainSource;
        }
    }
    // Short phrases may show together what none does alone, and shouts at different rates may blur each
    // other. Spectra alone cannot tell a pole from subharmonics, so there the passages' own verdicts stand.
    const std::optional<Resonance>& longest = first->value->resonance;
    const std::optional<Resonance> together = resonanceOf(measures);
    const bool isOnlyTogether = together && (!longest || std::abs(together->hz - longest->hz) > samePeakHz);
    pooled.resonance =
        !together || (isOnlyTogether && measures.texture.subharmonicSeconds > 0) ? longest : together;
    pooled.measures = std::move(measures);
    if (pooled.plainSource != PlainSource::None)
        pooled.plain = std::move(plain);
    return pooled;
}

bool anyShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    return std::ranges::any_of(passages, [](const auto& stretch) { return stretch.value->shouts(); });
}

ShoutPassage pooledShouts(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    ShoutPassages shouts(passages.begin(), passages.end());
    std::erase_if(shouts, [](const auto& stretch) { return !stretch.value->shouts(); });
    return shouts.empty() ? pooledPassage(passages) : pooledPassage(shouts);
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
