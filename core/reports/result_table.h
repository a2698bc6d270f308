#pragma once

#include <QHash>
#include <QJsonArray>
#include <QVariantList>

#include <vector>

namespace fushi {

struct ResultColumn {
    /// For `decimals`: as many as show three figures, as a p-value needs.
    static constexpr int threeFigures = -1;

    QString key;     ///< in CSV and JSON; never change one
    QString heading; ///< for users
    int decimals = 0;
    QHash<QString, QString> shownAs{}; ///< for cells that are keys, what users see
};

/// Results, for the screen and for other programs alike. A cell is a number, text or a truth value; one that
/// is null or not finite is unknown.
struct ResultTable {
    std::vector<ResultColumn> columns;
    std::vector<QVariantList> rows{};
};

/// How many decimals the column gives that number.
int decimalsFor(const ResultColumn& column, double value);

QByteArray csvOf(const ResultTable& table);
/// An object for each row, with its numbers unrounded.
QJsonArray jsonOf(const ResultTable& table);

} // namespace fushi
