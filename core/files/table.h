#pragma once

#include "core/files/cell_grid.h"
#include "core/files/file_error.h"
#include "core/files/number_text.h"

#include <QCoreApplication>
#include <QStringList>

namespace fushi {

/// The one reader of CSV and its kin, however a spreadsheet or a person saved them. It finds the separator,
/// the decimal mark and the header, and passes over titles, comments and empty rows.
class Table {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    static constexpr qint64 mostMegabytes = 256;

    /// The header is the first row with one of the `knownNames`; a table without one starts at its first
    /// row of numbers. Names are compared in lower case and with only letters and digits: "Onset (s)" is
    /// "onsets". Throws FileError.
    Table(QString path, QStringView text, const QStringList& knownNames);
    static Table read(const QString& path, const QStringList& knownNames);

    const QString& path() const { return m_path; }
    bool hasHeader() const { return !m_names.isEmpty(); }
    bool isFromAudacity() const { return m_grid.quotes() == CellGrid::Quotes::AreText; }
    /// The column with the first of these names that the header has.
    std::optional<int> column(const QStringList& names) const;
    QString nameOf(int column) const { return m_names.value(column); }

    int rowCount() const { return static_cast<int>(m_rows.size()); }
    int cellCount(int row) const { return m_grid.cellCount(m_rows[row]); }
    QStringView cell(int row, int column) const { return m_grid.cell(m_rows[row], column); }
    /// The cell without the guard that keeps spreadsheets from running it; see CsvWriter.
    QString text(int row, int column) const;
    std::optional<double> optionalNumber(int row, int column) const
    {
        return parseNumber(cell(row, column), m_decimalMark);
    }
    /// Throws FileError unless the cell is a number.
    double number(int row, int column) const;
    /// A time: as `number`, but h:mm:ss.s and m:ss.s are read too, and a column named in ms is converted.
    double seconds(int row, int column) const;
    bool holdsTime(int row, int column) const;
    /// The unit of time that the column's name gives, if it gives one.
    std::optional<double> namedUnitsPerSecond(int column) const;
    /// The unit of all other times.
    void setUnitsPerSecond(double count) { m_unitsPerSecond = count; }

    FileError errorAt(int row, const QString& cause) const
    {
        return {m_path, m_grid.lineOf(m_rows[row]), cause};
    }

private:
    void alignNames(bool isHeaderCommented);
    void findDecimalMark();

    QString m_path;
    CellGrid m_grid;
    QStringList m_names;
    std::vector<int> m_rows; ///< the grid's rows that hold data
    DecimalMark m_decimalMark = DecimalMark::Unknown;
    double m_unitsPerSecond = 1;
};

} // namespace fushi
