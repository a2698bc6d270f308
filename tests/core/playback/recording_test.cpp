#include "core/playback/recording.h"
#include "core/project/take_audio.h"
#include "core/signal/noise.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/simulated_input.h"
#include "tests/support/test_registry.h"

#include <future>

using namespace fushi;

class RecordingTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static AudioPointer opened(const QString& path)
    {
        Progress progress;
        return takeOfRecording(path, allChannels, progress).audio.source;
    }

private Q_SLOTS:
    void aMeasuredLatencyPutsTheTakeInTimeToTheSample()
    {
        test::SimulatedInput input(0.04);
        RecordingState state;
        RecordingOrder order{m_folder.path("echo.wav")};
        order.correctionMs = measureCorrectionMs(input, order, state);
        COMPARE_NEAR(order.correctionMs, 40, 0.01);

        std::vector<float> guide(8000);
        for (int index = 0; index < std::ssize(guide); ++index)
            guide[index] = 0.5F * noiseAt(index, 1);
        order.guide = std::make_shared<MemoryAudio>(guide, test::SimulatedInput::rate);
        const RecordingResult result = record(input, order, state);
        QCOMPARE(result.problems, QStringList());
        QCOMPARE(result.seconds, 1.5);
        const std::vector<float> echo = opened(order.path)->read(0, std::ssize(guide));
        for (const int index : {0, 1, 4321, 7999})
            COMPARE_NEAR(echo[index], guide[index], 1e-5);
        VERIFY_CONTAINS(test::refusalOf([&] { record(input, order, state); }), "never replaces");
    }

    void theFileIsWholeMeanwhileAndOutlivesTheDevice()
    {
        test::SimulatedInput input;
        RecordingState state;
        const RecordingOrder order{m_folder.path("vowel.wav")};
        std::future<RecordingResult> running =
            std::async(std::launch::async, [&] { return record(input, order, state); });
        const bool hasStarted = QTest::qWaitFor([&] { return state.keptSeconds > 0.5; }, 30000);
        input.fallSilent();
        QVERIFY(hasStarted);
        QTest::qWait(200);
        const QString asAfterACrash = m_folder.write("copy.wav", m_folder.read("vowel.wav"));
        QVERIFY(opened(asAfterACrash)->durationSeconds() > 0.5);
        const RecordingResult result = running.get();
        VERIFY_CONTAINS(result.problems.join(u' '), "stopped answering");
        QCOMPARE(opened(order.path)->durationSeconds(), result.seconds);
    }
};

FUSHI_TEST(RecordingTest)
#include "recording_test.moc"
