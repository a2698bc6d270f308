#include "core/studies/noh/noh_tables.h"

#include "core/files/csv_writer.h"
#include "core/music/cents.h"
#include "core/music/tier_edits.h"
#include "core/project/choice_names.h"
#include "core/studies/noh/maths/unprescribed.h"
#include "core/studies/noh/noh_score.h"

namespace fushi {
namespace {

QByteArray lineTable(const MelodyLine& line, const PitchTrack& track)
{
    CsvWriter csv({"time_s", "line_hz", "f0_hz", "residual_cents", "segment"});
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        const double seconds = track.timeOf(frame);
        const double cents = line.centsAt(seconds);
        csv.number(seconds, 6)
            .number(std::isnan(cents) ? 0 : centsToHz(cents), 3)
            .number(track.frames[frame].f0Hz, 3);
        csv.number(line.residualCentsAt(seconds), 1)
            .text(nameAmong(segmentKindNames, line.kindAt(seconds)))
            .endRow();
    }
    return csv.bytes();
}

QByteArray syllableTable(const MelodyLine& line)
{
    CsvWriter csv({"phrase", "syllable", "onset_s", "offset_s", "line_hz", "vibrato_rate_hz",
                   "vibrato_extent_cents", "vibrato_asymmetry"});
    int number = 0;
    for (const IndexRange rows : syllablesOf(line.phones(), {0, line.phones().size()})) {
        const NohPhone& first = line.phones()[rows.first];
        number += first.startsPhrase ? 1 : 0;
        const std::optional<TimeSpan> span = spanOf(line.phones(), rows);
        if (!span)
            continue;
        const NoteVibrato vibrato = vibratoIn(line, *span).value_or(NoteVibrato{NAN, NAN, NAN});
        csv.number(number, 0)
            .text(QString::fromStdString(first.syllable))
            .number(span->startSeconds, 4)
            .number(span->endSeconds, 4)
            .number(centsToHz(line.centsAt(span->startSeconds)), 2);
        csv.number(vibrato.rateHz, 2).number(vibrato.extentCents, 0).number(vibrato.asymmetry, 2).endRow();
    }
    return csv.bytes();
}

QByteArray movementTable(const MelodyLine& line)
{
    CsvWriter csv({"kind", "start_s", "end_s", "size_cents"});
    for (const PhraseLine* phrase : line.phrasesIn({0, HUGE_VAL})) {
        for (const Movement& movement : phrase->movements) {
            const double fromCents = phrase->cents[movement.frames.first];
            const double farthestCents =
                *std::ranges::max_element(phrase->cents.begin() + movement.frames.first,
                                          phrase->cents.begin() + movement.frames.end + 1, {},
                                          [&](double cents) { return std::abs(cents - fromCents); });
            const TimeSpan span = phrase->spanOf(movement);
            csv.text(nameAmong(segmentKindNames, movement.kind))
                .number(span.startSeconds, 3)
                .number(span.endSeconds, 3)
                .number(farthestCents - fromCents, 0)
                .endRow();
        }
        for (const CandidateOrnament& ornament : candidateOrnaments(*phrase))
            csv.text("candidate")
                .number(ornament.span.startSeconds, 3)
                .number(ornament.span.endSeconds, 3)
                .number(ornament.peakCents, 0)
                .endRow();
    }
    return csv.bytes();
}

} // namespace

QByteArray nohTable(const Take& take, NohTable table)
{
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const MelodyLine line(take.chant.phones, track);
    switch (table) {
    case NohTable::Line: return lineTable(line, *track);
    case NohTable::Notes: return syllableTable(line);
    case NohTable::Movements: return movementTable(line);
    case NohTable::Score: break;
    }
    return nohScoreTable(take.chant.phones);
}

std::vector<Tier> nohTiers(const NohPhones& phones)
{
    std::vector<Tier> tiers{newTier("syllables", Tier::Kind::Intervals),
                            newTier("phones", Tier::Kind::Intervals)};
    const auto label = [&](Tier& tier, IndexRange rows, const std::string& text) {
        if (const std::optional<TimeSpan> span = spanOf(phones, rows)) {
            tier.marks.change(addMark(tier, span->startSeconds), [&](Mark& mark) { mark.text = text; });
            addMark(tier, span->endSeconds);
        }
    };
    for (const IndexRange rows : syllablesOf(phones, {0, phones.size()}))
        label(tiers[0], rows, phones[rows.first].syllable);
    for (int row = 0; row < phones.size(); ++row)
        label(tiers[1], {row, row + 1}, phones[row].phone);
    return tiers;
}

} // namespace fushi
