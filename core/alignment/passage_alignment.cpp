#include "core/alignment/passage_alignment.h"

#include "core/signal/progress.h"

#include <map>

namespace fushi {
namespace {

constexpr double contextSeconds = 8; // some 40 phones on each side, which is enough for MLLR

/// Times counted from a frame of the take. Those that were given come back exactly.
class PassageClock {
public:
    explicit PassageClock(int firstFrame) : m_zeroSeconds(firstFrame * PhoneFeatures::stepSeconds) {}

    double local(double seconds)
    {
        m_given[seconds - m_zeroSeconds] = seconds;
        return seconds - m_zeroSeconds;
    }
    TimeSpan local(TimeSpan span) { return {local(span.startSeconds), local(span.endSeconds)}; }
    WrittenPhone local(WrittenPhone phone)
    {
        for (std::optional<double>* fixed : {&phone.fixedStartSeconds, &phone.fixedEndSeconds}) {
            if (*fixed)
                *fixed = local(**fixed);
        }
        return phone;
    }
    double inTake(double seconds) const
    {
        return m_given.contains(seconds) ? m_given.at(seconds) : seconds + m_zeroSeconds;
    }

private:
    double m_zeroSeconds;
    std::map<double, double> m_given;
};

FrameRange framesIn(TimeSpan span, const AudioSource& audio)
{
    const int count = PhoneFeatures::frameCountOf(audio.durationSeconds());
    const int first =
        span.startSeconds > 0 ? std::min(PhoneFeatures::frameAfter(span.startSeconds), count - 1) : 0;
    return {first, std::clamp(PhoneFeatures::frameAfter(std::min(span.endSeconds, audio.durationSeconds())),
                              first + 1, count)};
}

/// The phones in those frames whose times can be learnt from.
void addKnownPhones(Utterance& context, const TakeText& text, const AlignmentScope& scope, FrameRange frames,
                    const PhoneModel& model)
{
    PassageClock clock(frames.first);
    for (int row = 0; row < std::ssize(text.phones); ++row) {
        const std::optional<AlignedPhone>& place = text.places[row];
        const bool isInScope = row >= scope.rows.first && row < scope.rows.end;
        if (place && place->doubt < PhoneDoubt::Phrase && (!isInScope || scope.isRoughlyRight) &&
            place->span.endSeconds > frames.first * PhoneFeatures::stepSeconds &&
            place->span.startSeconds < frames.end * PhoneFeatures::stepSeconds &&
            model.find(text.phones[row].name)) {
            context.text.push_back(text.phones[row]);
            context.aligned.push_back({clock.local(place->span)});
        }
    }
}

/// Where the scope cuts a phrase, its phones go on meeting those outside.
std::vector<WrittenPhone> phonesIn(const TakeText& text, const AlignmentScope& scope)
{
    const auto [first, end] = scope.rows;
    std::vector<WrittenPhone> phones(text.phones.begin() + first, text.phones.begin() + end);
    const auto meetsAt = [&](int row, double seconds) {
        return row > 0 && row < std::ssize(text.phones) && !text.phones[row].startsPhrase &&
               text.places[row - 1] && text.places[row] && text.places[row - 1]->span.endSeconds == seconds &&
               text.places[row]->span.startSeconds == seconds;
    };
    if (meetsAt(first, scope.span.startSeconds))
        phones.front().fixedStartSeconds = scope.span.startSeconds;
    if (meetsAt(end, scope.span.endSeconds))
        phones.back().fixedEndSeconds = scope.span.endSeconds;
    return phones;
}

} // namespace

AlignedPassage alignPassage(const TakeText& text, const AlignmentScope& scope, const AudioSource& voice,
                            const PitchTrack& track, const PhoneModel& model, Adaptation adaptation,
                            Progress& progress)
{
    const FrameRange frames = framesIn(scope.span, voice);
    const bool hasContext = scope.isRoughlyRight || scope.rows.count() < std::ssize(text.phones);
    const FrameRange heard = hasContext ? framesIn(scope.span.widened(contextSeconds), voice) : frames;
    const Adaptation rounds = scope.isRoughlyRight ? Adaptation::Off : adaptation;
    progress.expect((heard.count() + frames.count() * alignmentWorkPerSecond(rounds)) *
                    PhoneFeatures::stepSeconds);
    std::array utterance{
        Utterance{featuresOf(voice, track, model.features, heard, progress), {}, scope.leeway}};
    Utterance& passage = utterance.front();
    centreOnSinger(utterance, model.features);
    if (adaptation == Adaptation::On)
        addKnownPhones(passage, text, scope, heard, model);
    std::vector<PhoneModel> singers =
        singersOf(passage, model, std::ranges::max(text.phones, {}, &WrittenPhone::singer).singer + 1);

    PassageClock clock(frames.first);
    if (heard.count() > frames.count())
        passage.features = passage.features.part({frames.first - heard.first, frames.end - heard.first});
    passage.text.clear();
    passage.aligned.clear();
    for (const WrittenPhone& phone : phonesIn(text, scope))
        passage.text.push_back(clock.local(phone));
    for (int row = scope.rows.first; scope.isRoughlyRight && row < scope.rows.end && text.places[row]; ++row)
        passage.aligned.push_back({clock.local(text.places[row]->span)});
    for (const TimeSpan span : text.notInText)
        passage.notInText.push_back(clock.local(span));
    singers = alignUtterances(utterance, std::move(singers), rounds, progress);
    for (AlignedPhone& phone : passage.aligned)
        phone.span =
            TimeSpan{clock.inTake(phone.span.startSeconds), clock.inTake(phone.span.endSeconds)}.clampedTo(
                scope.span);
    if (const std::optional<AlignedPhone>& was = text.places[scope.rows.first];
        was && !passage.aligned.empty() && passage.text.front().fixedStartSeconds)
        passage.aligned.front().doubt = was->doubt;
    // A few phones say too little of their whole phrase.
    for (int index = 0; scope.isRoughlyRight && index < std::ssize(passage.aligned); ++index) {
        const std::optional<AlignedPhone>& was = text.places[scope.rows.first + index];
        if (PhoneDoubt& doubt = passage.aligned[index].doubt;
            doubt == PhoneDoubt::Phrase && was && was->doubt != doubt)
            doubt = was->doubt;
    }
    return {std::move(passage.aligned), std::move(singers)};
}

} // namespace fushi
