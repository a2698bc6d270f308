#pragma once

#include "core/files/table_writer.h"
#include "core/music/grace.h"
#include "core/project/take.h"

#include <QHash>
#include <QJsonArray>
#include <QVariantList>

#include <vector>

namespace fushi {

struct ResultColumn {
    /// For `decimals`: as many as show three figures, as a p-value needs.
    static constexpr int threeFigures = -1;
    /// The same for a measure, which may well be 0, and is never shown as “< 0.0001”.
    static constexpr int anySize = -2;

    QString key;     ///< in CSV and JSON; never change one
    QString heading; ///< for users
    int decimals = 0;
    QHash<QString, QString> shownAs{}; ///< for cells that are keys, what users see
    QString explanation{};             ///< its tooltip
};

/// What a row is about.
struct ResultPlace {
    Shared<Take> take; ///< null for a row that is about none
    TimeSpan span;
    std::optional<GraceIndex> grace{};
};

/// Results, for the screen and for other programs alike. A cell is a number, text or a truth value; one that
/// is null or not finite is unknown.
struct ResultTable {
    std::vector<ResultColumn> columns;
    std::vector<QVariantList> rows{};
    std::vector<ResultPlace> places{}; ///< none, or one for each row
};

/// An empty table that is only for export, with each column's key and decimals.
ResultTable tableWithKeys(std::initializer_list<std::pair<const char*, int>> columns);
/// How many decimals the column gives that number.
int decimalsFor(const ResultColumn& column, double value);

TableWriter cellsOf(const ResultTable& table);
/// An object for each row, with its numbers unrounded.
QJsonArray jsonOf(const ResultTable& table);

} // namespace fushi
