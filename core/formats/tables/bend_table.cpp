#include "core/formats/tables/bend_table.h"

#include "core/formats/content/table_columns.h"
#include "core/music/parameter_limits.h"

#include <cmath>

namespace fushi {
namespace {

struct BendTables {
    Q_DECLARE_TR_FUNCTIONS(BendTables)
};

} // namespace

double BendTable::centsAt(double seconds) const
{
    const auto after = std::ranges::lower_bound(rows, seconds, {}, &Row::seconds);
    if (after == rows.end() || after == rows.begin())
        return after != rows.end() && after->seconds == seconds ? after->cents : 0;
    const Row& before = *std::prev(after);
    return std::lerp(before.cents, after->cents,
                     (seconds - before.seconds) / (after->seconds - before.seconds));
}

BendTable readBendTable(Reading& reading)
{
    const ColumnRoles roles{
        {"start",
         Table::tr("Start or time"),
         {"times", "time", "timesec", "timems", "seconds", "t", "時刻", "時間"}},
        {"cents", BendTables::tr("Cents"), {"cents", "cent", "bend", "bendcents", "セント"}}};
    const Table table = tableOf(reading, headingsOf(roles));
    TableColumns columns(reading, table, roles);
    if (!table.hasHeader()) {
        columns.assign(0, "start");
        columns.assign(1, "cents");
    }
    columns.settle();
    const std::optional<int> time = columns["start"];
    const std::optional<int> cents = columns["cents"];
    if (!time || !cents || table.rowCount() == 0)
        throw reading.error(BendTables::tr("a bend needs rows with the columns time_s and cents."));
    BendTable bend;
    for (int row = 0; row < table.rowCount(); ++row) {
        const BendTable::Row next{table.seconds(row, *time), table.number(row, *cents)};
        if (!limits::seconds.holds(next.seconds) || (row > 0 && next.seconds <= bend.rows.back().seconds))
            throw table.errorAt(row, BendTables::tr("the times must rise, from 0 to at most 12 hours."));
        if (!limits::magnitudeCents.holds(next.cents))
            throw table.errorAt(row, BendTables::tr("a voice is bent by at most %1 cents either way.")
                                         .arg(limits::magnitudeCents.most));
        bend.rows.push_back(next);
    }
    return bend;
}

} // namespace fushi
