#pragma once

#include "tests/support/scratch_folder.h"

#include <zip.h>

namespace fushi::test {

struct TestSheet {
    QByteArray name;
    QByteArray content; ///< what stands within <worksheet>
    bool isHidden = false;
};

/// An .xlsx file made of those parts. `strings` and `styles` are what stands within their roots.
inline QByteArray workbookOfSheets(const std::vector<TestSheet>& sheets, const QByteArray& strings = {},
                                   const QByteArray& styles = {})
{
    std::map<QByteArray, QByteArray> parts{{"xl/strings.xml", "<sst>" + strings + "</sst>"},
                                           {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
    QByteArray entries;
    QByteArray links = "<Relationship Id='a' Type='x/sharedStrings' Target='strings.xml'/>"
                       "<Relationship Id='b' Type='x/styles' Target='/xl/styles.xml'/>";
    for (const TestSheet& sheet : sheets) {
        const QByteArray id = QByteArray::number(parts.size());
        parts["xl/sheets/" + id + ".xml"] = "<worksheet>" + sheet.content + "</worksheet>";
        links += "<Relationship Id='" + id + "' Type='x/worksheet' Target='sheets/" + id + ".xml'/>";
        entries +=
            "<sheet name='" + sheet.name + "' q:id='" + id + (sheet.isHidden ? "' state='hidden'/>" : "'/>");
    }
    parts["xl/workbook.xml"] = "<workbook xmlns:q='links'><sheets>" + entries + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";

    const ScratchFolder folder;
    zip_t* const archive = zip_open(QFile::encodeName(folder.path("a.zip")).constData(), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : parts)
        zip_file_add(archive, name.constData(),
                     zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
    zip_close(archive);
    return folder.read("a.zip");
}

/// Rows whose cells are parted by commas. A cell that starts with < is written as it stands.
inline QByteArray sheetOfRows(const QByteArrayList& rows)
{
    QByteArray content = "<sheetData>";
    for (const QByteArray& row : rows) {
        content += "<row>";
        for (const QByteArray& cell : row.split(',')) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            if (cell.startsWith('<'))
                content += cell;
            else
                content += isNumber ? "<c><v>" + cell + "</v></c>"
                                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        }
        content += "</row>";
    }
    return content + "</sheetData>";
}

} // namespace fushi::test
