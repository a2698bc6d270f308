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
    static constexpr int mostColumns = 1000;

    enum class Source {
        Text,
        Sheet ///< of a workbook, as text with tabs and exact quoting
    };

    /// The header is the first row with one of the `knownNames`; a table without one starts at its first
    /// row of numbers. Names are compared in lower case and with only letters and digits: "Onset (s)" is
    /// "onsets". Throws FileError.
    Table(QString path, QStringView text, const QStringList& knownNames, Source source = Source::Text);

    const QString& path() const { return m_path; }
    /// Whether a row has any of the known names.
    bool hasHeader() const { return m_hasKnownNames; }
    bool hasNumbers() const { return m_hasNumbers; }
    bool isFromAudacity() const { return m_grid.quotes() == CellGrid::Quotes::AreText; }
    bool isSplitAtSpaces() const { return m_grid.separator() == u' '; }
    /// The column with the first of these names that the header has.
    std::optional<int> column(const QStringList& names) const;
    QString nameOf(int column) const { return m_names.value(column); }
    /// As it is written, even in a header that has no known name.
    QString headingOf(int column) const { return m_headings.value(column); }

    /// Up to the last that has a cell below the header.
    int columnCount() const { return m_columnCount; }
    bool isEmptyColumn(int column) const;
    int rowCount() const { return static_cast<int>(m_rows.size()); }
    int cellCount(int row) const { return m_grid.cellCount(m_rows[row]); }
    QStringView cell(int row, int column) const { return m_grid.cell(m_rows[row], column); }
    /// The cell without the guard that keeps spreadsheets from running it; see TableWriter.
    QString text(int row, int column) const;
    std::optional<double> optionalNumber(int row, int column) const
    {
        return parseNumber(cell(row, column), m_decimalMark);
    }
    /// Throws FileError unless the cell is a number.
    double number(int row, int column) const;
    /// Yes, true, 1, ○ and the like; no, false, 0, × and an empty cell. Nothing for any other.
    std::optional<bool> optionalTruth(int row, int column) const;
    /// Throws FileError for any other.
    bool truth(int row, int column) const;
    /// A time with units of its own, or a number in the unit of its column.
    std::optional<double> optionalSeconds(int row, int column) const;
    /// Throws FileError unless the cell is a time.
    double seconds(int row, int column) const;
    /// The unit of time that the column's name gives, if it gives one.
    std::optional<double> namedUnitsPerSecond(int column) const;
    /// The unit of all other times.
    void setUnitsPerSecond(double count) { m_unitsPerSecond = count; }

    FileError errorAt(int row, const QString& cause) const;

private:
    void takeHeader(int row);
    void takeRows(int firstRow, std::optional<int> headerRow);
    void alignNames(bool isHeaderCommented);
    void findDecimalMark();

    QString m_path;
    CellGrid m_grid;
    QStringList m_names;
    QStringList m_headings;
    bool m_hasKnownNames = false;
    bool m_hasNumbers = false;
    int m_columnCount = 0;
    std::vector<int> m_rows; ///< the grid's rows that hold data
    DecimalMark m_decimalMark = DecimalMark::Unknown;
    double m_unitsPerSecond = 1;
};

} // namespace fushi
