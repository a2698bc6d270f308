#include "core/formats/annotation_files.h"
#include "core/formats/content/labels.h"
#include "core/music/note_names.h"
#include "core/music/parameter_limits.h"
#include "core/music/score_edits.h"
#include "core/signal/statistics.h"

#include <QCoreApplication>

#include <cmath>

namespace fushi {
namespace {

constexpr double noteRoundingSeconds = 1e-6;

bool isOneVoice(const NotePart& part)
{
    // Legato playing overlaps a little, so a second voice is one that covers half a note.
    return std::ranges::adjacent_find(part.notes, [](const Note& note, const Note& next) {
               return next.onsetSeconds < note.span().middleSeconds();
           }) == part.notes.end();
}

/// That of the curve's frames; points far apart are a drawn line, and get the usual step.
double stepSecondsFor(const std::vector<PitchPoint>& points)
{
    std::vector<double> steps;
    for (std::size_t index = 1; index < points.size(); ++index)
        steps.push_back(points[index].seconds - points[index - 1].seconds);
    constexpr double longestFrameSeconds = 0.03;
    const double seconds = steps.empty() ? 1 : std::round(1e9 * median(std::move(steps))) / 1e9;
    return seconds > longestFrameSeconds ? PitchTrack().stepSeconds
                                         : std::max(seconds, PitchSettings::shortestStepSeconds);
}

} // namespace

Score scoreOf(const NotePart& part)
{
    std::vector<Note> notes;
    for (const Note& note : part.notes) {
        Note* const last = notes.empty() ? nullptr : &notes.back();
        // A played chord is never quite together.
        if (last != nullptr && note.onsetSeconds - last->onsetSeconds < shortestNoteSeconds &&
            note.onsetSeconds < last->span().middleSeconds()) {
            std::string lyric = last->lyric.empty() ? note.lyric : last->lyric;
            if (note.pitchCents > last->pitchCents)
                *last = note;
            if (last->lyric.empty())
                last->lyric = std::move(lyric);
            continue;
        }
        if (last != nullptr && last->offsetSeconds > note.onsetSeconds - noteRoundingSeconds)
            last->offsetSeconds = note.onsetSeconds;
        notes.push_back(note);
    }
    std::erase_if(notes, [](const Note& note) { return note.span().isEmpty(); });
    return Score(std::move(notes));
}

QStringList remarksOnScoreOf(const NotePart& part)
{
    const std::ptrdiff_t lostCount = std::ssize(part.notes) - scoreOf(part).size();
    if (lostCount == 0)
        return {};
    return {QCoreApplication::translate("Reading", "Only the top of each chord was kept. Notes left out: %1.")
                .arg(lostCount)};
}

std::vector<Tier> tiersOfNotes(const Score& score)
{
    std::vector<Label> names;
    std::vector<Label> lyrics;
    for (const Note& note : score.toVector()) {
        const auto [name, cents] = namePitch(note.pitchCents);
        names.push_back(
            {note.span(), cents == 0 ? name : name + (cents > 0 ? " +" : " ") + std::to_string(cents)});
        if (!note.lyric.empty())
            lyrics.push_back({note.span(), note.lyric});
    }
    std::vector<Tier> tiers;
    for (const auto& [name, labels] : {std::pair{"notes", &names}, {"lyrics", &lyrics}}) {
        for (Tier& tier : tiersOf(std::move(*labels), 2)) {
            tier.name = name;
            tiers.push_back(std::move(tier));
        }
    }
    return tiers;
}

int likeliestNotePart(const FileContent& content)
{
    const auto likeliest = std::ranges::max_element(content.noteParts, {}, [](const NotePart& part) {
        return std::pair(
            std::ranges::count_if(part.notes, [](const Note& note) { return !note.lyric.empty(); }),
            isOneVoice(part));
    });
    return static_cast<int>(likeliest - content.noteParts.begin());
}

PitchTrack trackOf(const PitchCurve& curve, const PitchTrack& analysed)
{
    PitchTrack track = analysed;
    if (analysed.frames.empty() && !curve.points().empty()) {
        track.stepSeconds = stepSecondsFor(curve.points());
        track.frames.resize(std::lround(curve.span().endSeconds / track.stepSeconds) + 1);
    }
    for (int index = 0; index < track.frameCount(); ++index) {
        PitchFrame& frame = track.frames[index];
        frame.overrule(static_cast<float>(curve.f0HzAt(track.timeOf(index))));
        const PitchPoint point = curve.pointNear(track.timeOf(index));
        frame.confidence = frame.isVoiced() ? point.confidence.value_or(1) : 0;
        if (!analysed.frames.empty())
            continue;
        // A voiced frame needs some power to be heard. Praat's decibels count from elsewhere, and do not
        // hold.
        const std::optional<float> powerDb = point.powerDb;
        if (powerDb && limits::levelDb.holds(*powerDb))
            frame.powerDb = *powerDb;
        else if (frame.isVoiced())
            frame.powerDb = Note::defaultLevelDb;
    }
    return track;
}

} // namespace fushi
