#pragma once

#include "core/reports/result_table.h"
#include "core/studies/corpus/corpus.h"

namespace fushi {

class OutOfDateCheck;
class Table;

/// Singer, piece and group, and then the user's own in order of name.
QStringList columnsOf(const Takes& takes);
/// The first three in the user's language.
QString columnTitle(const QString& column);
/// The column that she means by a heading or a title: one that the takes have, or else a new one.
QString columnCalled(const QString& heading, const Takes& takes);
/// Numbers by their value, so that 2 comes before 10.
bool comesBefore(const QString& one, const QString& other);

/// The takes with each value of the column, in order.
std::vector<std::pair<QString, Takes>> groupedBy(const Takes& takes, const QString& column);

/// Gives back to each cell what it held before, where something else has replaced that. Returns how many.
int keepFilledCells(Project& changed, const Project& before);

/// Fills columns from the takes' names. In the pattern, <singer> stands for a column's value and * for
/// anything. Returns how many names fit it. Throws std::runtime_error if it names no column.
int fillFromNames(Project& project, const Takes& takes, const QString& pattern);

/// The headings by which a table names takes.
QStringList takeHeadings();
/// Gives each take that a row names, by its name or its recording's, the other cells of that row. Returns
/// remarks. Throws FileError.
QStringList fillFromTable(Project& project, const Table& table);
/// Likewise for a text file or a workbook, read with those answers.
QStringList fillFromFile(Project& project, const QString& path, const std::map<QString, QString>& answers);

void changeEveryTake(Project& project, const std::function<void(Take&)>& change);

/// What has been done with the take, as keys and for users: "analysed", "fit" and the like.
struct TakeState {
    QStringList keys;
    QStringList titles;
    QStringList outOfDate; ///< sentences
};
TakeState stateOf(const Project& project, const Take& take, OutOfDateCheck& check);

} // namespace fushi
