#include "core/studies/corpus/corpus_tables.h"

#include "core/formats/content/labels.h"
#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/project/out_of_date.h"
#include "core/project/study.h"
#include "core/studies/corpus/take_columns.h"

namespace fushi {
namespace {

/// Puts each row's take and its columns first. One of hers that has the name of another gets "take_" before
/// it.
ResultTable withTakeColumns(ResultTable table, const Takes& takes)
{
    if (const auto own = std::ranges::find(table.columns, "take", &ResultColumn::key);
        own != table.columns.end()) {
        for (QVariantList& row : table.rows)
            row.removeAt(own - table.columns.begin());
        table.columns.erase(own);
    }
    const QStringList columns = columnsOf(takes);
    std::vector<ResultColumn> first{{"take", Corpus::tr("Take")}};
    for (const QString& column : columns) {
        const bool isTaken =
            column == "take" || std::ranges::count(table.columns, column, &ResultColumn::key) > 0;
        first.push_back({isTaken ? "take_" + column : column, columnTitle(column)});
    }
    table.columns.insert(table.columns.begin(), first.begin(), first.end());
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const Take& take = *table.places[row].take;
        QVariantList cells{take.name};
        for (const QString& column : columns)
            cells << take.column(column);
        table.rows[row] = cells + table.rows[row];
    }
    return table;
}

ResultTable tableOfTakes(const Project& project, const Takes& takes)
{
    ResultTable table = tableWithKeys({{"duration_s", 3}, {"note_count", 0}, {"done", 0}});
    OutOfDateCheck check;
    for (const Shared<Take>& take : takes) {
        table.rows.push_back(
            {take->durationSeconds(), take->score.size(), stateOf(project, *take, check).keys.join(u' ')});
        table.places.push_back({take, wholeTake});
    }
    return table;
}

ResultTable tableOfNotes(const Project& /*project*/, const Takes& takes)
{
    ResultTable table = tableWithKeys({{"note", 0},
                                       {"onset_s", 4},
                                       {"offset_s", 4},
                                       {"duration_s", 4},
                                       {"pitch_hz", 3},
                                       {"note_name", 0},
                                       {"cents", 0},
                                       {"level_db", 1},
                                       {"lyric", 0}});
    for (const Shared<Take>& take : takes) {
        for (int index = 0; index < take->score.size(); ++index) {
            const Note& note = take->score[index];
            const auto [name, cents] = namePitch(note.pitchCents);
            table.rows.push_back({index + 1, note.onsetSeconds, note.offsetSeconds,
                                  note.span().lengthSeconds(), centsToHz(note.pitchCents),
                                  QString::fromStdString(name), cents, note.levelDb,
                                  QString::fromStdString(note.lyric)});
            table.places.push_back({take, note.span()});
        }
    }
    return table;
}

ResultTable tableOfOrnaments(const Project& /*project*/, const Takes& takes)
{
    return ofStudies(&Study::ornamentTable).front()(takes);
}

ResultTable tableOfLabels(const Project& /*project*/, const Takes& takes)
{
    ResultTable table = tableWithKeys({{"tier", 0}, {"start_s", 4}, {"end_s", 4}, {"label", 0}});
    for (const Shared<Take>& take : takes) {
        std::vector<Tier> tiers = take->tiers;
        for (const auto ownTiers : ofStudies(&Study::tiers))
            std::ranges::move(ownTiers(*take), std::back_inserter(tiers));
        for (const Tier& tier : tiers) {
            for (const Label& label : labelsOf(tier, take->durationSeconds())) {
                table.rows.push_back({QString::fromStdString(tier.name), label.span.startSeconds,
                                      label.span.endSeconds, QString::fromStdString(label.text)});
                table.places.push_back({take, label.span});
            }
        }
    }
    return table;
}

} // namespace

Report corpusTables(const Project& project, const Takes& takes)
{
    const auto page = [&](const QString& key, const QString& title, auto make) {
        return ReportPage{key, title, [=] {
                              return Result{{}, withTakeColumns(make(project, takes), takes)};
                          }};
    };
    return checkedAgainstInputs({page("takes", Corpus::tr("Takes"), tableOfTakes),
                                 page("notes", Corpus::tr("Notes"), tableOfNotes),
                                 page("ornaments", Corpus::tr("Ornaments"), tableOfOrnaments),
                                 page("labels", Corpus::tr("Labels"), tableOfLabels)},
                                {}, {project, takes});
}

} // namespace fushi
