#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

/// These hold with a sound card and without one.
class RecordCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anUnknownInputIsRefused()
    {
        const test::ScratchFolder folder;
        const test::CliResult result = test::runCli(
            {"record", "--input", "No such microphone", "--seconds", "1", "-o", folder.path("take.wav")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "no sound input called “No such microphone”");
        QVERIFY(!QFile::exists(folder.path("take.wav")));
    }

    void lookingForDevicesPrintsNoErrorsOfTheSoundSystem()
    {
        const test::CliResult result = test::runCli({"record", "--list"});
        QCOMPARE(result.status, 0);
        VERIFY_CONTAINS(result.output, "\"outputs\"");
        QVERIFY2(!result.problems.contains("ALSA") && !result.problems.contains("jack", Qt::CaseInsensitive),
                 qPrintable(result.problems));
    }
};

FUSHI_TEST(RecordCliTest)
#include "record_cli_test.moc"
