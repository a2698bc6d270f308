#include "core/formats/content/workbook.h"

#include "core/files/file_io.h"
#include "core/files/number_text.h"
#include "core/files/table.h"
#include "core/formats/content/cell_formats.h"
#include "core/formats/content/unpacking.h"
#include "core/formats/content/xml_reader.h"

#include <QDir>
#include <QRegularExpression>

namespace fushi {
namespace {

constexpr auto workbookPart = "xl/workbook.xml";

struct SheetEntry {
    QString name;
    QString part;
    bool isHidden;
};

/// Both from 0.
struct CellPlace {
    int row;
    int column;
};

std::optional<CellPlace> cellPlaceOf(const QString& reference)
{
    static const QRegularExpression pattern(R"(^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$)");
    const QRegularExpressionMatch match = pattern.match(reference);
    int column = 0;
    for (const QChar letter : match.capturedView(1))
        column = 26 * column + letter.unicode() - 'A' + 1;
    return match.hasMatch() ? std::optional(CellPlace{match.capturedView(2).toInt() - 1, column - 1})
                            : std::nullopt;
}

/// Its runs joined, without the readings (rPh) that Japanese Excel keeps for kanji.
QString readRichText(XmlReader& xml)
{
    QString text;
    xml.forEachChild([&](const QString& name) {
        if (name == "t")
            text += xml.text();
        else if (name == "r")
            xml.forEach(u"t", [&] { text += xml.text(); });
    });
    // Control characters are written as _x000D_.
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(done, match.capturedStart() - done);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain.append(text.sliced(done)).remove(u'\r');
}

class Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    explicit Workbook(Reading& reading) : m_reading(reading)
    {
        std::map<QString, QString> sheetParts; // by id
        visitPart("xl/_rels/workbook.xml.rels", [&](XmlReader& xml) {
            xml.forEach(u"Relationship", [&] {
                const QString target = xml.attribute("Target");
                const QString part =
                    QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
                const QString kind = xml.attribute("Type").section(u'/', -1);
                (kind == "worksheet" ? sheetParts[xml.attribute("Id")] : m_otherParts[kind]) = part;
            });
        });
        visitPart(workbookPart, [&](XmlReader& xml) {
            xml.forEach(u"sheets", [&] {
                xml.forEach(u"sheet", [&] {
                    if (const auto part = sheetParts.find(xml.attributeInAnySpace("id"));
                        part != sheetParts.end())
                        m_sheets.push_back(
                            {xml.attribute("name"), part->second, xml.attribute("state").endsWith("idden")});
                    reading.limitCount(m_sheets.size(), Reading::Counted::Parts);
                });
            });
        });
        visitPart(m_otherParts["sharedStrings"],
                  [&](XmlReader& xml) { xml.forEach(u"si", [&] { m_strings << readRichText(xml); }); });
        visitPart(m_otherParts["styles"], [&](XmlReader& xml) { readStyles(xml); });
    }

    const std::vector<SheetEntry>& sheets() const { return m_sheets; }

    QString textOf(const SheetEntry& sheet)
    {
        m_rows.clear();
        m_row = -1;
        visitPart(sheet.part, [&](XmlReader& xml) {
            xml.forEachChild([&](const QString& name) {
                if (name == "sheetData")
                    xml.forEach(u"row", [&] { readRow(xml); });
                else if (name == "mergeCells")
                    xml.forEach(u"mergeCell", [&] { fillDown(xml.attribute("ref")); });
            });
        });
        QString text;
        for (int line = 0; const auto& [row, cells] : m_rows) {
            text += QString(row - std::exchange(line, row), u'\n');
            for (QString cell : cells) {
                const bool isPlain =
                    std::ranges::none_of(cell, [](QChar one) { return one == u'"' || one.isSpace(); });
                text += (isPlain ? cell : u'"' + cell.replace(u'"', "\"\"") + u'"') + u'\t';
            }
        }
        return text;
    }

private:
    template <typename Visit>
    void visitPart(const QString& name, Visit&& visit)
    {
        if (const std::optional<QByteArray> bytes =
                unpackZipMember(m_reading, name, XmlReader::mostMegabytes * megabyte)) {
            spend(bytes->size());
            XmlReader xml(m_reading, *bytes);
            visit(xml);
        }
    }

    /// A small file may repeat one long text, or one large sheet, without end.
    void spend(qsizetype bytes)
    {
        m_spentBytes += bytes;
        if (m_spentBytes > Reading::mostMegabytes * megabyte)
            throw m_reading.error(tr("its cells come to more than %1 MB, the limit for a workbook.")
                                      .arg(Reading::mostMegabytes));
    }

    void readStyles(XmlReader& xml)
    {
        std::map<int, CellFormat> coded;
        xml.forEachChild([&](const QString& name) {
            if (name == "numFmts")
                xml.forEach(u"numFmt", [&] {
                    coded[xml.attribute("numFmtId").toInt()] = cellFormatOf(xml.attribute("formatCode"));
                });
            else if (name == "cellXfs")
                xml.forEach(u"xf", [&] {
                    const int id = xml.attribute("numFmtId").toInt();
                    m_formats << (coded.contains(id) ? coded[id] : builtInCellFormat(id));
                });
        });
    }

    void readRow(XmlReader& xml)
    {
        constexpr int mostRows = 1 << 20;
        const int number = xml.attribute("r").toInt();
        m_row = number > 0 ? number - 1 : m_row + 1;
        if (m_row >= mostRows)
            throw m_reading.error(tr("it has more than %L1 rows, the limit for a sheet.").arg(mostRows));
        int column = -1;
        xml.forEach(u"c", [&] {
            column = cellPlaceOf(xml.attribute("r")).value_or(CellPlace{m_row, column + 1}).column;
            put({m_row, column}, readCell(xml));
        });
    }

    QString readCell(XmlReader& xml)
    {
        const QString type = xml.attribute("t");
        const QString reference = xml.attribute("r");
        const CellFormat format = m_formats.value(xml.attribute("s").toInt(), CellFormat::Number);
        QString value;
        bool hasFormula = false;
        xml.forEachChild([&](const QString& name) {
            hasFormula |= name == "f";
            if (name == "v" || name == "is")
                value = name == "v" ? xml.text() : readRichText(xml);
        });
        if (hasFormula && value.isEmpty() && type != "str")
            throw m_reading.error(tr("the formula in %1 has never been worked out. Open the workbook in a "
                                     "spreadsheet, and save it.")
                                      .arg(quoted(reference)));
        if (type == "s" && !value.isEmpty()) {
            if (const int index = value.toInt(); index >= 0 && index < m_strings.size())
                return m_strings[index];
            throw m_reading.error(tr("the text of cell %1 is missing from it.").arg(quoted(reference)));
        }
        if (type == "b")
            return value == "1" ? "TRUE" : "FALSE";
        const std::optional<double> number =
            type.isEmpty() || type == "n" ? parseNumber(value, DecimalMark::Point) : std::nullopt;
        return number ? cellTextOf(*number, format) : value;
    }

    void put(CellPlace place, const QString& text)
    {
        if (text.isEmpty())
            return;
        if (place.column >= Table::mostColumns)
            throw m_reading.error(
                Table::tr("it has more than %L1 columns, which is the limit.").arg(Table::mostColumns));
        QStringList& cells = m_rows[place.row];
        const qsizetype added = std::max<qsizetype>(place.column + 1 - cells.size(), 0);
        spend(text.size() + added * qsizetype{sizeof(QString)});
        cells.resize(cells.size() + added);
        cells[place.column] = text;
    }

    /// Cells that are merged down a column, as a singer's name may be, stand for each of their rows.
    void fillDown(const QString& range)
    {
        const std::optional<CellPlace> first = cellPlaceOf(range.section(u':', 0, 0));
        const std::optional<CellPlace> last = cellPlaceOf(range.section(u':', 1));
        if (!first || !last || !m_rows.contains(first->row))
            return;
        const QString text = m_rows[first->row].value(first->column);
        for (auto row = m_rows.upper_bound(first->row);
             !text.isEmpty() && row != m_rows.end() && row->first <= last->row; ++row)
            put({row->first, first->column}, text);
    }

    Reading& m_reading;
    std::vector<SheetEntry> m_sheets;
    std::map<QString, QString> m_otherParts; ///< by their kind
    QStringList m_strings;
    QList<CellFormat> m_formats;
    std::map<int, QStringList> m_rows; ///< of the sheet that is being read
    int m_row = -1;
    qint64 m_spentBytes = 0;
};

} // namespace

bool isWorkbook(const Reading& reading)
{
    if (reading.bytes().startsWith("\xD0\xCF\x11\xE0"))
        throw reading.error(Workbook::tr("it is an Office file of the older kind (.xls), or has a password. "
                                         "Save it as .xlsx without one, or as CSV."));
    return reading.bytes().startsWith("PK\x03\x04") &&
           unpackZipMember(reading, workbookPart, XmlReader::mostMegabytes * megabyte);
}

QString sheetText(Reading& reading)
{
    Workbook workbook(reading);
    const std::vector<SheetEntry>& sheets = workbook.sheets();
    Doubt doubt{"sheet", Workbook::tr("Sheet"), {}};
    std::vector<QString> texts;
    std::optional<int> firstWithRows;
    for (const SheetEntry& sheet : sheets) {
        // Empty sheets, which Excel adds by itself, are no choice. Another's fault must not stop this one.
        const QString wanted = reading.answerTo(doubt.key);
        QString text;
        try {
            text = workbook.textOf(sheet);
            if (text.isEmpty())
                continue;
        } catch (const FileError&) {
            if (wanted == sheet.name || (wanted.isEmpty() && !firstWithRows))
                throw;
        }
        if (!firstWithRows && !sheet.isHidden && text.trimmed().contains(u'\n') &&
            text.contains(QRegularExpression("\t[^\n]")))
            firstWithRows = static_cast<int>(texts.size());
        doubt.choices.push_back({sheet.name, sheet.name});
        texts.push_back(std::move(text));
    }
    if (texts.empty())
        throw reading.error(Workbook::tr("all its sheets are empty."));
    doubt.chosen = firstWithRows.value_or(0);
    return texts[reading.choose(doubt, texts.size() == 1)];
}

} // namespace fushi
