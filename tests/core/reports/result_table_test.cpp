#include "core/reports/labels.h"
#include "core/reports/result_table.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace fushi;

class ResultTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void unknownsStayEmptyAndTextStaysText()
    {
        const ResultTable table{{{"name", {}}, {"p", {}, ResultColumn::threeFigures}, {"mean", {}, 1}},
                                {{"=1+1", 0.00012345, NAN}, {"a,b", 0.5, 2.26}}};
        QCOMPARE(cellsOf(table).csv().replace("\r", ""), "name,p,mean\n'=1+1,0.000123,\n\"a,b\",0.5,2.3\n");
        QVERIFY(jsonOf(table).first().toObject().value("mean").isNull());
        QCOMPARE(jsonOf(table).first().toObject().value("name"), "=1+1");
    }

    void aLongNameLosesItsMiddleAndSaysSo()
    {
        QCOMPARE(shortenedName("With a string\n(synthetic)"), "With a string (synthetic)");
        QCOMPARE(shortenedName("Kanjincho, the second day, matinee, take 12"),
                 "Kanjincho, the…tinee, take 12");
        QCOMPARE(shortenedName(QString("𠮷").repeated(40)),
                 QString("𠮷").repeated(14) + "…" + QString("𠮷").repeated(14));
    }
};

FUSHI_TEST(ResultTableTest)
#include "result_table_test.moc"
