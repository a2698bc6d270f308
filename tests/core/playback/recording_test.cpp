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

    static QString reasonFrom(const std::function<void()>& action)
    {
        try {
            action();
        } catch (const std::runtime_error& error) {
            return describe(error);
        }
        return {};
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

    void anUnknownDeviceIsRefusedAndLeavesNoFile()
    {
        test::SimulatedInput input;
        RecordingState state;
        const RecordingOrder order{m_folder.path("never.wav"), "Simulatde"};
        VERIFY_CONTAINS(reasonFrom([&] { record(input, order, state); }),
                        "no sound input called “Simulatde”. Choose one of: Simulated; Simulated [Studio].");
        QVERIFY(!QFile::exists(order.path));
    }

    void inputAndOutputStayOnOneHostApi()
    {
        const SoundDevices devices = test::SimulatedInput().findDevices();
        QCOMPARE(pairOfDevices(devices, "", "").output.value().hostApi, "Usual");
        QCOMPARE(pairOfDevices(devices, "Simulated [Studio]", "").output.value().name, "Monitors");
        QCOMPARE(pairOfDevices(devices, "", "Monitors").input.label, "Simulated [Studio]");
        VERIFY_CONTAINS(reasonFrom([&] { pairOfDevices(devices, "Simulated", "Monitors"); }),
                        "one sound system");
        VERIFY_CONTAINS(reasonFrom([&] { pairOfDevices({}, "", {}); }), "No microphone");
        QCOMPARE(labelsOf(labelledDevices({{"USB", "MME"}, {"USB", "MME"}}, "MME"), SoundDirection::In),
                 (QStringList{"USB", "USB #2"}));
    }

    void theGuideAndTheAccompanimentAreHeardTogetherWithoutClipping()
    {
        const auto steady = [](float value, int length) {
            MonoAudio audio;
            audio.source = std::make_shared<MemoryAudio>(std::vector<float>(length, value), 1000);
            audio.peak = value;
            return audio;
        };
        const AudioPointer heard =
            heardTogether({{steady(0.2F, 1000), -0.5, 1}, {steady(0.4F, 3000), 1, 0.5}});
        QCOMPARE(heard->length(), 2000);
        const std::vector<float> samples = heard->read(0, 2000);
        COMPARE_NEAR(samples[250], 0.2, 1e-6);
        COMPARE_NEAR(samples[1000], 0.4, 1e-6);
        COMPARE_NEAR(samples[1750], 0.2, 1e-6);
        COMPARE_NEAR(heardTogether({{steady(0.9F, 100)}, {steady(0.9F, 100)}})->read(50, 1)[0], 1, 1e-6);
    }

    void silenceIsNoSuccess()
    {
        test::SimulatedInput input;
        RecordingState state;
        RecordingOrder order{m_folder.path("silent.wav")};
        order.guide = std::make_shared<MemoryAudio>(std::vector<float>(1600), test::SimulatedInput::rate);
        const RecordingResult result = record(input, order, state);
        QVERIFY(result.isSilent);
        VERIFY_CONTAINS(result.problems.join(u' '), "wholly silent");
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
