#pragma once

#include "core/files/table.h"

namespace fushi {

class Reading;

/// A table's column of pitches, given in Hz, as MIDI numbers, in cents or as note names.
class PitchColumn {
    Q_DECLARE_TR_FUNCTIONS(PitchColumn)

public:
    static QStringList names();
    /// Whether nearly every cell is a pitch in some unit, or a rest, and not all are rests.
    static bool couldBe(const Table& table, int column);
    /// In a column with some note names, the first cell that is none.
    static QString strangerAmongNames(const Table& table, int column);

    /// Where the header does not give the unit, numbers are in Hz unless they could hardly be: MIDI numbers
    /// if all are whole and below 128, or all below 90; cents if most are above any voice. Numbers that could
    /// be either are a doubt, and so is the pitch that cents count from. `deviations` is a column of cents to
    /// add to names and to whole MIDI numbers.
    PitchColumn(Reading& reading, const Table& table, int column, std::optional<int> deviations);

    /// Whether any pitch is one that a deviation is added to.
    bool usesDeviations() const { return m_deviations.has_value(); }
    bool isRest(int row) const;
    /// 0 for a rest or an unvoiced frame. Throws FileError.
    double hz(int row) const;
    /// Whether another column's cell gives that pitch again in some unit, or its deviation from its semitone.
    bool isRepeatedIn(int row, int column) const;

private:
    enum class Unit {
        Hertz,
        MidiNumber,
        Cents,
        CentsFromC0,
        CentsFromA4,
        CentsFrom55Hz,
        CentsFrom10Hz,
        Helmholtz
    };

    static Unit unitOf(Reading& reading, const Table& table, int column);
    double hzOfNumber(double number) const;
    bool isSemitone(int row) const;

    const Table& m_table;
    int m_column;
    Unit m_unit;
    bool m_isGerman = false;
    std::optional<int> m_deviations;
};

} // namespace fushi
