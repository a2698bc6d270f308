#include "core/files/file_io.h"
#include "tests/support/test_registry.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace fushi;

/// Keeps the rules of translations/terms.md that a program can check.
class TranslationTest : public QObject {
    Q_OBJECT

    QStringList m_texts;

private Q_SLOTS:
    void initTestCase()
    {
        QXmlStreamReader xml(readFile(FUSHI_SOURCE "/translations/fushi_ja.ts", 10 * megabyte));
        for (; !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement() && xml.name() == u"translation")
                m_texts << xml.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
        }
        QVERIFY(m_texts.size() > 1000);
    }

    void aQuotedControlHasThatName()
    {
        // Quotations of a placeholder, a command, an example or a single kana name no control.
        const QRegularExpression quotation("「([^」%|a-z]{2,})」");
        const QRegularExpression decoration(R"(\(&.\)|…)");
        QStringList names = m_texts;
        names.replaceInStrings(decoration, "");
        QStringList unknown;
        for (const QRegularExpressionMatch& match : quotation.globalMatch(m_texts.join(u'\n'))) {
            for (const QString& name : match.captured(1).remove(decoration).split(" ▸ ")) {
                if (name.front().unicode() > 127 && !names.contains(name))
                    unknown << name;
            }
        }
        QCOMPARE(unknown.join(u'\n'), "");
    }

    void noTextHasATermOrASpellingThatWasDecidedAgainst()
    {
        const QRegularExpression unwanted(
            "音高の?軌跡|能の譜|ガイド線|標本化周波数|ブラウザ(?!ー)|(?<![A-Z+])[0-9] キー|。 |～");
        QCOMPARE(m_texts.filter(unwanted).join(u'\n'), "");
    }
};

FUSHI_TEST(TranslationTest)
#include "translation_test.moc"
