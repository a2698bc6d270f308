#pragma once

#include "core/files/table.h"

namespace fushi {

class Reading;

enum class PitchUnit { Hertz, MidiNumber };

/// A table's column of pitches, given in Hz, as MIDI numbers or as note names.
class PitchColumn {
    Q_DECLARE_TR_FUNCTIONS(PitchColumn)

public:
    static QStringList names();
    /// Whether nearly every cell is a pitch in some unit, or a rest, and not all are rests.
    static bool couldBe(const Table& table, int column);

    /// Where the header does not give the unit, numbers are in Hz unless they could hardly be: all whole and
    /// below 128, or all below 90. Numbers that could be either are a doubt.
    PitchColumn(Reading& reading, const Table& table, int column);

    /// 0 for a rest or an unvoiced frame. Throws FileError.
    double hz(int row) const;

private:
    const Table& m_table;
    int m_column;
    PitchUnit m_unit;
};

} // namespace fushi
