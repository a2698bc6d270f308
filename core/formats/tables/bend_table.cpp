#include "core/formats/tables/bend_table.h"

#include "core/files/table.h"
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

BendTable readBendTable(const QString& path)
{
    const QStringList timeNames{"times", "time", "timesec", "timems", "seconds", "t", "時刻", "時間"};
    const QStringList centNames{"cents", "cent", "bend", "bendcents", "セント"};
    const Table table = Table::read(path, timeNames + centNames);
    const std::optional<int> time = table.hasHeader() ? table.column(timeNames) : 0;
    const std::optional<int> cents = table.hasHeader() ? table.column(centNames) : 1;
    if (!time || !cents || table.rowCount() == 0)
        throw FileError(path, BendTables::tr("a bend needs rows with the columns time_s and cents."));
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
