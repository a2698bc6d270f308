#include "core/studies/noh/noh_report.h"

#include "core/music/cents.h"
#include "core/studies/noh/maths/unprescribed.h"
#include "core/studies/noh/noh_names.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_study.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NohReport {
    Q_DECLARE_TR_FUNCTIONS(NohReport)
};

MelodyLine lineOfTake(const Take& take)
{
    return {take.study<Chant>().phones, take.correctedPitchOrNone()};
}

ResultTable lineTable(const Take& take)
{
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    const MelodyLine line(take.study<Chant>().phones, track);
    const QVariantList kinds(segmentKindNames.begin(), segmentKindNames.end());
    ResultTable table =
        tableWithKeys({{"time_s", 6}, {"line_hz", 3}, {"f0_hz", 3}, {"residual_cents", 1}, {"segment", 0}});
    for (int frame = 0; frame < track->frameCount(); ++frame) {
        const double seconds = track->timeOf(frame);
        const double cents = line.centsAt(seconds);
        table.rows.push_back({seconds, std::isnan(cents) ? 0 : centsToHz(cents),
                              double{track->frames[frame].f0Hz}, line.residualCentsAt(seconds),
                              kinds[static_cast<int>(line.kindAt(seconds))]});
    }
    return table;
}

ResultColumn markColumn()
{
    return {"mark",
            NohReport::tr("Mark"),
            0,
            {{"doubtful", NohReport::tr("Doubtful")},
             {"doubtful_phrase", NohReport::tr("Doubtful phrase")},
             {"scale_out_of_order", NohReport::tr("Pitches out of order")},
             {"unsung", NohReport::tr("Not found")},
             {"not_in_text", NohReport::tr("Not in the text")}}};
}

Result phonesWithMarks(const NohQuery& query)
{
    Result result{
        NohReport::tr("Every phone, and the sound that is not in the text. Click a row to go there."),
        {{{"phrase", NohReport::tr("Phrase")},
          {"syllable", NohReport::tr("Syllable")},
          {"phone", NohReport::tr("Phone")},
          {"start_s", NohReport::tr("Start (s)"), 4},
          {"end_s", NohReport::tr("End (s)"), 4},
          {"fixed", NohReport::tr("Fixed")},
          markColumn()}}};
    const Chant& chant = query.take->study<Chant>();
    auto other = chant.otherSound.begin();
    const auto addOtherSoundBefore = [&](double seconds) {
        for (; other != chant.otherSound.end() && other->span.startSeconds < seconds; ++other) {
            result.table.rows.push_back({{},
                                         {},
                                         {},
                                         other->span.startSeconds,
                                         other->span.endSeconds,
                                         other->value == OtherSound::Marked,
                                         "not_in_text"});
            result.table.places.push_back({query.take, other->span});
        }
    };
    int number = 0;
    for (const NohPhone& row : chant.phones.toVector()) {
        const TimeSpan span = row.span.value_or(TimeSpan{NAN, NAN});
        addOtherSoundBefore(span.startSeconds);
        number += row.startsPhrase ? 1 : 0;
        result.table.rows.push_back({number, QString::fromStdString(row.syllable),
                                     QString::fromStdString(row.phone), span.startSeconds, span.endSeconds,
                                     row.isStartFixed, nameAmong(phoneDoubtNames, row.doubt)});
        result.table.places.push_back({query.take, row.span.value_or(wholeTake)});
    }
    addOtherSoundBefore(HUGE_VAL);
    return result;
}

Result lineOverTime(const NohQuery& query)
{
    return {.note = NohReport::tr(
                "The phrase at the cursor, in cents. The exported table has every frame of the take."),
            .chart = lineChart(query),
            .fullTable = [take = query.take] { return lineTable(*take); }};
}

Result syllablesWithVibrato(const NohQuery& query)
{
    Result result{NohReport::tr("The pitch is that of the drifting scale on which the vowel starts. The "
                                "extent is from peak to peak. An asymmetry of 1 is all above the line."),
                  {{{"phrase", NohReport::tr("Phrase")},
                    {"syllable", NohReport::tr("Syllable")},
                    {"onset_s", NohReport::tr("Onset (s)"), 4},
                    {"offset_s", NohReport::tr("End (s)"), 4},
                    {"line_hz", NohReport::tr("Pitch (Hz)"), 2},
                    {"vibrato_rate_hz", NohReport::tr("Vibrato (Hz)"), 2},
                    {"vibrato_extent_cents", NohReport::tr("Extent (cents)")},
                    {"vibrato_asymmetry", NohReport::tr("Asymmetry"), 2},
                    {"score_pitch", NohReport::tr("In the score")},
                    {"score_semitones", NohReport::tr("Semitones"), 1},
                    {"word", NohReport::tr("Word")},
                    {"role", NohReport::tr("Role")},
                    markColumn()}}};
    const MelodyLine line = lineOfTake(*query.take);
    const NohPhones& phones = line.phones();
    int number = 0;
    for (const IndexRange phrase : phrasesOf(phones)) {
        ++number;
        const std::vector<std::vector<NohPitch>> pitches = pitchesOf(phones, phrase);
        for (const IndexRange rows : syllablesOf(phones, phrase)) {
            const std::optional<TimeSpan> span = spanOf(phones, rows);
            if (!span)
                continue;
            const NohPhone& first = phones[rows.first];
            const std::vector<NohPitch>& own = pitches[rows.end - 1 - phrase.first];
            const PhraseLine* sung = line.phraseAt(span->middleSeconds());
            QStringList names;
            std::ranges::transform(own, std::back_inserter(names), nohPitchText);
            const NoteVibrato vibrato = vibratoIn(line, *span).value_or(NoteVibrato{NAN, NAN, NAN});
            result.table.rows.push_back(
                {number, QString::fromStdString(first.syllable), span->startSeconds, span->endSeconds,
                 own.empty() ? NAN : centsToHz(line.degreeCentsIn(*span, own.front().semitones)),
                 vibrato.rateHz, vibrato.extentCents, vibrato.asymmetry, names.join(u' '),
                 own.empty() ? NAN : own.front().semitones, QString::fromStdString(first.printed.word),
                 QString::fromStdString(first.printed.role),
                 sung != nullptr && !sung->scale.isInOrder()
                     ? "scale_out_of_order"
                     : nameAmong(phoneDoubtNames, doubtOf(phones, rows))});
            result.table.places.push_back({query.take, *span});
        }
    }
    return result;
}

Result movementsAndOrnaments(const NohQuery& query)
{
    Result result{NohReport::tr("A candidate is a stretch where the singing leaves the line by a semitone or "
                                "more. Click a row to go there."),
                  {{{"kind",
                     NohReport::tr("Kind"),
                     0,
                     {{"transition", NohReport::tr("Transition")},
                      {"floating", NohReport::tr("Float")},
                      {"candidate", NohReport::tr("Candidate ornament")}}},
                    {"start_s", NohReport::tr("Start (s)"), 3},
                    {"end_s", NohReport::tr("End (s)"), 3},
                    {"size_cents", NohReport::tr("Size (cents)")},
                    {"syllable", NohReport::tr("Syllable")},
                    {"phrase", NohReport::tr("Phrase")}}}};
    const MelodyLine line = lineOfTake(*query.take);
    const std::vector<IndexRange> phrases = phrasesOf(line.phones());
    const auto add = [&](const QString& kind, TimeSpan span, double cents, int row) {
        while (row > 0 && line.phones()[row].syllable.empty())
            --row;
        result.table.rows.push_back(
            {kind, span.startSeconds, span.endSeconds, cents,
             QString::fromStdString(line.phones()[row].syllable),
             static_cast<int>(std::ranges::upper_bound(phrases, row, {}, &IndexRange::first) -
                              phrases.begin())});
        result.table.places.push_back({query.take, span});
    };
    for (const PhraseLine* phrase : line.phrasesIn({0, HUGE_VAL})) {
        for (const Movement& movement : phrase->movements) {
            const double fromCents = phrase->cents[movement.frames.first];
            const double farthestCents =
                *std::ranges::max_element(phrase->cents.begin() + movement.frames.first,
                                          phrase->cents.begin() + movement.frames.end + 1, {},
                                          [&](double cents) { return std::abs(cents - fromCents); });
            add(nameAmong(segmentKindNames, movement.kind), phrase->spanOf(movement),
                farthestCents - fromCents, movement.row);
        }
        for (const CandidateOrnament& ornament : candidateOrnaments(*phrase))
            add("candidate", ornament.span, ornament.peakCents,
                rowNear(line.phones(), ornament.span.middleSeconds()).value_or(0));
    }
    return result;
}

} // namespace

Report nohReport(const Performances& performances, IndexRange phrase)
{
    const NohQuery query{performances.takes.front(), phrase,
                         performances.takes.size() > 1 ? performances.takes[1] : Shared<Take>()};
    const auto data = std::make_shared<const NohQuery>(query);
    Report report = checkedAgainstInputs(
        {pageOf("notes", NohReport::tr("Notes and vibrato"), data, syllablesWithVibrato),
         pageOf("movements", NohReport::tr("Floats and ornaments"), data, movementsAndOrnaments),
         pageOf("line", NohReport::tr("The line"), data, lineOverTime),
         pageOf("centred", NohReport::tr("The centred contour"), data, centredContour),
         pageOf("phones", NohReport::tr("Phones and doubts"), data, phonesWithMarks)},
        nohStudyName, {performances.projects.front(), {query.take}});
    const Report comparisons{{"stacked", NohReport::tr("Two performers, stacked"),
                              [query] { return comparedLines(query, LineLayout::Stacked); }},
                             {"aligned", NohReport::tr("Two performers, aligned by syllable"),
                              [query] { return comparedLines(query, LineLayout::Aligned); }}};
    std::ranges::move(checkedAgainstInputs(comparisons, nohStudyName, performances),
                      std::back_inserter(report));
    return report;
}

} // namespace fushi
