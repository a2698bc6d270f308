#include "core/files/workbook_writer.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"

#include <QCoreApplication>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace fushi {
namespace {

struct WorkbookWriter {
    Q_DECLARE_TR_FUNCTIONS(WorkbookWriter)
};

lxw_error fillSheet(lxw_worksheet* sheet, const TableWriter& table, lxw_format* heading)
{
    constexpr double columnWidth = 13; // in digits; enough for a time of six decimals
    lxw_error firstError = LXW_NO_ERROR;
    lxw_row_t row = 0;
    lxw_col_t column = 0;
    table.forEachCell([&](TableWriter::CellKind kind, QByteArrayView bytes, bool endsRow) {
        lxw_error error = LXW_NO_ERROR;
        if (row == 0)
            worksheet_set_column(sheet, column, column,
                                 std::max(columnWidth, 2.0 + static_cast<double>(bytes.size())), nullptr);
        if (kind == TableWriter::CellKind::Number)
            error = worksheet_write_number(sheet, row, column, bytes.toDouble(), nullptr);
        else if (kind == TableWriter::CellKind::Text && !bytes.isEmpty())
            error = worksheet_write_string(sheet, row, column, bytes.toByteArray().constData(),
                                           row == 0 ? heading : nullptr);
        firstError = firstError == LXW_NO_ERROR ? error : firstError;
        row += endsRow ? 1 : 0;
        column = endsRow ? 0 : column + 1;
    });
    worksheet_freeze_panes(sheet, 1, 0);
    return firstError;
}

} // namespace

QByteArray workbookOf(const TableWriter& table, const QString& path)
{
    constexpr qsizetype mostRows = LXW_ROW_MAX - 1;
    if (table.rowCount() > mostRows)
        throw FileError(path, WorkbookWriter::tr(
                                  "the table has %L1 rows, and a sheet holds at most %L2. Write it as CSV.")
                                  .arg(table.rowCount())
                                  .arg(mostRows));
    // The library writes only to a file that it opens itself.
    const QTemporaryDir folder;
    const QString draft = folder.filePath("table.xlsx");
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    lxw_workbook* const workbook =
        folder.isValid() ? workbook_new_opt(QFile::encodeName(draft).constData(), &options) : nullptr;
    lxw_error error = LXW_ERROR_CREATING_TMPFILE;
    if (workbook != nullptr) {
        lxw_format* const heading = workbook_add_format(workbook);
        format_set_bold(heading);
        if (lxw_worksheet* const sheet = workbook_add_worksheet(workbook, nullptr))
            error = fillSheet(sheet, table, heading);
        const lxw_error closing = workbook_close(workbook);
        error = error == LXW_NO_ERROR ? closing : error;
    }
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        throw FileError(
            path, WorkbookWriter::tr(
                      "a text has more than 32,767 characters, the limit for a cell. Write it as CSV."));
    if (error != LXW_NO_ERROR)
        throw FileError(path,
                        WorkbookWriter::tr("the workbook cannot be made (%1).").arg(lxw_strerror(error)));
    return readFile(draft, 1024 * megabyte);
}

} // namespace fushi
