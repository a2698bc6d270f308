#include "app/gui/studies/listening/sound_sequence.h"

#include "app/gui/files/file_dialogs.h"
#include "core/signal/audio_edits.h"
#include "core/signal/resample.h"
#include "core/studies/listening/maths/loudness.h"

#include <QWidget>

namespace fushi {

SoundSequence::SoundSequence(Player& player, QObject* owner) : QObject(owner), m_player(player)
{
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // The player tells of a failure in the same breath as of its stop, so this never comes between them.
        if (!m_player.isPlaying() || m_player.startCount() != m_start) {
            const bool isOurs = m_player.startCount() == m_start;
            end();
            if (isOurs)
                Q_EMIT heard();
            return;
        }
        const auto span = std::ranges::find_if(
            m_spans, [&](TimeSpan each) { return each.contains(m_player.positionSeconds()); });
        Q_EMIT sounding(span == m_spans.end() ? -1 : static_cast<int>(span - m_spans.begin()));
    });
    connect(&player, &Player::failed, this, [this](const QString& message) {
        if (isPlaying()) {
            end();
            Q_EMIT failed(message);
        }
    });
}

void SoundSequence::play(const std::vector<AudioPointer>& sounds, double peak)
{
    const double gapSeconds = sounds.size() > 1 ? 0.5 : 0.05;
    m_spans.clear();
    int wantedRate = 0;
    for (const AudioPointer& sound : sounds) {
        const double startSeconds = (m_spans.empty() ? 0 : m_spans.back().endSeconds) + gapSeconds;
        m_spans.push_back({startSeconds, startSeconds + sound->durationSeconds()});
        wantedRate = std::max(wantedRate, sound->sampleRate());
    }
    m_player.play({wantedRate,
                   [sounds, spans = m_spans, peak](int sampleRate) {
                       Passage passage{{}, {0, spans.back().endSeconds}, false, commonGain(peak)};
                       for (std::size_t index = 0; index < sounds.size(); ++index)
                           passage.mix.sounds.emplace_back(
                               startingAt(resampled(sounds[index], sampleRate), -spans[index].startSeconds));
                       return passage;
                   }},
                  0);
    m_start = m_player.startCount();
    m_timer.start(15);
}

void SoundSequence::stop()
{
    if (m_player.startCount() == m_start)
        m_player.stop();
    end();
}

void SoundSequence::end()
{
    m_timer.stop();
    m_start = 0;
    Q_EMIT sounding(-1);
}

void withSoundDevice(Player& player, const FileDialogs& dialogs, std::function<void()> goOn)
{
    QObject::connect(
        &player, &Player::devicesFound, &dialogs.window(),
        [dialogs, goOn = std::move(goOn)](const QStringList& names) {
            if (names.isEmpty())
                dialogs.showFailure(SoundSequence::tr(
                    "The test cannot start, as no sound device was found. Connect one, and try again."));
            else
                goOn();
        },
        Qt::SingleShotConnection);
    player.stop();
    player.findDevices();
}

} // namespace fushi
