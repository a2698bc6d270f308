#include "core/files/table_writer.h"
#include "core/formats/content/table_columns.h"
#include "core/formats/content/unpacking.h"
#include "tests/core/formats/annotation_samples.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_workbook.h"

using namespace fushi;

class WorkbookTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QByteArray bookOf(const QByteArrayList& rows, const QByteArray& strings = {},
                             const QByteArray& styles = {})
    {
        return test::workbookOfSheets({{"Sheet1", test::sheetOfRows(rows)}}, strings, styles);
    }

private Q_SLOTS:
    void sharedTextComesWithoutItsFurigana()
    {
        const QByteArray strings =
            "<si><t>桜</t><rPh><t>サクラ</t></rPh></si>"
            "<si><r><rPr><b/></rPr><t>'=a</t></r><r><t xml:space='preserve'> \"b_x000A_c</t></r></si>";
        QCOMPARE(test::outlineOfSample("a.xlsx", bookOf({"start,end,label", "0,1,<c t='s'><v>0</v></c>",
                                                         "1,2.5,<c t='s'><v>1</v></c>"},
                                                        strings)),
                 "a[0-1 桜, 1-2.5 '=a \"b\nc]");
    }

    void timesComeAsExcelShowsThem()
    {
        const QByteArray styles = "<numFmts><numFmt numFmtId='164' formatCode='[$-411]mm:ss.000'/>"
                                  "<numFmt numFmtId='165' formatCode='0.0&quot;s&quot;;[Red]0.0'/></numFmts>"
                                  "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='20'/><xf "
                                  "numFmtId='165'/><xf numFmtId='14'/></cellXfs>";
        const auto cell = [](int style, double value) {
            return "<c s='" + QByteArray::number(style) + "'><v>" + QByteArray::number(value, 'g', 17) +
                   "</v></c>";
        };
        // The second was typed as 1:05, which Excel stores as an hour and five minutes.
        QCOMPARE(test::outlineOfSample(
                     "a.xlsx",
                     bookOf({"start,end,label", cell(1, 62.5 / 86400) + ',' + cell(2, 65.0 / 1440) + ",x",
                             cell(3, 65.5) + ",70,y"},
                            {}, styles)),
                 "a[62.5-65 x, 65.5-70 y]");
        VERIFY_CONTAINS(
            test::refusalOfSample(
                "a.xlsx", bookOf({"start,end,label", "0,1,x", "1," + cell(4, 46024) + ",y"}, {}, styles)),
            "row 3: “2026-01-02” in column 2 is not a number");
    }

    void aFormulaGivesItsResultOrIsRefused()
    {
        QCOMPARE(test::outlineOfSample(
                     "a.xlsx", bookOf({"start,end,label",
                                       "1.046,<c><f>A2+1</f><v>2.046</v></c>,<c t='b'><v>1</v></c>"})),
                 "a[1.046-2.046 TRUE]");
        VERIFY_CONTAINS(
            test::refusalOfSample("a.xlsx", bookOf({"start,end,label", "1,<c r='B2'><f>A2+1</f><v/></c>,x"})),
            "formula in “B2”");
    }

    void emptyCellsKeepTheirColumnsAndMergedOnesStandForEachRow()
    {
        const QByteArray sheet =
            test::sheetOfRows({"tier,start,end,label", "w,0,1,x", "<c r='B3'><v>1</v></c>,2,y"}) +
            "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
        QCOMPARE(test::outlineOfSample("misnamed.csv", test::workbookOfSheets({{"S", sheet}})),
                 "w[0-1 x, 1-2 y]");
    }

    void theSheetIsAskedForWhereThereAreSeveral()
    {
        const QByteArray book =
            test::workbookOfSheets({{"old", test::sheetOfRows({"start,end,label", "0,1,old"}), true},
                                    {"cover", test::sheetOfRows({"A title"})},
                                    {"empty", "<sheetData/>"},
                                    {"歌", test::sheetOfRows({"start,end,label", "0,1,x"})},
                                    {"notes", test::sheetOfRows({"onset,offset,hz", "0,1,440"})}});
        QCOMPARE(test::outlineOfSample("a.xlsx", book), "a[0-1 x] ?sheet=歌");
        QCOMPARE(test::outlineOfSample("a.xlsx", book, {{"sheet", "notes"}}), "notes[0-1:6900] ?sheet=notes");
        VERIFY_CONTAINS(test::refusalOfSample("a.xlsx", book, {{"sheet", "none"}}),
                        "one of old, cover, 歌, notes");
    }

    void aNohScoreIsKnownInAWorkbookToo()
    {
        QVERIFY(test::readSample("a.xlsx", bookOf({"syllable,phone,pitch", "た,,0"})).studyPart);
    }

    void whatCannotBeReadIsNamed()
    {
        VERIFY_CONTAINS(test::refusalOfSample("a.xls", "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"),
                        "Save it as .xlsx");
        VERIFY_CONTAINS(test::refusalOfSample("a.xlsx", bookOf({"a,b"}).left(200)), "cut short or damaged");
        VERIFY_CONTAINS(test::refusalOfSample("a.xlsx", bookOf({"<c r='XFD1'><v>1</v></c>"})),
                        "1000 columns");
        VERIFY_CONTAINS(test::refusalOfSample("a.xlsx", bookOf({"<c r='A1' t='s'><v>7</v></c>"})),
                        "cell “A1” is missing");
    }

    void anyTextAndNumberComeBack()
    {
        const QStringList pieces{"=", "+", "'", "\"", ",", "\t", "\n", " ", "<", "&", "あ", "007", "𠮷"};
        test::Dice dice(4);
        TableWriter written({"time", "label"});
        std::vector<std::pair<double, QString>> rows;
        for (int row = 0; row < 300; ++row) {
            QString text;
            for (int length = dice.below(5); length > 0; --length)
                text += pieces[dice.below(static_cast<int>(pieces.size()))];
            rows.emplace_back(dice.below(2'000'000) / 1000.0, text);
            written.number(rows.back().first, 3).text(text).endRow();
        }
        writeTable(m_folder.path("a.xlsx"), written);
        Reading reading(m_folder.path("a.xlsx"));
        const Table table = tableOf(reading, {"time", "label"});
        QCOMPARE(table.rowCount(), 300);
        for (int row = 0; row < table.rowCount(); ++row) {
            QCOMPARE(table.number(row, 0), rows[row].first);
            QCOMPARE(table.text(row, 1), rows[row].second);
        }
        QVERIFY(!unpackZipMember(reading, "xl/worksheets/sheet1.xml", megabyte)->contains("<f>"));
    }

    void aTableThatIsEmptyOrTooLongIsNotWritten()
    {
        TableWriter table({"n"});
        VERIFY_CONTAINS(test::refusalOf([&] { writeTable(m_folder.path("b.xlsx"), table); }), "no rows");
        for (int row = 0; row < 1 << 20; ++row)
            table.text({}).endRow();
        VERIFY_CONTAINS(test::refusalOf([&] { writeTable(m_folder.path("b.xlsx"), table); }),
                        "a sheet holds at most 1048575");
        QVERIFY(!QFile::exists(m_folder.path("b.xlsx")));
    }
};

FUSHI_TEST(WorkbookTest)
#include "workbook_test.moc"
