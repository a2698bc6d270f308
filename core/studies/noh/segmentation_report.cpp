#include "core/studies/noh/segmentation_report.h"

#include "core/files/sentences.h"
#include "core/reports/labels.h"
#include "core/studies/noh/given_labels.h"
#include "core/studies/noh/maths/melody_line.h"
#include "core/studies/noh/noh_report.h"
#include "core/studies/noh/noh_study.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct SegmentationReport {
    Q_DECLARE_TR_FUNCTIONS(SegmentationReport)
};

struct SegmentationQuery {
    Shared<Take> take;
    std::vector<TimedPhone> labels;
    IndexRange phrase;
};

/// The found start less the given one; NaN unless both have it.
double onsetErrorOf(const NohPhone& found, const NohPhone& given)
{
    return found.span && given.span && given.isStartFixed
               ? found.span->startSeconds - given.span->startSeconds
               : NAN;
}

class MeanError {
public:
    void add(double error)
    {
        m_sum += std::isnan(error) ? 0 : std::abs(error);
        m_count += std::isnan(error) ? 0 : 1;
    }
    int count() const { return m_count; }
    double value() const { return m_count > 0 ? m_sum / m_count : NAN; }

private:
    double m_sum = 0;
    int m_count = 0;
};

NohPhones givenPhones(const Take& take, std::span<const TimedPhone> labels)
{
    return withTimesOf(take.study<Chant>().phones, labels).phones;
}

Result nothingShared()
{
    return {SegmentationReport::tr("Add a label file, or choose a tier. Its labels can be taken as the "
                                   "phones, or compared with an alignment of the same text.")};
}

Result errorsByPhrase(const SegmentationQuery& query)
{
    const NohPhones& phones = query.take->study<Chant>().phones;
    const SegmentationErrors errors = segmentationErrors(*query.take, query.labels);
    if (errors.whole.onsetCount == 0)
        return nothingShared();
    const bool hasLine = !std::isnan(errors.whole.lineCents);
    Result result{
        joinedSentences(
            {SegmentationReport::tr(
                 "%1 onsets of the text’s %2 are compared, and differ by %3 ms on average.")
                 .arg(errors.whole.onsetCount)
                 .arg(phones.size())
                 .arg(numberLabel(1000 * errors.whole.onsetSeconds, 0)),
             hasLine ? SegmentationReport::tr("The two lines differ by %1 cents.")
                           .arg(numberLabel(errors.whole.lineCents, 1))
                     : SegmentationReport::tr("With pitches in the score, the lines are compared too.")}),
        {{{"phrase", SegmentationReport::tr("Phrase")},
          {"text", SegmentationReport::tr("Text")},
          {"onsets", SegmentationReport::tr("Onsets")},
          {"onset_error_s", SegmentationReport::tr("Onset error (s)"), 4},
          {"line_error_cents", SegmentationReport::tr("Line error (cents)"), 1}}}};
    ChartSeries dots{{}, ChartSeries::Style::Dots};
    for (const SegmentationError& phrase : errors.phrases) {
        result.table.rows.push_back({static_cast<int>(result.table.rows.size()) + 1,
                                     QString::fromStdString(printedTextOf(phones, phrase.rows)),
                                     phrase.onsetCount, phrase.onsetSeconds, phrase.lineCents});
        result.table.places.push_back({query.take, spanOf(phones, phrase.rows).value_or(wholeTake)});
        if (!std::isnan(phrase.onsetSeconds + phrase.lineCents))
            dots.points.emplace_back(1000 * phrase.onsetSeconds, phrase.lineCents);
    }
    if (!dots.points.empty())
        result.chart = Chart{{SegmentationReport::tr("Onset error (ms)")},
                             {SegmentationReport::tr("Line error (cents)")},
                             {dots}};
    return result;
}

Result bothLines(const SegmentationQuery& query)
{
    Take found = *query.take;
    Take given = found;
    found.name = SegmentationReport::tr("Aligned");
    given.name = SegmentationReport::tr("Labels");
    given.study<Chant>().phones = givenPhones(found, query.labels);
    const Result result = comparedLines({Shared(std::move(given)), query.phrase, Shared(std::move(found))},
                                        LineLayout::Overlaid);
    if (MelodyLine(query.take->study<Chant>().phones, query.take->pitch).isEmpty())
        return {SegmentationReport::tr("With pitches in the score, the lines are compared too.")};
    return result.chart ? result : nothingShared();
}

Result errorsByPhone(const SegmentationQuery& query)
{
    const NohPhones& phones = query.take->study<Chant>().phones;
    const NohPhones given = givenPhones(*query.take, query.labels);
    Result result{SegmentationReport::tr("Click a heading to sort, or a row to go there."),
                  {{{"row", SegmentationReport::tr("Row")},
                    {"phone", SegmentationReport::tr("Phone")},
                    {"onset_s", SegmentationReport::tr("Aligned (s)"), 4},
                    {"label_onset_s", SegmentationReport::tr("Label (s)"), 4},
                    {"error_s", SegmentationReport::tr("Difference (s)"), 4}}}};
    for (int row = 0; row < phones.size(); ++row) {
        if (const double error = onsetErrorOf(phones[row], given[row]); !std::isnan(error)) {
            result.table.rows.push_back({row + 1, QString::fromStdString(phones[row].phone),
                                         phones[row].span->startSeconds, given[row].span->startSeconds,
                                         error});
            result.table.places.push_back({query.take, *phones[row].span});
        }
    }
    return result.table.rows.empty() ? nothingShared() : result;
}

} // namespace

SegmentationErrors segmentationErrors(const Take& take, std::span<const TimedPhone> labels)
{
    const MelodyLine found(take.study<Chant>().phones, take.correctedPitchOrNone());
    const MelodyLine given(givenPhones(take, labels), take.correctedPitchOrNone());
    SegmentationErrors errors;
    std::array<MeanError, 2> onsets; // of the phrase, and of the whole
    std::array<MeanError, 2> lines;
    for (const IndexRange rows : phrasesOf(found.phones())) {
        onsets[0] = lines[0] = {};
        const TimeSpan span = spanOf(given.phones(), rows).value_or(TimeSpan());
        for (std::size_t sum = 0; sum < onsets.size(); ++sum) {
            for (int row = rows.first; row < rows.end; ++row)
                onsets[sum].add(onsetErrorOf(found.phones()[row], given.phones()[row]));
            for (int frame = 0; frame * CentreLine::stepSeconds < span.lengthSeconds(); ++frame) {
                const double seconds = span.startSeconds + frame * CentreLine::stepSeconds;
                lines[sum].add(found.centsAt(seconds) - given.centsAt(seconds));
            }
        }
        errors.phrases.push_back({rows, onsets[0].count(), onsets[0].value(), lines[0].value()});
    }
    errors.whole = {{0, found.phones().size()}, onsets[1].count(), onsets[1].value(), lines[1].value()};
    return errors;
}

Report segmentationReport(const Performances& performance, std::vector<TimedPhone> labels, IndexRange phrase)
{
    const auto data = std::make_shared<const SegmentationQuery>(
        SegmentationQuery{performance.takes.front(), std::move(labels), phrase});
    return checkedAgainstInputs(
        {pageOf("errors", SegmentationReport::tr("Errors by phrase"), data, errorsByPhrase),
         pageOf("lines", SegmentationReport::tr("Both lines"), data, bothLines),
         pageOf("onsets", SegmentationReport::tr("Errors by phone"), data, errorsByPhone)},
        nohStudyName, performance);
}

} // namespace fushi
