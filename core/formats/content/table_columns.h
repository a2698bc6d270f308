#pragma once

#include "core/files/table.h"
#include "core/formats/content/reading.h"

namespace fushi {

/// The file as a table: its text, or a sheet of a workbook. Throws FileError.
Table tableOf(Reading& reading, const QStringList& knownNames);

/// Something that a column of one kind of table can be.
struct ColumnRole {
    QString key;          ///< for --roles; never change one
    QString name;         ///< for users
    QStringList headings; ///< by which it is known, as Table compares them, the likeliest first
    bool mayRepeat = false;
};

using ColumnRoles = std::vector<ColumnRole>;
QStringList headingsOf(const ColumnRoles& roles);

/// What each column of a table is taken for. Every reader of tables goes through this, so that no column is
/// left out unsaid, and the user can say otherwise.
///
/// Her answer "roles" is a list with commas. An entry is a role's key, or "-" to leave the column out, for
/// the column in that place; or HEADING=ROLE, which changes only the column with that heading, or with that
/// number, as in 3 or #3.
class TableColumns {
    Q_DECLARE_TR_FUNCTIONS(TableColumns)

public:
    /// Starts from the header.
    TableColumns(Reading& reading, const Table& table, ColumnRoles roles);

    std::optional<int> operator[](const QString& key) const;
    std::vector<int> all(const QString& key) const;
    /// Those that have cells and no role.
    std::vector<int> unused() const;
    /// An empty key leaves it out. Any other column loses a role that may not repeat.
    void assign(int column, const QString& key);

    /// Puts the user's answer in the place of the guesses, and returns whether there is one. Throws
    /// FileError.
    bool takeAnswer();
    /// Shows the user how the columns are taken, in case what follows fails.
    void announce(bool leavesColumnsOut) const;
    /// Names the unused columns, but for those that only repeat what is used.
    void nameUnused(const std::function<bool(int column)>& repeatsOthers = {}) const;
    /// For a reader that has no guesses to add: takes the answer, and names the unused columns.
    void settle();

    /// As in "“gloss”", or "column 4".
    QString labelOf(int column) const;

private:
    int indexOfRole(const QString& key) const;
    int columnNamed(const QString& name) const;

    Reading& m_reading;
    const Table& m_table;
    ColumnRoles m_roles;
    QStringList m_keys; ///< for each column; empty if it has no role
};

} // namespace fushi
