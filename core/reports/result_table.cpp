#include "core/reports/result_table.h"

#include <QJsonObject>

namespace fushi {
namespace {

bool isText(const QVariant& cell)
{
    return cell.typeId() == QMetaType::QString || cell.isNull();
}

} // namespace

ResultTable tableWithKeys(std::initializer_list<std::pair<const char*, int>> columns)
{
    ResultTable table;
    for (const auto& [key, decimals] : columns)
        table.columns.push_back({key, {}, decimals});
    return table;
}

int decimalsFor(const ResultColumn& column, double value)
{
    constexpr double mostDecimals = 16;
    if (column.decimals >= 0)
        return column.decimals;
    return std::isnormal(value)
               ? static_cast<int>(std::clamp(2 - std::floor(std::log10(std::abs(value))), 0.0, mostDecimals))
               : 0;
}

TableWriter cellsOf(const ResultTable& table)
{
    QStringList keys;
    for (const ResultColumn& column : table.columns)
        keys << column.key;
    TableWriter cells(keys);
    for (const QVariantList& row : table.rows) {
        for (qsizetype index = 0; index < row.size(); ++index) {
            if (isText(row[index]))
                cells.text(row[index].toString());
            else
                cells.number(row[index].toDouble(), decimalsFor(table.columns[index], row[index].toDouble()));
        }
        cells.endRow();
    }
    return cells;
}

QJsonArray jsonOf(const ResultTable& table)
{
    QJsonArray objects;
    for (const QVariantList& row : table.rows) {
        QJsonObject object;
        for (qsizetype index = 0; index < row.size(); ++index) {
            const bool isUnknown =
                row[index].typeId() == QMetaType::Double && !std::isfinite(row[index].toDouble());
            object[table.columns[index].key] = isUnknown ? QJsonValue() : QJsonValue::fromVariant(row[index]);
        }
        objects << object;
    }
    return objects;
}

} // namespace fushi
