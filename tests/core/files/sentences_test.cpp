#include "core/files/sentences.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class SentencesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSpaceFollowsEnglishButNotJapanese()
    {
        QCOMPARE(joinedSentences({"Wrote a.csv.", "Is it right?", "Yes."}), "Wrote a.csv. Is it right? Yes.");
        QCOMPARE(joinedSentences({"保存しました。", "続けますか？", "F キーで推定します。"}),
                 "保存しました。続けますか？F キーで推定します。");
        QCOMPARE(joinedSentences({"欠けています。", "ffmpeg の報告：bad header", "1 秒です。"}),
                 "欠けています。ffmpeg の報告：bad header 1 秒です。");
    }

    void anEmptySentenceLeavesNoSpace()
    {
        QCOMPARE(joinedSentences({"", "One.", "", "Two.", ""}), "One. Two.");
        QCOMPARE(joinedSentences({}), "");
    }

    void theCommandLineJoinsItsSentencesInEitherLanguage()
    {
        VERIFY_CONTAINS(test::runCli({"pitch"}).problems, ". See “fushi-cli pitch --help”.");
        VERIFY_CONTAINS(test::runCli({"pitch"}, "ja_JP").problems, "。「fushi-cli pitch --help」");
    }
};

FUSHI_TEST(SentencesTest)
#include "sentences_test.moc"
