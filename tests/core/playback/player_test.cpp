#include "core/playback/player.h"
#include "core/signal/resample.h"
#include "tests/support/simulated_output.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QSignalSpy>

using namespace fushi;

class PlayerTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 30000;

    static Player::Request tone(bool loops)
    {
        const auto audio = std::make_shared<MemoryAudio>(
            test::harmonicTone([](double /*seconds*/) { return 220; }, 0.4, 16000), 16000);
        return {16000, [audio, loops](int rate) {
                    return Passage{{{resampled(audio, rate)}}, {0, 0.4}, loops};
                }};
    }

private Q_SLOTS:
    void itPlaysToTheEndAtTheDevicesOwnRate()
    {
        auto owned = std::make_unique<test::SimulatedOutput>(QStringList{"a"},
                                                             test::SimulatedOutput::Pace::Patient, 48000);
        const test::SimulatedOutput& output = *owned;
        Player player(std::move(owned));
        player.play(tone(false), 0);
        QVERIFY(player.isPlaying());
        QTRY_VERIFY_WITH_TIMEOUT(!player.isPlaying() && output.heard().size() >= 19200, patienceMs);
        COMPARE_NEAR(test::trackedPitch(output.heard(), 48000).f0HzAt(0.2), 220, 0.1);
    }

    void itMovesToAnotherDeviceWithoutStopping()
    {
        auto owned = std::make_unique<test::SimulatedOutput>(QStringList{"a", "b"});
        const test::SimulatedOutput& output = *owned;
        Player player(std::move(owned));
        player.play(tone(true), 0);
        QTRY_VERIFY_WITH_TIMEOUT(!output.heard().empty(), patienceMs);
        player.setDevice("b");
        QTRY_COMPARE_WITH_TIMEOUT(output.device(), "b", patienceMs);
        QVERIFY(player.isPlaying());
    }

    void withNoDeviceItSaysSo()
    {
        Player player(std::make_unique<test::SimulatedOutput>(QStringList{}));
        QSignalSpy failures(&player, &Player::failed);
        player.play(tone(true), 0);
        QVERIFY(failures.wait(patienceMs));
        QCOMPARE(failures[0][0], noDeviceMessage());
        QVERIFY(!player.isPlaying());
    }

    void aDeviceThatGoesIsReportedAndTriedAgain()
    {
        auto owned = std::make_unique<test::SimulatedOutput>();
        test::SimulatedOutput& output = *owned;
        Player player(std::move(owned));
        QSignalSpy failures(&player, &Player::failed);
        player.play(tone(true), 0);
        QTRY_VERIFY_WITH_TIMEOUT(!output.heard().empty(), patienceMs);
        output.fallSilent();
        QVERIFY(failures.wait(patienceMs));
        QVERIFY(!player.isPlaying());
        const std::size_t heardBefore = output.heard().size();
        player.play(tone(true), 0);
        QTRY_VERIFY_WITH_TIMEOUT(output.heard().size() > heardBefore, patienceMs);
    }
};

FUSHI_TEST(PlayerTest)
#include "player_test.moc"
