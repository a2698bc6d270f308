#pragma once

#include "core/files/table.h"

#include <cmath>

namespace fushi {

// What a column's cells say of it, where its name does not.

/// Whether the condition holds for two thirds of the rows below `count`.
template <typename Condition>
bool holdsForMost(int count, Condition&& holds)
{
    // A sample tells as much as a million rows.
    const int stride = count / 1000 + 1;
    int balance = 0;
    for (int row = 0; row < count; row += stride)
        balance += holds(row) ? 1 : -2;
    return balance >= 0;
}

/// The cell's number or time. NaN for any other cell, so that no comparison holds for it.
double valueAt(const Table& table, int row, int column);
/// The median distance between rows.
double usualStep(const Table& table, int column);
/// Whether most of the cells that say anything are words.
bool holdsText(const Table& table, int column);
/// Whether every cell is a yes or a no.
bool holdsTruths(const Table& table, int column);
/// Whether every cell lies from 0 to 1, and some near 1.
bool holdsConfidences(const Table& table, int column);
/// Whether the cell is the time, in seconds or in milliseconds.
bool showsTime(const Table& table, int row, int column, double seconds);

/// As the first column of Sonic Annotator does, on the first row of each recording.
bool namesRecordings(const Table& table, int column);

} // namespace fushi
