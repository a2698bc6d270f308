#include "core/studies/nagauta/nagauta_report.h"

#include "core/music/cents.h"
#include "core/reports/labels.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_names.h"
#include "core/studies/nagauta/nagauta_tables.h"
#include "core/studies/nagauta/style_labels.h"
#include "core/studies/nagauta/take_fitting.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NagautaReport {
    Q_DECLARE_TR_FUNCTIONS(NagautaReport)
};

constexpr std::array shownMeasures{Measure::PerTransition, Measure::Peak,   Measure::Position,
                                   Measure::Width,         Measure::Zeta,   Measure::Omega,
                                   Measure::Magnitude,     Measure::Valley, Measure::ValleyLag,
                                   Measure::Turns,         Measure::Rate,   Measure::Extent};

QString spreadLabel(const Spread& spread, Measure measure)
{
    const int decimals = labelOf(measure).decimals;
    const QString mean = numberLabel(spread.mean, decimals);
    return spread.deviation && measure != Measure::PerTransition
               ? NagautaReport::tr("%1 ± %2").arg(mean, numberLabel(*spread.margin(), decimals))
               : mean;
}

/// The singer, the count and the measures; nothing if the style has none of this part.
QStringList cellsOf(const QString& singer, const SingerStyle& style, StylePart part)
{
    QStringList cells;
    int count = 0;
    for (const Measure measure : shownMeasures) {
        const auto entry = style.find({part, measure});
        cells << (entry == style.end() ? QString() : spreadLabel(entry->second, measure));
        if (entry != style.end() && measure != Measure::PerTransition)
            count = std::max(count, entry->second.count);
    }
    return cells.join(QString()).isEmpty()
               ? QStringList()
               : QStringList{singer, count > 0 ? QString::number(count) : QString()} + cells;
}

ResultColumn columnOf(Measure measure)
{
    const MeasureLabel label = labelOf(measure);
    return {nameAmong(measureNames, measure), label.heading, label.decimals, {}, label.explanation};
}

/// For each kind, a row for each take, and one of the paper's values.
Result meansByKind(const ReportedTakes& takes)
{
    Result result{
        NagautaReport::tr(
            "Means of the sure ornaments, ± their 95 % intervals, once a take is fitted. Scoops, falls and "
            "consonants are left out. The rows of Minematsu, Matsuoka and Hirose (2004) are their paper’s "
            "singer, for comparison; it gives no ATARI or valleys."),
        {{{"kind", NagautaReport::tr("Kind")},
          {"take", NagautaReport::tr("Take")},
          {"count",
           NagautaReport::tr("n"),
           0,
           {},
           NagautaReport::tr("Some measures rest on fewer. The exported table has the count of each.")}}}};
    std::ranges::transform(shownMeasures, std::back_inserter(result.table.columns), columnOf);
    result.fullTable = [takes] { return styleTable(takes); };

    std::vector<std::tuple<Shared<Take>, QString, SingerStyle>> styles;
    for (const ReportedTake& take : takes) {
        const QString name = shortenedName(take.take()->name);
        styles.emplace_back(take.take(), take.hasEdits() ? NagautaReport::tr("%1 (edited)").arg(name) : name,
                            take.style());
    }
    styles.emplace_back(Shared<Take>(), NagautaReport::tr("Minematsu et al. 2004"), publishedStyle());
    for (int part = 0; part < stylePartCount; ++part) {
        for (const auto& [take, singer, style] : styles) {
            const QStringList cells = cellsOf(singer, style, static_cast<StylePart>(part));
            if (cells.isEmpty())
                continue;
            result.table.rows.push_back(QVariantList{titleOf(static_cast<StylePart>(part))} +
                                        QVariantList(cells.begin(), cells.end()));
            result.table.places.push_back({take, wholeTake});
        }
    }
    return result;
}

Result allCommands(const ReportedTakes& takes)
{
    constexpr std::array measures{Measure::Peak,  Measure::Position,  Measure::Width,  Measure::Zeta,
                                  Measure::Omega, Measure::Magnitude, Measure::Valley, Measure::ValleyLag};
    Result result{
        NagautaReport::tr("A command belongs to the note with the nearest onset, from which its position is "
                          "counted. Click a heading to sort, or a row to go to its command.")};
    result.fullTable = [takes] { return commandTable(takes); };
    std::vector<ResultColumn>& columns = result.table.columns;
    if (takes.size() > 1)
        columns.push_back({"take", NagautaReport::tr("Take")});
    columns.insert(columns.end(),
                   {{"note",
                     NagautaReport::tr("Note"),
                     0,
                     {},
                     NagautaReport::tr("The number of the note that the command belongs to.")},
                    {"peak_lyric",
                     NagautaReport::tr("Sung on"),
                     0,
                     {},
                     NagautaReport::tr("The lyric that is being sung at its peak.")},
                    {"kind",
                     NagautaReport::tr("Kind"),
                     0,
                     {},
                     NagautaReport::tr("The paper’s kinds, and KOBUSHI for any further turn.")},
                    {"onset_s",
                     NagautaReport::tr("Onset\ns"),
                     3,
                     {},
                     NagautaReport::tr("When the command starts, in the take.")}});
    std::ranges::transform(measures, std::back_inserter(columns), columnOf);
    columns.insert(
        columns.end(),
        {{"residual_cents",
          NagautaReport::tr("Error\ncents"),
          0,
          {},
          NagautaReport::tr("The root mean square of the singing less the model, around the command.")},
         {"remark", NagautaReport::tr("Remark")}});

    for (const ReportedTake& reported : takes) {
        const Shared<Take>& take = reported.take();
        const Shared<PitchTrack> track = take->correctedPitchOrNone();
        for (const GraceIndex index : gracesInOrder(reported.notes())) {
            const std::optional<double> error = errorCentsOf(index, reported.model(), *track);
            const Note& note = reported.notes()[index.note];
            const Grace& grace = note.graces[index.grace];
            QVariantList row = takes.size() > 1 ? QVariantList{take->name.simplified()} : QVariantList();
            row << index.note + 1 << reported.lyricAtPeak(index).simplified() << titleOf(grace.kind)
                << graceSpan(note, grace).startSeconds;
            for (const Measure measure : measures)
                row << measureOf(grace, measure, reported.valleys()).value_or(NAN);
            result.table.rows.push_back(row << error.value_or(NAN)
                                            << (reported.isEdited(index.note) ? NagautaReport::tr("edited")
                                                : reported.isCorrected(index) ? NagautaReport::tr("corrected")
                                                : grace.isLocked              ? NagautaReport::tr("locked")
                                                                              : titleOf(grace.fitMark)));
            result.table.places.push_back({take, graceSpan(note, grace), index});
        }
    }
    return result;
}

/// The user's notes, beside how the fit found them sung.
Result notesAsSung(const ReportedTakes& takes)
{
    Result result{NagautaReport::tr("A fit never changes your notes. Nagauta ▸ Take Over Sung Notes gives "
                                    "them the sung onsets and pitches."),
                  {{{"take", NagautaReport::tr("Take")},
                    {"note", NagautaReport::tr("Note")},
                    {"lyric", NagautaReport::tr("Lyric")},
                    {"onset_s", NagautaReport::tr("Onset (s)"), 4},
                    {"offset_s", NagautaReport::tr("End (s)"), 4},
                    {"pitch_hz", NagautaReport::tr("Pitch (Hz)"), 3},
                    {"sung_onset_s", NagautaReport::tr("Sung onset (s)"), 4},
                    {"sung_pitch_hz", NagautaReport::tr("Sung pitch (Hz)"), 3},
                    {"onset_difference_ms", NagautaReport::tr("Later by (ms)"), 1},
                    {"tuning_cents", NagautaReport::tr("Higher by (cents)"), 1},
                    {"edited", NagautaReport::tr("Edited")}}}};
    for (const ReportedTake& take : takes) {
        for (int index = 0; index < take.notes().size(); ++index) {
            const Note& written = take.model().writtenScore()[index];
            const Note& sung = take.notes()[index];
            const bool isHeard =
                take.take()->study<Nagauta>().fittedScore().noteAt(written.span().middleSeconds()) &&
                sung.fitMark != FitMark::Unsung && sung.fitMark != FitMark::TooShort;
            // Only the onset of a step is fitted.
            const double onsetSeconds =
                isHeard && (sung.step || sung.onsetSeconds != written.onsetSeconds) ? sung.onsetSeconds : NAN;
            const double cents = isHeard ? sung.pitchCents : NAN;
            result.table.rows.push_back({take.take()->name, index + 1, QString::fromStdString(written.lyric),
                                         written.onsetSeconds, written.offsetSeconds,
                                         centsToHz(written.pitchCents), onsetSeconds, centsToHz(cents),
                                         1000 * (onsetSeconds - written.onsetSeconds),
                                         cents - written.pitchCents, take.isEdited(index)});
            result.table.places.push_back({take.take(), written.span()});
        }
    }
    return result;
}

} // namespace

Report nagautaReport(const Performances& performances, ReportedValues values)
{
    const auto page = [&](const QString& key, const QString& title, auto make) {
        return ReportPage{
            key, title, [takes = performances.takes, values, make] { return make(reported(takes, values)); }};
    };
    Report report{page("means", NagautaReport::tr("Means by kind"), meansByKind),
                  page("commands", NagautaReport::tr("All commands"), allCommands),
                  page("notes", NagautaReport::tr("Notes, written and sung"), notesAsSung)};
    const QStringList titles{NagautaReport::tr("Transitions: the pitch less the note component"),
                             NagautaReport::tr("Transitions: pitch, from the note before"),
                             NagautaReport::tr("Transitions: power, from the notes’ level")};
    for (int quantity = 0; quantity < titles.size(); ++quantity)
        report.push_back(
            page(traceQuantityNames[quantity], titles[quantity], [quantity](const ReportedTakes& takes) {
                return overlaidTransitions(takes, static_cast<TraceQuantity>(quantity));
            }));
    return checkedAgainstInputs(report, Nagauta::name, performances);
}

} // namespace fushi
